// Numbers for a reader, rounded as Digits.java rounds them.

const NONE = '–';

function power(value) {
  return value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
}

function fixed(value, place) {
  if (!Number.isFinite(value)) return NONE;
  const size = power(value);
  if (value !== 0 && (size >= 15 || (size < -6 && place <= size))) {
    return trimmed(value / 10 ** size, Math.min(0, Math.max(-4, place - size))) + 'e' + size;
  }
  const units = Math.round(place < 0 ? Math.abs(value) * 10 ** -place : Math.abs(value) / 10 ** place);
  const decimals = Math.max(0, -place);
  const text = (units + (units === 0 ? '' : '0'.repeat(Math.max(0, place)))).padStart(decimals + 1, '0');
  const whole = text.slice(0, text.length - decimals).replace(/\B(?=(\d{3})+$)/g, ',');
  return (value < 0 && units > 0 ? '−' : '') + whole + (decimals ? '.' + text.slice(-decimals) : '');
}

function trimmed(value, place) {
  const text = fixed(value, place);
  return text.includes('.') && !text.includes('e') ? text.replace(/\.?0*$/, '') : text;
}

function significant(value, count = 3) {
  return Number.isFinite(value) ? trimmed(value, power(value) + 1 - count) : NONE;
}

// Returns {text, note}: the value to the digit that its standard error supports, and that error.
function digits(value, se, finest = -Infinity) {
  if (!Number.isFinite(value)) return {text: NONE, note: ''};
  if (!(se > 0 && Number.isFinite(se))) return {text: trimmed(value, Math.max(finest, power(value) - 2)), note: ''};
  let place = power(se) - (se < 2.95 * 10 ** power(se) ? 1 : 0);
  place = Math.max(place, finest, value === 0 ? place : power(value) - 3);
  place = Math.min(place, finest === -1 ? 0 : Math.max(0, power(value)));
  return {text: fixed(value, place), note: se >= 10 ** place / 2 ? '± ' + fixed(se, place) : ''};
}

function percent(share, se) {
  let {text, note} = digits(100 * share, 100 * se, -1);
  if (!Number.isFinite(share)) return {text, note};
  const tenths = text.includes('.') || !(se > 0);
  if (share > 0 && /^0(\.0)?$/.test(text)) text = tenths ? '<0.1' : '<1';
  if (share < 1 && /^100(\.0)?$/.test(text)) text = tenths ? '>99.9' : '>99';
  return {text: text + '%', note};
}

function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

function highest(values) {
  return values.reduce((most, value) => (value > most ? value : most), -Infinity);
}

function lowest(values) {
  return -highest(values.map(value => -value));
}

function quantile(sorted, share) {
  const position = share * (sorted.length - 1);
  const below = Math.floor(position);
  return sorted[below] + (position - below) * (sorted[Math.ceil(position)] - sorted[below]);
}

function ascending(values) {
  return values.filter(Number.isFinite).sort((a, b) => a - b);
}

// A round number at or above the value, for axes that several charts share.
function roundAbove(value) {
  if (!(value > 0)) return 1;
  const scale = 10 ** power(value);
  return Number((scale * [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10].find(step => step * scale >= value)).toPrecision(3));
}
