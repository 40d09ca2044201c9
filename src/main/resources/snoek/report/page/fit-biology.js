// What the fit says of recruitment, selectivity, yield and the size of the fish.

const NUMBERS = 'Recruits (catch unit ÷ weight unit)';

figure('recruitment', ['case', 'stock'], place => {
  const curve = rowsOf('stock-recruit', {case: chosen.case, stock: chosen.stock});
  if (!curve.length) return;
  const spawners = new Map(points(yearly('spawning_biomass'), 'year', 'value'));
  const deviations = yearly('recruitment_deviation');
  const panels = addPanels(place, deviations.length ? 'small' : '');
  addYearly(panels, 'recruits', 'Recruits', {name: NUMBERS});
  addChart(panels, {
    title: 'Stock and recruits', pointwise: true, x: {name: withUnit('Spawning biomass'), splitNumber: 3}, y: {name: NUMBERS},
    series: [
      line('Expected, at present productivity', points(curve, 'spawning_biomass', 'recruits')),
      dots('A year', yearly('recruits').map(({year, value}) =>
        ({value: [spawners.get(year - curve[0].lag), value], tip: `${year}: ${significant(value)}`})), {size: 5, hollow: true}),
    ],
  });
  if (deviations.length) {
    addChart(panels, {
      title: 'Deviations from the curve', x: paddedAxis('Year'), y: {name: 'Deviation (log scale)'},
      series: [guide('y', 0), dots('Estimate', points(deviations, 'year', 'value'), {colour: BLUE, size: 4}),
        whiskers('95% interval', yearlyInterval('recruitment_deviation', true))],
    });
  }
});

figure('structure', ['case', 'stock'], place => {
  const mine = {case: chosen.case, stock: chosen.stock};
  const panels = addPanels(place);
  addChart(panels, {
    title: 'Selectivity', x: {name: 'Age (years)', whole: true}, y: {name: 'Share selected'},
    series: groupBy(rowsOf('selectivity', mine), 'curve').map(([name, rows], i) => line(name, points(rows, 'age', 'value'), {...styleOf(i), shape: null})),
  });
  addChart(panels, {
    title: 'Yield curve', x: {name: withUnit('Spawning biomass')}, y: {name: withUnit('Equilibrium yield')},
    series: [
      line('Equilibrium yield', points(rowsOf('equilibria', mine), 'spawning_biomass', 'yield')),
      dots('MSY', [[estimate('spawning_biomass_msy'), estimate('msy')]], {colour: ORANGE, shape: 'diamond', size: 11}),
      guide('x', estimate('spawning_biomass'), String(about.current_year)),
    ],
  });
  addYearly(panels, 'mean_length', 'Mean length of the fish open to the fishery', {name: 'Length (the unit of the model)', scale: true});
  addYearly(panels, 'biomass_share_from_age', `Older fish${about.report_age ? `: age ${about.report_age} and up` : ''}`, {name: 'Share of total biomass', share: true});
});
