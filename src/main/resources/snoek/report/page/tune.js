// The steps of `snoek tune`.

figure('tuning', [], place => {
  const {rule, path, period, statistic, stock} = about.tuning;
  const [value, reached, , target] = column(rowsOf('tuned'), 'value');
  const steps = rowsOf('tuning').map(row => ({at: row.value, value: Number(row.statistic || NaN), se: row.se, statistic})).sort((a, b) => a.at - b.at);
  say(place, `Each mark is one value that was tried, on the same futures, over ${periodYears(period)}. Where the curve is flat, values far apart come equally near the target.`);
  addChart(addPanels(place, 'single'), {
    title: titled(ruleName(rule), stock), height: 300, x: {name: path, scale: true}, y: statisticAxis(statistic),
    series: [
      line('Tried', points(steps, 'at', 'value'), {shape: 'circle'}), band('Two standard errors', steps.map(step => [step.at, ...errorRange(step)])),
      guide('y', target, 'target'), dots('Chosen', [[value, reached]], {colour: ORANGE, shape: 'diamond', size: 14}),
    ],
  });
});
