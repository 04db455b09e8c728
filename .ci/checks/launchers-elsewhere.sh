#!/usr/bin/env bash
# Runs both launchers against stand-ins for Maven, Java and other systems' tools: the build's lock where
# there are no symbolic links, and what Java is given on macOS and in Git Bash.
# shellcheck disable=SC2016
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root="$work/a checkout"
lock=$root/.zoneroute/builder
mkdir -p "$work/bin" "$root"/{modules/distribution/src,modules/cli/target,solvers,instances,lowerbounds}
cp zoneroute pom.xml "$root"
cp -R modules/distribution/src/bin "$root/modules/distribution/src"
touch "$root/modules/cli/target/zoneroute-cli-1.jar"

stand_in() {
  printf '#!/bin/sh\n%s\n' "$2" >"$work/bin/$1"
  chmod +x "$work/bin/$1"
}
stand_in ln 'exit 1'
stand_in mvn "echo built >>'$work/builds'; sleep 1"
stand_in java 'echo "started $* LD=${LD_LIBRARY_PATH:-} JAVA=${JAVA_LIBRARY_PATH:-}"'
stand_in cygpath 'echo "C:$2"'
export PATH=$work/bin:$PATH
unset JAVA_HOME GUROBI_HOME ZONEROUTE_CLASSPATH LD_LIBRARY_PATH JAVA_LIBRARY_PATH

# says WORDS COMMAND...: the command prints WORDS, and does not hang.
says() {
  local said
  said=$(timeout 60 "${@:2}" 2>&1) || true
  if [[ $said != *"$1"* ]]; then
    echo "expected \"$1\" from ${*:2}, but got: $said" >&2
    return 1
  fi
}

# Four starts at once, after a build was killed, make one build.
mkdir "$root/.zoneroute"
sh -c 'echo $$' >"$lock"
starts=()
for _ in 1 2 3 4; do
  says started "$root/zoneroute" &
  starts+=($!)
done
for start in "${starts[@]}"; do wait "$start"; done
[ "$(cat "$work/builds")" = built ]
[ ! -e "$lock" ]

dist=$root/.zoneroute/app/bin/zoneroute
says 'LD=/gurobi/lib JAVA=' env GUROBI_HOME=/gurobi sh "$dist"
stand_in uname 'echo Darwin'
says 'LD= JAVA=/mine:/gurobi/lib' env GUROBI_HOME=/gurobi JAVA_LIBRARY_PATH=/mine sh "$dist"
stand_in uname 'echo MINGW64_NT-10.0'
says "-cp C:$root/.zoneroute/app/lib/*;D:\\scip.jar;C:/gurobi/lib/gurobi.jar " \
  env GUROBI_HOME=/gurobi 'ZONEROUTE_CLASSPATH=D:\scip.jar' sh "$dist"

# A start that must wait says for whom, and one that cannot lock says so.
rm "$root/.zoneroute/app/built"
sleep 3 &
echo $! >"$lock"
says "Waiting for process $!" "$root/zoneroute"
rm -r "$root/.zoneroute"
touch "$root/.zoneroute"
says "$lock cannot be written" "$root/zoneroute"
echo "The launchers work without symbolic links, and give macOS and Git Bash their own paths."
