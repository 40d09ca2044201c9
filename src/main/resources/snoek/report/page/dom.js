// Builds elements. Text is only ever added as text, so no name can become markup.

function element(tag, attributes = {}, ...children) {
  const svg = ['svg', 'path'].includes(tag);
  const node = svg ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null && value !== undefined && value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(child => child !== null && child !== undefined));
  return node;
}

function add(parent, tag, attributes, ...children) {
  return parent.appendChild(element(tag, attributes, ...children));
}

function say(parent, text) {
  return add(parent, 'p', {class: 'intro'}, text);
}

// A table like those that the templates write. A cell is {text, note, style, value}, and a row's first is its heading.
function addTable(parent, head, rows, caption) {
  const cell = (tag, scope, {text, note, style, value}) =>
    element(tag, {scope, class: style, 'data-value': Number.isFinite(value) ? value : null},
      text, note ? [' ', element('small', {}, note)] : null);
  const table = element('table', {'data-sortable': true},
    caption ? element('caption', {}, caption) : null,
    element('thead', {}, element('tr', {}, head.map(one => cell('th', 'col', one)))),
    element('tbody', {}, rows.map(([first, ...rest]) =>
      element('tr', {}, cell('th', 'row', first), rest.map(one => cell('td', null, one))))));
  add(parent, 'div', {class: 'scroll'}, table);
  makeSortable(table);
  return table;
}

function words(text, note) {
  return {text, note, style: 'words'};
}

// A list whose choice lasts while its figure is drawn again.
function addChooser(parent, name, label, options) {
  if (!options.some(([value]) => value === chosen[name])) chosen[name] = options[0][0];
  const select = element('select', {name}, options.map(([value, text]) => element('option', {value}, text)));
  select.value = chosen[name];
  add(parent, 'p', {}, element('label', {}, label, ' ', select));
  return chosen[name];
}

// Matter that is drawn only when the reader opens it.
function addFolded(parent, summary, draw) {
  const details = add(parent, 'details', {}, element('summary', {}, summary));
  details.addEventListener('toggle', () => {
    draw(details);
    paintCharts();
  }, {once: true});
}
