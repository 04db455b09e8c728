#!/usr/bin/env bash
# Builds and runs examples/ outside the reactor, against the installed artifacts.
set -euo pipefail
mvn -B -q -Dquick -Dmaven.test.skip -pl '!modules/distribution' install
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cp -R examples/pom.xml examples/src "$folder"
cd "$folder"
mvn -B -q compile

expect() {
  mvn -B -q exec:exec "-Dexample=$1" | tee output
  grep -qF "$2" output
}
expect SolveInCode 'optimal (completed), makespan 17 s'
expect StaffZones 'scip: optimal'
expect StaffWeek 'With the holiday: scip: infeasible'
expect LiveRouting 'box 1003 goes to [A, B]'
expect CustomPolicy 'aora: makespan'
