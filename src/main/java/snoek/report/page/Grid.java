package snoek.report.page;

import java.util.List;

/** A table of the page. A row's first cell is its heading, and a row of one cell heads those below it. */
public record Grid(String caption, List<Cell> head, List<List<Cell>> rows, boolean sortable) {}
