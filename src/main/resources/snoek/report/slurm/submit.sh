#!/bin/sh
# Submits the job array and its merge. After a failure, run it again: only unfinished work is done.
#   sh submit.sh [--wait] [sbatch's options, such as --partition=long --time=30 --mem=2G]
# With --wait it ends when the merge does, and with the merge's exit status.
set -eu
folder=@FOLDER@

wait=
if [ "${1:-}" = --wait ]; then
  wait=--wait
  shift
fi
mkdir -p "$folder/logs"
cd "$folder/logs"
rm -f merge.status

array=$(sbatch --parsable "$@" ../array.sbatch)
array=${array%%;*}
echo "Submitted the array as job $array." >&2
status=0
merge=$(sbatch --parsable $wait "$@" --dependency="afterok:$array" --kill-on-invalid-dep=yes ../merge.sbatch) || status=$?
if [ -z "$merge" ]; then
  echo "The merge wasn't submitted." >&2
  exit 1
elif [ -z "$wait" ]; then
  echo "Submitted the merge as job ${merge%%;*}." >&2
  exit "$status"
elif [ ! -s merge.status ]; then
  printf 'A task failed or was cancelled, so there is no result. See the logs in %s\n' "$PWD" >&2
  exit 1
fi
cat merge.log
exit "$(cat merge.status)"
