// A chart in its frame: title, legend, axes, tooltip and caption.

const AXIS_TEXT = {color: '#556270', fontSize: 11};
let charts = [];

function withUnit(text) {
  return about.unit ? `${text} (${about.unit})` : text;
}

function yearAxis(more = {}) {
  return {name: 'Year', whole: true, min: 'dataMin', max: 'dataMax', ...more};
}

// Room for whole bars or dots at both ends.
function paddedAxis(name, more = {}) {
  return {name, whole: true, min: ({min}) => Math.ceil(min) - 1, max: ({max}) => Math.floor(max) + 1, ...more};
}

function axisText({whole, share}, value, count = 6) {
  if (whole) return String(Number(value.toFixed(2)));
  return share ? significant(100 * value, count) + '%' : significant(value, count);
}

// `whole` is for years and ages, `share` for percentages, `names` for a row of the chart for each name.
function axisOption(axis, upright) {
  const {whole, share, names, name, ...rest} = axis;
  const common = {
    name: upright ? '' : name, nameLocation: 'middle', nameGap: 25, nameTextStyle: AXIS_TEXT,
    axisLine: {show: !upright, onZero: false, lineStyle: {color: '#9aa8b5'}}, axisTick: {show: !upright},
    splitLine: {show: upright, lineStyle: {color: '#e8edf1'}},
  };
  if (names) {
    return {
      ...common, type: 'value', inverse: true, min: -1, max: names.length, interval: 1, splitLine: {show: false},
      axisLabel: {...AXIS_TEXT, color: INK, formatter: index => shortened(names[index] ?? '')},
    };
  }
  const ends = {showMinLabel: whole && 'min' in rest ? false : null, showMaxLabel: whole && 'max' in rest ? false : null};
  return {
    ...common, type: 'value', splitNumber: upright ? 4 : 5, minInterval: whole ? 1 : undefined, interval: evenStep(axis), ...rest,
    axisLabel: {...AXIS_TEXT, ...ends, hideOverlap: true, padding: upright ? 0 : [0, 3], formatter: value => axisText(axis, value)},
  };
}

// An axis from zero to a round number is cut into equal steps, which the library's own choice may not be.
function evenStep({min = 0, max, scale}) {
  if (min !== 0 || scale || !(max > 0) || max !== roundAbove(max)) return undefined;
  return max / ({15: 3, 25: 5, 30: 3, 50: 5, 60: 3}[Math.round(10 * max / 10 ** power(max))] ?? 4);
}

// The library measures only some of the names, and would cut the others.
function plotArea(y, fontFamily) {
  if (!y.names) return {left: y.name ? 24 : 6, right: 24, top: 12, bottom: 24, containLabel: true};
  const widths = y.names.map(name => echarts.format.getTextRect(shortened(name), `${AXIS_TEXT.fontSize}px ${fontFamily}`).width);
  return {left: 14 + Math.max(4, highest(widths)), right: 24, top: 6, bottom: 42};
}

function shortened(name, longest = 26) {
  return name.length > longest ? name.slice(0, longest / 2 - 1) + '…' + name.slice(1 - longest / 2) : name;
}

function tipOf(hits, series, x, y) {
  const lines = hits.filter(hit => hit.data.tip || (hit.seriesName && series[hit.seriesIndex].name && !series[hit.seriesIndex].quiet));
  if (!lines.length) return '';
  if (lines[0].data.tip) return element('div', {class: 'tip'}, lines[0].data.tip);
  const across = hit => (series[hit.seriesIndex].spans ? (hit.value[0] + hit.value[1]) / 2 : hit.value[0]);
  const values = hit => (series[hit.seriesIndex].spans ? [hit.value[2]] : hit.value.slice(1));
  return element('div', {class: 'tip'}, [`${x.name}: ${axisText(x, across(lines[0]), 3)}`,
    ...lines.slice(0, 12).map(hit => `${hit.seriesName}: ${values(hit).map(value => axisText(y, value, 3)).join(' to ')}`)].join('\n'));
}

function addLegend(parent, series, fewest = 2) {
  const named = new Map(series.filter(one => one?.name && one.swatch && one.data.length).map(one => [one.name, one.swatch]));
  if (named.size >= fewest) {
    add(parent, 'p', {class: 'legend'}, [...named].map(([name, swatch]) =>
      element('span', {}, element('svg', {viewBox: '0 0 24 12', 'aria-hidden': true}, element('path', swatch)), name)));
  }
}

function addPanels(parent, size = '') {
  return add(parent, 'div', {class: 'panels ' + size});
}

// `pointwise` charts tell of the one mark under the pointer, and others of all marks at that x.
function addChart(panels, {title, x, y, series, caption, height = 240, legend = true, pointwise = false}) {
  const marks = [...series.flat(), y.names && stripes(y.names.length)].filter(Boolean);
  const fontFamily = getComputedStyle(document.body).fontFamily.replaceAll('"', '');
  const figure = add(panels, 'figure', {}, element('h4', {}, title));
  const canvas = add(figure, 'div', {class: 'chart', role: 'img', 'aria-label': title, style: `height: ${height}px`});
  if (legend) addLegend(figure, marks);
  if (caption) add(figure, 'figcaption', {}, caption);
  const upright = {type: 'text', left: 3, top: 'middle', rotation: Math.PI / 2, silent: true, style: {text: y.name ?? '', fill: AXIS_TEXT.color, fontSize: 11}};
  charts.push({
    canvas,
    option: {
      animation: false, textStyle: {fontFamily}, grid: plotArea(y, fontFamily), graphic: [upright],
      xAxis: axisOption(x, false), yAxis: axisOption(y, true), series: marks,
      tooltip: {trigger: pointwise ? 'item' : 'axis', confine: true, formatter: hits => tipOf([hits].flat(), marks, x, y)},
    },
  });
}

// Paints new charts, fits the others to their frames, and lets go of those that have left the page.
function paintCharts() {
  charts.filter(one => !one.canvas.isConnected).forEach(one => one.painted?.dispose());
  charts = charts.filter(one => one.canvas.isConnected);
  const widths = charts.map(one => one.canvas.clientWidth);
  charts.forEach((one, i) => {
    if (widths[i] === 0 || widths[i] === one.width) return;
    one.width = widths[i];
    if (one.painted) {
      one.painted.resize({width: one.width});
    } else {
      one.painted = echarts.init(one.canvas, null, {renderer: 'svg', width: one.width, height: parseInt(one.canvas.style.height, 10)});
      one.painted.setOption(one.option);
    }
    one.painted.getZr().flush();
  });
}
