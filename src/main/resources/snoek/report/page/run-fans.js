// Each rule's futures year by year, joined to the past, with a few single futures.

const SINGLE_FUTURES = 3;

function fanAxis(quantity) {
  return new Map([
    ['tac', {name: withUnit('TAC')}], ['catch', {name: withUnit('Catch')}], ['f', {name: 'F (per year)'}],
    ['spawning_biomass', {name: withUnit(about.dynamics === 'age_structured' ? 'Spawning biomass' : 'Biomass')}],
    ['depletion', {name: 'Spawning biomass over unfished', share: true}],
    ['estimate_over_truth', {name: 'Estimated biomass over the true'}],
  ]).get(quantity) ?? {name: /biomass$|yield$/.test(quantity) ? withUnit(quantity) : quantity};
}

function pastOf(quantity, stock) {
  const wanted = {trial: chosen.trial, stock, quantity: quantity === 'tac' ? 'catch' : quantity};
  const rows = chosen.model === 'all' ? rowsOf('history-pooled', wanted)
    : rowsOf('history', {...wanted, model: chosen.model}).map(({year, value}) => ({year, p05: value, p50: value, p95: value}));
  return rows.filter(row => row.year >= about.years[0] - Number(chosen.past));
}

// The same few futures for every rule: of all models, from models spread over the grid.
function singleFutures(wanted) {
  const models = groupBy(rowsOf('futures', chosen.model === 'all' ? wanted : {...wanted, model: chosen.model}), 'model');
  const byReplicate = models.map(([, rows]) => groupBy(rows, 'replicate').map(([, one]) => one));
  if (models.length < SINGLE_FUTURES) return byReplicate.flat().slice(0, SINGLE_FUTURES);
  return endsAndMiddle(byReplicate).map(([first]) => first);
}

function fanOf(rule, quantity, stock) {
  const wanted = {trial: chosen.trial, rule, stock, quantity};
  return {
    rule, quantity, stock, past: pastOf(quantity, stock),
    future: rowsOf('trajectories', {...wanted, model: chosen.model}), singles: singleFutures(wanted),
  };
}

function limitOf(quantity) {
  return (quantity === 'depletion' && about.limit_depletion) || (quantity === 'spawning_biomass' && about.limit_biomass) || NaN;
}

function fanMarks({quantity, past, future, singles}) {
  const joint = past.at(-1)?.year < future[0]?.year ? [past.at(-1)] : [];
  return [
    line('The past', points(past, 'year', 'p50'), {colour: INK}),
    band('', points(past, 'year', 'p05', 'p95'), {colour: GREY, opacity: 0.22}),
    line('', points([...joint, ...future.slice(0, 1)], 'year', 'p50'), {colour: INK, width: 1, dash: DASHES[2]}),
    {...line('Median', points(future, 'year', 'p50'), {width: 2.5}), z: 4},
    band('Nine futures in ten', points(future, 'year', 'p05', 'p95')),
    ...singles.map(rows => line('Single futures', points(rows, 'year', 'value'), {colour: ORANGE, width: 1, opacity: 0.85, quiet: true})),
    guide('y', limitOf(quantity), 'limit', {colour: INK, position: 'insideStartBottom'}),
  ];
}

function fanTop(fans) {
  return roundAbove(highest(fans.flatMap(({quantity, past, future, singles}) =>
    [limitOf(quantity), ...column([...past, ...future], 'p95'), ...column(singles.flat(), 'value')])));
}

function fanTitle({rule, quantity, stock}) {
  const what = fanAxis(quantity).name.replace(/ \(.*/, '').replace(/^.(?=[a-z])/, first => first.toLowerCase());
  return `${ruleName(rule)}: ${quantity === 'tac' ? 'TAC' : stock === 'all' ? what : stock}`;
}

figure('fans', ['trial', 'stock', 'model', 'rules', 'quantity', 'past'], place => {
  const rows = rowsOf('trajectories', {trial: chosen.trial, model: chosen.model});
  const offered = distinct(rows, 'quantity').filter(quantity => quantity !== 'tac');
  if (!offered.length) return;
  say(place, 'No real future is as smooth as the median, so a few single futures are drawn too, the same ones for every rule. The TAC is joined to past catches. '
    + (chosen.model === 'all' && Object.keys(about.factors).length ? 'Grey holds nine in ten of the models\' best fits to the past. ' : '')
    + (about.stocks.length > 1 ? 'One TAC covers all stocks.' : ''));
  const first = offered.includes('depletion') && !about.limit_biomass ? 'depletion' : 'spawning_biomass';
  const controls = add(place, 'div', {class: 'controls'});
  const quantity = addChooser(controls, 'quantity', 'Beside the TAC', [...new Set([first, ...offered])].map(name => [name, fanAxis(name).name]));
  addChooser(controls, 'past', 'The past', [['25', 'The last 25 years'], ['Infinity', 'All years']]);
  addRulePicks(place);
  const stocks = where(rows, {quantity, stock: shownStocks()[0]}).length ? shownStocks() : ['all'];
  const columns = [...stocks.map(stock => [quantity, stock]), ['tac', 'all']].map(shown => chartedRules().map(rule => fanOf(rule, ...shown)));
  if (!columns[0].length) return;
  addLegend(place, fanMarks(columns[0][0]));
  const panels = addPanels(place, columns.length % 3 ? '' : 'small');
  chartedRules().forEach((rule, i) => columns.forEach(fans => addChart(panels, {
    title: fanTitle(fans[i]), legend: false, x: yearAxis({splitNumber: 4}), y: {...fanAxis(fans[i].quantity), max: fanTop(fans)}, series: fanMarks(fans[i]),
  })));
});
