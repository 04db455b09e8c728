#!/usr/bin/env bash
# Loads reports in Chromium: no console message, every chart drawn, every saved SVG well-formed.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --host-resolver-rules='MAP * ~NOTFOUND'
  --enable-logging=stderr --window-size=1280,1000)
# Chromium does not start as root with its sandbox on.
if [ "$(id -u)" -eq 0 ]; then flags+=(--no-sandbox); fi

# faults PAGE FIGURES: prints what is wrong with a page.
faults() {
  timeout 120 chromium "${flags[@]}" --user-data-dir="$(mktemp -d -p "$work")" --dump-dom "file://$1" \
    >"$work/dom.html" 2>"$work/browser.log" || echo "Chromium failed"
  grep ':CONSOLE' "$work/browser.log" || true
  local drawn=0 link
  while read -r link; do
    printf '%b' "${link//%/\\x}" >"$work/figure.svg"
    xmllint --noout "$work/figure.svg" 2>&1 || true
    # A series in the palette's blue or orange, beyond its mark in the legend, and labelled axes.
    if [ "$(grep -oE '<path [^>]*(fill|stroke)="#(0072b2|e69f00)"' "$work/figure.svg" | wc -l)" -ge 3 ] &&
      [ "$(grep -o '<text' "$work/figure.svg" | wc -l)" -ge 5 ]; then
      drawn=$((drawn + 1))
    fi
  done < <(grep -oP '<a download="[^"]+\.svg" href="data:image/svg\+xml;charset=utf-8,\K[^"]+' "$work/dom.html")
  if [ "$drawn" -ne "$2" ]; then echo "$drawn of $2 figures are drawn"; fi
}

check() {
  local found
  found=$(faults "$@")
  if [ -n "$found" ]; then
    echo "$1: $found" >&2
    exit 1
  fi
}

# Names that would break the page if they did not stay text.
cat >"$work/odd.json" <<'JSON'
{"format": "zoneroute-instance", "version": 1, "baseTime": 4, "pickTime": 2,
 "name": "</script><script>console.log(1)</script> & {a|b}",
 "zones": [{"id": "<b>", "skus": ["S1", "S2"]}, {"id": "constructor", "skus": ["S1"]}],
 "orders": [{"id": "1", "items": {"S1": 1, "S2": 2}}, {"id": "2", "items": {"S1": 3}}]}
JSON

./zoneroute compare example "$work/odd.json" --solvers 'decomposition,<i>&=choco' --jobs 2 --out "$work/solvers"
check "$work/solvers/report.html" 4
./zoneroute compare "$work/odd.json" --policies aora,ga --times stochastic --seeds 2 --jobs 2 --out "$work/policies"
check "$work/policies/report.html" 3

# The check itself must notice a page whose script fails.
sed 's/echarts\.init(/echarts.absent(/' "$work/policies/report.html" >"$work/broken.html"
found=$(faults "$work/broken.html" 3)
if [[ $found != *CONSOLE*"0 of 3 figures"* ]]; then
  echo "a broken page passed: $found" >&2
  exit 1
fi
echo "Both reports load without a console message, and their 7 figures are drawn."
