// Catch against risk, with the rules that no other beats; and box plots of the outcomes.

// No worse on either count, and better on one by more than Monte Carlo error.
function beats(one, other) {
  return gain(one.yield, other.yield) >= 0 && gain(one.risk, other.risk) >= 0
    && (differ(one.yield, other.yield) || differ(one.risk, other.risk));
}

function contenders(statistic, stock) {
  const [yields, risks] = [chosenRisk({statistic: 'mean_catch', stock: chosen.stock}), chosenRisk({statistic, stock})];
  const all = allRules().map(rule => ({rule, yield: where(yields, {rule})[0], risk: where(risks, {rule})[0]}))
    .filter(one => Number.isFinite(one.yield?.value + one.risk?.value));
  return all.map(one => ({...one, beatenBy: all.filter(other => beats(other, one))}));
}

// The requirements on a statistic, as [words, threshold].
function required(statistic, stock) {
  const asked = chosen.model === 'all' ? rowsOf('requirements', {trial: chosen.trial, period: chosen.period, statistic, stock}) : [];
  return ['at_most', 'at_least'].flatMap(bound => distinct(asked, bound).map(value => [`required: ${bound.replace('_', ' ')}`, value]));
}

function addTradeOff(panels, statistic, stock, all) {
  const at = one => [one.risk.value, one.yield.value];
  const furthest = highest(all.map(one => errorRange(one.risk)[1]).concat(all.map(one => one.risk.value), required(statistic, stock).map(([, value]) => value)));
  const right = axisEnd(statistic, 1.05 * furthest);
  const point = one => {
    const mark = labelled(at(one), shortened(ruleName(one.rule), 34),
      `${ruleName(one.rule)}\nMean catch: ${measureCell(one.yield).text}\n${statisticNamed(statistic).title}: ${measureCell(one.risk).text}`,
      one.beatenBy.length ? 'bottom' : 'top');
    return {...mark, label: {...mark.label, align: ['left', 'center', 'right'][(one.risk.value > 0.25 * right) + (one.risk.value > 0.75 * right)]}};
  };
  const labelLayout = all.length > MOST_CHARTED ? {hideOverlap: true} : {moveOverlap: 'shiftY'};
  const catches = all.map(one => one.yield.value);
  const step = axisEnd('mean_catch', (1.1 * highest(catches) - 0.85 * lowest(catches)) / 5);
  const unbeaten = all.filter(one => !one.beatenBy.length).sort((a, b) => a.risk.value - b.risk.value);
  const faint = {colour: GREY, width: 1, opacity: 0.7};
  const best = statisticNamed(statistic).better === 'higher' ? ['', 'Better ↗'] : ['↖ Better'];
  addChart(panels, {
    title: titled(`Mean catch against ${statisticNamed(statistic).title.replace(/^./, first => first.toLowerCase())}`, stock),
    height: all.length > MOST_CHARTED ? 440 : 320, pointwise: true,
    x: {...statisticAxis(statistic), min: 0, max: right},
    y: {name: withUnit('Mean catch a year'), interval: step, min: step * Math.floor(0.85 * lowest(catches) / step), max: step * Math.max(1, Math.ceil(1.1 * highest(catches) / step))},
    caption: 'Thin lines reach two standard errors each way, and may hide behind the mark.',
    series: [
      corners(best), required(statistic, stock).map(([text, value]) => guide('x', value, text, {colour: ORANGE, position: 'insideStartTop'})),
      all.map(one => line('', errorRange(one.risk).map(end => [end, one.yield.value]), faint)),
      whiskers('', all.map(one => [one.risk.value, ...errorRange(one.yield)]), GREY),
      line('', unbeaten.map(at), {width: 1.5, dash: DASHED, opacity: 0.6}),
      {...dots('No other rule beats it', unbeaten.map(point), {colour: BLUE, size: 11}), clip: false, z: 5, labelLayout},
      {...dots('Beaten', all.filter(one => one.beatenBy.length).map(point), {colour: ORANGE, shape: 'rect', size: 8, hollow: true}),
        clip: false, labelLayout},
    ],
  });
}

function addRivals(parent, stock, all) {
  const names = some => words(some.map(one => ruleName(one.rule)).join('; ') || 'none');
  const tied = (one, count) => all.filter(other => other !== one && !differ(one[count], other[count]));
  addTable(parent, ['Rule', 'Beaten by', 'Catch is within error of', 'Risk is within error of'].map(text => words(text)),
    all.map(one => [ruleHeading(one.rule), names(one.beatenBy), names(tied(one, 'yield')), names(tied(one, 'risk'))]),
    stock === 'all' ? '' : stock);
}

figure('trade-off', [...EVERY_CHOICE, 'against'], place => {
  if (!hasFigures()) return;
  say(place, `Each mark is a rule, over ${periodYears()}. A rule is beaten when another does at least as well on both counts, and clearly better on one. Between the others, the choice is one of policy.`);
  const statistic = addStatisticChooser(place, 'against', 'Catch against', one => one.scale !== 'amount');
  const stocks = stocksFor(statistic);
  const panels = addPanels(place, stocks.length > 1 ? '' : 'single');
  for (const stock of stocks) {
    const all = contenders(statistic, stock);
    if (all.length) addTradeOff(panels, statistic, stock, all);
  }
  if (allRules().length > 1) {
    addFolded(place, 'Which rule beats which, and which are within Monte Carlo error', folded =>
      stocks.forEach(stock => addRivals(folded, stock, contenders(statistic, stock))));
  }
});

function boxes(rows, axis) {
  const data = rows.map((row, i) => ({
    value: [i, row.p05, row.p25, row.p50, row.p75, row.p95],
    tip: [ruleName(row.rule), ...[['5%', 'p05'], ['25%', 'p25'], ['Median', 'p50'], ['75%', 'p75'], ['95%', 'p95']]
      .map(([name, key]) => `${name}: ${axisText(axis, row[key], 3)}`)].join('\n'),
  }));
  return drawn('', data, {y: 0, x: [1, 2, 3, 4, 5]}, (at, [i, low, left, median, right, high]) => ({
    type: 'group',
    children: [
      segment(at(low, i), at(high, i), INK),
      {type: 'polygon', shape: {points: [at(left, i - 0.3), at(right, i - 0.3), at(right, i + 0.3), at(left, i + 0.3)]}, style: {fill: '#c6def0', stroke: BLUE}},
      segment(at(median, i - 0.3), at(median, i + 0.3), INK, 2.5),
    ],
  }));
}

figure('spread', EVERY_CHOICE, place => {
  if (!hasFigures()) return;
  say(place, `A mean hides the bad futures. Each box holds the middle half of the futures over ${periodYears()}, with a bar at the median. Its line holds nine in ten.`
    + (about.limit_depletion ? ' The dashed line is the limit.' : ''));
  const panels = addPanels(place);
  const offered = ['mean_catch', 'min_catch', 'end_depletion', 'min_depletion', 'aav', 'end_over_bmsy'].filter(statisticNamed);
  for (const statistic of offered) {
    for (const stock of stocksFor(statistic)) {
      const rows = chosenRisk({statistic, stock});
      const limit = (statistic.endsWith('depletion') && about.limit_depletion) || NaN;
      const x = {...statisticAxis(statistic), min: 0, max: axisEnd(statistic, highest([...column(rows, 'p95'), limit]))};
      addChart(panels, {
        title: titled(statisticNamed(statistic).title, stock), x, y: {names: rows.map(row => ruleName(row.rule))},
        height: 80 + rows.length * (rows.length > MOST_CHARTED ? 15 : 26), pointwise: true,
        series: [boxes(rows, x), guide('x', limit, '', {colour: ORANGE, width: 1.5})],
      });
    }
  }
});
