package snoek.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table for the terminal: the first column to the left, the others to the right. A cell may have several lines. */
public final class TextTable {
    private final List<String[]> lines = new ArrayList<>();
    private final int headerLines;
    private final boolean[] left;

    public TextTable(String... header) {
        this.left = new boolean[header.length];
        left[0] = true;
        int height = Stream.of(header)
                .mapToInt(cell -> cell.split("\n", -1).length)
                .max()
                .orElse(1);
        for (int line = 0; line < height; line++) {
            String[] cells = new String[header.length];
            for (int c = 0; c < header.length; c++) {
                String[] parts = header[c].split("\n", -1);
                cells[c] = line < parts.length ? parts[line] : "";
            }
            row(cells);
        }
        this.headerLines = height;
    }

    /** Sets a column of words to the left too. */
    public TextTable wordsIn(int column) {
        left[column] = true;
        return this;
    }

    public void row(String... cells) {
        lines.add(Stream.of(cells).map(TextTable::printable).toArray(String[]::new));
    }

    /** A user's text with nothing in it that a terminal would act on. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            if (Character.isISOControl(safe.charAt(i))) {
                safe.setCharAt(i, ' ');
            }
        }
        return safe.toString();
    }

    @Override
    public String toString() {
        int[] widths = new int[left.length];
        lines.forEach(cells -> Arrays.setAll(widths, c -> Math.max(widths[c], cells[c].length())));
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < lines.size(); line++) {
            StringJoiner row = new StringJoiner("  ");
            for (int c = 0; c < widths.length; c++) {
                String cell = lines.get(line)[c];
                String padding = " ".repeat(widths[c] - cell.length());
                row.add(left[c] ? cell + padding : padding + cell);
            }
            text.append(row.toString().stripTrailing()).append('\n');
            if (line == headerLines - 1) {
                text.append("-".repeat(Math.min(160, IntStream.of(widths).sum() + 2 * (widths.length - 1))))
                        .append('\n');
            }
        }
        return text.toString();
    }
}
