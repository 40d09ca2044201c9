// What the figures of a run share: its rules, stocks and statistics, and the reader's choices among them.

const EVERY_CHOICE = ['period', 'trial', 'stock', 'model'];
// As in Measure.java: a difference of no more than so many standard errors may be luck.
const ERRORS = 2;
const NEGLIGIBLE = 1e-6;
const MOST_CHARTED = 6;
let ruleKeys;
let pickedRules;

function allRules() {
  return (ruleKeys ??= distinct(rowsOf('risk'), 'rule'));
}

// A rule's name, or its key where another rule has that name too.
function ruleName(rule) {
  const {name} = about.rules[rule];
  return name.trim() && Object.values(about.rules).filter(other => other.name === name).length === 1 ? name : rule;
}

function ruleHeading(rule) {
  return words(ruleName(rule), ruleName(rule) === rule ? '' : rule);
}

function ruleStyle(rule) {
  return styleOf(chartedRules().indexOf(rule));
}

// Of the rules that no other beats, the safest, one in the middle and the one with the most catch.
function samplesOfFrontier() {
  const best = contenders(mainRisk(), shownStocks()[0]).filter(one => !one.beatenBy.length).sort((a, b) => gain(a.yield, b.yield));
  return endsAndMiddle(column(best, 'rule'));
}

function endsAndMiddle(items) {
  return [items[0], items[Math.floor((items.length - 1) / 2)], items.at(-1)];
}

// The rules that have charts of their own: all of a few, or those that the reader has ticked.
function chartedRules() {
  pickedRules ??= new Set(allRules().length > MOST_CHARTED ? [about.tuning?.rule, ...samplesOfFrontier()] : allRules());
  return allRules().filter(rule => pickedRules.has(rule));
}

function addRulePicks(parent) {
  if (allRules().length <= MOST_CHARTED) return;
  const charted = chartedRules();
  add(parent, 'p', {class: 'aside'}, `The charts show ${charted.length} of the ${allRules().length} rules.`);
  add(parent, 'p', {class: 'picks'}, allRules().map(rule => {
    const box = element('input', {type: 'checkbox', name: 'rules', value: rule, checked: charted.includes(rule)});
    box.addEventListener('change', () => (box.checked ? pickedRules.add(rule) : pickedRules.delete(rule)));
    return element('label', {}, box, ' ', ruleName(rule));
  }));
}

// The stocks that have a biomass of their own, among those chosen.
function shownStocks() {
  return chosen.stock === 'all' ? about.stocks : [chosen.stock];
}

function titled(title, stock) {
  return stock === 'all' ? title : `${title}: ${stock}`;
}

function statisticNamed(statistic) {
  return rowsOf('statistics', {statistic})[0];
}

function mainRisk() {
  return statisticNamed('p_ever_below_limit') ? 'p_ever_below_limit' : 'p_decline';
}

// Catch is given for all stocks together, and the rest for each.
function stocksFor(statistic) {
  return rowsOf('risk').some(row => row.statistic === statistic && row.stock === chosen.stock) ? [chosen.stock] : shownStocks();
}

function chosenRisk(more = {}) {
  return rowsOf('risk', {trial: chosen.trial, model: chosen.model, period: chosen.period, ...more});
}

function addStatisticChooser(parent, name, label, offered = () => true) {
  chosen[name] ??= mainRisk();
  return addChooser(parent, name, label, points(rowsOf('statistics').filter(offered), 'statistic', 'title'));
}

function statisticAxis(statistic) {
  const {title, scale} = statisticNamed(statistic);
  return {name: scale === 'amount' ? withUnit(title) : title, share: scale === 'share'};
}

// Where an axis from zero ends. No probability passes 1, and what is left of a dead stock gets no scale of its own.
function axisEnd(statistic, value) {
  return Math.min(statistic.startsWith('p_') ? 1 : Infinity, roundAbove(value < NEGLIGIBLE ? 0 : value));
}

function measureCell(row) {
  if (!row) return {text: NONE};
  const {value, se} = row;
  if (statisticNamed(row.statistic).scale === 'share') return {...percent(value, se), value};
  return {...(value > 0 && value < NEGLIGIBLE ? {text: '≈0'} : digits(value, se)), value};
}

// How much better one row is than another: negative where it is worse.
function gain(row, other) {
  return (statisticNamed(row.statistic).better === 'higher' ? 1 : -1) * (row.value - other.value);
}

function differ(row, other) {
  return Math.abs(row.value - other.value) > ERRORS * Math.hypot(row.se, other.se);
}

function errorRange({value, se, statistic}) {
  return [Math.max(0, value - ERRORS * se), Math.min(statistic.startsWith('p_') ? 1 : Infinity, value + ERRORS * se)];
}

function periodYears(period = chosen.period) {
  return [...new Set(about.periods[period])].join(' to ');
}

// Whether the chosen model has figures in the chosen trial.
function hasFigures() {
  return chosenRisk().some(row => Number.isFinite(row.value));
}
