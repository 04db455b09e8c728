#!/usr/bin/env bash
# Builds the release from git history, and fails if a program written against its public API would not
# link or compile against the jars that `mvn package` last wrote. Packages named `internal` are exempt.
set -euo pipefail
shopt -s nullglob
release=7a0456c
japicmp_version=0.23.1

cache=$PWD/target/api-check
old=$cache/$release
japicmp=$cache/japicmp-$japicmp_version-jar-with-dependencies.jar
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "$*" >&2
  exit 1
}

build_release() {
  if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
    if [ "$(git rev-parse --is-shallow-repository 2>/dev/null)" = true ]; then
      fail "The API check builds commit $release, which this shallow clone lacks. Run: git fetch --unshallow"
    fi
    fail "The API check builds commit $release from git history, which this folder lacks. Run it in a full clone."
  fi
  rm -rf "$old"
  mkdir -p "$old"
  git archive "$release" | tar -x -C "$old"
  (cd "$old" && mvn -B -q -Dquick -Dmaven.test.skip -pl modules/cli,solvers/gurobi -am package)
  touch "$old/built"
}

# jars ROOT: the published jars of a built checkout, in japicmp's notation.
jars() {
  printf '%s\n' "$1"/{modules/*,solvers/*,instances,lowerbounds}/target/zoneroute-*[0-9].jar |
    grep -vE '/zoneroute-(benchmarks|acceptance|[a-z-]*conformance)-[^/]*$' | paste -sd ';'
}

# compatible OLD NEW: prints the changes that break programs, and fails if there are any.
# Not with --only-incompatible, which would hide an abstract method added to an interface.
compatible() {
  java -XX:TieredStopAtLevel=1 -jar "$japicmp" --old "$1" --new "$2" -a protected --exclude '*.internal' \
    --ignore-missing-classes --only-modified --no-annotations \
    --error-on-binary-incompatibility --error-on-source-incompatibility 2>&1 >/dev/null |
    sed -E '/^See .--help/d; s/(incompatibility: |:[A-Z_]+,)/&\n  /g'
}

# altered JAR SOURCE EDIT: a copy of one of the release's jars, with a sed edit made to one of its sources.
altered() {
  local folder
  folder=$(mktemp -d -p "$work")
  sed -E "$3" "$2" >"$folder/${2##*/}"
  if cmp -s "$2" "$folder/${2##*/}"; then fail "the edit $3 does not change $2"; fi
  javac -J-XX:TieredStopAtLevel=1 -proc:none -nowarn -cp "$1" -d "$folder/classes" "$folder/${2##*/}" &&
    cp "$1" "$folder/altered.jar" &&
    jar -uf "$folder/altered.jar" -C "$folder/classes" . &&
    echo "$folder/altered.jar"
}

# must_notice WORDS SOURCE EDIT: the check must fail, and say WORDS, once the modelling layer is edited so.
must_notice() {
  local before=("$old"/modules/modelling/target/zoneroute-*[0-9].jar) after
  after=$(altered "${before[0]}" "$old/modules/modelling/src/main/java/org/zoneroute/modelling/$2" "$3")
  if compatible "${before[0]}" "$after" >"$work/said" 2>&1 || ! grep -qF "$1" "$work/said"; then
    fail "The API check missed the edit $3 of $2. It said: $(cat "$work/said")"
  fi
}

[ -f "$old/built" ] || build_release
[ -f "$japicmp" ] || mvn -B -q -N dependency:copy "-DoutputDirectory=$cache" \
  "-Dartifact=com.github.siom79.japicmp:japicmp:$japicmp_version:jar:jar-with-dependencies"

must_notice 'Job.wantsLog():METHOD_REMOVED' spi/Job.java '/boolean wantsLog\(\);/d'
must_notice 'Job.added():METHOD_ADDED_TO_INTERFACE' spi/Job.java 's/void loaded\(\);/& void added();/'

current=$(jars "$PWD") || fail "There are no jars to check. Run: mvn package"
compatible "$(jars "$old")" "$current" ||
  fail "The changes above break programs written against $release. Keep the old signatures beside the new ones."
echo "The public API of $release holds, and the check notices a deleted method and an added abstract one."
