// Draws the page's figures, sorts its tables, and serves its buttons. The result undoes what would outlast the page's content.
function setUpReport() {
  'use strict';
  const all = selector => [...document.querySelectorAll(selector)];

  function save(name, type, text) {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([text], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  // ECharts takes a string for HTML, and names come from users.
  function tip(text) {
    const box = document.createElement('span');
    box.className = 'tip';
    box.textContent = text;
    return box;
  }

  const redraws = all('.chart').map(element => {
    const figure = JSON.parse(element.dataset.figure);
    let drawnAt = 0;
    const draw = () => {
      const width = element.clientWidth;
      if (width === 0 || width === drawnAt) {
        return;
      }
      drawnAt = width;
      const { option, height } = figures.layout(figure, width);
      element.style.height = `${height}px`;
      const chart = echarts.getInstanceByDom(element) || echarts.init(element, null, { renderer: 'svg' });
      chart.resize({ width, height });
      chart.setOption({ ...option, tooltip: { confine: true, formatter: at => tip(figure.layers[at.seriesIndex].tips[at.dataIndex]) } }, true);
    };
    element.closest('figure').querySelector('button').addEventListener('click', () => save(`${figure.id}.svg`, 'image/svg+xml', figures.svg(figure)));
    draw();
    return draw;
  });
  const redraw = () => redraws.forEach(draw => draw());
  const listeners = new AbortController();
  addEventListener('resize', redraw, { signal: listeners.signal });
  matchMedia('print').addEventListener('change', redraw, { signal: listeners.signal });
  document.addEventListener('toggle', redraw, { capture: true, signal: listeners.signal });

  // A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
  const isNumber = text => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?%?$/i.test(text);
  const field = text => `"${(/^[-=+@\t\r]/.test(text) && !isNumber(text) ? "'" : '') + text.replaceAll('"', '""')}"`;

  for (const block of all('.table')) {
    const table = block.querySelector('table');
    block.querySelector('.export').addEventListener('click', () => save(`${table.dataset.name}.csv`, 'text/csv',
      '\ufeff' + [...table.rows].map(row => [...row.cells].map(cell => field(cell.textContent)).join(',') + '\r\n').join('')));
    const headings = [...table.tHead.rows[0].cells];
    headings.forEach((heading, column) => heading.querySelector('button').addEventListener('click', () => {
      const sign = heading.ariaSort === 'ascending' ? -1 : 1;
      headings.forEach(other => other.removeAttribute('aria-sort'));
      heading.ariaSort = sign > 0 ? 'ascending' : 'descending';
      const text = row => row.cells[column].textContent;
      const value = row => parseFloat(text(row).replace(/^[#<]/, ''));
      // Numbers come before words and blanks, in both directions.
      table.tBodies[0].append(...[...table.tBodies[0].rows].sort((a, b) =>
        isNaN(value(a)) - isNaN(value(b)) || sign * (value(a) - value(b) || text(a).localeCompare(text(b), 'en', { numeric: true }))));
    }));
  }

  for (const listing of all('.listing')) {
    // A browser would break a command's line in the middle of --set.
    const pre = listing.querySelector('pre');
    if (pre.textContent.length < 4000) {
      pre.replaceChildren(...pre.textContent.split(/(\s+)/).map(text =>
        /\S/.test(text) ? Object.assign(document.createElement('span'), { textContent: text }) : text));
    }
    const button = listing.querySelector('button');
    button.addEventListener('click', () => {
      // The clipboard's own interface is not offered to every page that is opened from a file.
      getSelection().selectAllChildren(pre);
      button.textContent = document.execCommand('copy') ? 'Copied' : 'Press Ctrl-C';
    });
  }

  return () => {
    listeners.abort();
    all('.chart').forEach(element => echarts.getInstanceByDom(element)?.dispose());
  };
}

let tearDownReport = setUpReport();
