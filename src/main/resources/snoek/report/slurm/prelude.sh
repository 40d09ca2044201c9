set -eu
folder=@FOLDER@
cd @WORKING@
@CLASSPATH@
# Java may see the whole node's memory, and not the job's share.
if [ "${SLURM_MEM_PER_NODE:-0}" -ge 256 ]; then
  export JAVA_OPTS="-Xmx$((SLURM_MEM_PER_NODE * 7 / 10))m ${JAVA_OPTS:-}"
fi
