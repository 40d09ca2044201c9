package snoek.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import snoek.input.Limits;
import snoek.input.Location;
import snoek.input.Text;

/** Named columns of equal length, with at least one row. */
record Table(List<Column> columns, Location location, Numbers numbers, Report report) {
    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));

    /**
     * When a row was observed.
     *
     * @param month NaN where the table has no months
     * @param cell that of the year
     */
    record Dated(int year, double month, int row, Cell cell) {
        static final Comparator<Dated> IN_ORDER =
                Comparator.comparingInt(Dated::year).thenComparingDouble(Dated::month);

        String when() {
            return Double.isNaN(month) ? Integer.toString(year) : year + ", month " + Text.number(month) + ",";
        }
    }

    int size() {
        return columns.get(0).cells().size();
    }

    List<Column> where(Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    /** The one column with one of these headers, if there is any. */
    Optional<Column> find(Set<String> words) {
        List<Column> found = where(column -> column.is(words));
        if (found.size() > 1) {
            throw found.get(1).header().refusal("the headers " + Column.listed(found) + " mean the same; keep one");
        }
        return found.stream().findFirst();
    }

    Column require(Set<String> words, String name) {
        return find(words).orElseThrow(() -> noColumn(name));
    }

    Refusal noColumn(String name) {
        return new Refusal(
                location, "there is no column " + Text.quoted(name) + "; there are " + Column.listed(columns));
    }

    /** The columns that could be values: all but the year, the month and those of words. */
    List<Column> measures() {
        return where(column -> !column.is(Headers.YEAR) && !column.is(Headers.MONTH) && !column.holdsWords());
    }

    Table rowsWhere(IntPredicate keep) {
        int[] rows = IntStream.range(0, size()).filter(keep).toArray();
        List<Column> kept = columns.stream()
                .map(column -> new Column(
                        column.header(),
                        Arrays.stream(rows).mapToObj(column.cells()::get).toList()))
                .toList();
        return new Table(kept, location, numbers, report);
    }

    /** The rows in order of time, less those whose time is wrong or, having no observation, needn't be given. */
    List<Dated> dated(boolean withMonths, IntPredicate observed) {
        Column years = require(Headers.YEAR, "year");
        Optional<Column> months = withMonths
                ? find(Headers.MONTH).filter(column -> !column.cells().stream().allMatch(Cell::isBlank))
                : Optional.empty();
        List<Dated> rows = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            int year = year(years, row);
            boolean needless =
                    months.isPresent() && months.get().cells().get(row).isBlank() && !observed.test(row);
            double month = months.isEmpty() || needless ? Double.NaN : month(months.get(), row);
            if (year >= 0 && (months.isEmpty() || !Double.isNaN(month))) {
                rows.add(new Dated(year, month, row, years.cells().get(row)));
            }
        }
        rows.sort(Dated.IN_ORDER);
        return rows;
    }

    /** The same rows, with each one that repeats a time reported and left out. */
    List<Dated> once(List<Dated> rows) {
        List<Dated> distinct = new ArrayList<>();
        for (Dated row : rows) {
            Dated before = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
            if (before != null && Dated.IN_ORDER.compare(before, row) == 0) {
                report.error(
                        row.cell(),
                        row.when() + " is given twice; it is also in cell "
                                + before.cell().address());
            } else {
                distinct.add(row);
            }
        }
        return distinct;
    }

    private int year(Column years, int row) {
        Cell cell = years.cells().get(row);
        if (cell.text().matches("[0-9]{4} ?[-/].*")) {
            report.error(cell, cell.quoted() + " is a split year or a date; write the one year that it counts as");
            return -1;
        }
        double year = numbers.required(years, row, "the year is missing");
        if (!Double.isNaN(year) && (year != Math.rint(year) || year > Limits.LATEST_YEAR)) {
            report.error(
                    cell,
                    cell.quoted() + " is not a year: a whole number from " + Limits.EARLIEST_YEAR + " to "
                            + Limits.LATEST_YEAR);
            return -1;
        }
        return Double.isNaN(year) ? -1 : (int) year;
    }

    private double month(Column months, int row) {
        Cell cell = months.cells().get(row);
        String name = Headers.key(cell.text());
        for (int i = 0; name.length() >= 3 && i < MONTHS.size(); i++) {
            if (MONTHS.get(i).startsWith(name)) {
                return i + 1;
            }
        }
        double month = numbers.required(months, row, "the month is missing, though other rows have one");
        if (month > MONTHS.size()) {
            report.error(cell, cell.quoted() + " is not a month from 0 to 12");
            return Double.NaN;
        }
        return month;
    }
}
