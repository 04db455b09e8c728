// Draws the figures of Figure.java with ECharts. Names reach the page only as text.
(function () {
  'use strict';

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
  const INK = '#1c2330';

  const colour = (series) => (series.style < 0 ? '#8a919c' : COLOURS[series.style % COLOURS.length]);
  const symbol = (series) => SYMBOLS[Math.max(0, series.style) % SYMBOLS.length];
  const number = (value) => String(Number(value.toPrecision(7)));
  const shorten = (text) => (text.length > 32 ? text.slice(0, 31) + '…' : text);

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
          rotate: horizontal && 6.5 * longest > room ? 35 : 0,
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

  function tip(chart, at) {
    const series = chart.series[at.seriesIndex];
    const value = (spec, v) => (spec.categories.length > 0 ? spec.categories[v] : number(v));
    const line = (spec, v) => (spec.title ? spec.title + ': ' : '') + value(spec, v);
    const box = document.createElement('div');
    box.style.whiteSpace = 'pre';
    box.textContent = [series.name + (series.dashed ? ' (bound)' : ''), line(chart.x, at.value[0]), line(chart.y, at.value[1])].join('\n');
    return box;
  }

  function option(chart, width) {
    const names = new Map(chart.series.map((series) => [key(series), shorten(series.name)]));
    const legendWidth = [...names.values()].reduce((sum, name) => sum + 42 + 6.5 * name.length, 0);
    const intervals = chart.kind === 'INTERVALS';
    const x = axis(chart.x, true, width);
    if (x.axisLabel.rotate) {
      x.name = '';
    }
    // The title must clear the labels, whose length ECharts does not tell.
    const y = axis(chart.y, false, width);
    const top = chart.y.max ?? chart.series.flatMap((series) => series.points).reduce((most, point) => Math.max(most, point[1]), 0);
    y.nameGap = 20 + 7 * (top < 1 ? 5 : Math.max(top < 20 ? 3 : 2, Math.round(top).toString().length));
    y.inverse = intervals;
    return {
      animation: false,
      backgroundColor: '#ffffff',
      textStyle: { fontFamily: 'Helvetica, Arial, sans-serif' },
      grid: {
        containLabel: true,
        left: intervals ? 8 : 42,
        right: 20,
        top: intervals ? 12 : 18 + 22 * Math.ceil(legendWidth / width),
        bottom: x.name ? 26 : 6,
      },
      legend: {
        show: !intervals,
        itemWidth: chart.kind === 'STEPS' ? 22 : 11,
        itemHeight: 11,
        textStyle: { color: INK },
        formatter: (name) => names.get(name),
      },
      tooltip: { confine: true, formatter: (at) => tip(chart, at) },
      xAxis: x,
      yAxis: y,
      series: chart.series.map((series, position) => draw(chart, series, position, width)),
    };
  }

  function mount(figure, element) {
    const holder = element.querySelector('.chart');
    const header = element.querySelector('header');
    const canvas = echarts.init(holder, null, { renderer: 'svg' });
    const choice = document.createElement('select');
    choice.setAttribute('aria-label', figure.title);
    figure.charts.forEach((chart) => choice.add(new Option(chart.name)));
    choice.selectedIndex = figure.shown;
    choice.hidden = figure.charts[0].name === '';
    const save = document.createElement('a');
    save.textContent = 'Save as SVG';
    header.append(choice, save);

    function offer() {
      const name = figure.title + ' ' + figure.charts[choice.selectedIndex].name;
      // XML has no way to write most control characters.
      const svg = new XMLSerializer().serializeToString(holder.querySelector('svg')).replace(/[\x00-\x08\x0b\x0c\x0e-\x1f]/g, ' ');
      save.download = name.toLowerCase().replace(/[^a-z0-9]+/g, ' ').trim().replace(/ /g, '-') + '.svg';
      save.href = 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(svg);
    }

    function show() {
      canvas.resize();
      canvas.setOption(option(figure.charts[choice.selectedIndex], holder.clientWidth), true);
      offer();
    }

    choice.addEventListener('change', show);
    save.addEventListener('click', offer);
    window.addEventListener('resize', show);
    show();
  }

  const elements = document.querySelectorAll('figure');
  JSON.parse(document.getElementById('figures').textContent).forEach((figure, i) => mount(figure, elements[i]));
})();
