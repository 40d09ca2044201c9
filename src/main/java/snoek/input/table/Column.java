package snoek.input.table;

import java.util.List;
import java.util.Set;

/** A header and the cells below it; with years across, a row's label and the cells beside it. */
record Column(Cell header, List<Cell> cells) {

    boolean is(Set<String> words) {
        return Headers.is(header, words);
    }

    boolean isCalled(String name) {
        String key = Headers.key(name);
        return !key.isEmpty() && (key.equals(Headers.key(header.text())) || key.equals(Headers.word(header)));
    }

    /** Whether it holds names or remarks, rather than numbers or nothing. */
    boolean holdsWords() {
        return cells.stream()
                        .filter(cell -> !cell.isBlank())
                        .mapToInt(cell -> cell.looksNumeric() ? -1 : 1)
                        .sum()
                > 0;
    }

    boolean holdsNumbers() {
        return !holdsWords() && cells.stream().anyMatch(Cell::looksNumeric);
    }

    static String listed(List<Column> columns) {
        return Headers.listed(
                columns.stream().map(column -> column.header().text()).toList());
    }
}
