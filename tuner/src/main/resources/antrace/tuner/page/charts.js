// Draws the figures that are in view. When one is drawn again, the reader's hidden series and brushed ranges stay.
const charts = (() => {
  'use strict';
  /** For each drawn element: its chart, the data and the width that it shows, and the brushed ranges of each axis. */
  const drawn = new Map();

  // ECharts takes a string for HTML, and names come from users.
  const tip = text => Object.assign(document.createElement('span'), { className: 'tip', textContent: text });

  function begin(element) {
    const state = { chart: echarts.init(element, null, { renderer: 'svg' }), hidden: {}, brushed: new Map() };
    state.chart.on('legendselectchanged', event => { state.hidden = { ...state.hidden, ...event.selected }; });
    state.chart.on('axisareaselected', event => state.brushed.set(event.parallelAxisId, event.intervals));
    drawn.set(element, state);
    return state;
  }

  function drawOne(element, width) {
    const state = drawn.get(element) ?? begin(element);
    if (state.width === width && state.data === element.dataset.figure) {
      return;
    }
    Object.assign(state, { width, data: element.dataset.figure });
    const figure = JSON.parse(state.data);
    const { option, height } = figures.layout(figure, width);
    element.style.height = `${height}px`;
    state.chart.resize({ width, height });
    state.chart.setOption({
      ...option,
      legend: { ...option.legend, selected: state.hidden },
      tooltip: { confine: true, formatter: at => tip(figure.layers[at.seriesIndex].tips[at.dataIndex]) },
    }, true);
    [...state.brushed].forEach(([parallelAxisId, intervals]) => state.chart.dispatchAction({ type: 'axisAreaSelect', parallelAxisId, intervals }));
  }

  function draw() {
    [...drawn].filter(([element]) => !element.isConnected).forEach(([element, { chart }]) => {
      chart.dispose();
      drawn.delete(element);
    });
    // Measuring all before drawing any spares the browser a layout for each.
    [...document.querySelectorAll('.chart')].map(element => [element, element.clientWidth])
      .filter(([, width]) => width > 0).forEach(([element, width]) => drawOne(element, width));
  }

  addEventListener('resize', draw);
  matchMedia('print').addEventListener('change', draw);
  document.addEventListener('toggle', draw, { capture: true });
  return { draw };
})();
