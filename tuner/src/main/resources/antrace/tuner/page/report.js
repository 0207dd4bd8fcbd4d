// What the reader can do on a page: sort, pick, copy and save. One listener serves all, so parts of the page may come and go.
const report = (() => {
  'use strict';
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];

  /** For each sorted table by its name: the column's heading, and the direction. */
  const orders = new Map();

  function sort(table) {
    const order = orders.get(table.dataset.name);
    const headings = [...table.tHead.rows[0].cells];
    const column = headings.findIndex(heading => heading.textContent === order?.heading);
    if (column < 0) {
      return;
    }
    headings.forEach(heading => { heading.ariaSort = null; });
    headings[column].ariaSort = order.direction;
    const sign = order.direction === 'ascending' ? 1 : -1;
    const text = row => row.cells[column].textContent;
    const value = row => parseFloat(text(row).replace(/^[#<>]/, ''));
    // Numbers come before words and blanks, in both directions. Ties keep the report's own order.
    table.tBodies[0].append(...[...table.tBodies[0].rows].sort((a, b) => isNaN(value(a)) - isNaN(value(b))
      || sign * (isNaN(value(a)) ? text(a).localeCompare(text(b), 'en', { numeric: true }) : value(a) - value(b))
      || a.dataset.key - b.dataset.key));
  }

  /** Brings a page's content, or a newer one, into the form in which the reader sees it. */
  function arrange(main) {
    all('table', main).forEach(table => {
      [...table.tBodies[0].rows].forEach((row, i) => { row.dataset.key = i; });
      sort(table);
    });
    // A browser would break a command's line in the middle of --set.
    all('pre', main).filter(pre => pre.textContent.length < 4000).forEach(pre => pre.replaceChildren(...pre.textContent.split(/(\s+)/)
      .filter(Boolean).map(text => /\S/.test(text) ? Object.assign(document.createElement('span'), { textContent: text }) : text)));
  }

  /** Shows what belongs to the options that the reader has picked. */
  function show() {
    const menus = all('.picker select');
    const fits = element => Object.entries(JSON.parse(element.dataset.when))
      .every(([name, options]) => options.includes(menus.find(menu => menu.name === name)?.value ?? ''));
    for (const menu of menus) {
      all('[data-when]', menu).forEach(option => { option.hidden = option.disabled = !fits(option); });
      menu.value = menu.selectedOptions[0]?.disabled ? '' : menu.value;
    }
    all('.part').forEach(part => { part.hidden = !fits(part); });
    all('nav a').forEach(link => { link.hidden = document.getElementById(link.hash.slice(1)).closest('[hidden]') !== null; });
    charts.draw();
  }

  function save(name, type, text) {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([text], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  // A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
  const isNumber = text => /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?%?$/i.test(text);
  const field = text => `"${(/^[-=+@\t\r]/.test(text) && !isNumber(text) ? "'" : '') + text.replaceAll('"', '""')}"`;

  const BUTTONS = {
    'th button': button => {
      const heading = button.parentElement;
      const table = heading.closest('table');
      orders.set(table.dataset.name, { heading: heading.textContent, direction: heading.ariaSort === 'ascending' ? 'descending' : 'ascending' });
      sort(table);
    },
    '.export': button => {
      const table = button.closest('.table').querySelector('table');
      save(`${table.dataset.name}.csv`, 'text/csv',
        '\ufeff' + [...table.rows].map(row => [...row.cells].map(cell => field(cell.textContent)).join(',') + '\r\n').join(''));
    },
    'figure button': button => {
      const figure = JSON.parse(button.closest('figure').querySelector('.chart').dataset.figure);
      save(`${figure.id}.svg`, 'image/svg+xml', figures.svg(figure));
    },
    '.listing button': button => {
      // The clipboard's own interface is not offered to every page that is opened from a file.
      getSelection().selectAllChildren(button.previousElementSibling);
      button.textContent = document.execCommand('copy') ? 'Copied' : 'Press Ctrl-C';
    },
  };
  document.addEventListener('click', ({ target }) =>
    Object.entries(BUTTONS).filter(([selector]) => target.matches(selector)).forEach(([, act]) => act(target)));
  document.addEventListener('change', show);
  // A browser restores the picked options only after the page has loaded.
  addEventListener('pageshow', show);

  arrange(document.querySelector('main'));
  show();
  return { arrange, show };
})();
