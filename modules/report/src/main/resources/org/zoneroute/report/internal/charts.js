// Turns a chart of Figure.java into options for ECharts. Names reach the page only as text.

// Okabe and Ito's palette, which stays distinct under colour blindness. Symbols differ too.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#000000', '#f0e442'];
const SYMBOLS = [
  'circle',
  'rect',
  'triangle',
  'diamond',
  'path://M0 0H10L5 10Z',
  'path://M3 0H7V3H10V7H7V10H3V7H0V3H3Z',
  'path://M0 0L10 5L0 10Z',
];
const DASHES = 'path://M0 0H6V2H0ZM10 0H16V2H10Z';
const INK = '#1c2330';
const GREYS = { '-1': '#8a919c', '-2': '#dfe3e9' };
const FONT = 'Helvetica, Arial, sans-serif';
// The mean width of a label's character, in pixels. ECharts does not tell how long its labels are.
const CHARACTER = 6.5;
// With more categories than this, their labels stop fitting, and a slider picks a part of them.
const MOST_UNZOOMED = 60;

const colour = (series) => GREYS[series.style] ?? COLOURS[series.style % COLOURS.length];
const symbol = (series) => SYMBOLS[Math.max(0, series.style) % SYMBOLS.length];
const number = (value) => String(Number(value.toPrecision(7)));
const shorten = (text, most = 32) => {
  const characters = [...text.replace(/\s/g, ' ')];
  return characters.length > most ? characters.slice(0, most - 1).join('') + '…' : characters.join('');
};

// ECharts reads some names and braces as its own, so it gets keys, and text through functions.
const key = (series) => 'style ' + series.style;

function axis(spec, horizontal, width) {
  const option = {
    name: spec.title,
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: { color: INK },
    axisLine: { show: true, onZero: false },
    splitLine: { lineStyle: { color: '#e8ebef' } },
  };
  if (spec.categories.length > 0) {
    const longest = Math.max(...spec.categories.map((name) => shorten(name).length));
    const room = (width - 90) / spec.categories.length;
    return Object.assign(option, {
      type: 'category',
      data: spec.categories.map((name, position) => String(position)),
      splitLine: { show: horizontal, lineStyle: { color: '#e8ebef' } },
      axisLabel: {
        color: INK,
        interval: room < 14 ? 'auto' : 0,
        rotate: horizontal && CHARACTER * longest > room ? 35 : 0,
        formatter: (position) => shorten(spec.categories[position]),
      },
    });
  }
  // A limit that is not a round number gets no label.
  const round = (limit) => limit === null || Number(limit.toPrecision(1)) === Number(limit.toPrecision(9));
  return Object.assign(option, {
    type: spec.log ? 'log' : 'value',
    min: spec.min,
    max: spec.max,
    minorSplitLine: { show: spec.log, lineStyle: { color: '#f3f5f7' } },
    minorTick: { splitNumber: 9 },
    axisLabel: { color: INK, formatter: number, showMinLabel: round(spec.min), showMaxLabel: round(spec.max) },
  });
}

// How many labels to skip between two, if so many categories share these pixels and a label needs so many.
const skipped = (categories, pixels, needed) => Math.max(0, Math.ceil((categories * needed) / pixels) - 1);
const labelWidth = (spec, most) => 1.15 * CHARACTER * spec.categories.reduce((longest, name) => Math.max(longest, shorten(name, most).length), 0);
const skippedInStacks = (chart, shown, width) => skipped(shown, width - 120, labelWidth(chart.x) + 8);

function slider(placement) {
  return Object.assign({ type: 'slider', showDetail: false, showDataShadow: false, brushSelect: false, filterMode: 'none' }, placement);
}

// The level and the flags of a chart of stacks, each a series so that the legend names it.
function annotations(chart) {
  const added = [];
  if (chart.level) {
    const dashes = { color: INK, width: 1.5, type: 'dashed' };
    added.push({
      name: 'level',
      type: 'scatter',
      color: INK,
      symbolSize: 0,
      itemStyle: { opacity: 1 },
      // The unseen point makes the axis reach the level.
      data: [[0, chart.level.value]],
      markLine: { silent: true, symbol: 'none', precision: 3, label: { show: false }, lineStyle: dashes, data: [{ yAxis: chart.level.value }] },
    });
  }
  if (chart.flags) {
    const size = chart.x.categories.length > MOST_UNZOOMED ? 7 : 11;
    const top = (at) => Math.max(chart.level?.value ?? 0, total(chart, at));
    added.push({
      name: 'flags',
      type: 'scatter',
      color: COLOURS[4],
      itemStyle: { opacity: 1 },
      symbol: SYMBOLS[4],
      symbolSize: size,
      symbolOffset: [0, -size],
      data: chart.flags.categories.map((at) => [at, top(at)]),
    });
  }
  return added;
}

const total = (chart, at) => chart.series.reduce((sum, series) => sum + series.points[at][1], 0);

function draw(chart, series, position, width) {
  const base = {
    name: key(series),
    data: series.points,
    color: colour(series),
    symbol: symbol(series),
    symbolSize: 9,
  };
  if (chart.kind === 'BARS') {
    return Object.assign(base, { type: 'bar', barGap: '8%', barMaxWidth: 36 });
  }
  if (chart.kind === 'STACKS') {
    // Gaps between bars of a pixel or two would only shimmer.
    const gap = chart.x.categories.length > 2 * MOST_UNZOOMED ? '0%' : '25%';
    return Object.assign(base, { type: 'bar', stack: 'all', barCategoryGap: gap, barMaxWidth: 90, progressive: 0 });
  }
  if (chart.kind === 'STEPS') {
    const last = series.points.length - 1;
    return Object.assign(base, {
      type: 'line',
      step: 'end',
      symbolSize: (point, at) => (series.dashed ? 4 : last < 12 || at.dataIndex === last ? 8 : 0),
      lineStyle: { width: series.dashed ? 1.5 : 2, type: series.dashed ? 'dashed' : 'solid' },
    });
  }
  if (chart.kind === 'DOTS') {
    // Side by side within their category, so that equal values hide nothing.
    const step = Math.min(11, (width - 90) / (chart.x.categories.length * (chart.series.length + 1)));
    const offset = step * (position - (chart.series.length - 1) / 2);
    return Object.assign(base, { type: 'scatter', symbolOffset: [offset, 0], itemStyle: { opacity: 1 } });
  }
  const [mean, row, half] = series.points[0];
  const end = (x) => ({ value: [x, row], symbol: 'rect', symbolSize: [2, 12] });
  return Object.assign(base, {
    type: 'line',
    symbolSize: 11,
    data: [end(mean - half), [mean, row], end(mean + half)],
    markLine: { silent: true, symbol: 'none', label: { show: false }, lineStyle: { color: INK }, data: [{ xAxis: 0 }] },
  });
}

function textBox(lines) {
  const box = document.createElement('div');
  box.className = 'lines';
  box.textContent = lines.join('\n');
  return box;
}

function reading(spec, value) {
  return (spec.title ? spec.title + ': ' : '') + (spec.categories.length > 0 ? spec.categories[value] : number(value));
}

function tip(chart, at) {
  const series = chart.series[at.seriesIndex];
  return textBox([series.name + (series.dashed ? ' (bound)' : ''), reading(chart.x, at.value[0]), reading(chart.y, at.value[1])]);
}

function stackTip(chart, at) {
  const parts = chart.series.map((series) => series.name + ': ' + number(series.points[at][1]));
  const sum = chart.y.title.endsWith('(%)') ? [] : [reading(chart.y, total(chart, at))];
  const flag = chart.flags?.categories.includes(at) ? [chart.flags.name] : [];
  return textBox([reading(chart.x, at), ...sum, ...parts, ...flag]);
}

// The names in the legend, by key.
function legendNames(chart) {
  const names = new Map(chart.series.map((series) => [key(series), shorten(series.name)]));
  ['level', 'flags'].filter((part) => chart[part]).forEach((part) => names.set(part, chart[part].name));
  return names;
}

function chartOption(chart, width) {
  const names = legendNames(chart);
  const legendWidth = [...names.values()].reduce((sum, name) => sum + 42 + CHARACTER * name.length, 0);
  const intervals = chart.kind === 'INTERVALS';
  const stacks = chart.kind === 'STACKS';
  const zoomed = stacks && chart.x.categories.length > MOST_UNZOOMED;
  const x = axis(chart.x, true, width);
  if (stacks) {
    x.splitLine = { show: false };
    x.axisTick = { show: !zoomed };
  }
  if (stacks && skippedInStacks(chart, chart.x.categories.length, width) > 0) {
    x.axisLabel.rotate = 90;
  }
  if (zoomed) {
    Object.assign(x.axisLabel, { rotate: 0, interval: skippedInStacks(chart, chart.x.categories.length, width) });
  }
  if (x.axisLabel.rotate) {
    x.name = '';
  }
  // The title must clear the labels, whose length ECharts does not tell.
  const y = axis(chart.y, false, width);
  const heights = stacks ? chart.x.categories.map((name, at) => total(chart, at)) : chart.series.flatMap((series) => series.points).map((point) => point[1]);
  const top = chart.y.max ?? heights.reduce((most, height) => Math.max(most, height), 0);
  y.nameGap = 20 + 7 * (top < 1 ? 5 : Math.max(top < 20 ? 3 : 2, Math.round(top).toString().length));
  y.inverse = intervals;
  return {
    animation: false,
    backgroundColor: '#ffffff',
    textStyle: { fontFamily: FONT },
    grid: {
      containLabel: true,
      left: intervals ? 8 : 42,
      right: 20,
      top: intervals ? 12 : (chart.flags ? 26 : 18) + 22 * Math.ceil(legendWidth / width),
      bottom: (x.name ? 26 : 6) + (zoomed ? 26 : 0),
    },
    legend: {
      show: !intervals,
      selectedMode: !stacks,
      data: [...names.keys()].map((name) => (name === 'level' ? { name, icon: DASHES } : name)),
      itemWidth: chart.kind === 'STEPS' ? 22 : stacks ? 16 : 11,
      itemHeight: 11,
      textStyle: { color: INK },
      formatter: (name) => names.get(name),
    },
    tooltip: stacks
      ? { confine: true, trigger: 'axis', axisPointer: { type: 'shadow' }, formatter: (at) => stackTip(chart, at[0].value[0]) }
      : { confine: true, formatter: (at) => tip(chart, at) },
    dataZoom: zoomed ? [slider({ bottom: 6, height: 16 })] : [],
    xAxis: x,
    yAxis: y,
    series: chart.series.map((series, position) => draw(chart, series, position, width)).concat(annotations(chart)),
  };
}
