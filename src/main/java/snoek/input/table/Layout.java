package snoek.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import snoek.input.Location;
import snoek.input.table.Sheet.Row;

/** Cuts the table out of a sheet, refuses rows that don't line up with its header, and turns years across into years down. */
final class Layout {
    private static final Pattern WHOLE = Pattern.compile("[0-9]{1,3}");
    private static final Pattern THOUSANDS = Pattern.compile("[0-9]{3}(\\.[0-9]+)?");

    private static final Set<String> COUNTERS = Headers.words("index id row rowid");

    private final Sheet sheet;
    private final HeaderRow header;
    private final Report report;
    private final List<Cell> names;
    private final List<Row> body = new ArrayList<>();

    private Layout(Sheet sheet, HeaderRow header, Report report) {
        this.sheet = sheet;
        this.header = header;
        this.report = report;
        this.names = new ArrayList<>(header.row().cells());
    }

    static Table table(Sheet sheet, String decimal, Report report) {
        HeaderRow header = HeaderRow.find(sheet).orElseThrow(() -> noTable(sheet));
        Layout layout = new Layout(sheet, header, report);
        layout.checkAbove();
        layout.gatherBody();
        List<Column> columns = layout.yearsAcross() ? layout.turned() : layout.columns();
        return new Table(
                columns, header.row().location(), new Numbers(columns, decimal, sheet.separator(), report), report);
    }

    private static Refusal noTable(Sheet sheet) {
        List<Row> rows = sheet.rows().stream().filter(row -> !row.comment()).toList();
        if (rows.isEmpty()) {
            return new Refusal(new Location(sheet.name(), 0), "there is nothing in it");
        }
        return new Refusal(
                rows.get(0).location(),
                rows.size() == 1
                        ? "there is only this line, with no rows of numbers below it"
                        : "there is no header with rows of numbers below it. One column must be headed year (for length classes, from), and cells"
                                + " be parted by commas, semicolons, tabs or spaces; this line starts "
                                + rows.get(0).filled().get(0).quoted());
    }

    private void checkAbove() {
        for (Row row : sheet.rows().subList(0, header.position())) {
            Cell key = row.get(header.key());
            if (!row.comment()
                    && Headers.isYear(key)
                    && row.filled().size() > 1
                    && row.filled().stream().allMatch(Cell::looksNumeric)) {
                report.error(
                        key,
                        "these numbers stand above the header, which is on line "
                                + header.row().location().line());
            }
        }
    }

    private void gatherBody() {
        for (Row row : sheet.rows().subList(header.position() + 1, sheet.rows().size())) {
            Cell key = row.get(header.key());
            if (row.comment() || (!key.looksNumeric() && Headers.is(row.filled().get(0), Headers.TOTAL))) {
                continue;
            }
            if (!key.isEmpty()
                    && key.text()
                            .equalsIgnoreCase(header.row().get(header.key()).text())) {
                throw key.refusal("a second header stands here; a file or sheet holds one table");
            }
            if (body.isEmpty() && !key.looksNumeric() && continuesHeader(row)) {
                extendHeader(row);
            } else if (isData(row, key)) {
                body.add(row);
            }
        }
        if (body.isEmpty()) {
            throw new Refusal(header.row().location(), "there are no rows of numbers below this header");
        }
        boolean even = body.stream().allMatch(row -> row.width() == body.get(0).width());
        body.forEach(row -> checkWidth(row, even));
    }

    /** A footnote has words where the key would be, and no number in the cell after them. */
    private boolean isData(Row row, Cell key) {
        if (key.looksNumeric() || (Headers.hasDigit(key) && key.text().length() <= 8)) {
            return true;
        }
        boolean note = row.filled().get(0).text().matches("(?i)(source|notes?)\\b.*|\\*.*");
        return !note && row.cells().stream().limit(names.size()).anyMatch(Cell::looksNumeric);
    }

    /** Units, or ages under a merged cell that says Age. */
    private boolean continuesHeader(Row row) {
        return row.hasNumbers()
                ? row.get(header.key()).isEmpty()
                        && row.cells().size() > 2
                        && IntStream.range(0, row.cells().size())
                                                .filter(i -> row.get(i).looksNumeric()
                                                        && header.row().get(i).isEmpty())
                                                .count()
                                        * 2
                                >= row.filled().size()
                : row.filled().size() > 1 || row.get(header.key()).isEmpty();
    }

    private void extendHeader(Row row) {
        boolean replaces = row.hasNumbers()
                || IntStream.range(header.key() + 1, row.cells().size())
                        .anyMatch(i ->
                                !row.get(i).isBlank() && header.row().get(i).isEmpty());
        for (int i = 0; i < row.cells().size(); i++) {
            if (i == names.size()) {
                names.add(header.row().get(i));
            }
            if (!row.get(i).isBlank() && i != header.key()) {
                String unit = row.get(i).text().replaceAll("[()\\[\\]]", "");
                names.set(
                        i,
                        replaces
                                ? row.get(i)
                                : names.get(i).withText(names.get(i).text() + " (" + unit + ")"));
            }
        }
        while (names.get(names.size() - 1).isEmpty()) {
            names.remove(names.size() - 1);
        }
    }

    private void checkWidth(Row row, boolean even) {
        char separator = sheet.separator();
        int width = header.row().width();
        boolean spills = row.width() > width
                && (row.cells().size() > names.size() || (!even && separator == ',' && hasSplitNumber(row)));
        if (spills || (separator == ' ' && row.width() < width)) {
            String cause = row.width() < width
                    ? "where spaces part the cells, write NA for an empty one"
                    : "a number or a remark with the separator inside it needs quotes round it";
            report.error(
                    row.location(),
                    "this row has " + row.width() + " cells, but the header has " + width + "; " + cause);
            return;
        }
        // Further to the right, a spreadsheet's user may keep sums of their own.
        int last = separator == Sheet.NO_SEPARATOR ? names.size() - 1 : names.size();
        for (int i = header.key() + 1; i <= last; i++) {
            if ((i == names.size() || names.get(i).isEmpty()) && row.get(i).looksNumeric()) {
                report.error(row.get(i), row.get(i).quoted() + " stands in a column that has no header");
            }
        }
    }

    private static boolean hasSplitNumber(Row row) {
        return IntStream.range(1, row.cells().size())
                .anyMatch(i -> WHOLE.matcher(row.get(i - 1).text()).matches()
                        && THOUSANDS.matcher(row.get(i).text()).matches());
    }

    private boolean yearsAcross() {
        long years = names.stream().filter(Headers::isYear).count();
        return years > 0
                && years * 2 > names.stream().filter(Headers::hasDigit).count()
                && !body.stream().allMatch(row -> Headers.isYear(row.get(header.key())));
    }

    private List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int position = i;
            Cell name = names.get(i);
            List<Cell> cells = body.stream().map(row -> row.get(position)).toList();
            if (i == header.key() && (!HeaderRow.isKey(name) || Headers.is(name, Headers.PERHAPS_YEAR))) {
                if (!Headers.isUnnamed(name) && !HeaderRow.isKey(name)) {
                    report.warn(name, name.quoted() + " is read as the year, since no column is headed year");
                }
                name = name.withText("year");
            }
            if (!Headers.isUnnamed(name) && !(i < header.key() && numbersTheRows(name, cells))) {
                columns.add(new Column(
                        new Cell(
                                name.text(),
                                name.kind(),
                                name.location(),
                                cells.get(0).column()),
                        cells));
            }
        }
        return columns;
    }

    /** A column that pandas heads "index" is not an index of abundance. */
    private static boolean numbersTheRows(Cell name, List<Cell> cells) {
        int first = cells.get(0).text().equals("0") ? 0 : 1;
        return Headers.is(name, COUNTERS)
                && cells.size() > 1
                && IntStream.range(0, cells.size())
                        .allMatch(i -> cells.get(i).text().equals(Integer.toString(first + i)));
    }

    private List<Column> turned() {
        List<Integer> positions = new ArrayList<>();
        List<Cell> years = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Cell name = names.get(i);
            if (Headers.isYear(name)) {
                positions.add(i);
                years.add(name.withText(Headers.year(name).orElseThrow()));
            } else if (Headers.hasDigit(name) && !Headers.isUnnamed(name)) {
                report.error(name, name.quoted() + " is not a year, as the other headers are");
            }
        }

        List<Column> columns =
                new ArrayList<>(List.of(new Column(names.get(header.key()).withText("year"), years)));
        for (Row row : body) {
            Cell label = row.get(header.key());
            if (label.isEmpty()) {
                report.error(label, "this row has numbers, but nothing here to say what they are");
            }
            columns.add(new Column(label, positions.stream().map(row::get).toList()));
        }
        return columns;
    }
}
