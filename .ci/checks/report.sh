#!/usr/bin/env bash
# Uses reports in Chromium: no console message, every chart drawn, every saved SVG well-formed, names still text.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --host-resolver-rules='MAP * ~NOTFOUND'
  --enable-logging=stderr --window-size=1280,1000 --virtual-time-budget=60000)
# Chromium does not start as root with its sandbox on.
if [ "$(id -u)" -eq 0 ]; then flags+=(--no-sandbox); fi

# faults PAGE FIGURES: prints what is wrong with a page.
faults() {
  { cat "$1" && echo '<script>' && cat .ci/checks/report-probe.js && echo '</script>'; } >"$work/probed.html"
  timeout 120 chromium "${flags[@]}" --user-data-dir="$(mktemp -d -p "$work")" --dump-dom "file://$work/probed.html" \
    >"$work/dom.html" 2>"$work/browser.log" || echo "Chromium failed"
  grep ':CONSOLE' "$work/browser.log" || true
  grep -q '<output>probed' "$work/dom.html" || echo "the probe did not finish"
  local drawn=0 link
  while read -r link; do
    printf '%b' "$link" >"$work/figure.svg"
    xmllint --huge --noout "$work/figure.svg" 2>&1 || true
    # Labelled axes, and a grid's cells or a series in the palette's blue or orange beyond its mark in the legend.
    if [ "$(grep -o '<text' "$work/figure.svg" | wc -l)" -ge 5 ] &&
      { grep -qP 'class="cells".*?<path fill="#(0072b2|8a919c|d55e00|dfe3e9)" d="M-?\d' "$work/figure.svg" ||
        [ "$(grep -oE '<path [^>]*(fill|stroke)="#(0072b2|e69f00)"' "$work/figure.svg" | wc -l)" -ge 3 ]; }; then
      drawn=$((drawn + 1))
    fi
  done < <(grep -oP '<a download="[^"]+\.svg" href="data:image/svg\+xml;charset=utf-8,\K[^"]+' "$work/dom.html" |
    sed 's/%/\\x/g')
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
 "zones": [{"id": "<b>", "skus": ["S1", "<img src=x>{c}"]}, {"id": "constructor", "skus": ["S1"]}],
 "orders": [{"id": "1", "items": {"S1": 1, "<img src=x>{c}": 2}}, {"id": "2", "items": {"S1": 3}}]}
JSON

./zoneroute compare example "$work/odd.json" --solvers 'decomposition,<i>&=choco' --jobs 2 --out "$work/solvers"
check "$work/solvers/report.html" 4
./zoneroute compare "$work/odd.json" --policies aora,ga --times stochastic --seeds 2 --jobs 2 --out "$work/policies"
check "$work/policies/report.html" 3

# shown WORDS: a tooltip of the last page held WORDS as text.
shown() {
  if ! grep -o '<output>probed.*' "$work/dom.html" | grep -F "$1" >/dev/null; then
    echo "no tooltip showed $1" >&2
    exit 1
  fi
}

./zoneroute solve "$work/odd.json" --report "$work/solve.html" >/dev/null
check "$work/solve.html" 1
shown 'Zone: &lt;b&gt;'
./zoneroute replay "$work/odd.json" --policy aora --report "$work/replay.html" >/dev/null
check "$work/replay.html" 2
shown 'Zone: &lt;b&gt; Time (s)'
./zoneroute rackplan "$work/odd.json" --optimize --pick-faces 2 --steps 200 --report "$work/rackplan.html" >/dev/null
check "$work/rackplan.html" 4
shown 'SKU: &lt;img src=x&gt;{c}'

# The largest line that the pages are meant for, with unequal zones.
large=$work/large.json
./zoneroute generate week1 --orders 2000 --zones 400 --skus 5000 --pick-faces 15 --speeds 0.8,1.6 --out "$large" >/dev/null
./zoneroute solve "$large" --time-limit 2 --report "$work/solve.html" >/dev/null
check "$work/solve.html" 1
./zoneroute replay "$large" --policy ga --time-limit 2 --report "$work/replay.html" >/dev/null
check "$work/replay.html" 2
./zoneroute rackplan "$large" --seed 2 --report "$work/rackplan.html" >/dev/null
check "$work/rackplan.html" 3

# The check itself must notice a page whose script fails.
sed 's/echarts\.init(/echarts.absent(/' "$work/policies/report.html" >"$work/broken.html"
found=$(faults "$work/broken.html" 3)
if [[ $found != *CONSOLE*"0 of 3 figures"* ]]; then
  echo "a broken page passed: $found" >&2
  exit 1
fi
# And one whose tooltips take names for markup.
./zoneroute solve "$work/odd.json" --report - 2>/dev/null | sed 's/box\.textContent =/box.innerHTML =/' >"$work/broken.html"
if [[ $(faults "$work/broken.html" 1) != *"a name became markup"* ]]; then
  echo "a page that takes names for markup passed" >&2
  exit 1
fi
echo "All eight reports load without a console message, and their figures are drawn."
