// Turns a Figure into ECharts's options. Rhino runs this too, so it keeps to the syntax that Rhino knows.
var figures = (function () {
  'use strict';
  const INK = '#1c2126';
  const MUTED = '#505a63';
  const GRID = '#e4e8eb';
  const FONT = 12;
  const CHAR = 6.8;
  const LEGEND_ROW = 20;
  const EXPORT_WIDTH = 720;

  const merge = (a, b) => Object.assign({}, a, b);
  const number = value => {
    const size = Math.abs(value);
    return size >= 1e6 && size < 1e9 ? Number((value / 1e6).toPrecision(5)) + 'M'
      : size !== 0 && (size < 1e-4 || size >= 1e9) ? value.toExponential(2).replace(/\.?0+e/, 'e')
        : String(Number(value.toPrecision(6)));
  };
  const isRound = end => end === undefined || Number(end.toPrecision(2)) === end;
  const shorten = (text, chars) => text.length > chars ? text.slice(0, chars - 1) + '\u2026' : text;

  // Where two lines are allowed, a long name breaks after its last space or hyphen that fits.
  const wrap = (text, chars, lines) => {
    const cut = Math.max(text.lastIndexOf(' ', chars), text.lastIndexOf('-', chars - 1)) + 1;
    return lines < 2 || text.length <= chars || cut === 0 ? shorten(text, chars) : text.slice(0, cut).trim() + '\n' + shorten(text.slice(cut), chars);
  };

  // ECharts's own log axis has ticks only at powers of ten, so this one is a linear axis of logarithms.
  const project = axis => axis.type === 'log'
    ? value => value === null ? NaN : Math.log10(Math.min(axis.max, Math.max(axis.min, value)))
    : value => value === null ? NaN : value;

  // Where the marks of an axis go, if ECharts is not to choose.
  function ticks(axis, most) {
    if (axis.type === 'category') {
      const stride = Math.ceil(axis.labels.length / most);
      return axis.labels.map((label, i) => ({ at: i, label: label })).filter(tick => tick.at % stride === 0);
    }
    let found = [];
    [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]].some(steps => {
      found = [];
      for (let power = Math.floor(Math.log10(axis.min)); power <= Math.log10(axis.max); power++) {
        found = found.concat(steps.map(step => step * Math.pow(10, power)).filter(v => v >= axis.min && v <= axis.max));
      }
      return found.length <= most;
    });
    return found.filter((v, i) => i % Math.ceil(found.length / most) === 0).map(v => ({ at: Math.log10(v), label: number(v) }));
  }

  function axisOption(axis, gap, vertical, splits) {
    const option = {
      type: 'value', name: axis.name, nameLocation: 'middle', nameGap: gap, nameTextStyle: { color: INK },
      scale: !axis.zero, min: axis.min, max: axis.max, minInterval: axis.whole ? 1 : 0,
      splitNumber: splits, axisLine: { show: true, onZero: false, lineStyle: { color: MUTED } },
      splitLine: { lineStyle: { color: GRID } }, axisLabel: { color: MUTED, hideOverlap: true, formatter: number, showMinLabel: isRound(axis.min), showMaxLabel: isRound(axis.max) },
    };
    if (axis.type === 'value') {
      return option;
    }
    const unmarked = merge(option, { axisLabel: { show: false }, axisTick: { show: false }, splitLine: { show: false } });
    return axis.type === 'log'
      ? merge(unmarked, { min: Math.log10(axis.min), max: Math.log10(axis.max) })
      : merge(unmarked, { min: -0.5, max: axis.labels.length - 0.5, inverse: vertical });
  }

  // Draws the marks and labels of any axis that ECharts does not mark itself.
  function tickSeries(marks, vertical, chars, lined, lines) {
    return {
      type: 'custom', silent: true, z: 1, encode: vertical ? { y: 0 } : { x: 0 }, data: marks.map(mark => [mark.at]),
      renderItem: (item, api) => {
        const box = item.coordSys;
        const mark = marks[item.dataIndex];
        const at = api.coord([mark.at, mark.at])[vertical ? 1 : 0];
        const line = vertical ? { x1: box.x, y1: at, x2: box.x + box.width, y2: at } : { x1: at, y1: box.y, x2: at, y2: box.y + box.height };
        const place = vertical ? { x: box.x - 7, y: at, align: 'right', verticalAlign: 'middle', lineHeight: FONT }
          : { x: at, y: box.y + box.height + 8, align: 'center', verticalAlign: 'top' };
        return { type: 'group', children: [
          { type: 'line', shape: line, style: { stroke: lined ? GRID : 'none' } },
          { type: 'text', style: merge(place, { text: wrap(mark.label, chars, lines), fill: lined ? MUTED : INK, fontSize: FONT }) },
        ] };
      },
    };
  }

  const rect = (a, b, style) => ({
    type: 'rect', style: style,
    shape: { x: Math.min(a[0], b[0]), y: Math.min(a[1], b[1]), width: Math.max(1, Math.abs(b[0] - a[0])), height: Math.abs(b[1] - a[1]) },
  });
  const stroke = (a, b, colour, width) => ({
    type: 'line', shape: { x1: a[0], y1: a[1], x2: b[0], y2: b[1] }, style: { stroke: colour, lineWidth: width },
  });
  const label = (at, text, colour) => ({
    type: 'text', style: { x: at[0], y: at[1], text: text, fill: colour, fontSize: FONT, align: 'center', verticalAlign: 'middle' },
  });

  // For each kind that ECharts has no series for: the axis of each value, and the drawing of one row.
  const SHAPES = {
    band: { axes: 'xyy', draw: (layer, row, i, at, rows) => i > 0 ? null : {
      type: 'polygon', silent: true, style: { fill: layer.colour, opacity: 0.13 },
      shape: { points: rows.map(r => at([r[0], r[1]])).concat(rows.map(r => at([r[0], r[2]])).reverse()) },
    } },
    segments: { axes: 'xyxy', draw: (layer, row, i, at) => {
      const line = stroke(at([row[0], row[1]]), at([row[2], row[3]]), layer.colour, layer.size || 1);
      line.style.opacity = layer.faint ? 0.45 : 1;
      return line;
    } },
    boxes: { axes: 'yxxxxx', draw: (layer, row, i, at) => ({ type: 'group', children: [
      stroke(at([row[1], row[0]]), at([row[5], row[0]]), layer.colour, 1.5),
      rect(at([row[2], row[0] - 0.3]), at([row[4], row[0] + 0.3]), { fill: '#fff' }),
      rect(at([row[2], row[0] - 0.3]), at([row[4], row[0] + 0.3]), { fill: layer.colour, fillOpacity: 0.35, stroke: layer.colour }),
      stroke(at([row[3], row[0] - 0.3]), at([row[3], row[0] + 0.3]), layer.colour, 2.5),
    ] }) },
    bars: { axes: 'yxx', draw: (layer, row, i, at) => rect(at([row[1], row[0] - 0.33]), at([row[2], row[0] + 0.33]), { fill: layer.colour }) },
    cells: { axes: 'xy-', draw: (layer, row, i, at) => {
      const from = at([row[0] - 0.48, row[1] - 0.47]);
      const to = at([row[0] + 0.48, row[1] + 0.47]);
      const text = layer.tips[i].split('\n')[0];
      return { type: 'group', children: [
        rect(from, to, { fill: row[2] < 0 ? layer.below : layer.colour, fillOpacity: 0.06 + 0.44 * Math.abs(row[2]) }),
        label(at(row), Math.abs(to[0] - from[0]) > CHAR * text.length ? text : '', INK),
      ] };
    } },
    headings: { axes: 'y', draw: (layer, row, i, at) => ({
      type: 'text', style: { x: 22, y: at([0, row[0]])[1], text: layer.tips[i], fill: layer.colour, fontSize: FONT, fontWeight: 'bold', verticalAlign: 'middle' },
    }) },
  };

  function series(layer, figure) {
    const shape = SHAPES[layer.kind];
    const axes = shape ? shape.axes : 'xy';
    const rows = layer.data.map(row => row.map((value, i) => project(figure[axes[i]] || {})(value)));
    const common = { name: layer.name, color: layer.colour, data: rows, clip: false, silent: !layer.tips };
    if (shape) {
      const on = axis => layer.kind === 'band' && axis === 'y' && figure.y.type === 'log' ? []
        : axes.split('').map((own, i) => own === axis ? i : -1).filter(i => i >= 0);
      return merge(common, {
        type: 'custom', z: layer.kind === 'band' ? 1 : 2, encode: { x: on('x'), y: on('y') }, progressive: 0,
        renderItem: (item, api) => shape.draw(layer, rows[item.dataIndex], item.dataIndex, point => api.coord(point), rows),
      });
    }
    if (layer.kind === 'points') {
      return merge(common, {
        type: 'scatter', z: 3, symbol: layer.marker || 'circle', symbolSize: layer.size || 7, progressive: 0,
        itemStyle: { opacity: layer.faint ? 0.45 : 1 },
      });
    }
    return merge(common, {
      type: 'line', step: layer.kind === 'steps' ? 'end' : false, symbol: layer.marker || (layer.tips ? 'circle' : 'none'),
      symbolSize: layer.marker ? 6 : 3, lineStyle: { width: layer.size || 2, type: layer.dashed ? [6, 4] : 'solid' },
    });
  }

  /** The part of the options that all figures share, and the height that its legend takes. */
  function frame(figure, width) {
    const names = figure.layers.map(layer => layer.name).filter((name, i, all) => name && all.indexOf(name) === i);
    let used = Infinity;
    let legendRows = 0;
    names.forEach(name => {
      const needed = 44 + CHAR * Math.min(name.length, 30);
      legendRows += used + needed > width - 10 ? 1 : 0;
      used = (used + needed > width - 10 ? 0 : used) + needed;
    });
    return { top: 12 + (LEGEND_ROW + 2) * legendRows, option: {
      animation: false, backgroundColor: '#fff', textStyle: { fontFamily: 'sans-serif', fontSize: FONT },
      legend: { show: names.length > 0, data: names, left: 0, top: 0, itemGap: 10, itemHeight: 10, itemWidth: 22, formatter: name => shorten(name, 30) },
    } };
  }

  /** Parallel coordinates, with the axes one below the other, so that any number of them fits a narrow page. */
  function parallel(figure, width) {
    const around = frame(figure, width);
    const chars = Math.min(Math.floor(0.3 * width / CHAR), Math.max.apply(null, figure.rows.map(axis => axis.name.length)));
    const place = { layout: 'vertical', left: 16 + 0.03 * width + CHAR * chars, right: 50, top: around.top + 12, bottom: 28 };
    const inner = width - place.left - place.right;
    const axes = figure.rows.map((axis, dim) => {
      const room = axis.labels && Math.max(4, Math.min(14, Math.floor(inner / (axis.labels.length - 1) / CHAR) - 1));
      // ECharts's own axis of categories has no place beside its ends.
      const scale = axis.labels ? { type: 'value', min: 0, max: axis.labels.length - 1, interval: 1 }
        : { type: axis.type, min: axis.min, max: axis.max, splitNumber: Math.max(2, Math.floor(inner / 90)), minInterval: axis.whole ? 1 : 0 };
      return merge(scale, {
        id: axis.name, dim: dim, name: wrap(axis.name, chars, 2), nameLocation: 'start', nameGap: 10 + 0.03 * width, nameTextStyle: { color: INK },
        axisLine: { lineStyle: { color: MUTED } }, areaSelectStyle: { width: 16, color: MUTED, borderColor: INK },
        // The halo keeps a label legible where lines cross it.
        axisLabel: {
          color: INK, textBorderColor: '#fff', textBorderWidth: 3, hideOverlap: true,
          formatter: value => axis.labels ? shorten(axis.labels[value] || '', room) : number(value),
        },
      });
    });
    return { height: figure.height + around.top, option: merge(around.option, {
      parallel: place, parallelAxis: axes,
      series: figure.layers.map(layer => ({
        type: 'parallel', name: layer.name, color: layer.colour, data: layer.data, progressive: 0, inactiveOpacity: 0.03,
        lineStyle: { color: layer.colour, width: layer.size || 1, opacity: layer.faint ? 0.55 : 1 },
      })),
    }) };
  }

  /** The options and the height for a width. Series i draws layer i. */
  function layout(figure, width) {
    return figure.rows ? parallel(figure, width) : cartesian(figure, width);
  }

  function cartesian(figure, width) {
    const around = frame(figure, width);
    const yChars = figure.y.labels ? Math.min(Math.floor(0.38 * width / CHAR), Math.max.apply(null, figure.y.labels.map(text => text.length)))
      : figure.layers.some(layer => layer.data.some(row => Math.abs(row[1]) >= 1e4)) || figure.y.min < 0.001 && figure.y.min > 0 ? 6 : 4;
    const left = Math.round(30 + CHAR * yChars);
    const grid = { left: left, right: 22, top: around.top, bottom: 46 };
    const inner = width - grid.left - grid.right;
    const aspect = figure.x.scaled && (figure.y.max - figure.y.min) / (figure.x.max - figure.x.min);
    const tall = aspect ? Math.min(figure.height, inner * aspect) : figure.height - 58;
    grid.right += aspect ? inner - tall / aspect : 0;
    const marks = [];
    if (figure.x.type !== 'value') {
      // Names are cut to a few letters before any is left out, but numbers never are.
      const longest = figure.x.labels ? Math.min(12, Math.max.apply(null, figure.x.labels.map(text => text.length))) : 5;
      const chars = figure.x.labels && figure.x.labels.some(isNaN)
        ? Math.min(longest, Math.max(5, Math.floor((inner / figure.x.labels.length - 8) / CHAR))) : longest;
      marks.push(tickSeries(ticks(figure.x, Math.max(2, Math.floor(inner / (CHAR * chars + 8)))), false, figure.x.labels ? chars : 12, figure.x.type === 'log', 1));
    }
    if (figure.y.type !== 'value') {
      const lines = figure.y.labels && tall / figure.y.labels.length >= 2 * FONT ? 2 : 1;
      marks.push(tickSeries(ticks(figure.y, Math.floor(tall / (figure.y.labels ? 14 : 30))), true, figure.y.labels ? yChars : 9, figure.y.type === 'log', lines));
    }
    return { height: Math.round(tall + grid.top + grid.bottom), option: merge(around.option, {
      grid: grid, xAxis: axisOption(figure.x, 28, false, width < 500 ? 3 : 6), yAxis: axisOption(figure.y, left - 16, true, tall < 200 ? 3 : 5),
      series: figure.layers.map(layer => series(layer, figure)).concat(marks),
    }) };
  }

  /** A whole SVG file. ECharts writes text into it unescaped, so markup goes through as private-use characters. */
  function svg(figure) {
    const MARKUP = '<>&"';
    const masked = JSON.parse(JSON.stringify(figure), (key, value) => typeof value !== 'string' ? value
      : value.replace(/[\u0000-\u0009\u000b-\u001f\ue000-\ue003\ufffe\uffff]/g, ' ').replace(/[<>&"]/g, c => String.fromCharCode(0xe000 + MARKUP.indexOf(c))));
    const made = layout(masked, figure.caption ? EXPORT_WIDTH : EXPORT_WIDTH * 0.6);
    const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, width: figure.caption ? EXPORT_WIDTH : EXPORT_WIDTH * 0.6, height: made.height });
    chart.setOption(made.option);
    const text = chart.renderToSVGString();
    chart.dispose();
    return text.replace(/^<svg[^>]*>/, start => start + '\n<title>' + masked.title + '</title><desc>' + masked.caption + '</desc>')
      .replace(/[\ue000-\ue003]/g, c => ['&lt;', '&gt;', '&amp;', '&quot;'][c.charCodeAt(0) - 0xe000])
      .replace(/[\ud800-\udbff](?![\udc00-\udfff])/g, '') + '\n';
  }

  return { layout: layout, svg: svg };
})();
