package snoek.input.table;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import snoek.input.Limits;
import snoek.input.table.Table.Dated;

/** One series of a table, read as catches or as an index. */
record Series(Table table, Column values, boolean oneOfSeveral) {

    private static Series of(Source source, String name, Set<String> usual, Report report) {
        Table whole = source.table(name, report);
        whole.require(Headers.YEAR, "year");
        boolean headed = whole.columns().stream().anyMatch(column -> column.isCalled(source.column()));
        Table table = ValueColumn.rowsOf(whole, headed || source.column().isEmpty() ? name : source.column());
        List<Column> candidates = table.measures().stream()
                .filter(column -> column.isCalled(name) || !ErrorColumn.isErrors(column))
                .toList();
        boolean byHeader = headed || (!source.column().isEmpty() && !hasLabel(table, source.column()));
        Column values = byHeader
                ? ValueColumn.called(table, source.column())
                : ValueColumn.choose(table, candidates, name, usual);
        if (values.is(Headers.YEAR) || values.is(Headers.MONTH)) {
            throw values.header().refusal(values.header().quoted() + " says when, and can't be the values");
        }
        long series = candidates.stream()
                .filter(column -> values.is(usual) ? column.is(usual) : column.holdsNumbers())
                .count();
        report.columns().read(values);
        if (!values.is(usual) && !values.is(Headers.VALUE)) {
            candidates.stream().filter(Column::holdsNumbers).forEach(report.columns()::offered);
        }
        return new Series(table, values, series > 1 && !values.is(Headers.VALUE));
    }

    private static boolean hasLabel(Table table, String label) {
        return table.columns().stream()
                .anyMatch(column -> column.holdsWords()
                        && column.cells().stream()
                                .allMatch(cell -> Headers.key(cell.text()).equals(Headers.key(label))));
    }

    static CatchTable catches(Source source, String fleet, Report report) {
        source.forbidErrors("catches", report);
        Series series = of(source, fleet, Headers.CATCH, report);
        Table table = series.table();
        double[] byRow = new double[table.size()];
        Arrays.setAll(
                byRow,
                row -> table.numbers()
                        .required(
                                series.values(),
                                row,
                                "the catch is missing under "
                                        + series.values().header().quoted() + "; write 0 if there was none"));
        List<Dated> dated = table.dated(false, row -> true);
        List<Dated> rows = table.once(dated);
        // A year that can't be read is already reported, and leaves a gap.
        for (int i = 1; dated.size() == table.size() && i < rows.size(); i++) {
            int from = rows.get(i - 1).year() + 1;
            int to = rows.get(i).year() - 1;
            if (from <= to) {
                report.error(
                        rows.get(i).cell(),
                        "there is no catch for " + (from == to ? from : from + " to " + to)
                                + "; give every year, with 0 if there was none");
            }
        }
        if (rows.size() > Limits.HISTORY_YEARS) {
            report.error(table.location(), "the catches pass the limit of " + Limits.HISTORY_YEARS + " years");
        }
        return new CatchTable(
                rows.isEmpty() ? 0 : rows.get(0).year(),
                rows.stream().mapToDouble(row -> byRow[row.row()]).toArray(),
                Headers.unit(series.values().header()),
                table.location());
    }

    static List<IndexRow> index(Source source, String name, Report report) {
        Series series = of(source, name, Headers.INDEX, report);
        Table table = series.table();
        double[] values = new double[table.size()];
        Arrays.setAll(values, series::observed);
        List<Dated> rows = table.once(table.dated(true, row -> values[row] > 0)).stream()
                .filter(row -> values[row.row()] > 0)
                .toList();
        Source elsewhere = source.errors();
        ToDoubleFunction<Dated> cv =
                elsewhere == null ? series.errorsBeside(values) : series.errorsIn(elsewhere, name, values, rows);
        List<IndexRow> index = rows.stream()
                .map(row -> new IndexRow(
                        row.year(),
                        row.month(),
                        values[row.row()],
                        cv.applyAsDouble(row),
                        series.values().cells().get(row.row()).location()))
                .toList();
        if (elsewhere != null && !index.isEmpty() && index.stream().allMatch(row -> Double.isNaN(row.cv()))) {
            report.warn(
                    series.values().header(),
                    elsewhere.file() + " has no error for any row of "
                            + series.values().header().quoted());
        }
        if (index.isEmpty() && !report.failed()) {
            report.error(
                    series.values().header(),
                    "there is no observation under " + series.values().header().quoted());
        }
        return index;
    }

    private double observed(int row) {
        double value = table.numbers().optional(values, row);
        Cell cell = values.cells().get(row);
        if (value == 0) {
            table.report()
                    .warn(cell, "the zero under " + values.header().quoted() + " is taken as a missing observation");
        } else if (cell.kind() == Cell.Kind.UNWRITTEN) {
            table.report()
                    .warn(cell, "the line ends before " + values.header().quoted() + ", which is taken as missing");
        }
        return value;
    }

    private ToDoubleFunction<Dated> errorsBeside(double[] observed) {
        Optional<ErrorColumn> errors = ErrorColumn.beside(table, values, oneOfSeveral);
        return row -> errors.isPresent() ? errors.get().cv(row.row(), observed[row.row()]) : Double.NaN;
    }

    /** The two tables are matched by time, not by the order of their rows. */
    private ToDoubleFunction<Dated> errorsIn(Source source, String name, double[] observed, List<Dated> rows) {
        String label = table.columns().stream()
                .filter(column -> column.holdsWords() && column.is(ValueColumn.LABELS))
                .map(column -> column.cells().get(0).text())
                .findFirst()
                .orElse(name);
        ErrorColumn errors = ErrorColumn.named(source, values, label, table.report());
        table.report().columns().read(errors.column());
        Table other = errors.table();
        boolean months = rows.stream().anyMatch(row -> !Double.isNaN(row.month()));
        NavigableMap<Dated, Dated> times = new TreeMap<>(Dated.IN_ORDER);
        other.once(other.dated(
                        months,
                        row -> !Numbers.isMissing(errors.column().cells().get(row))))
                .forEach(row -> times.put(row, row));
        return row -> {
            Dated match = times.get(row);
            if (match == null) {
                table.report()
                        .error(
                                row.cell(),
                                row.when() + " has no row in the table of errors, "
                                        + other.location().file());
                return Double.NaN;
            }
            return errors.cv(match.row(), observed[row.row()]);
        };
    }
}
