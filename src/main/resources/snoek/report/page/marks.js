// The marks that charts are made of, as ECharts series. Each named one carries its `swatch` for the legend.

// Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes and shapes vary with them.
const BLUE = '#0072b2';
const ORANGE = '#d55e00';
const INK = '#1c2733';
const GREY = '#6b7885';
const COLOURS = [BLUE, ORANGE, '#009e73', '#cc79a7', '#e69f00', '#56b4e9', INK];
const DASHES = [null, [7, 3], [2, 3], [9, 3, 2, 3], [13, 4]];
const DASHED = DASHES[1];
const SHAPES = ['circle', 'rect', 'triangle', 'diamond'];
const SWATCHES = {
  line: 'M0 6H24', area: 'M2 1H22V11H2Z', circle: 'M8 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0', rect: 'M8 2h8v8h-8Z',
  triangle: 'M7 11h10l-5-10Z', diamond: 'M12 1l5 5-5 5-5-5Z',
};

function styleOf(index) {
  return {colour: COLOURS[index % COLOURS.length], dash: DASHES[index % DASHES.length], shape: SHAPES[index % SHAPES.length]};
}

function complete(data) {
  return data.filter(point => (point.value ?? point).every(Number.isFinite));
}

function line(name, data, {colour = BLUE, dash = null, width = 2, opacity = 1, shape = null, quiet = false} = {}) {
  return {
    type: 'line', name, data: complete(data), z: 3, quiet,
    showSymbol: Boolean(shape) || complete(data).length === 1, symbol: shape ?? 'circle', symbolSize: 6,
    lineStyle: {color: colour, type: dash ?? 'solid', width, opacity}, itemStyle: {color: colour}, emphasis: {disabled: true},
    swatch: {d: SWATCHES.line, stroke: colour, 'stroke-width': width, 'stroke-dasharray': dash?.join(' '), opacity},
  };
}

function dots(name, data, {colour = INK, shape = 'circle', size = 6, hollow = false, opacity = 1} = {}) {
  const fill = hollow ? '#fff' : colour;
  return {
    type: 'scatter', name, data: complete(data), symbol: shape, symbolSize: size, z: 4,
    itemStyle: {color: fill, borderColor: colour, borderWidth: 1.2, opacity},
    swatch: {d: SWATCHES[shape], fill, stroke: colour},
  };
}

// A point with words beside it, and more for whoever points at it.
function labelled(value, text, tip, position = 'top') {
  return {value, tip, label: {show: Boolean(text), position, formatter: () => text, color: INK, fontSize: 11, textBorderColor: '#fff', textBorderWidth: 3}};
}

// A mark that `draw(at, row)` makes for each row, where at(x, y) is a point of the chart.
function drawn(name, data, encode, draw) {
  const rows = complete(data);
  return {
    type: 'custom', name, data: rows, encode, clip: true, z: 2,
    renderItem: ({dataIndex}, api) => draw((x, y) => api.coord([x, y]), rows[dataIndex].value ?? rows[dataIndex], dataIndex, rows),
  };
}

function segment([x1, y1], [x2, y2], stroke, lineWidth = 1) {
  return {type: 'line', shape: {x1, y1, x2, y2}, style: {stroke, lineWidth}};
}

// Rows are [x, low, high].
function band(name, data, {colour = BLUE, opacity = 0.17} = {}) {
  const outline = (at, rows) => [...rows.map(([x, low]) => at(x, low)), ...rows.map(([x, , high]) => at(x, high)).reverse()];
  return {
    ...drawn(name, data, {x: 0, y: [1, 2]}, (at, row, index, rows) =>
      (index ? null : {type: 'polygon', silent: true, shape: {points: outline(at, rows)}, style: {fill: colour, opacity}})),
    z: 1, swatch: {d: SWATCHES.area, fill: colour, opacity},
  };
}

// Rows are [x, low, high].
function whiskers(name, data, colour = '#97a3af') {
  return {
    ...drawn(name, data, {x: 0, y: [1, 2]}, (at, [x, low, high]) => segment(at(x, low), at(x, high), colour)),
    swatch: {d: 'M12 0V12', stroke: colour},
  };
}

// Rows are [from, to, height], or [from, to, height, foot].
function blocks(name, data, colour = '#a9c9e0') {
  const block = (at, [from, to, height, foot = 0]) =>
    ({type: 'polygon', shape: {points: [at(from, foot), at(from, height), at(to, height), at(to, foot)]}, style: {fill: colour}});
  return {...drawn(name, data, {x: [0, 1], y: 2}, block), swatch: {d: SWATCHES.area, fill: colour}, spans: true};
}

// Rows are [x, height].
function bars(name, data, colour, width = 0.8) {
  return blocks(name, data.map(([x, height]) => [x - width / 2, x + width / 2, height]), colour);
}

// A line across the chart at a value of the 'x' or 'y' axis, which the axis is stretched to reach.
function guide(axis, value, text = '', {colour = GREY, dash = [4, 3], width = 1, position = 'insideEndTop'} = {}) {
  if (!Number.isFinite(value)) return null;
  return {
    type: 'custom', data: [[value]], encode: {x: -1, y: -1, [axis]: 0}, renderItem: () => null, quiet: true,
    markLine: {
      silent: true, symbol: 'none', precision: 12, data: [{[axis + 'Axis']: value}], lineStyle: {color: colour, type: dash ?? 'solid', width},
      label: {formatter: () => text, position, color: colour, fontSize: 11, textBorderColor: '#fff', textBorderWidth: 3},
    },
  };
}

// A wash behind every other row of a chart of names.
function stripes(count) {
  return {
    type: 'custom', data: Array.from({length: Math.ceil(count / 2)}, (_, i) => [2 * i]), encode: {x: -1, y: -1}, silent: true, quiet: true, z: 0,
    renderItem: ({coordSys: {x, y, width, height}, dataIndex}) => {
      const row = height / (count + 1);
      return {type: 'rect', shape: {x, y: y + (2 * dataIndex + 0.5) * row, width, height: row}, style: {fill: '#f1f4f7'}};
    },
  };
}

// Words in the four corners: top left, top right, bottom left, bottom right.
function corners(texts) {
  return {
    type: 'custom', data: [[0]], encode: {x: -1, y: -1}, silent: true, quiet: true, z: 2,
    renderItem: ({coordSys: {x, y, width, height}}) => ({
      type: 'group',
      children: texts.map((text, i) => ({
        type: 'text', x: i % 2 ? x + width - 5 : x + 5, y: i < 2 ? y + 5 : y + height - 5,
        style: {text, fill: '#556270', fontSize: 11, align: i % 2 ? 'right' : 'left', verticalAlign: i < 2 ? 'top' : 'bottom'},
      })),
    }),
  };
}
