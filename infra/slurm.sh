#!/usr/bin/env bash
# Usage: sbatch --nodes=N infra/slurm.sh CONFIG OUT, with wersim on the PATH of every node.
# A requeued or resubmitted job continues from OUT.
#SBATCH --job-name=wersim
#SBATCH --ntasks-per-node=1
#SBATCH --exclusive
#SBATCH --time=24:00:00
#SBATCH --requeue
#SBATCH --no-kill
#SBATCH --signal=B:TERM@120
set -euo pipefail
config=${1:?give a config}
out=${2:?give a result folder}

export RAY_USAGE_STATS_ENABLED=0 RAY_AUTH_MODE=token
RAY_AUTH_TOKEN=$(python -c 'import secrets; print(secrets.token_hex(32))')
export RAY_AUTH_TOKEN

# Ray opens its temporary folder to all users, so on each node it gets one inside a private one.
# The path is short since Ray's sockets go there.
start_node() {
  local private
  private=$(mktemp -d /tmp/wersim-XXXXXXXX) || exit
  exec ray start --block --num-cpus="$SLURM_CPUS_ON_NODE" --temp-dir="$private/ray" "$@"
}

# This script runs on the first node, which is the head.
head=$SLURMD_NODENAME
address=$head:$((20000 + SLURM_JOB_ID % 10000))
start_node --head --port="${address##*:}" --include-dashboard=false --disable-usage-stats &
nodes=($!)
trap 'kill "${nodes[@]}" 2>/dev/null || true; wait' EXIT
until ray health-check --address="$address" 2>/dev/null; do
  kill -0 "${nodes[0]}"
  sleep 2
done

if ((SLURM_JOB_NUM_NODES > 1)); then
  others=$((SLURM_JOB_NUM_NODES - 1))
  srun --nodes="$others" --ntasks="$others" --exclude="$head" --cpu-bind=none --no-kill \
    --kill-on-bad-exit=0 \
    bash -c "$(declare -f start_node); start_node \"\$@\"" bash --address="$address" &
  nodes+=($!)
fi

wersim run "$config" --out "$out" --address "$address" &
driver=$!
# Shortly before the time limit, let the driver write its partial results.
trap 'kill "$driver"' TERM
status=0
wait "$driver" || status=$?
if ((status == 128 + 15)); then
  status=0
  wait "$driver" || status=$?
fi
exit "$status"
