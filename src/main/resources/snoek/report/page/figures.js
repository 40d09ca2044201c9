// The page's figures, each drawn again when a choice that it depends on changes.

const chosen = {};
const figures = new Map();

function figure(name, choices, draw) {
  figures.set(name, {choices, draw});
}

// Draws the figures that depend on a choice, or all of them. A section with nothing to show is hidden.
function drawFigures(changed) {
  for (const place of document.querySelectorAll('[data-figure]')) {
    const {choices, draw} = figures.get(place.dataset.figure);
    if (changed && !choices.includes(changed)) continue;
    place.replaceChildren();
    draw(place);
    const section = place.closest('section');
    if (section.id === place.dataset.figure) section.hidden = !place.hasChildNodes();
  }
  document.querySelector('nav').replaceChildren(...[...document.querySelectorAll('section:not([hidden]) > h2')]
    .slice(1).map(heading => element('a', {href: '#' + heading.parentNode.id}, heading.textContent)));
  paintCharts();
}

function watchChoosers() {
  const bar = document.querySelector('.choosers');
  bar.hidden = !bar.querySelector('label:not([hidden])');
  const selects = [...bar.querySelectorAll('select')];
  selects.forEach(select => { chosen[select.name] = select.value; });
  document.addEventListener('change', ({target}) => {
    if (target.tagName === 'SELECT') chosen[target.name] = target.value;
    drawFigures(target.name);
    if (!target.isConnected) {
      [...document.getElementsByName(target.name)].find(one => one.value === target.value)?.focus({preventScroll: true});
    }
  });
}
