@param snoek.report.page.Cell cell
${cell.text()}@if(!cell.note().isEmpty()) <small>${cell.note()}</small>@endif
