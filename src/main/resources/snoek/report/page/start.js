// Brings the page to life. If that fails, it goes back to its sentences and tables, and says so.

function fitToPaper() {
  document.documentElement.classList.add('printing');
  const folded = [...document.querySelectorAll(':is(.weaknesses details, details.unfolds):not([open])')];
  folded.forEach(details => { details.open = true; });
  paintCharts();
  addEventListener('afterprint', () => {
    document.documentElement.classList.remove('printing');
    folded.forEach(details => { details.open = false; });
    paintCharts();
  }, {once: true});
}

unpackTables().then(() => {
  document.documentElement.classList.add('live');
  document.querySelectorAll('table[data-sortable=true]').forEach(makeSortable);
  watchChoosers();
  offerDownloads();
  drawFigures();
  addEventListener('resize', paintCharts);
  addEventListener('beforeprint', fitToPaper);
  document.documentElement.dataset.state = 'drawn';
}).catch(fault => {
  document.documentElement.classList.remove('live');
  document.documentElement.dataset.state = 'failed';
  add(document.querySelector('header'), 'p', {class: 'banner'},
    `This browser could not draw the charts (${fault.message}). The sentences and tables below stand without them.`);
  console.error(fault);
});
