// Keeps the page of `tuner watch` up to date. Only what has changed is touched, so the focus, selected text, open folds and
// scrolled tables stay as the reader has left them.
(() => {
  'use strict';
  const PAUSE_MILLISECONDS = 1000;
  let version = '';

  /** A node's children by names that last from one update to the next. One without a key is named after the last one that has one. */
  function named(parent) {
    const children = new Map();
    const counts = new Map();
    let key = '';
    for (const child of parent.childNodes) {
      key = child.dataset?.key ?? key;
      const kind = JSON.stringify([child.nodeName, child.className, key]);
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      children.set(kind + counts.get(kind), child);
    }
    return children;
  }

  function merge(shown, fresh) {
    if (shown.nodeType === Node.TEXT_NODE) {
      if (shown.data !== fresh.data) {
        shown.data = fresh.data;
      }
    } else if (shown.matches('.chart')) {
      shown.dataset.figure = fresh.dataset.figure;
    } else if (!shown.isEqualNode(fresh)) {
      const [old, wanted] = [named(shown), named(fresh)];
      old.forEach((child, name) => wanted.has(name) || child.remove());
      let next = shown.firstChild;
      wanted.forEach((child, name) => {
        const kept = old.get(name) ?? child;
        if (kept === next) {
          next = next.nextSibling;
        } else {
          shown.insertBefore(kept, next);
        }
        if (kept !== child) {
          merge(kept, child);
        }
      });
      Object.assign(shown.dataset, fresh.dataset);
      shown.ariaSort = fresh.ariaSort;
    }
  }

  function show(html) {
    const fresh = new DOMParser().parseFromString(html, 'text/html').querySelector('main');
    // The reader's place is the first block in view that outlasts the update. At the top of the page, it is the top.
    const places = [...document.querySelectorAll('h2, figure, .table, summary')].map(block => [block, block.getBoundingClientRect()])
      .filter(([, box]) => scrollY > 0 && box.bottom > 0);
    report.arrange(fresh);
    merge(document.querySelector('main'), fresh);
    report.show();
    const [block, box] = places.find(([own]) => own.isConnected) ?? [];
    scrollBy(0, block ? block.getBoundingClientRect().top - box.top : 0);
  }

  async function update() {
    try {
      const reply = document.hidden ? null : await fetch(location.pathname, { headers: version ? { 'If-None-Match': version } : {} });
      if (reply?.status === 200) {
        show(await reply.text());
        version = reply.headers.get('ETag');
      }
    } catch {
      version = '';
      document.querySelector('.live').textContent = 'The connection to tuner watch is lost, so this page may be out of date.';
    }
    setTimeout(update, PAUSE_MILLISECONDS);
  }

  // The browser's own way to keep the place would work against the one above.
  document.documentElement.style.overflowAnchor = 'none';
  setTimeout(update, PAUSE_MILLISECONDS);
})();
