// A fit's yearly quantities with their intervals: biomass, catch and F, and the cases together.

const Z95 = 1.96;

function ofStock(quantity) {
  return chosen.stock === 'all' ? quantity : `${chosen.stock}.${quantity}`;
}

function yearly(quantity, name = chosen.case) {
  return rowsOf('series', {case: name, quantity: ofStock(quantity)});
}

function estimate(quantity) {
  return rowsOf('estimates', {case: chosen.case, quantity: ofStock(quantity)})[0]?.value ?? NaN;
}

function biomassName() {
  return about.dynamics === 'age_structured' ? 'Spawning biomass' : 'Biomass';
}

function drawsName() {
  return {bootstrap: 'bootstrap', mcmc: 'posterior', hessian: 'Hessian draws'}[about.uncertainty];
}

// On the log scale for what can't be negative, unless the error is so large that the top would swamp the chart.
function interval95({value, sd}, signed) {
  if (signed || value <= 0) return [value - Z95 * sd, value + Z95 * sd];
  if (!(sd < value)) return [0, value + Z95 * sd];
  return [value * Math.exp(-Z95 * sd / value), value * Math.exp(Z95 * sd / value)];
}

// Rows of [year, low, high], from the draws where there are any.
function yearlyInterval(quantity, signed = false) {
  const sampled = rowsOf('intervals', {case: chosen.case, quantity: ofStock(quantity)}).filter(row => Number.isFinite(row.year));
  return sampled.length ? points(sampled, 'year', 'p025', 'p975') : yearly(quantity).map(row => [row.year, ...interval95(row, signed)]);
}

function estimateWithInterval(quantity, name = 'Estimate') {
  return [
    line(name, points(yearly(quantity), 'year', 'value')),
    band('95% interval', yearlyInterval(quantity)),
    line(`Median of the ${drawsName()}`, points(rowsOf('intervals', {case: chosen.case, quantity: ofStock(quantity)}), 'year', 'p50'),
      {colour: ORANGE, dash: DASHED, width: 1.5}),
  ];
}

function addYearly(panels, quantity, title, y, ...more) {
  if (yearly(quantity).length) addChart(panels, {title, x: yearAxis(), y, series: [...estimateWithInterval(quantity), ...more]});
}

figure('biomass', ['case', 'stock'], place => {
  say(place, rowsOf('intervals', {case: chosen.case}).length
    ? `Intervals hold the middle 95% of the ${drawsName()}. Biomass is that at the start of each year.`
    : 'Intervals are 1.96 standard errors each way, on the log scale for what can\'t be negative, unless the error is larger than the estimate. Biomass is that at the start of each year.');
  const panels = addPanels(place);
  const atMsy = estimate('spawning_biomass_msy');
  addYearly(panels, 'spawning_biomass', biomassName(), {name: withUnit(biomassName())}, guide('y', atMsy, 'at MSY'));
  addYearly(panels, 'depletion', 'Depletion', {name: 'Spawning biomass over unfished', share: true},
    guide('y', atMsy / estimate('unfished_spawning_biomass'), 'at MSY'));
  addChart(panels, {
    title: 'Catch and replacement yield', x: paddedAxis('Year'), y: {name: withUnit('Catch a year')},
    series: [bars('Catch', points(yearly('catch'), 'year', 'value'), '#c5ced6'),
      line('Replacement yield', points(yearly('replacement_yield'), 'year', 'value')), band('95% interval', yearlyInterval('replacement_yield', true))],
  });
  addYearly(panels, 'f', 'Fishing mortality', {name: 'F (per year)'}, guide('y', estimate('f_msy'), 'at MSY', {position: 'insideStartTop'}));
  if (about.dynamics === 'age_structured') {
    addYearly(panels, 'total_biomass', 'Total biomass', {name: withUnit('Total biomass')},
      guide('y', where(yearly('total_biomass'), {year: about.reference_year})[0]?.value, `in ${about.reference_year}`, {position: 'insideStartTop'}));
    addYearly(panels, 'exploitable_biomass', 'Exploitable biomass', {name: withUnit('Exploitable biomass, mid-year')});
  }
});

figure('cases', ['case', 'stock'], place => {
  const names = distinct(rowsOf('estimates'), 'case').slice(0, 40);
  const share = about.dynamics === 'age_structured';
  const quantity = share ? 'depletion' : 'spawning_biomass';
  const axis = {name: share ? 'Spawning biomass over unfished' : withUnit('Biomass'), share};
  const now = names.map(name => rowsOf('estimates', {case: name, quantity: ofStock(quantity)})[0] ?? {});
  const height = Math.max(260, 60 + 18 * names.length);
  const panels = addPanels(place);
  addChart(panels, {
    title: `The stock in ${about.current_year}, by case`, height, x: axis, y: {names}, pointwise: true,
    caption: 'Lines are 95% intervals, from the Hessian.' + (names.length < about.cases.length ? ` The first ${names.length} cases are shown.` : ''),
    series: [
      now.map((row, i) => line('', interval95(row).map(end => [end, i]), {colour: GREY, width: 1.5})),
      dots('', now.map((row, i) => ({value: [row.value, i], tip: `${names[i]}: ${axisText(axis, row.value ?? NaN, 3)}`})), {colour: BLUE, size: 8}),
    ],
  });
  addChart(panels, {
    title: 'Its history, by case', height, x: yearAxis(), y: axis,
    series: [line(chosen.case, points(yearly(quantity), 'year', 'value'), {width: 2.5}),
      names.filter(name => name !== chosen.case).map(name =>
        line('Other cases', points(yearly(quantity, name), 'year', 'value'), {colour: GREY, width: 1, opacity: 0.5, quiet: true}))],
  });
});
