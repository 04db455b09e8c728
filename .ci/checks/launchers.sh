#!/usr/bin/env bash
# Runs the checkout's launcher, and the unpacked archive from a folder with a space in its name.
set -euo pipefail
apt_install unzip
root=$PWD
parent=$(mktemp -d)
trap 'rm -rf "$parent"' EXIT
mkdir "$parent/my tools"
cd "$parent/my tools"
unzip -q "$root"/modules/distribution/target/zoneroute-*.zip
home=$(echo "$PWD"/zoneroute-*)

for launcher in "$root/zoneroute" "$home/bin/zoneroute"; do
  "$launcher" solve week1 --out 'my routing.csv' --certificate 'my bound.json' --json >solved.json
  grep -q '"status":"optimal"' solved.json
  "$launcher" check week1 'my routing.csv' --certificate 'my bound.json' | grep 'certified gap  *0%'
  "$launcher" solve example --solver highs | grep 'makespan  *12 s'
  for missing in gurobi jscip; do
    code=0
    env -u GUROBI_HOME -u ZONEROUTE_CLASSPATH "$launcher" solve example --solver $missing || code=$?
    [ $code -eq 3 ]
  done
done

bash -n "$home/completion/zoneroute.bash"
grep -q _picocli_zoneroute_solve "$home/completion/zoneroute.bash"
grep -q ortools-java "$home/licenses/THIRD-PARTY.txt"
[ -f "$home/bin/zoneroute.bat" ]
for jar in "$home"/lib/*.jar; do unzip -Z1 "$jar"; done >entries
if grep '^com/gurobi/' entries; then
  echo "The archive holds Gurobi's code." >&2
  exit 1
fi
