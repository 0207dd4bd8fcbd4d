// Keeps the page of `tuner watch` up to date. The reader's place and open folds stay as they are.
(() => {
  'use strict';
  const PAUSE_MILLISECONDS = 1000;
  let version = '';

  // A fold is known by its summary without the numbers, which grow, and by how many like it come before.
  function foldsByName() {
    const counts = new Map();
    return [...document.querySelectorAll('details')].map(fold => {
      const name = fold.querySelector('summary').textContent.replace(/\d+/g, '');
      counts.set(name, (counts.get(name) ?? 0) + 1);
      return [name + counts.get(name), fold];
    });
  }

  function show(html) {
    const open = new Set(foldsByName().filter(([, fold]) => fold.open).map(([name]) => name));
    const place = scrollY;
    tearDownReport();
    document.querySelector('main').replaceWith(new DOMParser().parseFromString(html, 'text/html').querySelector('main'));
    foldsByName().forEach(([name, fold]) => { fold.open = open.has(name); });
    tearDownReport = setUpReport();
    scrollTo(scrollX, place);
  }

  async function update() {
    try {
      // An update would take away text that the reader has selected to copy.
      if (!document.hidden && getSelection().isCollapsed) {
        const reply = await fetch(location.pathname, { headers: version ? { 'If-None-Match': version } : {} });
        if (reply.status === 200) {
          show(await reply.text());
          version = reply.headers.get('ETag');
        }
      }
    } catch {
      version = '';
      document.querySelector('.live').textContent = 'The connection to tuner watch is lost, so this page may be out of date.';
    }
    setTimeout(update, PAUSE_MILLISECONDS);
  }

  setTimeout(update, PAUSE_MILLISECONDS);
})();
