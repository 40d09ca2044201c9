// The figures of `snoek diagnose`: retrospectives, profiles, hindcasts, jitter and the self-test.

function plainName(quantity) {
  const text = quantity === 'f' ? 'F' : quantity.replaceAll('_', ' ');
  return quantity.includes('.') ? quantity : text[0].toUpperCase() + text.slice(1);
}

function peeledAxis(quantity) {
  const units = {f: 'F (per year)', recruits: NUMBERS, depletion: 'Spawning biomass over unfished'};
  return units[quantity.split('.').at(-1)] ?? quantityAxis(quantity).replace('Value', plainName(quantity));
}

figure('retrospective', [], place => {
  const quantities = groupBy(rowsOf('retrospective'), 'quantity');
  if (!quantities.length) return;
  say(place, 'The model is fitted again with the last years of data peeled off. Ends that all fall on one side of the full fit show an assessment that keeps revising itself the same way.');
  const panels = addPanels(place);
  for (const [quantity, rows] of quantities) {
    const peels = groupBy(rows, 'peel').filter(([peel]) => peel > 0);
    const full = where(rows, {peel: 0}).length ? where(rows, {peel: 0}) : rowsOf('series', {quantity});
    const from = highest(column(rows, 'year')) - Math.max(20, 2 * peels.length);
    const recent = some => points(some.filter(row => row.year >= from), 'year', 'value');
    addChart(panels, {
      title: plainName(quantity), pointwise: true, x: paddedAxis('Year'), y: {name: peeledAxis(quantity)},
      series: [
        line('All the data', recent(full), {colour: INK, width: 2.5}),
        peels.map(([, some]) => line('Years peeled off', recent(some), {width: 1.2})),
        dots('', peels.map(([peel, some]) => labelled([some.at(-1).year, some.at(-1).value], `−${peel}`,
          `Without ${peel} years: ${significant(some.at(-1).value)} in ${some.at(-1).year}`)), {colour: BLUE}),
      ],
    });
  }
});

figure('profiles', [], place => {
  const parameters = groupBy(rowsOf('profiles'), 'parameter');
  if (!parameters.length) return;
  say(place, 'One parameter is held at each value while the others are fitted. Each line is a part of the nll above its own lowest point: parts that are lowest far apart disagree. The total is under 1.92 within the 95% interval.');
  const panels = addPanels(place);
  for (const [parameter, rows] of parameters) {
    const parts = groupBy(rows, 'part').map(([name, some]) => {
      const least = lowest(column(some, 'nll'));
      return {name, rise: highest(column(some, 'nll')) - least, data: some.map(row => [row.value, row.nll - least]).sort((a, b) => a[0] - b[0])};
    }).sort((a, b) => b.rise - a.rise);
    const total = parts.find(({name}) => name === 'total' || name === 'nll');
    const others = parts.filter(part => part !== total);
    addChart(panels, {
      title: parameter, height: 280, x: {name: quantityAxis(parameter), scale: true},
      y: {name: 'Rise in nll', min: 0, max: Math.min(20, roundAbove(Math.max(2.5, parts[0].rise)))},
      series: [
        total && line('Total', total.data, {colour: INK, width: 3}), guide('y', 1.92),
        others.slice(0, 6).map((part, i) => line(part.name, part.data, {...styleOf(i), shape: null, width: 1.6})),
        others.slice(6).map(part => line('Other parts', part.data, {colour: GREY, width: 1, opacity: 0.4, quiet: true})),
      ],
    });
  }
});

figure('hindcast', [], place => {
  const all = groupBy(rowsOf('hindcast'), 'series');
  if (!all.length) return;
  say(place, 'Each observation is predicted by a fit that has not seen it. A useful model comes nearer than the naive guess, which repeats the observation before.');
  const panels = addPanels(place, all.length > 2 ? 'small' : '');
  all.forEach(([title, rows]) => addChart(panels, {
    title, height: 210, x: paddedAxis('Year'), y: {name: 'Index (its own unit)'},
    series: [
      line('Observed', points(rows, 'year', 'observed').sort((a, b) => a[0] - b[0]), {colour: INK, width: 1.2, shape: 'circle'}),
      dots('Predicted', points(rows, 'year', 'predicted'), {colour: BLUE, shape: 'diamond', size: 10}),
      dots('Naive', points(rows, 'year', 'naive'), {colour: ORANGE, shape: 'rect', hollow: true}),
    ],
  }));
});

figure('recovery', [], place => {
  const starts = rowsOf('jitter');
  if (starts.length) {
    const reported = rowsOf('estimates', {quantity: 'nll'})[0]?.value;
    const rise = converged => starts.filter(row => /^(true|yes|1)$/.test(row.converged) === converged).map(row => [row.start, row.nll - reported]);
    addChart(addPanels(place, 'single'), {
      title: 'Fits from other starting values', height: 220, x: paddedAxis('Start'),
      y: {name: 'nll above the reported fit', min: ({min}) => -roundAbove(Math.max(0.01, -min)) * (min < -0.001), max: ({max}) => roundAbove(Math.max(1, max))},
      caption: 'A point below zero would be a better fit than the one reported.',
      series: [guide('y', 0), {...dots('Converged', rise(true), {colour: BLUE}), clip: false},
        dots('Did not converge', rise(false), {colour: ORANGE, shape: 'triangle', hollow: true, size: 8})],
    });
  }
  const quantities = groupBy(rowsOf('self-test').filter(row => Number.isFinite(row.estimate)), 'quantity');
  if (!quantities.length) return;
  say(place, 'In the self-test, data are simulated from the fit and fitted again. The estimates should centre on the truth that made them.');
  const panels = addPanels(place, 'small');
  for (const [quantity, rows] of quantities) {
    const median = name => quantile(ascending(column(rows, name)), 0.5);
    addDensity(panels, quantity, column(rows, 'estimate'), [median('truth'), 'truth'], median('estimate'),
      `Truth ${significant(median('truth'))}; median of ${rows.length} estimates ${significant(median('estimate'))}.`, quantityAxis(quantity));
  }
});
