package snoek.input.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import snoek.input.Limits;
import snoek.input.Location;

/** Splits text into cells, at the separator under which it has a header. */
final class TextSheet {
    /** A line that has something in it. */
    record Line(String text, Location location) {}

    /** Commas and spaces come last, since they also stand inside numbers. */
    private static final char[] SEPARATORS = {'\t', ';', ',', ' '};

    private static final int MOST_LINES_IN_A_CELL = 20;
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?!\\S)|\\S++");
    private static final Pattern YEAR_CELL = Pattern.compile("(^|[,;\t]) *+[0-9]{4} *+[,;\t]");
    private static final Pattern MORE_CELLS = Pattern.compile("[,;\t] *+[0-9]");

    private final List<Line> lines;
    private final char separator;
    private int next;

    private TextSheet(List<Line> lines, char separator) {
        this.lines = lines;
        this.separator = separator;
    }

    static List<Line> lines(String text, String file) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
            String line = all.next();
            number++;
            if (line.length() > Limits.TABLE_LINE_CHARACTERS) {
                throw new Refusal(
                        new Location(file, number),
                        "the line passes the limit of " + Limits.TABLE_LINE_CHARACTERS + " characters");
            }
            if (hasContent(line)) {
                Location location = new Location(file, number);
                Sheet.checkSize(lines.size() + 1, 1, location);
                lines.add(new Line(line, location));
            }
        }
        return lines;
    }

    private static boolean hasContent(String line) {
        for (int i = 0; i < line.length(); i++) {
            // Old DOS programs end a file with the last of these.
            if (" \t,;\u001A".indexOf(line.charAt(i)) < 0) {
                return true;
            }
        }
        return false;
    }

    static Sheet read(List<Line> lines, String file) {
        for (char separator : SEPARATORS) {
            if (HeaderRow.find(new TextSheet(lines, separator).split(file, HeaderRow.ROWS_SEARCHED))
                    .isPresent()) {
                return new TextSheet(lines, separator).split(file, Integer.MAX_VALUE);
            }
        }
        return new TextSheet(lines, ',').split(file, HeaderRow.ROWS_SEARCHED);
    }

    private Sheet split(String file, int mostRows) {
        Sheet sheet = new Sheet(file, separator);
        int rows = 0;
        while (next < lines.size() && rows < mostRows) {
            Line line = lines.get(next++);
            String start = line.text().stripLeading();
            boolean comment = Sheet.startsComment(start);
            // A comment matters only where it may be the header.
            if (comment && next > HeaderRow.ROWS_SEARCHED / 2) {
                continue;
            }
            List<Cell> cells = new ArrayList<>();
            for (String text : comment ? plain(start.substring(1)) : fields(line.text())) {
                cells.add(Cell.typed(text, line.location(), cells.size()));
            }
            sheet.add(cells, comment, line.location());
            rows += comment ? 0 : 1;
        }
        return sheet;
    }

    private List<String> fields(String line) {
        if (line.indexOf('"') < 0 || separator == ' ') {
            return plain(withoutComment(line));
        }
        StringBuilder record = new StringBuilder(line);
        int end = next;
        boolean open = oddQuotes(line);
        while (open
                && end < Math.min(lines.size(), next + MOST_LINES_IN_A_CELL)
                && continuesCell(lines.get(end).text())) {
            record.append('\n').append(lines.get(end).text());
            open = !oddQuotes(lines.get(end++).text());
        }
        Optional<List<String>> fields = open ? Optional.empty() : unquoted(record.toString());
        if (fields.isPresent()) {
            next = end;
        }
        // A stray quote stays in its cell, and is reported if that cell is read.
        return fields.orElseGet(() -> plain(line));
    }

    private static boolean oddQuotes(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    /** Ditto marks and inch signs must not swallow the rows between them. */
    private static boolean continuesCell(String line) {
        int quote = line.indexOf('"');
        return !YEAR_CELL.matcher(quote < 0 ? line : line.substring(0, quote)).find();
    }

    private Optional<List<String>> unquoted(String record) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        try (CSVParser parser = CSVParser.parse(record, format)) {
            List<CSVRecord> records = parser.getRecords();
            return records.size() == 1 ? Optional.of(records.get(0).toList()) : Optional.empty();
        } catch (IOException | UncheckedIOException strayQuote) {
            return Optional.empty();
        }
    }

    private List<String> plain(String line) {
        if (separator != ' ') {
            return List.of(line.split(String.valueOf(separator), -1));
        }
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            words.add(word.group(1) == null ? word.group() : word.group(1));
        }
        return words;
    }

    static String withoutComment(String line) {
        int hash = line.indexOf('#');
        boolean comment = hash > 0
                && Character.isWhitespace(line.charAt(hash - 1))
                && line.lastIndexOf('"') < hash
                && Sheet.startsComment(line.substring(hash))
                && !MORE_CELLS.matcher(line.substring(hash)).find();
        return comment ? line.substring(0, hash - 1) : line;
    }
}
