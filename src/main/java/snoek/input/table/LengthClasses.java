package snoek.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import snoek.input.Text;

/** Reads the catch in numbers by length class, for a cohort analysis. */
final class LengthClasses {
    private record Written(double from, double to, double number, Cell fromCell, Cell toCell) {}

    private LengthClasses() {}

    static List<LengthClass> read(Source source, Report report) {
        source.forbidErrors("length classes", report);
        List<Written> rows = rows(source.table("", report), source.column());
        List<LengthClass> classes = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Written row = rows.get(i);
            boolean last = i == rows.size() - 1;
            if (last && !Double.isNaN(row.to())) {
                report.warn(
                        row.toCell(),
                        "the last class is open, so its end " + row.toCell().quoted() + " is not used");
            } else if (!last) {
                check(row, rows.get(i + 1), report);
            }
            classes.add(new LengthClass(
                    row.from(),
                    last ? Double.NaN : row.to(),
                    row.number(),
                    row.fromCell().location()));
        }
        return List.copyOf(classes);
    }

    private static List<Written> rows(Table table, String header) {
        Column written = table.require(Headers.FROM, "from");
        // The open class is often written as 60+.
        Column from = new Column(
                written.header(),
                written.cells().stream()
                        .map(cell -> cell.withText(cell.text().replaceFirst("(?<=[0-9]) ?\\+$", "")))
                        .toList());
        Column to = table.require(Headers.TO, "to");
        List<Column> candidates = table.measures().stream()
                .filter(column -> !column.is(Headers.FROM) && !column.is(Headers.TO))
                .toList();
        Column numbers = header.isEmpty()
                ? ValueColumn.choose(table, candidates, "", Headers.NUMBER)
                : ValueColumn.called(table, header);
        List<Written> rows = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            Cell end = to.cells().get(row);
            Written one = new Written(
                    table.numbers().required(from, row, "the start of the class is missing"),
                    isOpen(end) ? Double.NaN : table.numbers().optional(to, row),
                    table.numbers().required(numbers, row, "the number caught is missing; write 0 if there were none"),
                    from.cells().get(row),
                    end);
            if (!Double.isNaN(one.from())) {
                rows.add(one);
            }
        }
        rows.sort(Comparator.comparingDouble(Written::from));
        return rows;
    }

    private static boolean isOpen(Cell end) {
        return Numbers.isMissing(end) || end.text().equals("+") || end.text().equalsIgnoreCase("inf");
    }

    private static void check(Written row, Written next, Report report) {
        if (isOpen(row.toCell())) {
            report.error(row.toCell(), "the end of the class is missing; only the last is open");
        } else if (row.to() <= row.from()) {
            report.error(row.toCell(), "the class must end above its start, " + Text.number(row.from()));
        } else if (row.to() > next.from()) {
            report.error(
                    row.toCell(),
                    "the class overlaps the one that starts at " + Text.number(next.from()) + ", in cell "
                            + next.fromCell().address());
        }
    }
}
