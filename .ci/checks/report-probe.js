// Uses a report as a reader would: every choice of chart, the pointer over it, and its sliders. What is wrong
// goes to the console. The names in the checks' instances would, if taken for markup, make <b> and <img> elements.
(async () => {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 150));
  const tips = new Set();
  for (const figure of document.querySelectorAll('figure')) {
    const holder = figure.querySelector('.chart');
    const chart = echarts.getInstanceByDom(holder);
    const choice = figure.querySelector('select');
    const opened = choice.selectedIndex;
    for (const at of [...choice.options].map((option) => option.index).concat(opened)) {
      choice.selectedIndex = at;
      choice.dispatchEvent(new Event('change'));
      const box = holder.getBoundingClientRect();
      for (const share of [0.15, 0.22, 0.3, 0.5, 0.8]) {
        const pointer = { clientX: box.left + share * box.width, clientY: box.top + 60, bubbles: true };
        holder.querySelector('svg').dispatchEvent(new MouseEvent('mousemove', pointer));
        await pause();
        holder.querySelectorAll('.lines').forEach((tip) => tips.add(tip.textContent));
        if (document.querySelector('b, i, img')) {
          console.error('a name became markup');
        }
      }
    }
    if (chart.getOption().dataZoom?.some((zoom) => zoom.show)) {
      const whole = holder.innerHTML;
      chart.dispatchAction({ type: 'dataZoom', start: 10, end: 15 });
      if (holder.innerHTML === whole || holder.innerHTML.includes('NaN')) {
        console.error('zooming failed');
      }
      chart.dispatchAction({ type: 'dataZoom', start: 0, end: 100 });
    }
  }
  document.body.appendChild(document.createElement('output')).textContent = 'probed: ' + [...tips].join(' ').replace(/\s/g, ' ');
})();
