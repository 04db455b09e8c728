#!/usr/bin/env bash
# Runs the tests again on Java 25: the JDK in JAVA25_HOME, or else one in /usr/lib/jvm.
set -euo pipefail
shopt -s nullglob
for jdk in ${JAVA25_HOME:+"$JAVA25_HOME"} /usr/lib/jvm/*; do
  if [ -x "$jdk/bin/javac" ] && grep -qs '^JAVA_VERSION="25[."]' "$jdk/release"; then
    JAVA_HOME=$jdk PATH=$jdk/bin:$PATH exec mvn -B --no-transfer-progress -Dquick test
  elif [ "$jdk" = "${JAVA25_HOME:-}" ]; then
    echo "JAVA25_HOME is $jdk, which holds no JDK 25; correct it or unset it" >&2
    exit 1
  fi
done
echo "Skipped: there is no JDK 25 in /usr/lib/jvm, and JAVA25_HOME names none."
