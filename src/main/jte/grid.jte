@import java.util.List
@import snoek.report.page.Cell
@import snoek.report.page.Grid
@param Grid grid
<div class="scroll">
<table data-sortable="${grid.sortable()}">
@if(!grid.caption().isEmpty())
<caption>${grid.caption()}</caption>
@endif
<thead><tr>@for(Cell cell : grid.head())<th scope="col" class="${cell.style()}">@template.cell(cell = cell)</th>@endfor</tr></thead>
<tbody>
@for(List<Cell> row : grid.rows())
@if(row.size() == 1)
<tr class="group"><th colspan="${grid.head().size()}" class="words">${row.get(0).text()}</th></tr>
@else
<tr><th scope="row" class="${row.get(0).style()}">@template.cell(cell = row.get(0))</th>@for(Cell cell : row.subList(1, row.size()))<td class="${cell.style()}" data-value="${cell.sortKey()}">@template.cell(cell = cell)</td>@endfor</tr>
@endif
@endfor
</tbody>
</table>
</div>
