package snoek.input.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import snoek.input.Location;
import snoek.input.Text;

/**
 * One cell of a table, trimmed.
 *
 * @param column from 0, as the file has it
 */
record Cell(String text, Kind kind, Location location, int column) {
    private static final int LONGEST = 200;
    private static final Set<String> BLANKS = Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "-", "--", ".");
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("[-+<>=~\u2264\u2265(., ]*[0-9]");

    /** How a cell came to hold its text. */
    enum Kind {
        TYPED,
        /** A workbook's number, whose decimal mark is always a point. */
        STORED,
        /** Beyond the end of a line of text. */
        UNWRITTEN
    }

    static Cell typed(String written, Location location, int column) {
        StringBuilder plain = new StringBuilder();
        String text = written.length() > LONGEST ? written : written.strip();
        for (int i = 0; i < Math.min(text.length(), LONGEST); i++) {
            char c = text.charAt(i);
            if (c >= '\uFF01' && c <= '\uFF5E') {
                plain.append((char) (c - '\uFF01' + '!')); // Full-width forms.
            } else if (c == '\u2212' || c == '\u2013' || c == '\u2014') {
                plain.append('-');
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                plain.append(' ');
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.append(c);
            }
        }
        return new Cell(
                plain.toString().strip() + (text.length() > LONGEST ? "..." : ""), Kind.TYPED, location, column);
    }

    Cell withText(String newText) {
        return new Cell(newText, kind, location, column);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Empty, or a word for no value. */
    boolean isBlank() {
        return text.length() <= 4 && BLANKS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether a number seems to be meant, well written or not. */
    boolean looksNumeric() {
        return LIKE_A_NUMBER.matcher(text).lookingAt();
    }

    String quoted() {
        return Text.quoted(text);
    }

    /** As a spreadsheet names it: B7. */
    String address() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.append((char) ('A' + (rest - 1) % 26));
        }
        return letters.reverse().toString() + location.line();
    }

    String about(String message) {
        return "cell " + address() + ": " + message;
    }

    Refusal refusal(String message) {
        return new Refusal(location, about(message));
    }

    // Written out, since Java takes longer to make a record's own than to read a table.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell cell
                && column == cell.column
                && kind == cell.kind
                && text.equals(cell.text)
                && location.line() == cell.location.line()
                && location.file().equals(cell.location.file());
    }

    @Override
    public int hashCode() {
        return 31 * (31 * text.hashCode() + location.line()) + column;
    }
}
