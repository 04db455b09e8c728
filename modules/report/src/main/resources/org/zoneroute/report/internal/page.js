// Puts each figure into its place, with its choice of charts and its link for saving.

// Lays a grid's cells over a chart, and follows the pointer over them.
function overlay(holder, canvas) {
  const layer = holder.appendChild(document.createElementNS(SVG, 'svg'));
  layer.setAttribute('class', 'overlay');
  const note = holder.appendChild(document.createElement('div'));
  note.className = 'note';
  note.hidden = true;
  let shown = null;
  holder.addEventListener('mouseleave', () => (note.hidden = true));
  holder.addEventListener('mousemove', (event) => {
    const box = holder.getBoundingClientRect();
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    const lines = gridTip(shown.chart, shown.view, x - shown.frame.left, y - shown.frame.top);
    note.hidden = lines.length === 0;
    note.replaceChildren(textBox(lines));
    note.style.left = Math.max(0, x > box.width / 2 ? x - 14 - note.offsetWidth : x + 14) + 'px';
    note.style.top = y + 14 + 'px';
  });
  return (chart, frame) => {
    shown = { chart, frame, view: gridView(chart, frame, canvas.getOption().dataZoom) };
    layer.replaceChildren(gridCells(chart, frame, shown.view));
  };
}

function mount(figure, element) {
  const holder = element.querySelector('.chart');
  const canvas = echarts.init(holder, null, { renderer: 'svg' });
  const paint = isGrid(figure.charts[0]) ? overlay(holder, canvas) : null;
  const choice = document.createElement('select');
  choice.setAttribute('aria-label', figure.title);
  figure.charts.forEach((chart) => choice.add(new Option(chart.name)));
  choice.selectedIndex = figure.shown;
  choice.hidden = figure.charts[0].name === '';
  const save = document.createElement('a');
  save.textContent = 'Save as SVG';
  element.querySelector('header').append(choice, save);
  const chosen = () => figure.charts[choice.selectedIndex];

  function offer() {
    const picture = holder.querySelector('svg').cloneNode(true);
    holder.querySelectorAll('.cells').forEach((cells) => picture.append(cells.cloneNode(true)));
    // XML has no way to write most control characters.
    const svg = new XMLSerializer().serializeToString(picture).replace(/[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, ' ');
    save.download = (figure.title + ' ' + chosen().name).toLowerCase().replace(/[^a-z0-9]+/g, ' ').trim().replace(/ /g, '-') + '.svg';
    save.href = 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(svg);
  }

  function show() {
    const frame = paint && gridFrame(chosen(), holder.clientWidth);
    if (frame) {
      holder.style.height = Math.ceil(frame.whole) + 'px';
    }
    canvas.resize();
    canvas.setOption(frame ? gridOption(chosen(), frame) : chartOption(chosen(), holder.clientWidth), true);
    paint?.(chosen(), frame);
    offer();
  }

  // Fewer categories in view leave room for more of their labels.
  function zoomed() {
    const [columns, rows] = canvas.getOption().dataZoom.map((zoom) => zoom.endValue + 1 - zoom.startValue);
    const skipping = (interval) => ({ axisLabel: { interval } });
    if (paint) {
      const frame = gridFrame(chosen(), holder.clientWidth);
      canvas.setOption({ xAxis: skipping(skipped(columns, frame.width, LABEL)), yAxis: skipping(skipped(rows, frame.height, LABEL)) });
      paint(chosen(), frame);
    } else {
      canvas.setOption({ xAxis: skipping(skippedInStacks(chosen(), columns, holder.clientWidth)) });
    }
  }

  if (chosen().kind === 'MAP') {
    // Maps of the same SKUs zoom together.
    canvas.group = 'map of ' + chosen().x.categories.length;
    echarts.connect(canvas.group);
  }
  canvas.on('datazoom', zoomed);
  choice.addEventListener('change', show);
  save.addEventListener('click', offer);
  // Drawing anew loses the zoom, so only a change of width does it.
  window.addEventListener('resize', () => canvas.getWidth() !== holder.clientWidth && show());
  show();
}

const elements = document.querySelectorAll('figure');
JSON.parse(document.getElementById('figures').textContent).forEach((figure, i) => mount(figure, elements[i]));
