package snoek.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import snoek.input.Text;

/** Writes tidy CSV: a decimal point in every locale, an empty cell for NaN, and text that no spreadsheet will run. */
public final class CsvWriter implements AutoCloseable {
    private final Writer out;
    private final StringBuilder line = new StringBuilder();
    private boolean started;

    public CsvWriter(Writer out) {
        this.out = out;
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
        String safe = !text.isEmpty()
                        && "=+-@\t\r"
                                        .indexOf(
                                                text.isBlank()
                                                        ? text.charAt(0)
                                                        : text.stripLeading().charAt(0))
                                >= 0
                ? "'" + text
                : text;
        boolean plain = true;
        for (int i = 0; i < safe.length(); i++) {
            char c = safe.charAt(i);
            // Spreadsheets in many countries part cells at a semicolon or a tab, so those are quoted too.
            plain &= c != ',' && c != '"' && c != ';' && c >= ' ';
        }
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
