// How the model fits its data: each index, and each composition with its residuals.

function whenOf(row) {
  return row.year + (Number.isFinite(row.month) ? row.month / 12 : 0);
}

function seriesOfKind(...kinds) {
  return groupBy(rowsOf('residuals', {case: chosen.case}).filter(row => kinds.includes(row.kind)), 'series');
}

function indexMarks(rows) {
  return [
    dots('Observed', rows.map(row => [whenOf(row), row.observed]), {size: 5}),
    whiskers('Its 95% interval', rows.map(row => [whenOf(row), row.observed * Math.exp(-Z95 * row.sd), row.observed * Math.exp(Z95 * row.sd)])),
    line('Model', rows.map(row => [whenOf(row), row.expected])),
  ];
}

figure('indices', ['case'], place => {
  const all = seriesOfKind('index', 'catch');
  if (!all.length) return;
  say(place, 'Intervals use the error that the fit gives each observation. The model should pass through about 19 in 20 of them.');
  addLegend(place, indexMarks(all[0][1]));
  const size = all.length > 2 ? 'small' : '';
  const panels = addPanels(place, size);
  for (const [title, rows] of all) {
    // A very noisy index would otherwise be flattened by its own intervals.
    const top = 2 * highest([...column(rows, 'observed'), ...column(rows, 'expected')]);
    addChart(panels, {
      title, height: size ? 190 : 240, legend: false, x: paddedAxis('Year', {splitNumber: 4}), series: indexMarks(rows),
      y: {name: rows[0].kind === 'catch' ? withUnit('Catch') : 'Index (its own unit)', max: ({max}) => (max > top ? roundAbove(top) : null)},
    });
  }
  addFolded(place, 'The residuals of each index', folded => {
    const residuals = addPanels(folded, size);
    all.forEach(([title, rows]) => addChart(residuals, {
      title, height: 170, x: paddedAxis('Year', {splitNumber: 4}), y: {name: 'Standardised residual'},
      series: [guide('y', 0), whiskers('', rows.map(row => [whenOf(row), 0, row.residual])), dots('Residual', rows.map(row => [whenOf(row), row.residual]), {size: 5})],
    }));
  });
});

function sharesMarks(rows) {
  const bins = groupBy(rows, 'bin');
  const width = 0.8 * Math.min(lowest(bins.slice(1).map(([bin], i) => bin - bins[i][0])), bins.length > 1 ? Infinity : 1);
  const shares = name => {
    const totals = bins.map(([, cells]) => sum(column(cells, name).filter(Number.isFinite)));
    return bins.map(([bin], i) => [bin, totals[i] / sum(totals)]);
  };
  return [bars('Observed', shares('observed'), '#c5ced6', width), line('Model', shares('expected'), {shape: 'circle'})];
}

function bubbles(rows, measure) {
  const scale = Math.min(9, 90 / distinct(rows, 'bin').length + 2, 220 / groupBy(rows, whenOf).length + 2);
  const some = (name, sign, style) => dots(name, rows.filter(row => sign * row.residual > 0).map(row => ({
    value: [whenOf(row), row.bin], symbolSize: scale * Math.sqrt(Math.min(16, Math.abs(row.residual))),
    tip: `${row.year}, ${measure.toLowerCase()} ${row.bin}\nResidual ${significant(row.residual, 2)}`,
  })), style);
  return [some('More than the model', 1, {colour: BLUE, opacity: 0.8}), some('Fewer', -1, {colour: ORANGE, hollow: true})];
}

figure('compositions', ['case'], place => {
  for (const [name, rows] of seriesOfKind('ages', 'lengths')) {
    const measure = rows[0].kind === 'ages' ? 'Age' : 'Length';
    const axis = measure === 'Age' ? 'Age (years)' : 'Length (the unit of the data)';
    const samples = groupBy(rows, whenOf);
    const mean = which => samples.map(([when, cells]) => [when, sum(cells.map(cell => cell.bin * cell[which])) / sum(column(cells, which))]);
    const shares = {x: paddedAxis(axis), y: {name: 'Share', share: true}};
    add(place, 'h3', {}, name);
    const panels = addPanels(place, 'small');
    addChart(panels, {title: 'All years together', height: 220, ...shares, series: sharesMarks(rows)});
    addChart(panels, {
      title: `Mean ${measure.toLowerCase()}`, height: 220, x: paddedAxis('Year', {splitNumber: 4}), y: {name: axis, scale: true},
      series: [dots('Observed', mean('observed'), {size: 5}), line('Model', mean('expected'))],
    });
    addChart(panels, {
      title: 'Residuals', height: 220, pointwise: true, x: paddedAxis('Year', {splitNumber: 4}), y: paddedAxis(axis),
      series: bubbles(rows, measure), caption: `A bubble's area shows its size. The largest is ${significant(highest(rows.map(row => Math.abs(row.residual))), 2)} standard deviations.`,
    });
    addFolded(place, `${name}, year by year`, folded => {
      const years = addPanels(folded, 'small');
      samples.forEach(([, cells]) => addChart(years, {
        title: cells[0].year + (Number.isFinite(cells[0].month) ? `, month ${cells[0].month}` : ''),
        height: 140, legend: false, ...shares, series: sharesMarks(cells),
      }));
    });
  }
});
