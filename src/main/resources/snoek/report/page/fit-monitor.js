// Namibia's Management Monitor Graph: catch over replacement yield, against total biomass over that of a reference year.

const MONITOR_TOP = 4;

function monitorPath(baseYear) {
  const byYear = quantity => new Map(points(yearly(quantity), 'year', 'value'));
  const [biomass, replacement] = [byYear('total_biomass'), byYear('replacement_yield')];
  return yearly('catch').map(({year, value}) => ({
    year,
    state: biomass.get(year) / biomass.get(baseYear),
    pressure: value === 0 ? 0 : value / Math.max(0, replacement.get(year)),
  })).filter(one => Number.isFinite(one.state) && !Number.isNaN(one.pressure));
}

function addMonitor(panels, title, path, baseYear) {
  const top = Math.min(MONITOR_TOP, Math.max(2, Math.ceil(highest(column(path, 'pressure')) + 0.2)));
  const states = column(path, 'state');
  const at = one => [one.state, Math.min(one.pressure, top)];
  const point = (one, side) => labelled(at(one), path.length <= 25 || one.year % 5 === 0 || one === path[0] || one === path.at(-1) ? String(one.year) : '',
    `${one.year}\nBiomass over ${baseYear}'s: ${significant(one.state)}\nCatch over replacement yield: `
    + (Number.isFinite(one.pressure) ? significant(one.pressure) : 'there was no replacement yield'), one.pressure >= top ? 'bottom' : side);
  const earlier = path.slice(0, -1);
  addChart(panels, {
    title, height: 380, pointwise: true,
    x: {name: `Total biomass over that of ${baseYear}`, min: Math.max(0, Math.floor(5 * Math.min(0.8, lowest(states) - 0.1)) / 5), max: roundAbove(Math.max(1.2, highest(states) * 1.05))},
    y: {name: 'Catch over replacement yield', min: 0, max: top},
    series: [
      guide('x', 1, '', {colour: INK, dash: null}), guide('y', 1, '', {colour: INK, dash: null}),
      corners(['', '', `Below ${baseYear}, growing`, `Above ${baseYear}, growing`]),
      line('', path.map(at), {width: 1.2, opacity: 0.55}),
      {...dots('A year', earlier.filter(one => one.pressure <= top).map(one => point(one)), {colour: BLUE}), labelLayout: {hideOverlap: true}},
      {...dots(`Above ${top}, off the chart`, earlier.filter(one => one.pressure > top).map(one => point(one)), {colour: BLUE, shape: 'triangle', size: 9, hollow: true}), labelLayout: {hideOverlap: true}},
      dots(`The last year${path.at(-1).pressure > top ? ', off the chart' : ''}`, [point(path.at(-1), 'right')], {colour: ORANGE, shape: 'diamond', size: 13}),
    ],
  });
}

figure('monitor', ['case', 'stock'], place => {
  const years = column(yearly('total_biomass'), 'year');
  const baseYear = years.includes(about.reference_year) ? about.reference_year : years[0];
  const path = monitorPath(baseYear);
  if (!path.length) return;
  say(place, 'Above the horizontal line the catch was more than the stock produced that year, so it was expected to shrink. '
    + `Left of the vertical line the stock is smaller than in ${baseYear}`
    + (baseYear === about.reference_year ? '.' : ', its first year, which stands in for a reference year.'));
  const since = path.filter(one => one.year >= baseYear);
  const both = since.length > 1 && since.length < path.length;
  const panels = addPanels(place, both ? '' : 'single');
  if (both) addMonitor(panels, `Since ${baseYear}`, since, baseYear);
  addMonitor(panels, `All years, ${path[0].year} to ${path.at(-1).year}`, path, baseYear);
});
