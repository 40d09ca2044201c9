#!/bin/sh
# Joins the shards once every task of the array has ended well.
#SBATCH --job-name=snoek-merge
#SBATCH --output=merge.log
@PRELUDE@
status=0
@SNOEK@ merge --out "$folder/result" -- "$folder"/shards/shard-*-of-@SHARDS@ || status=$?
echo "$status" >"$folder/logs/merge.status"
exit "$status"
