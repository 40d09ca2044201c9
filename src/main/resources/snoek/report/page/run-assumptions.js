// Which assumption matters: a statistic by grid factor, each rule's worst model, and the trials beside the reference.

const TABLE_COLUMNS = 6;

// A row of the chart for each name, and on it a mark for each rule.
function ruleMarks(rows, key, names) {
  const rules = chartedRules();
  return rules.flatMap((rule, r) => {
    const own = where(rows, {rule});
    const place = row => names.indexOf(row[key]) + 0.55 * (r - (rules.length - 1) / 2) / rules.length;
    return [
      ...own.map(row => line('', errorRange(row).map(end => [end, place(row)]), {colour: ruleStyle(rule).colour, width: 1})),
      {...dots(ruleName(rule), own.map(row => ({value: [row.value, place(row)], tip: `${ruleName(rule)}\n${row[key]}: ${measureCell(row).text}`})),
        {...ruleStyle(rule), size: 8}), clip: false},
    ];
  });
}

function axisOver(statistic, rows) {
  return {...statisticAxis(statistic), min: 0, max: axisEnd(statistic, highest(rows.flatMap(row => [row.value, errorRange(row)[1]])))};
}

function addRuleRows(panels, title, rows, key, x, caption) {
  const names = distinct(rows, key);
  addChart(panels, {
    title, caption, legend: false, pointwise: true, height: 70 + names.length * (16 + 6 * chartedRules().length),
    x, y: {names}, series: ruleMarks(rows, key, names),
  });
}

function addRuleLegend(parent) {
  addLegend(parent, chartedRules().map(rule => dots(ruleName(rule), [[0, 0]], ruleStyle(rule))), 1);
}

// A column for each value of `key`, in as many tables as it takes for each to fit a sheet of paper.
function addRuleColumns(parent, caption, rows, key, cellOf = measureCell, repeated = 0) {
  const all = groupBy(rows, key);
  for (let from = repeated; from < all.length; from += TABLE_COLUMNS - repeated) {
    const columns = [...all.slice(0, repeated), ...all.slice(from, from + TABLE_COLUMNS - repeated)];
    addTable(add(parent, 'div', {class: 'theme'}), [words('Rule'), ...columns.map(([text]) => ({text}))],
      allRules().map(rule => [ruleHeading(rule), ...columns.map(([, some]) => cellOf(where(some, {rule})[0]))]), caption).classList.add('even');
  }
}

// The factors as {name, rows, effect}, the one that moves some rule's figure furthest first.
function factorsByEffect(rows) {
  const range = own => highest(column(own, 'value')) - lowest(column(own, 'value'));
  return groupBy(rows, 'factor_name')
    .map(([name, some]) => ({name, rows: some, effect: highest(groupBy(some, 'rule').map(([, own]) => range(own)))}))
    .sort((a, b) => b.effect - a.effect);
}

function addFactors(place, statistic, stock, rows) {
  const factors = factorsByEffect(rows);
  const x = axisOver(statistic, rows);
  const amount = effect => (x.share ? `${significant(100 * effect, 2)} percentage points`
    : `${significant(effect, 2)} ${statisticNamed(statistic).scale === 'amount' ? about.unit : ''}`.trim());
  addRuleLegend(place);
  const panels = addPanels(place);
  for (const {name, rows: own, effect} of factors) {
    const [shown, levels] = [distinct(own, 'level').length, about.factors[name].length];
    addRuleRows(panels, titled(name, stock), own, 'level', x,
      `It moves a rule's figure by up to ${amount(effect)}.` + (shown < levels ? ` ${shown} of its ${levels} levels are shown.` : ''));
  }
  addFolded(place, titled('The same in figures', stock), folded =>
    factors.forEach(({name, rows: own}) => addRuleColumns(folded, name, own, 'level')));
}

function addWorstModels(place, stock, wanted) {
  const pooled = rowsOf('risk', {...wanted, model: 'all'});
  addTable(add(place, 'div', {class: 'theme worst'}),
    [words('Rule'), words('Its worst model'), {text: 'That model\'s weight'}, {text: 'In that model'}, {text: 'Over all models'}],
    rowsOf('worst-models', wanted).map(row => [ruleHeading(row.rule), words(row.model),
      {...percent(row.weight), value: row.weight}, measureCell(row), measureCell(where(pooled, {rule: row.rule})[0])]),
    titled(`${statisticAxis(wanted.statistic).name}, in the worst model`, stock));
}

figure('assumptions', [...EVERY_CHOICE, 'rules', 'by-factor'], place => {
  if (!rowsOf('worst-models', {trial: chosen.trial}).length) return;
  say(place, `Each mark pools the models that share one level of a factor, over ${periodYears()}, and its line reaches two standard errors each way. The factor that matters most comes first.`
    + (chosen.model === 'all' ? '' : ' The choice of a model does not apply here.'));
  const statistic = addStatisticChooser(place, 'by-factor', 'Statistic');
  addRulePicks(place);
  for (const stock of stocksFor(statistic)) {
    const wanted = {trial: chosen.trial, period: chosen.period, stock, statistic};
    const rows = rowsOf('risk-by-factor', wanted);
    if (rows.length) addFactors(place, statistic, stock, rows);
    else say(place, 'This statistic is no mean over models, so it can\'t be split by factor.');
    addWorstModels(place, stock, wanted);
  }
});

figure('trials', ['period', 'stock', 'model', 'rules', 'by-trial'], place => {
  if (about.trials.length < 2) return;
  say(place, `Each trial changes something that the reference assumes, and meets the same futures. A figure over ${periodYears()} is marked where it differs from the reference by more than Monte Carlo error.`);
  const shown = [...new Set([addStatisticChooser(place, 'by-trial', 'Statistic'), 'mean_catch'])]
    .flatMap(statistic => stocksFor(statistic).map(stock =>
      ({statistic, stock, rows: rowsOf('risk', {model: chosen.model, period: chosen.period, stock, statistic})})));
  addRulePicks(place);
  addRuleLegend(place);
  const panels = addPanels(place);
  for (const {statistic, stock, rows} of shown) {
    addRuleRows(panels, titled(statisticNamed(statistic).title, stock), rows, 'trial', axisOver(statistic, rows));
    addRuleColumns(place, titled(statisticAxis(statistic).name, stock), rows, 'trial', row => {
      const [reference] = where(rows, {trial: 'reference', rule: row?.rule});
      if (!reference || !differ(row, reference)) return measureCell(row);
      return {...measureCell(row), style: gain(row, reference) < 0 ? 'worse' : 'better'};
    }, 1);
  }
});
