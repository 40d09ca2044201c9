#!/bin/sh
# Measures the figures of docs/cluster.md: each command's CPU time, wall time and peak memory. Needs GNU time.
#   benchmarks/cluster.sh [replicates] [grid] [task]      (default: all three)
set -eu
cd "$(dirname "$0")/.."
snoek=${SNOEK:-./snoek}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$snoek" --version

# measure WHAT HEAP ARGUMENTS...
measure() {
  what=$1 heap=$2
  shift 2
  status=0
  JAVA_OPTS=-Xmx$heap /usr/bin/time -o "$scratch/time" -f '%U %S %e %M' "$snoek" "$@" >"$scratch/log" 2>&1 || status=$?
  # Among a thousand models a few may not converge, which is status 3.
  case $status in 0 | 3) ;; *) cat "$scratch/log" >&2 && exit 1 ;; esac
  tail -n 1 "$scratch/time" | awk -v what="$what" -v heap="$heap" -v status="$status" \
    '{ printf "%-44s heap %5s  CPU %6.1f s  wall %6.1f s  peak %4d MB  status %d\n", what, heap, $1 + $2, $3, $4 / 1024, status }'
}

levels() { LC_ALL=C seq -s, "$@"; }
grid="grid={steepness: {set: recruitment.steepness, levels: [$(levels 0.35 0.05 0.8)]},
  mortality: {set: natural_mortality.multiplier, levels: [$(levels 0.8 0.04 1.16)]},
  start: {set: initial_depletion, levels: [$(levels 0.73 0.03 1)]}}"
large() {
  measure "$@" scenarios/namibian-hake.yaml --set "$grid" --set replicates=1000
}

[ $# -gt 0 ] || set -- replicates grid task
for part do
  case $part in
    replicates)
      for count in 2000 10000 20000; do
        measure "3 trials x $count replicates" 64m run scenarios/namibian-hake-nightly.yaml \
          --set replicates=$count --threads 1 --out "$scratch/replicates"
      done
      ;;
    grid)
      large "1,000 models x 1,000 replicates" 512m run --set uncertainty=none --out "$scratch/whole"
      large "the same as one shard" 512m run --set uncertainty=none --shard 1/1 --out "$scratch/shard"
      measure "its merge, of $(du -m "$scratch/shard" | cut -f 1) MB" 512m merge "$scratch/shard" --out "$scratch/merged"
      cmp "$scratch/whole/risk.csv" "$scratch/merged/risk.csv"
      ;;
    task)
      refits='rules={plan: ../harvest-rules/namibian-plan.yaml}'
      for shards in 1000 500; do
        large "shard 1/$shards, with yearly refits" 512m run --set "$refits" --shard 1/$shards --threads 1 --out "$scratch/$shards"
      done
      ;;
    *) echo "no such part: $part" >&2 && exit 2 ;;
  esac
done
