// The risk table: a row for each rule, in one table for each theme, shaded by rank.

const THEMES = [
  ['Catch', ['mean_catch', 'min_catch', 'aav', 'p_shortfall']],
  ['Risk to the stock', ['p_ever_below_limit', 'p_below_limit', 'p_below_limit_worst_year', 'p_decline', 'p_end_below_reference_year']],
  ['State of the stock', ['end_depletion', 'min_depletion', 'end_over_bmsy', 'p_end_above_bmsy', 'p_kobe_green', 'p_overfishing']],
];
const SHADES = 4;

// Darker is better. Rules that Monte Carlo error can't tell apart are left plain.
function shadeOf(row, rivals) {
  const ranked = rivals.filter(one => Number.isFinite(one.value)).sort(gain);
  const [worst, best] = [ranked[0], ranked.at(-1)];
  if (!Number.isFinite(row?.value) || !differ(best, worst)) return '';
  return 'shade' + Math.round(SHADES * gain(row, worst) / gain(best, worst));
}

function addRiskTable(parent, caption, names, rows) {
  const statistics = names.map(statisticNamed).filter(one => one && rows.some(row => row.statistic === one.statistic));
  if (!statistics.length) return null;
  const columns = statistics.map(({statistic}) => where(rows, {statistic}));
  const head = statistics.map(({title, scale, better}) => ({text: scale === 'amount' ? withUnit(title) : title, note: `${better} is better`}));
  const theme = add(parent, 'div', {class: 'theme'});
  addTable(theme, [words('Rule'), ...head], allRules().map(rule => [ruleHeading(rule), ...columns.map(rivals => {
    const [row] = where(rivals, {rule});
    return {...measureCell(row), style: shadeOf(row, rivals)};
  })]), caption).classList.add('even');
  return {theme, statistics};
}

function addThemes(parent, themes, period, explained) {
  for (const [title, names] of themes) {
    const tables = stocksFor(names.find(statisticNamed)).map(stock =>
      addRiskTable(parent, `${titled(title, stock)}, ${periodYears(period)}`, names, chosenRisk({stock, period}))).filter(Boolean);
    if (explained && tables.length) {
      add(tables.at(-1).theme, 'ul', {class: 'meanings'}, tables.at(-1).statistics.map(({title: name, meaning}) =>
        element('li', {}, element('strong', {}, name + '. '), meaning)));
    }
  }
}

figure('risk', EVERY_CHOICE, place => {
  if (!hasFigures()) {
    say(place, 'There are no figures for this model in this trial: it was left out. models.csv says why.');
    return;
  }
  say(place, (allRules().length > 1 ? 'In each column, darker is better. A column is plain where Monte Carlo error can\'t tell its rules apart. ' : '')
    + (about.limit ? `The limit is ${about.limit}. ` : '')
    + (statisticNamed('p_end_below_reference_year') ? `The reference year is ${about.reference_year}.` : ''));
  addThemes(add(place, 'div', {class: 'chosen'}), THEMES, chosen.period, true);
  const others = distinct(rowsOf('statistics'), 'statistic').filter(name => !THEMES.some(([, names]) => names.includes(name)));
  const more = add(place, 'details', {class: 'unfolds'}, element('summary', {}, 'Exploitable biomass, and how the rules ran'));
  addThemes(more, [
    ['Exploitable biomass', others.filter(name => name.includes('exploitable'))],
    ['How the rules ran', others.filter(name => !name.includes('exploitable'))],
  ], chosen.period, true);
  // Paper has no chooser, so it gets the other periods too.
  const paper = add(place, 'div', {class: 'paper'});
  Object.keys(about.periods).filter(period => period !== chosen.period).forEach(period => addThemes(paper, THEMES, period, false));
});
