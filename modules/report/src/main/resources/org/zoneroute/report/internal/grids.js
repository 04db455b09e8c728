// Draws maps and bands. ECharts gives the axes, the legend and the sliders. The cells lie over them in one
// path a colour, since an element for each of 100,000 cells would stall the browser.

const SVG = 'http://www.w3.org/2000/svg';
// In pixels: a row's height where there is room, and the most that all rows may take together.
const ROW = 20;
const TALLEST_GRID = 640;
// A label needs this many pixels across its line.
const LABEL = 14;
// In characters. The pointer shows the whole name.
const LONGEST_LABEL = 18;
// A thinner band cannot show its parts one above the other, so it gets their mixed colour.
const THINNEST_SPLIT_BAND = 6;
// Shares in a mixed colour are rounded to this many percent, which bounds the number of paths.
const MIX_STEP = 5;
// In pixels: the least size of a map's mark, and of one in a series so small that it would get lost.
const SMALLEST_MARK = 1.6;
const SMALLEST_RARE_MARK = 5;
const RARE = 300;
// Stripes and lines would smudge rows and columns of fewer pixels.
const THINNEST_GUIDED = 5;

const isGrid = (chart) => chart.kind === 'MAP' || chart.kind === 'BANDS';

// Where the cells go, and the whole chart's height.
function gridFrame(chart, width) {
  const rows = chart.y.categories.length;
  const columns = chart.x.categories.length;
  const height = Math.min(TALLEST_GRID, rows * (rows < 8 ? 2 * ROW : ROW));
  const left = 40 + labelWidth(chart.y, LONGEST_LABEL);
  const zoomY = height / rows < LABEL;
  const room = Math.max(50, width - left - (zoomY ? 40 : 20));
  // A few columns do not stretch over the page.
  const across = columns > 0 ? Math.min(room, columns * Math.max(4 * ROW, labelWidth(chart.x, LONGEST_LABEL) + 10)) : room;
  const zoomX = columns > 0 && across / columns < LABEL;
  const upright = columns > 0 && labelWidth(chart.x, LONGEST_LABEL) + 4 > across / columns;
  const labels = upright ? labelWidth(chart.x, LONGEST_LABEL) + 8 : 22;
  const top = 32;
  return { left, top, width: across, height, zoomX, zoomY, upright, labels, whole: top + height + labels + 26 + (zoomX ? 26 : 0) };
}

function gridOption(chart, frame) {
  const names = legendNames(chart);
  const x = axis(chart.x, true, frame.width);
  const y = axis(chart.y, false, frame.width);
  for (const [option, spec] of [[x, chart.x], [y, chart.y]]) {
    option.splitLine = { show: false };
    option.axisLine = { show: false };
    if (spec.categories.length > 0) {
      option.axisTick = { show: false };
      option.axisLabel = { color: INK, fontSize: 11, formatter: (position) => shorten(spec.categories[position], LONGEST_LABEL) };
    }
  }
  Object.assign(x.axisLabel, { rotate: frame.upright ? 90 : 0, interval: skipped(chart.x.categories.length, frame.width, LABEL) });
  y.axisLabel.interval = skipped(chart.y.categories.length, frame.height, LABEL);
  x.nameGap = frame.labels + 6;
  Object.assign(y, { inverse: true, nameGap: frame.left - 20 });
  return {
    animation: false,
    backgroundColor: '#ffffff',
    textStyle: { fontFamily: FONT },
    grid: { show: true, borderColor: '#dde1e7', left: frame.left, top: frame.top, width: frame.width, height: frame.height },
    legend: { left: frame.left, selectedMode: false, icon: 'rect', itemWidth: 11, itemHeight: 11, textStyle: { color: INK }, formatter: (name) => names.get(name) },
    xAxis: x,
    yAxis: y,
    dataZoom: [
      slider({ show: frame.zoomX, xAxisIndex: 0, left: frame.left, width: frame.width, bottom: 6, height: 16 }),
      slider({ show: frame.zoomY, yAxisIndex: 0, top: frame.top, height: frame.height, right: 8, width: 16 }),
    ],
    series: chart.series.map((series) => ({ name: key(series), type: 'scatter', color: colour(series), itemStyle: { opacity: 1 }, data: [] })),
  };
}

// The columns and rows that the sliders leave in view, and their size in pixels.
function gridView(chart, frame, zooms) {
  const [across, down] = zooms;
  const column = chart.kind === 'MAP' ? across.startValue : 0;
  const columns = chart.kind === 'MAP' ? across.endValue + 1 - column : chart.x.max / chart.x.step;
  const rows = down.endValue + 1 - down.startValue;
  return { column, columns, row: down.startValue, rows, width: frame.width / columns, height: frame.height / rows };
}

const inView = (view, [column, row]) => column >= view.column && column < view.column + view.columns && row >= view.row && row < view.row + view.rows;

// Stripes lead the eye from a label to its marks, and a line joins the marks that a column has in colour.
function paintGuides(chart, view, rectangle) {
  for (let row = 1; view.height >= THINNEST_GUIDED && row < view.rows; row += 2) {
    rectangle('#f3f5f7', 0, row * view.height, view.columns * view.width, view.height);
  }
  const coloured = chart.series.filter((series) => series.style >= 0);
  if (coloured.length < 2 || view.width < THINNEST_GUIDED) {
    return;
  }
  const spans = new Map();
  for (const [column, row] of coloured.flatMap((series) => series.points)) {
    const [first, last] = spans.get(column) ?? [row, row];
    spans.set(column, [Math.min(first, row), Math.max(last, row)]);
  }
  spans.forEach((rows, column) => {
    const [top, bottom] = rows.map((row) => Math.min(view.rows, Math.max(0, row - view.row + 0.5)) * view.height);
    if (inView(view, [column, view.row])) {
      rectangle('#515b6b', (column - view.column + 0.5) * view.width - 0.5, top, 1, bottom - top);
    }
  });
}

function paintMap(chart, view, rectangle) {
  paintGuides(chart, view, rectangle);
  for (const series of chart.series) {
    const shown = series.points.filter((point) => inView(view, point));
    const least = series.style >= 0 && shown.length < RARE ? SMALLEST_RARE_MARK : SMALLEST_MARK;
    const [width, height] = [view.width, view.height].map((size) => Math.max(least, Math.min(ROW, size > 4 ? size - 1 : size)));
    for (const [column, row] of shown) {
      rectangle(colour(series), (column - view.column + 0.5) * view.width - width / 2, (row - view.row + 0.5) * view.height - height / 2, width, height);
    }
  }
}

function mix(chart, weights) {
  const sum = weights.reduce((a, b) => a + b);
  const channel = (at) => chart.series.reduce((value, series, i) => value + weights[i] * parseInt(colour(series).slice(at, at + 2), 16), 0) / sum;
  return '#' + [1, 3, 5].map((at) => Math.round(channel(at)).toString(16).padStart(2, '0')).join('');
}

function paintBands(chart, view, rectangle) {
  const mixed = {};
  for (let row = 0; row < view.rows; row++) {
    for (let column = 0; column < chart.series[0].points[0].length; column++) {
      const shares = chart.series.map((series) => series.points[view.row + row][column]);
      const left = Math.round(column * view.width);
      const width = Math.round(Math.min(column + 1, view.columns) * view.width) - left;
      if (view.height < THINNEST_SPLIT_BAND) {
        const top = Math.round(row * view.height);
        const weights = shares.map((share) => Math.round(share / MIX_STEP));
        rectangle((mixed[weights] ??= mix(chart, weights)), left, top, width, Math.round((row + 1) * view.height) - top);
        continue;
      }
      const gap = Math.min(2, view.height / 8);
      let floor = (row + 1) * view.height;
      shares.forEach((share, i) => {
        const height = (share / 100) * (view.height - gap);
        floor -= height;
        rectangle(colour(chart.series[i]), left, floor, width, height);
      });
    }
  }
}

// The cells in view, as an SVG group in the chart's coordinates.
function gridCells(chart, frame, view) {
  const paths = new Map();
  const brief = (value) => Math.round(100 * value) / 100;
  (chart.kind === 'MAP' ? paintMap : paintBands)(chart, view, (fill, x, y, width, height) => {
    if (width > 0 && height > 0) {
      paths.set(fill, (paths.get(fill) ?? '') + `M${brief(x)} ${brief(y)}h${brief(width)}v${brief(height)}h${-brief(width)}z`);
    }
  });
  const group = document.createElementNS(SVG, 'g');
  group.setAttribute('class', 'cells');
  group.setAttribute('transform', `translate(${Math.round(frame.left)} ${frame.top})`);
  paths.forEach((outline, fill) => {
    const path = group.appendChild(document.createElementNS(SVG, 'path'));
    path.setAttribute('fill', fill);
    path.setAttribute('d', outline);
  });
  return group;
}

// The lines to show for the pointer at these pixels of the grid. On a map they tell of the nearest mark.
function gridTip(chart, view, x, y) {
  const column = view.column + x / view.width;
  const row = view.row + y / view.height;
  if (!inView(view, [column, row])) {
    return [];
  }
  const cell = [Math.floor(column), Math.floor(row)];
  if (chart.kind === 'BANDS') {
    const span = [cell[0], cell[0] + 1].map((edge) => number(Math.min(chart.x.max, edge * chart.x.step))).join(' to ');
    const shares = chart.series.map((series) => series.name + ': ' + series.points[cell[1]][cell[0]] + '%');
    return [reading(chart.y, cell[1]), chart.x.title + ': ' + span, ...shares];
  }
  // How far a mark is, in units of its own reach: 1 is the edge of its cell, or of a rare mark.
  const reach = (size) => Math.max(size / 2, SMALLEST_RARE_MARK / 2) / size;
  const distance = (point) => Math.max(Math.abs(point[0] + 0.5 - column) / reach(view.width), Math.abs(point[1] + 0.5 - row) / reach(view.height));
  let nearest = { point: cell, names: [], distance: 1 };
  for (const series of chart.series) {
    for (const point of series.points) {
      if (inView(view, point) && distance(point) < nearest.distance) {
        nearest = { point, names: [series.name], distance: distance(point) };
      }
    }
  }
  return [reading(chart.x, nearest.point[0]), reading(chart.y, nearest.point[1]), ...nearest.names];
}
