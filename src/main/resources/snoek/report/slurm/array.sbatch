#!/bin/sh
# One shard of the run. A task that is started again goes on from where it was.
#SBATCH --job-name=snoek
#SBATCH --array=1-@SHARDS@
#SBATCH --cpus-per-task=@THREADS@
#SBATCH --output=shard-%a.log
#SBATCH --open-mode=append
#SBATCH --requeue
@PRELUDE@
exec @SNOEK@ run --shard "$SLURM_ARRAY_TASK_ID/@SHARDS@" --threads "${SLURM_CPUS_PER_TASK:-@THREADS@}" \
  --out "$folder/shards/shard-$SLURM_ARRAY_TASK_ID-of-@SHARDS@" @RUN@
