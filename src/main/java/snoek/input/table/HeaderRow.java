package snoek.input.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import snoek.input.table.Sheet.Row;

/**
 * The header of a sheet, found below whatever titles and comments stand above it.
 *
 * @param position among the sheet's rows
 * @param row with a cell in front for R's row names, where it left that out
 * @param key the column that tells the rows apart: years, ages or lengths
 */
record HeaderRow(int position, Row row, int key) {
    static final int ROWS_SEARCHED = 200;
    /** A row of units and a second row of headers may stand before the numbers. */
    private static final int LOOK_AHEAD = 4;

    private static final int LONGEST_GAP = 5;

    private static final List<Set<String>> KEYS =
            List.of(Headers.YEAR, Headers.FROM, Headers.AGE, Headers.LENGTH, Headers.PERHAPS_YEAR);

    static Optional<HeaderRow> find(Sheet sheet) {
        return first(sheet, false, HeaderRow::named)
                .or(() -> first(sheet, false, HeaderRow::unnamed))
                .or(() -> first(sheet, true, HeaderRow::named));
    }

    /** The key column, if a row is the header of those below it; otherwise -1. */
    private interface Test {
        int key(Row row, List<Row> below);
    }

    private static Optional<HeaderRow> first(Sheet sheet, boolean comment, Test test) {
        List<Row> rows = sheet.rows();
        int searched = Math.min(rows.size(), ROWS_SEARCHED);
        for (int step = 0; step < searched; step++) {
            // Of several comments, the nearest to the numbers.
            int i = comment ? searched - 1 - step : step;
            if (rows.get(i).comment() == comment) {
                List<Row> below = rows.subList(i + 1, Math.min(rows.size(), i + ROWS_SEARCHED)).stream()
                        .filter(row -> !row.comment())
                        .limit(LOOK_AHEAD)
                        .toList();
                Row row = hasRowNames(rows.get(i), below, sheet.separator())
                        ? rows.get(i).shifted()
                        : rows.get(i);
                int key = below.isEmpty() || row.cells().size() < 2 ? -1 : test.key(row, below);
                if (key >= 0) {
                    return Optional.of(new HeaderRow(i, row, key));
                }
            }
        }
        return Optional.empty();
    }

    private static int keyColumn(Row row) {
        List<String> words = row.cells().stream().map(Headers::word).toList();
        for (Set<String> keys : KEYS) {
            for (int i = 0; i < words.size(); i++) {
                if (keys.contains(words.get(i)) && row.filled().size() > 1) {
                    return i;
                }
            }
        }
        return -1;
    }

    private static int named(Row row, List<Row> below) {
        int key = keyColumn(row);
        for (int i = 0; key >= 0 && i < below.size(); i++) {
            Cell cell = below.get(i).get(key);
            if (cell.looksNumeric() || Headers.isYear(cell)) {
                return key;
            }
            if (keyColumn(below.get(i)) >= 0) {
                return -1;
            }
        }
        return -1;
    }

    /** Years across the top, or down a first column with no known name. */
    private static int unnamed(Row row, List<Row> below) {
        Row next = below.get(0);
        int firstYear = row.find(Headers::isYear);
        boolean across = firstYear > 0
                && row.cells().stream().filter(Headers::isYear).count() > 1
                && row.cells().stream().limit(firstYear).noneMatch(Cell::looksNumeric)
                && !next.get(firstYear - 1).isEmpty();
        if (across && next.hasNumbers()) {
            return firstYear - 1;
        }
        int key = next.find(cell -> !cell.isEmpty());
        boolean years = Headers.isYear(next.get(key))
                && (Headers.isUnnamed(row.get(key)) || countsYears(row.get(key), below, key));
        return years && row.cells().size() > key + 1 ? key : -1;
    }

    /** Under a header that says nothing known, only a steady run of years shows that they aren't catches. */
    private static boolean countsYears(Cell header, List<Row> below, int key) {
        int[] years = below.stream()
                .mapToInt(row -> Integer.parseInt(Headers.year(row.get(key)).orElse("0")))
                .toArray();
        return years.length > 2
                && !Headers.hasDigit(header)
                && IntStream.range(1, years.length)
                        .allMatch(i -> years[i] > years[i - 1] && years[i] <= years[i - 1] + LONGEST_GAP);
    }

    static boolean isKey(Cell header) {
        return KEYS.stream().anyMatch(keys -> Headers.is(header, keys));
    }

    /**
     * R's write.table leaves the header one cell short. So does a separator inside each number, as in 1990,1,234, which
     * must not be taken for that.
     */
    private static boolean hasRowNames(Row header, List<Row> below, char separator) {
        boolean wider = !below.isEmpty()
                && below.stream().allMatch(row -> row.width() == header.width() + 1)
                && below.stream()
                        .anyMatch(row -> row.cells().size() > header.cells().size())
                && below.stream().map(row -> row.get(0).text()).distinct().count() == below.size();
        if (!wider) {
            return false;
        }
        int key = keyColumn(header);
        Cell name = below.get(0).get(0);
        if (key < 0) {
            // A matrix, with years as the names of its rows or of its columns.
            return Headers.isYear(name)
                    ? separator != ' ' || header.width() == 1 || Headers.hasDigit(header.get(0))
                    : Headers.isYear(header.get(0));
        }
        Cell keyIfShifted = below.get(0).get(key + 1);
        if (Headers.isYear(name)) {
            return name.text().equals(keyIfShifted.text());
        }
        boolean counted = IntStream.range(0, below.size())
                .allMatch(i -> below.get(i).get(0).text().equals(Integer.toString(i + 1)));
        boolean yearsLineUp = Headers.is(header.get(key), Headers.YEAR) && Headers.isYear(keyIfShifted);
        return yearsLineUp
                ? counted || separator != ',' || key == 0 || !name.looksNumeric()
                : counted && below.size() > 1 && separator != ',';
    }
}
