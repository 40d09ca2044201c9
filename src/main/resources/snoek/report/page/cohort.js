// A length cohort analysis: numbers and F by class, and Thompson and Bell's curve.

figure('classes', ['case'], place => {
  const classes = rowsOf('classes', {case: chosen.case});
  const linf = rowsOf('estimates', {case: chosen.case, quantity: 'length.linf'})[0]?.value;
  const end = one => (Number.isFinite(one.to) ? one.to : linf);
  const panels = addPanels(place);
  const draw = (name, title, axis, caption) => addChart(panels, {
    title, caption, x: {name: 'Length (the unit of the catch table)'}, y: {name: axis}, pointwise: true,
    series: [blocks(title, classes.map(one => {
      const gap = (end(one) - one.from) / 40;
      return {value: [one.from + gap, end(one) - gap, one[name]], tip: `${one.from} to ${end(one)}: ${significant(one[name])}`};
    }), '#6aa6cf')],
  });
  draw('numbers', 'Numbers that reach each class, N', 'Fish a year (the unit of the catch)');
  draw('f', 'Fishing mortality, F', 'F (per year)', 'The last class is open, and its F is assumed.');
  addTable(place,
    [words('Class'), ...['Catch in numbers', 'N', 'F (per year)', 'Mean numbers', withUnit('Mean biomass')].map(text => ({text}))],
    classes.map(one => [{...words(`${one.from} to ${end(one)}`), value: one.from},
      ...['catch', 'numbers', 'f', 'mean_numbers', 'mean_biomass'].map(name => ({text: significant(one[name]), value: one[name]}))]));
});

figure('yield', ['case'], place => {
  const value = quantity => rowsOf('estimates', {case: chosen.case, quantity})[0]?.value;
  const curves = groupBy(rowsOf('yield-curve'), 'case');
  say(place, 'What the stock would settle at if every class were fished at a multiple of its present F, with recruitment unchanged.');
  const panels = addPanels(place);
  for (const [name, title, best] of [['yield', 'Yield', 'msy'], ['mean_biomass', 'Mean biomass', 'mean_biomass_msy']]) {
    addChart(panels, {
      title, height: 280, x: {name: 'F factor (1 is the present F)'}, y: {name: withUnit(title)},
      series: [
        line(curves.length > 1 ? chosen.case : title, points(rowsOf('yield-curve', {case: chosen.case}), 'factor', name), {width: 2.5}),
        curves.filter(([other]) => other !== chosen.case).slice(0, 30).map(([, rows]) =>
          line('Other cases', points(rows, 'factor', name), {colour: GREY, width: 1, opacity: 0.45, quiet: true})),
        guide('x', 1, 'present'),
        dots('At the greatest yield', [[value('f_factor_msy'), value(best)]], {colour: ORANGE, shape: 'diamond', size: 11}),
      ],
    });
  }
});
