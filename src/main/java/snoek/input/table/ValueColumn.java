package snoek.input.table;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import snoek.input.Text;

/** Picks the column of a table that holds the values. */
final class ValueColumn {
    static final Set<String> LABELS = Headers.words("series fleet index survey name gear fishery");

    private ValueColumn() {}

    /** In a table that lists several series one below another, the rows of the one with this name. */
    static Table rowsOf(Table table, String name) {
        String key = Headers.key(name);
        for (Column labels : table.where(column -> column.is(LABELS) && column.holdsWords())) {
            IntPredicate named =
                    row -> Headers.key(labels.cells().get(row).text()).equals(key);
            if (IntStream.range(0, table.size()).anyMatch(named)) {
                labels.cells().stream()
                        .filter(Cell::isEmpty)
                        .forEach(cell -> table.report().error(cell, "the name of this row's series is missing"));
                return table.rowsWhere(named);
            }
            if (labels.cells().stream()
                            .map(cell -> Headers.key(cell.text()))
                            .distinct()
                            .count()
                    > 1) {
                table.report()
                        .warn(
                                labels.header(),
                                "no row has the name " + Text.quoted(name) + " here, so all are read as one series");
            }
        }
        return table;
    }

    /** The column with a header that the user gave. */
    static Column called(Table table, String name) {
        List<Column> found = table.where(column -> column.header().text().equalsIgnoreCase(name.strip()));
        if (found.isEmpty()) {
            found = table.where(column -> column.isCalled(name));
        }
        if (found.isEmpty()) {
            throw table.noColumn(name);
        }
        if (found.size() > 1) {
            throw found.get(1).header().refusal("more than one column is headed " + Text.quoted(name));
        }
        return found.get(0);
    }

    /**
     * The column with the series' name, or with a usual header, or else the only one.
     *
     * @param candidates the columns that have no other meaning
     */
    static Column choose(Table table, List<Column> candidates, String name, Set<String> usual) {
        // A column headed value is the value, even where the series' name also heads a column of codes.
        List<Column> found = candidates.stream()
                .filter(column -> column.isCalled(name) || column.is(Headers.VALUE))
                .toList();
        if (found.isEmpty()) {
            found = candidates.stream().filter(column -> column.is(usual)).toList();
        }
        if (found.isEmpty()) {
            // A usual header over cells that aren't numbers is a mistake to report, not a column to pass over.
            found = table.where(column -> column.is(Headers.VALUE) || (column.is(usual) && !column.is(LABELS)));
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        List<Column> left = found.isEmpty() ? candidates : found;
        if (left.isEmpty()) {
            throw new Refusal(
                    table.location(), "there is no column of values; there are " + Column.listed(table.columns()));
        }
        if (left.size() > 1) {
            throw new Refusal(
                    table.location(),
                    "the values" + (name.isEmpty() ? "" : " of " + Text.quoted(name)) + " could be in any of "
                            + Column.listed(left) + "; say which, with {file: ..., column: ...}");
        }
        Cell header = left.get(0).header();
        if (usual.stream()
                        .noneMatch(word ->
                                word.length() > 2 && Headers.word(header).startsWith(word))
                && !Headers.is(header, Headers.CATCH)) {
            table.report()
                    .warn(
                            header,
                            "the values are read from " + header.quoted()
                                    + ", the only column of numbers; confirm it with {file: ..., column: ...}");
        }
        return left.get(0);
    }
}
