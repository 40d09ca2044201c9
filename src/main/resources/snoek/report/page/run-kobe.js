// The Kobe plot, the share of futures in each of its quarters, and each year's risk.

// From the foot of a bar upwards. They differ in lightness too.
const QUARTERS = [
  ['green', 'Green: healthy', '#1b9e82'], ['yellow', 'Yellow: overfished', '#f6ec8a'],
  ['orange', 'Orange: overfishing', '#e69f00'], ['red', 'Red: both', '#8f2d0a'],
];

function addKobePlot(panels, stock, paths) {
  const all = paths.flatMap(([, rows]) => rows);
  const [right, top] = ['b_over_bmsy', 'f_over_fmsy'].map(name => roundAbove(Math.max(2, 1.05 * highest(column(all, name)))));
  const areas = [[1, right, 1, 0], [0, 1, 1, 0], [1, right, top, 1], [0, 1, top, 1]];
  const at = row => [row.b_over_bmsy, row.f_over_fmsy];
  const mark = (row, text) => labelled(at(row), text,
    `${ruleName(row.rule)}, ${row.year}\nBiomass over MSY level: ${significant(row.b_over_bmsy)}\nF over MSY rate: ${significant(row.f_over_fmsy)}`);
  addChart(panels, {
    title: titled('The mean path of each rule', stock), height: 320, pointwise: true,
    x: {name: 'Spawning biomass over its MSY level', min: 0, max: right}, y: {name: 'Fishing mortality over its MSY rate', min: 0, max: top},
    caption: `A path starts small in ${about.years[0]}, and its large mark is ${about.years[1]}. A few futures with very high F can lift a mean.`,
    series: [
      areas.map((area, i) => ({...blocks('', [area], QUARTERS[i][2] + (i === 1 ? '55' : '26')), silent: true, z: 0})),
      guide('x', 1, '', {dash: null}), guide('y', 1, '', {dash: null}), corners(['Both', 'Overfishing', 'Overfished', 'Healthy']),
      paths.flatMap(([rule, rows]) => [
        line(ruleName(rule), rows.map(at), {...ruleStyle(rule), shape: null}),
        dots('', [{...mark(rows[0], ''), symbolSize: 5}, mark(rows.at(-1), '')], {...ruleStyle(rule), size: 12}),
      ]),
    ],
  });
}

function quarterMarks(rows) {
  return QUARTERS.map(([key, name, colour], i) => blocks(name, rows.map(row => {
    const foot = sum(QUARTERS.slice(0, i).map(([below]) => row[below]));
    return {value: [row.year - 0.45, row.year + 0.45, foot + row[key], foot], tip: `${row.year}\n${name}: ${percent(row[key]).text}`};
  }), colour));
}

function addQuarters(place, stock, paths) {
  add(place, 'h3', {}, titled('The share of futures in each quarter, stacked in this order from the foot', stock));
  addLegend(place, quarterMarks(paths[0][1]));
  const panels = addPanels(place, paths.length > 2 && paths.length !== 4 ? 'small' : '');
  paths.forEach(([rule, rows]) => addChart(panels, {
    title: ruleName(rule), height: 200, legend: false, pointwise: true,
    x: paddedAxis('Year', {splitNumber: 4}), y: {name: 'Share of futures', share: true, max: 1}, series: quarterMarks(rows),
  }));
}

figure('kobe', ['trial', 'stock', 'model', 'rules'], place => {
  const rowsOfStock = stock => rowsOf('kobe', {trial: chosen.trial, model: chosen.model, stock});
  if (!rowsOfStock(shownStocks()[0]).some(row => Number.isFinite(row.green))) return;
  say(place, 'MSY is the largest catch that the stock can sustain. A stock is overfished when its biomass is below the MSY level, and there is overfishing when fishing mortality, F, is above the MSY rate.');
  addRulePicks(place);
  for (const stock of chartedRules().length ? shownStocks() : []) {
    const paths = chartedRules().map(rule => [rule, where(rowsOfStock(stock), {rule})]);
    const panels = addPanels(place);
    addKobePlot(panels, stock, paths);
    addChart(panels, {
      title: titled('Risk of being below the limit, year by year', stock), height: 320, x: yearAxis(),
      y: {name: 'Share of futures', share: true, max: axisEnd('p_below_limit', highest(paths.flatMap(([, rows]) => column(rows, 'p_below_limit'))))},
      series: paths.map(([rule, rows]) => line(ruleName(rule), points(rows, 'year', 'p_below_limit'), {...ruleStyle(rule), shape: null})),
    });
    addQuarters(place, stock, paths);
  }
});
