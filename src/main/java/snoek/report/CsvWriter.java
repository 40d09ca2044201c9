package snoek.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import snoek.input.Text;

/** Writes tidy CSV: a decimal point in every locale, an empty cell for NaN, and text that no spreadsheet will run. */
public final class CsvWriter implements AutoCloseable {
    /**
     * Where a cell could start with a formula's sign. A spreadsheet that parts cells at semicolons or tabs doesn't see
     * our quotes, so a cell may start after one of those too, or after a line end.
     */
    private static final String CELL_START = "(?<=^|[;\\t\\r\\n])";

    private static final String SIGN_AHEAD = "(?=[\\p{Z}\"]*+[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])";
    private static final Pattern FORMULA_START = Pattern.compile(CELL_START + SIGN_AHEAD);
    private static final Pattern GUARD = Pattern.compile(CELL_START + "'" + SIGN_AHEAD);

    private final Writer out;
    private final StringBuilder line = new StringBuilder();
    private boolean started;

    public CsvWriter(Writer out) {
        this.out = out;
    }

    /** A cell's text, without the apostrophes that keep a spreadsheet from running it. */
    public static String unguarded(String cell) {
        return cell.indexOf('\'') < 0 ? cell : GUARD.matcher(cell).replaceAll("");
    }

    /** Takes strings, doubles and integers; null is an empty cell. */
    public void row(@Nullable Object... cells) {
        for (Object cell : cells) {
            if (cell instanceof Double number) {
                number(number);
            } else if (cell instanceof Number whole) {
                next().append(whole);
            } else {
                text(cell == null ? "" : cell.toString());
            }
        }
        end();
    }

    private StringBuilder next() {
        if (started) {
            line.append(',');
        }
        started = true;
        return line;
    }

    private void number(double value) {
        next().append(Double.isFinite(value) ? Text.number(value) : "");
    }

    private void text(String text) {
        boolean plain = true;
        boolean suspect = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            plain &= c != ',' && c != '"' && c != ';' && c >= ' ';
            suspect |= i == 0 && !Character.isLetterOrDigit(c);
        }
        String safe = plain && !suspect ? text : FORMULA_START.matcher(text).replaceAll("'");
        next().append(plain ? safe : '"' + safe.replace("\"", "\"\"") + '"');
    }

    private void end() {
        try {
            out.append(line.append('\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        line.setLength(0);
        started = false;
    }

    /** Adds rows that another writer has put in a file. */
    void append(Path rows) throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(rows)) {
            reader.transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
