#!/usr/bin/env bash
# Input past each large limit is refused by name under a 512 MB heap, and writes nothing.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export JAVA_OPTS=-Xmx512m

# refused WORDS ARGUMENT...: zoneroute, fed standard input, exits 2 and says WORDS.
refused() {
  local words=$1 code=0 start=$SECONDS
  shift
  ./zoneroute "$@" 2>"$scratch/err" || code=$?
  if [ "$code" != 2 ] || ! grep -qF "$words" "$scratch/err" || [ -e "$scratch/out.json" ]; then
    echo "expected exit code 2 and \"$words\", but got $code and:" >&2
    cat "$scratch/err" >&2
    exit 1
  fi
  echo "$1 refused \"$words\" in $((SECONDS - start)) s"
}

import=(import - --zones 10 --pick-faces 10 --out "$scratch/out.json")

# Just under the most orders and just over the most lines needs the most memory.
awk 'BEGIN {
  print "order,sku"
  for (i = 0; i <= 10000000; i++) printf "SO%08d,S%d\n", i % 1999999, i % 97
}' | refused "more than 10000000 order lines" "${import[@]}"

awk 'BEGIN {
  print "{\"format\": \"zoneroute-instance\", \"version\": 1, \"baseTime\": 2, \"pickTime\": 5,"
  print "\"zones\": [{\"id\": 1, \"skus\": [1, 2, 3, 4, 5]}], \"orders\": ["
  for (i = 0; i <= 2000000; i++)
    printf "{\"id\":\"SO%08d\",\"items\":{\"1\":1,\"2\":1,\"3\":1,\"4\":1,\"5\":1}},\n", i
}' | refused "more than 2000000 orders" check -

# Gzip members add up, so one mebibyte, repeated, unpacks to more than a gibibyte.
awk 'BEGIN { for (i = 0; i < 131072; i++) print "1,A,1,x" }' | gzip >"$scratch/part.gz"
for _ in $(seq 1025); do cat "$scratch/part.gz"; done | refused "limit of 1 GiB" "${import[@]}"
