package snoek.report.page;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import snoek.input.InputException;
import snoek.input.Text;
import snoek.report.CsvWriter;
import snoek.simulation.Statistic;

/** A cursor over a result table, which holds one row at a time however long the table is. */
final class Rows implements AutoCloseable {
    private final Path file;
    private final BufferedReader reader;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Statistic> statistics = new HashMap<>();
    private String[] cells = {};
    private String written = "";
    private long line;

    Rows(Path file) throws IOException {
        this.file = file;
        this.reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8));
        if (next()) {
            for (int i = 0; i < cells.length; i++) {
                columns.put(cells[i], i);
            }
        }
    }

    /** Moves to the next row, if there is one. Before the first call the cursor is on the header. */
    boolean next() throws IOException {
        String text = reader.readLine();
        if (text == null) {
            return false;
        }
        line++;
        written = text;
        // Nearly every row is plain, and splitting those here takes a fraction of the parser's time in a new JVM.
        cells = text.indexOf('"') < 0 ? text.split(",", -1) : quotedCells();
        if (!columns.isEmpty() && cells.length != columns.size()) {
            throw damaged("has " + cells.length + " cells, but the header has " + columns.size());
        }
        return true;
    }

    private String[] quotedCells() throws IOException {
        StringBuilder whole = new StringBuilder(written);
        boolean open = hasOddQuotes(written);
        while (open) {
            String more = reader.readLine();
            if (more == null) {
                throw damaged("a quotation mark is never closed");
            }
            line++;
            whole.append('\n').append(more);
            open = !hasOddQuotes(more);
        }
        written = whole.toString();
        try (CSVParser parser = CSVParser.parse(written, CSVFormat.DEFAULT)) {
            return parser.iterator().next().values();
        } catch (UncheckedIOException malformed) {
            throw damaged("a quotation mark is out of place");
        }
    }

    private static boolean hasOddQuotes(String text) {
        return (text.length() - text.replace("\"", "").length()) % 2 == 1;
    }

    /** The row as the file has it. */
    String written() {
        return written;
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    String text(String column) {
        Integer index = columns.get(column);
        if (index == null) {
            throw new InputException(file + ":1: the column " + column + " is missing; run the command again");
        }
        return CsvWriter.unguarded(cells[index]);
    }

    /** NaN for an empty cell. */
    double number(String column) {
        String cell = text(column);
        try {
            return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        } catch (NumberFormatException e) {
            throw damaged(column + ": must be a number, but is " + Text.quoted(cell));
        }
    }

    Statistic statistic(String word) {
        Statistic known = statistics.get(word);
        if (known == null) {
            known = Statistic.named(word).orElseThrow(() -> damaged(Text.quoted(word) + " is no statistic"));
            statistics.put(word, known);
        }
        return known;
    }

    InputException damaged(String mistake) {
        return new InputException(file + ":" + line + ": " + mistake);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
