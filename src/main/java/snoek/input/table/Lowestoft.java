package snoek.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import snoek.input.Limits;
import snoek.input.Location;

/**
 * The ICES Lowestoft format: a title; the sex and the kind of data; the first and last year; the first and last age; a
 * code for the layout; and the numbers, a year at a time.
 */
final class Lowestoft {
    private static final int HEADER_LINES = 5;
    private static final int BY_AGE = 1;
    private static final int ONE_A_YEAR = 5;
    /** Weights, natural mortality, maturity, and the shares of mortality before spawning. */
    private static final Set<Integer> NOT_CATCHES = Set.of(3, 4, 5, 6, 7, 8, 23, 26);

    private static final Pattern WORD = Pattern.compile("[^\\s,;]++");
    private static final Pattern SPACED_WORD = Pattern.compile("[^\\s;]++");

    private Lowestoft() {}

    /** The same as a table with a header, or nothing if the lines are in another format. */
    static Optional<Sheet> read(List<TextSheet.Line> lines, String file, Report report) {
        // Blank lines are gone, and the title may have been one.
        int first =
                !lines.isEmpty() && lines.get(0).location().line() == 2 && integers(lines.get(0)).length == 2 ? 0 : 1;
        int start = first + HEADER_LINES - 1;
        if (lines.size() < start) {
            return Optional.empty();
        }
        int[] kind = integers(lines.get(first));
        if (kind.length != 2 || kind[0] > 9) {
            return Optional.empty();
        }
        int[] years = integers(lines.get(first + 1));
        int[] ages = integers(lines.get(first + 2));
        int[] layout = integers(lines.get(first + 3));
        if (years.length != 2 || !Headers.isLikelyYear(years[0]) || ages.length != 2 || layout.length != 1) {
            return Optional.empty();
        }
        if (years[1] < years[0] || ages[1] < ages[0] || ages[1] > Limits.AGE) {
            throw new Refusal(
                    lines.get(first + (years[1] < years[0] ? 1 : 2)).location(),
                    "a Lowestoft file gives its first and last year, then its first and last age, at most "
                            + Limits.AGE);
        }
        if (layout[0] != BY_AGE && layout[0] != ONE_A_YEAR) {
            throw new Refusal(
                    lines.get(first + 3).location(),
                    "this Lowestoft file has layout " + layout[0]
                            + "; only 1 (a row of ages each year) and 5 (a number each year) hold observations");
        }
        if (NOT_CATCHES.contains(kind[1])) {
            report.warn(
                    Cell.typed("", lines.get(first).location(), 1),
                    "in a Lowestoft file the code " + kind[1] + " marks weights or biology, not catches");
        }
        List<String> header = new ArrayList<>(List.of("year"));
        header.addAll(
                layout[0] == BY_AGE
                        ? IntStream.rangeClosed(ages[0], ages[1])
                                .mapToObj(Integer::toString)
                                .toList()
                        : List.of("catch"));
        Location at = lines.get(first + 2).location();
        Sheet sheet = new Sheet(file, ' ');
        sheet.add(header.stream().map(text -> Cell.typed(text, at, 0)).toList(), false, at);
        addYears(
                sheet,
                lines.subList(start, lines.size()),
                years,
                header.size(),
                lines.get(first + 1).location());
        return Optional.of(sheet);
    }

    /** A year may run over several lines, but starts on its own. */
    private static void addYears(Sheet sheet, List<TextSheet.Line> lines, int[] years, int width, Location declared) {
        int year = years[0];
        List<Cell> row = new ArrayList<>();
        for (TextSheet.Line line : lines) {
            List<Cell> cells = cells(line);
            if (cells.isEmpty() || (year > years[1] && !cells.get(0).looksNumeric())) {
                continue;
            }
            if (year > years[1]) {
                throw new Refusal(
                        line.location(),
                        "these numbers come after " + years[1] + ", which line " + declared.line()
                                + " gives as the last year");
            }
            if (row.isEmpty()) {
                row.add(Cell.typed(Integer.toString(year), line.location(), 0));
            }
            row.addAll(cells);
            if (row.size() > width) {
                throw new Refusal(
                        row.get(0).location(),
                        "the numbers of " + year + " don't come to " + (width - 1)
                                + ", as the top of this Lowestoft file says they should");
            }
            if (row.size() == width) {
                sheet.add(row, false, row.get(0).location());
                row.clear();
                year++;
            }
        }
        if (year <= years[1]) {
            throw new Refusal(
                    declared,
                    "this Lowestoft file should run to " + years[1] + ", but its numbers stop short in " + year);
        }
    }

    private static List<Cell> cells(TextSheet.Line line) {
        String text = line.text().stripLeading();
        List<Cell> cells = new ArrayList<>();
        if (!Sheet.startsComment(text)) {
            text = TextSheet.withoutComment(text).strip();
            // Between spaces, a comma with a digit after it is part of its number.
            boolean spaced = text.contains(" ") || text.contains("\t") || text.contains(";");
            for (Matcher word = (spaced && !text.contains(", ") ? SPACED_WORD : WORD).matcher(text); word.find(); ) {
                cells.add(Cell.typed(word.group(), line.location(), cells.size()));
            }
        }
        return cells;
    }

    /** The small whole numbers that a line starts with; a remark may follow them. */
    private static int[] integers(TextSheet.Line line) {
        return cells(line).stream()
                .map(Cell::text)
                .takeWhile(text -> text.matches("[0-9]{1,4}"))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
