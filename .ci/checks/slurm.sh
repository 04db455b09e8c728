#!/usr/bin/env bash
# Starts a one-node Slurm on loopback, and expects the same rows through it as locally.
set -euo pipefail
if [ "$(id -u)" -ne 0 ]; then
  # slurmd needs root. Build first, so that no file in the checkout comes to belong to root.
  ./zoneroute --version >/dev/null
  exec sudo --preserve-env=PATH,JAVA_HOME bash "$0"
fi

work=$(mktemp -d)
chmod 755 "$work"
daemons=()
export SLURM_CONF=$work/slurm.conf
stop() {
  local status=$?
  if [ "$status" -ne 0 ]; then tail -n 20 "$work"/*.log >&2 || true; fi
  if [ "${#daemons[@]}" -gt 0 ]; then
    timeout 10 scancel --me 2>/dev/null || true
    kill "${daemons[@]}" 2>/dev/null || true
    wait
  fi
  rm -rf "$work"
}
trap stop EXIT

node=$(hostname -s)
# NoInAddrAny makes the daemons listen on the address of the host's name.
if [[ $(getent ahostsv4 "$(hostname)") != 127.* ]]; then
  echo "$(hostname) is not a loopback address here; map it to 127.0.0.1 in /etc/hosts" >&2
  exit 1
fi
port=$((20000 + RANDOM % 10000))
mkdir "$work/state" "$work/spool"
cat >"$SLURM_CONF" <<CONF
ClusterName=zoneroute
SlurmctldHost=$node(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$work/munge.socket
SlurmUser=root
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
MaxArraySize=4
NodeName=$node NodeAddr=127.0.0.1 CPUs=2 RealMemory=4096
PartitionName=closed Nodes=$node Default=YES State=INACTIVE
PartitionName=open Nodes=$node State=UP
CONF

await() {
  for _ in $(seq 150); do
    if eval "$1"; then return; fi
    sleep 0.2
  done
  echo "gave up waiting until $1" >&2
  exit 1
}

(umask 077 && head -c 128 /dev/urandom >"$work/munge.key")
munged --foreground --key-file="$work/munge.key" --socket="$work/munge.socket" \
  --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" >"$work/munged.log" 2>&1 &
daemons+=($!)
await '[ -S "$work/munge.socket" ]'
slurmctld -D >"$work/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N "$node" >"$work/slurmd.log" 2>&1 &
daemons+=($!)
await '[ "$(sinfo -h -p open -o %t 2>/dev/null)" = idle ]'

# Eight rows and two runs for the bounds make three arrays. Only --sbatch gets them into a partition.
experiment=(compare example library/four-zones-5 --solvers 'decomposition,a $(b) `c`=highs' --seeds 2 --gap 0 --memory-limit 1024)
out="$work/it's 100%j \$HOME"
slurm=(--slurm --sbatch=--partition=open --out "$out")
./zoneroute "${experiment[@]}" --jobs 2 --out "$work/local"

# While the jobs are held, a second call must not submit them again. Cancelled ones must come back.
./zoneroute "${experiment[@]}" "${slurm[@]}" --sbatch=--hold --no-wait
./zoneroute "${experiment[@]}" "${slurm[@]}" --sbatch=--hold --no-wait >/dev/null
[ "$(squeue -h -r | wc -l)" -eq 10 ]
mapfile -t arrays < <(squeue -h -o %F | sort -u)
[ "${#arrays[@]}" -eq 3 ]
scancel "${arrays[0]}"
scontrol release "${arrays[1]},${arrays[2]}"
timeout 300 ./zoneroute "${experiment[@]}" "${slurm[@]}"

# Instance, solver, seed, status, objective, bound and gap; and the run's key, which hashes all its settings.
rows() {
  cut -d, -f1-7 "$1/results.csv"
  ls "$1/runs"
}
diff <(rows "$work/local") <(rows "$out")
[ "$(grep -c ',optimal,' "$out/results.csv")" -eq 8 ]
[ "$(cat "$out"/slurm/*/*.log | grep -c 'The run is stored')" -eq 10 ]

# A secret reaches its run even where jobs inherit no variables, and is written nowhere. Choco then refuses it.
timeout 300 ./zoneroute compare example --model rhorp --solvers choco:ServerPassword=hunter2 --memory-limit 1024 \
  --slurm --sbatch=--partition=open --sbatch=--export=NONE --out "$work/secret"
grep -q "choco has no parameter 'ServerPassword'" "$work/secret/results.csv"
if grep -r hunter2 "$work/secret"; then exit 1; fi
echo "Slurm gave the same 8 rows as the local comparison, and stored no secret."
