// The draws of a bootstrap or a posterior beside the estimate, and the chains' traces.

const HEADLINE = /(^|\.)(spawning_biomass|depletion|replacement_yield|msy|unfished_spawning_biomass|steepness|initial_biomass)$/;

function quantityAxis(quantity) {
  return /^(?!(q|sigma)\.)(.*\.)?(\w*biomass\w*|replacement_yield|msy|tac_01)$/.test(quantity) ? withUnit('Value') : 'Value';
}

// The quantities whose draws vary, as [name, rows]: the main ones, and the rest.
function drawnQuantities() {
  const all = groupBy(rowsOf('draws', {case: chosen.case}), 'quantity').filter(([, rows]) => distinct(rows, 'value').length > 1);
  return [all.filter(([name]) => HEADLINE.test(name)), all.filter(([name]) => !HEADLINE.test(name))];
}

// Rows of [from, to, share of draws], over the middle 99% so that a stray draw doesn't squeeze the rest.
function histogram(values) {
  const sorted = ascending(values);
  const cut = sorted.length >= 200 ? 0.005 : 0;
  const [low, high] = [quantile(sorted, cut), quantile(sorted, 1 - cut)];
  const counts = new Array(Math.min(30, Math.ceil(Math.sqrt(sorted.length)))).fill(0);
  const width = (high - low) / counts.length || Math.abs(low) / 100 || 1;
  sorted.filter(value => value >= low && value <= high)
    .forEach(value => { counts[Math.min(counts.length - 1, Math.floor((value - low) / width))]++; });
  return counts.map((count, i) => [low + i * width, low + (i + 1) * width, count / sorted.length]);
}

function addDensity(panels, title, values, [mark, markName], median, caption, axis) {
  addChart(panels, {
    title, caption, height: 180, pointwise: true, x: {name: axis, scale: true, splitNumber: 3}, y: {name: 'Share of draws', share: true},
    series: [blocks('Share', histogram(values)), guide('x', mark, markName, {colour: INK, dash: null, width: 2}),
      guide('x', median, 'median', {colour: '#b34700', dash: DASHED, width: 2, position: 'insideStartBottom'})],
  });
}

function addDensities(place, quantities) {
  const panels = addPanels(place, 'small');
  for (const [quantity, rows] of quantities) {
    const summary = rowsOf('intervals', {case: chosen.case, quantity}).find(row => Number.isNaN(row.year)) ?? {};
    const text = name => digits(summary[name], summary.sd).text;
    addDensity(panels, quantity, column(rows, 'value'), [summary.estimate, 'estimate'], summary.p50,
      `Estimate ${text('estimate')}; median ${text('p50')}; 95% from ${text('p025')} to ${text('p975')}.`, quantityAxis(quantity));
  }
}

figure('draws', ['case'], place => {
  const [main, rest] = drawnQuantities();
  if (!main.length && !rest.length) return;
  say(place, `The spread of the ${drawsName()} beside the best-fitting estimate. ` + (about.uncertainty === 'bootstrap'
    ? 'The data were simulated around the estimate, so a median that stands well away from it shows bias.'
    : 'A median that stands well away from the estimate shows that the uncertainty is lopsided.'));
  addDensities(place, main);
  if (rest.length) addFolded(place, `The other ${rest.length} quantities`, folded => addDensities(folded, rest));
});

function addTraces(place, quantities) {
  const marks = rows => groupBy(rows, 'chain').map(([chain, draws], i) =>
    line(`Chain ${chain}`, draws.map((row, step) => [step + 1, row.value]), {colour: styleOf(i).colour, width: 0.8, opacity: 0.8}));
  const panels = addPanels(place, 'small');
  quantities.forEach(([title, rows]) => addChart(panels, {
    title, height: 170, legend: false, x: {name: 'Draw, in order', whole: true, splitNumber: 3}, y: {name: quantityAxis(title), scale: true}, series: marks(rows),
  }));
}

figure('traces', ['case'], place => {
  const [main, rest] = drawnQuantities();
  say(place, 'Each line is one chain. Chains that have mixed overlap in one level band.');
  addTraces(place, main);
  if (rest.length) addFolded(place, `The other ${rest.length} traces`, folded => addTraces(folded, rest));
});
