// The result tables inside the page: unpacking, reading, selecting and downloading them.

const about = JSON.parse(document.querySelector('main').dataset.about) ?? {};
const TEXT_COLUMNS = new Set(['case', 'trial', 'rule', 'model', 'stock', 'period', 'statistic', 'quantity', 'series', 'kind',
  'curve', 'flag', 'status', 'notes', 'part', 'parameter', 'converged', 'met', 'factor_name', 'level', 'title', 'meaning', 'scale', 'better']);
const tableTexts = new Map();
const tableRows = new Map();

async function unpackTables() {
  for (const script of document.querySelectorAll('script[data-table]')) {
    const packed = Uint8Array.from(atob(script.textContent), character => character.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate'));
    tableTexts.set(script.dataset.table, await new Response(stream).text());
  }
}

function parseCsv(text) {
  const records = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"([^"]*(?:""[^"]*)*)"|([^,\r\n]*))(,|\r?\n)/gy)) {
    records.at(-1).push(plain ?? quoted.replaceAll('""', '"'));
    if (end !== ',') records.push([]);
  }
  const [header = [], ...rows] = records.slice(0, -1);
  const isText = header.map(name => TEXT_COLUMNS.has(name));
  // An apostrophe before a sign only keeps a spreadsheet from running the cell.
  const read = (cell, i) => (isText[i] ? cell.replace(/^'(?=\s*[=+@-])/, '') : cell === '' ? NaN : Number(cell));
  return rows.map(cells => Object.fromEntries(cells.map((cell, i) => [header[i], read(cell, i)])));
}

// The rows of a table that have the given values. A table that the result lacks has none.
function rowsOf(name, wanted = {}) {
  if (!tableRows.has(name)) tableRows.set(name, parseCsv(tableTexts.get(name + '.csv') ?? ''));
  return where(tableRows.get(name), wanted);
}

function where(rows, wanted) {
  const conditions = Object.entries(wanted);
  return rows.filter(row => conditions.every(([column, value]) => row[column] === value));
}

// A list of [value, rows], in the order in which the values first appear.
function groupBy(rows, key) {
  const groups = new Map();
  for (const row of rows) {
    const value = typeof key === 'function' ? key(row) : row[key];
    if (!groups.has(value)) groups.set(value, []);
    groups.get(value).push(row);
  }
  return [...groups];
}

function column(rows, name) {
  return rows.map(row => row[name]);
}

function distinct(rows, name) {
  return [...new Set(column(rows, name))];
}

function points(rows, ...columns) {
  return rows.map(row => columns.map(name => row[name]));
}

function offerDownloads() {
  for (const button of document.querySelectorAll('[data-download]')) {
    const name = button.dataset.download;
    button.addEventListener('click', () => {
      const href = URL.createObjectURL(new Blob([tableTexts.get(name)], {type: 'text/csv'}));
      element('a', {href, download: button.dataset.part === 'true' ? name.replace('.csv', '-part.csv') : name}).click();
    });
  }
}
