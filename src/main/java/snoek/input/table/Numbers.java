package snoek.input.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import snoek.input.Text;

/** Reads the numbers of one table, with the decimal mark that the table as a whole shows. None may be negative. */
final class Numbers {
    private static final String TAIL = "(?:[eE][-+]?[0-9]{1,3})?(?: ?%)?";
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");
    private static final Pattern LETTER_FOR_DIGIT = Pattern.compile("[-+]?[0-9., OoIl]+");
    private static final Set<Double> MISSING_CODES = Set.of(-1.0, -99.0, -999.0);
    /** A 1,234 that would stand this far above the rest of its column may be a slip for 1.234. */
    private static final double OUTLYING = 100;

    private static final char UNKNOWN = 0;

    private final Report report;
    private final char separator;
    private final boolean stated;
    private final char mark;
    private final boolean mixed;
    private final Map<Cell, Boolean> groupedColumns = new HashMap<>();
    private boolean noted;

    Numbers(List<Column> columns, String decimal, char separator, Report report) {
        this.report = report;
        this.separator = separator;
        this.stated = !decimal.isEmpty();
        int points = 0;
        int commas = 0;
        for (Column column : columns) {
            for (Cell cell : column.holdsWords() ? List.<Cell>of() : column.cells()) {
                if (cell.kind() == Cell.Kind.TYPED && hasMark(cell)) {
                    boolean point = WITH_POINT.matcher(cell.text()).matches();
                    boolean comma = WITH_COMMA.matcher(cell.text()).matches();
                    points += point && !comma ? 1 : 0;
                    commas += comma && !point ? 1 : 0;
                }
            }
        }
        this.mixed = points > 0 && commas > 0;
        if (stated) {
            this.mark = decimal.equals("comma") ? ',' : '.';
        } else {
            this.mark = commas > points ? ',' : (points > 0 ? '.' : UNKNOWN);
        }
    }

    private static Pattern spelling(String decimal, String thousands) {
        String grouped = "[1-9][0-9]{0,2}([" + thousands + " '\u2019])[0-9]{3}(?:\\1[0-9]{3})*";
        return Pattern.compile(
                "[-+]?(?:(?:[0-9]+|" + grouped + ")(?:" + decimal + "[0-9]*)?|" + decimal + "[0-9]+)" + TAIL);
    }

    private static boolean hasMark(Cell cell) {
        return cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0;
    }

    /** Whether a cell says that there is no observation. */
    static boolean isMissing(Cell cell) {
        return cell.isBlank()
                || (cell.text().startsWith("-")
                        && !cell.text().endsWith("%")
                        && (isCode(cell, '.') || isCode(cell, ',')));
    }

    private static boolean isCode(Cell cell, char decimal) {
        return MISSING_CODES.contains(value(cell.text(), decimal));
    }

    /** The number, or NaN after reporting that it is wrong or missing. */
    double required(Column column, int row, String ifMissing) {
        Cell cell = column.cells().get(row);
        if (isMissing(cell)) {
            report.error(cell, ifMissing);
            return Double.NaN;
        }
        return optional(column, row);
    }

    /** The number, or NaN where it is missing or has been reported as wrong. */
    double optional(Column column, int row) {
        Cell cell = column.cells().get(row);
        if (isMissing(cell)) {
            return Double.NaN;
        }
        double number =
                cell.kind() == Cell.Kind.STORED || !hasMark(cell) ? value(cell.text(), '.') : marked(column, cell);
        if (Double.isNaN(number)) {
            report.error(cell, cell.quoted() + under(column) + fault(cell));
        } else if (number < 0 || Double.isInfinite(number)) {
            report.error(
                    cell,
                    cell.quoted()
                            + under(column)
                            + (number < 0 ? " is negative; only -1, -99 and -999 mean missing" : " is too large"));
            return Double.NaN;
        }
        return Math.abs(number); // No negative zero.
    }

    private static String under(Column column) {
        return " (" + Text.quoted(column.header().text()).replace("'", "") + ")";
    }

    private double marked(Column column, Cell cell) {
        String text = cell.text();
        double withPoint = value(text, '.');
        double withComma = value(text, ',');
        if (stated || Double.isNaN(withPoint) || Double.isNaN(withComma)) {
            return mark == ',' ? withComma : withPoint;
        }
        char written = text.indexOf('.') >= 0 ? '.' : ',';
        if (mark == UNKNOWN) {
            // Spreadsheets that put a point between thousands save with semicolons, or now and then with tabs.
            if (written == ',' || separator == ';') {
                return Double.NaN;
            }
            if (!noted && separator != ',' && separator != ' ') {
                noted = true;
                report.warn(
                        cell,
                        "the point in " + cell.quoted()
                                + " is read as a decimal point; say so with {file: ..., decimal: point},"
                                + " or write decimal: comma if it parts thousands");
            }
            return withPoint;
        }
        boolean sure = written == mark
                || (!mixed && groupedColumns.computeIfAbsent(column.header(), header -> mayBeGrouped(column)));
        return sure ? value(text, mark) : Double.NaN;
    }

    /** Whether the rest of a column bears out reading its doubtful marks as parting thousands. */
    private boolean mayBeGrouped(Column column) {
        char thousands = mark == '.' ? ',' : '.';
        double largestSure = 0;
        double smallestDoubtful = Double.POSITIVE_INFINITY;
        for (Cell cell : column.cells()) {
            double number = value(cell.text(), cell.kind() == Cell.Kind.STORED ? '.' : mark);
            boolean grouped = cell.kind() == Cell.Kind.TYPED && cell.text().indexOf(thousands) >= 0;
            if (grouped && !Double.isNaN(value(cell.text(), thousands)) && number > 0) {
                smallestDoubtful = Math.min(smallestDoubtful, number);
            } else if (number > largestSure) {
                largestSure = number;
            }
        }
        return largestSure == 0 || smallestDoubtful < OUTLYING * largestSure;
    }

    private String fault(Cell cell) {
        String text = cell.text();
        double withPoint = value(text, '.');
        double withComma = value(text, ',');
        if (!Double.isNaN(withPoint) && !Double.isNaN(withComma)) {
            return " is ambiguous: it may be " + Text.number(withPoint) + " or " + Text.number(withComma)
                    + ". Say which the decimal mark is, with {file: ..., decimal: point} or decimal: comma";
        }
        if (!Double.isNaN(withPoint) || !Double.isNaN(withComma)) {
            return " is not written with a decimal " + (mark == ',' ? "comma" : "point")
                    + (stated ? ", as the key 'decimal' says" : ", as the table's other numbers are");
        }
        if (LETTER_FOR_DIGIT.matcher(text).matches() && text.chars().anyMatch(Character::isLetter)) {
            return " is not a number: it has a letter "
                    + (text.toUpperCase(Locale.ROOT).contains("O") ? "O for a zero" : "for the digit 1");
        }
        if (text.startsWith("=")) {
            return " is a formula with no result stored; open the file in a spreadsheet and save it again";
        }
        return text.startsWith("#") ? " is a spreadsheet's error, not a number" : " is not a number";
    }

    /** The number that the text spells with this decimal mark, or NaN. */
    private static double value(String text, char decimal) {
        if (!(decimal == ',' ? WITH_COMMA : WITH_POINT).matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == decimal || Character.isLetterOrDigit(c) || c == '-') {
                plain.append(c == decimal ? '.' : c);
            }
        }
        return text.endsWith("%")
                ? new BigDecimal(plain.toString()).scaleByPowerOfTen(-2).doubleValue()
                : Double.parseDouble(plain.toString());
    }
}
