// Draws each chart from the JSON that follows it. A null height is censored.
'use strict';
(() => {
  // The palette of Okabe and Ito, which colour-blind readers can tell apart, and then three more.
  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#333333', '#8c6d31', '#7b4ea3', '#999933'];
  const SYMBOLS = ['circle', 'rect', 'diamond'];
  const SLOTS = 0.7;

  const escape = text => echarts.format.encodeHTML(String(text));

  // The end of a long name tells most, and of a path the file.
  function short(name) {
    const last = name.length > 24 ? name.replace(/^.*\//, '…/') : name;
    return last.length > 24 ? '…' + last.slice(-23) : last;
  }

  function number(value) {
    if (value === null) return 'censored';
    const size = Math.abs(value);
    if (size !== 0 && (size >= 1e6 || size < 1e-4)) {
      return Number(value.toPrecision(4)).toExponential().replace('e+', 'e');
    }
    return String(Number(value.toPrecision(6)));
  }

  // A position on an axis as text. On the scale 'exponent' it is the number's logarithm.
  function label(value, scale) {
    if (typeof value === 'string') return value;
    if (scale !== 'exponent' || value === null) return number(value);
    if (Math.abs(value) < 300) return number(10 ** value);
    const exponent = Math.floor(value + 1e-5);
    return Number((10 ** (value - exponent)).toPrecision(4)) + 'e' + exponent;
  }

  // Gives each name of a series one number on the whole page: the least that none beside it has.
  function styles(charts) {
    const beside = new Map();
    for (const names of charts.map(chart => chart.curves.map(curve => curve.name))) {
      names.forEach(name => beside.set(name, (beside.get(name) || []).concat([names])));
    }
    const style = new Map();
    beside.forEach((groups, name) => {
      const taken = new Set(groups.flat().map(other => style.get(other)));
      let free = 0;
      while (taken.has(free)) free++;
      style.set(name, free);
    });
    return style;
  }

  // The ends of an axis: round numbers around the values, and on a log scale powers of ten.
  function span(values, scale, bars) {
    const log = scale === 'log';
    const fromZero = bars && scale !== 'exponent';
    // A bar needs some height, and an exponent's axis whole steps.
    if (scale === 'exponent') values = values.flatMap(value => [value - 1, value + 1]);
    let min = values.reduce((a, b) => Math.min(a, b), fromZero && !log ? 0 : Infinity);
    let max = values.reduce((a, b) => Math.max(a, b), fromZero && !log ? 0 : -Infinity);
    if (values.length === 0) [min, max] = [1, 10];
    if (log) {
      const low = fromZero ? Math.ceil(Math.log10(min)) - 1 : Math.floor(Math.log10(min));
      const high = Math.max(low + 1, Math.ceil(Math.log10(max)));
      return { min: Number('1e' + low), max: Number('1e' + high) };
    }
    const width = max - min || Math.abs(max) || 1;
    const power = 10 ** Math.floor(Math.log10(width / 7));
    const interval = Math.max(scale === 'exponent' ? 1 : 0, power * [1, 2, 5, 10].find(step => width / (step * power) <= 9));
    const round = value => Number(value.toPrecision(12));
    const low = Math.floor(min / interval + 1e-9);
    const high = Math.max(low + 1, Math.ceil(max / interval - 1e-9));
    return { min: round(low * interval), max: round(high * interval), interval };
  }

  function axis(name, scale, ends, gap) {
    return {
      type: scale === 'log' ? 'log' : 'value', ...ends, ...(scale === 'exponent' ? { startValue: ends.min } : {}),
      name, nameLocation: 'middle', nameGap: gap,
      nameTextStyle: { fontSize: 13, color: '#1d2329' },
      axisLabel: { formatter: value => label(value, scale) }, axisLine: { show: true, onZero: false }, axisTick: { show: true },
      splitLine: { lineStyle: { color: '#e6eaee' } },
    };
  }

  function tooltip(chart, curve, point) {
    const lines = [curve.name, chart.xLabel + ': ' + (chart.categories ? chart.categories[point.x] : label(point.x, chart.xScale)),
      chart.yLabel + ': ' + label(point.y, chart.yScale)];
    if ('low' in point) lines.push(chart.whiskers + ': ' + label(point.low, chart.yScale) + ' to ' + label(point.high, chart.yScale));
    if (point.count) lines.push(point.count + ' rows' + (point.censored ? ', ' + point.censored + ' censored' : ''));
    if (point.name) lines.push(point.name);
    return lines.map(escape).join('<br>');
  }

  function options(chart, style, width) {
    const bars = chart.kind === 'bar' || chart.kind === 'histogram';
    const drawn = y => typeof y === 'number' && (chart.yScale !== 'log' || y > 0);
    const points = chart.curves.flatMap(curve => curve.points);
    // With a diagonal, both axes have the same ends.
    const ends = span(points.flatMap(p => [p.y, p.low, p.high, chart.diagonal && p.x]).filter(drawn), chart.yScale, bars);
    const longest = (chart.categories || []).reduce((most, name) => Math.max(most, short(name).length), 0);
    const slanted = longest * (chart.categories || []).length * 7 > width - 120;
    const below = slanted ? 30 + longest * 3.8 : 30;
    const series = [];
    const diagonal = {
      type: 'line', silent: true, symbol: 'none', lineStyle: { color: '#5b6670', width: 1, type: 'dashed' },
      data: [[ends.min, ends.min], [ends.max, ends.max]],
    };

    chart.curves.forEach((curve, c) => {
      const color = COLOURS[style.get(curve.name) % COLOURS.length];
      const common = { name: curve.name, color, clip: false };
      const item = (point, y) => ({ value: [point.x, y], tip: tooltip(chart, curve, point) });
      // Side by side within a category, as ECharts places bars.
      const shift = api => bars ? api.size([1, 0])[0] * SLOTS * ((c + 0.5) / chart.curves.length - 0.5) : 0;
      const data = curve.points.map(point => ({
        ...item(point, drawn(point.y) ? point.y : null),
        ...(point.censored && !bars ? { itemStyle: { color: '#fff', borderColor: color, borderWidth: 1.5 } } : {}),
      }));
      if (bars) {
        series.push({ ...common, type: 'bar', data, clip: true, barMaxWidth: chart.curves.length > 1 ? null : 80, barGap: '0%', barCategoryGap: Math.round(100 - 100 * SLOTS) + '%' });
      } else if (chart.kind === 'scatter') {
        series.push({ ...common, type: 'scatter', data, symbolSize: data.length > 300 ? 4 : 7, itemStyle: { opacity: 0.6 }, progressive: 0 });
      } else {
        series.push({
          ...common, type: 'line', data, symbol: SYMBOLS[style.get(curve.name) % SYMBOLS.length], showAllSymbol: true,
          symbolSize: data.length > 50 ? 1.5 : 7, lineStyle: { width: chart.categories ? 0 : 2 },
        });
      }
      if (curve.fit.length > 0) {
        series.push({ ...common, type: 'line', clip: true, silent: true, symbol: 'none', z: 4, data: curve.fit.map(p => [p.x, p.y]) });
      }
      const whiskered = curve.points.filter(point => 'low' in point && drawn(point.y) && point.low !== point.high);
      const censored = curve.points.filter(point => point.y === null);
      const custom = (list, data, shape) => list.length > 0 && series.push({
        ...common, type: 'custom', z: 3, data, renderItem: (params, api) => {
          const point = list[params.dataIndex];
          const at = y => api.coord([point.x, y]);
          return shape(point, at(ends.max)[0] + shift(api), y => at(y)[1]);
        },
      });
      custom(whiskered, whiskered.map(p => item(p, p.y)), (point, x, y) => {
        const low = y(drawn(point.low) ? point.low : ends.min);
        const high = y(point.high === null ? ends.max : point.high);
        const path = [[x - 3, low], [x + 3, low], [x, low], [x, high], [x - 3, high], [x + 3, high]];
        return { type: 'polyline', shape: { points: path }, style: { stroke: bars ? '#1d2329' : color, fill: null } };
      });
      custom(censored, censored.map(p => item(p, ends.max)), (point, x, y) => {
        const top = y(ends.max) - 3 * (bars ? 0 : c % 5);
        return { type: 'polygon', shape: { points: [[x - 5, top], [x + 5, top], [x, top - 9]] }, style: { fill: color, stroke: '#fff' } };
      });
    });

    const names = chart.curves.map(curve => curve.name);
    const legendLines = names.length < 2 ? 0 : Math.ceil(names.reduce((sum, name) => sum + 45 + 7 * name.length, 0) / (width - 60));
    return {
      animation: false,
      backgroundColor: '#fff',
      textStyle: { fontFamily: 'sans-serif' },
      legend: { show: legendLines > 0, data: names, top: 4 },
      grid: { left: 76, right: 28, top: 28 + 22 * legendLines, bottom: below + 26 },
      tooltip: { trigger: 'item', confine: true, formatter: params => params.data.tip },
      xAxis: chart.categories
        ? {
          type: 'category', data: chart.categories, name: chart.xLabel, nameLocation: 'middle', nameGap: below,
          nameTextStyle: { fontSize: 13, color: '#1d2329' }, axisLine: { onZero: false },
          axisLabel: { interval: 0, rotate: slanted ? 35 : 0, formatter: short },
        }
        : axis(chart.xLabel, chart.xScale, chart.diagonal ? ends : span(points.map(p => p.x), chart.xScale, false), 30),
      yAxis: axis(chart.yLabel, chart.yScale, ends, 56),
      series: chart.diagonal ? [...series, diagonal] : series,
    };
  }

  function save(holder, title) {
    const svg = new XMLSerializer().serializeToString(holder.querySelector('svg'));
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    link.download = (title.toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '') || 'chart') + '.svg';
    link.click();
  }

  const charts = new Map([...document.querySelectorAll('.chart')].map(holder => [holder, JSON.parse(holder.nextElementSibling.textContent)]));
  const style = styles([...charts.values()]);
  for (const [holder, chart] of charts) {
    const drawing = echarts.init(holder, null, { renderer: 'svg' });
    drawing.setOption(options(chart, style, holder.clientWidth));
    window.addEventListener('resize', () => {
      drawing.resize();
      drawing.setOption(options(chart, style, holder.clientWidth));
    });
    const button = document.createElement('button');
    button.className = 'save';
    button.textContent = 'Save as SVG';
    button.addEventListener('click', () => save(holder, chart.title));
    holder.before(button);
  }
})();
