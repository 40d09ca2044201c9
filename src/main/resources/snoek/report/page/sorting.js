// Sorts a table by the column whose heading is pressed. Cells without a number go last.

function makeSortable(table) {
  const headings = [...table.tHead.rows[0].cells];
  headings.forEach((heading, index) => {
    const button = add(heading, 'button', {type: 'button', title: 'Sort by this column'}, ...heading.childNodes);
    button.addEventListener('click', () => {
      const sign = heading.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
      headings.forEach(other => other.removeAttribute('aria-sort'));
      heading.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
      const rows = [...table.tBodies[0].rows].sort((a, b) => compareCells(a.cells[index], b.cells[index], sign));
      table.tBodies[0].append(...rows);
    });
  });
}

function compareCells(a, b, sign) {
  const [first, second] = [a.dataset.value, b.dataset.value];
  if (first && second) return sign * (first - second);
  if (first || second) return first ? -1 : 1;
  return sign * a.textContent.localeCompare(b.textContent, 'en', {numeric: true});
}
