package snoek.report;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import snoek.input.Location;
import snoek.input.Problems;
import snoek.input.Text;

/** Reads a {@code risk.csv} back. It may be far larger than any table that a model is allowed. */
public final class RiskFile {
    static final List<String> NAMES = List.of("trial", "rule", "model", "stock", "period", "statistic");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** NaN for an empty cell. */
    public record Value(double mean, double se) {}

    private final Path file;
    private final Problems problems;
    private final Map<String, String> words = new HashMap<>();
    private final Map<List<String>, Value> rows = new LinkedHashMap<>();

    private RiskFile(Path file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** The rows by their {@link #NAMES}, from the file itself or from a run's folder. */
    public static Map<List<String>, Value> read(Path place, Problems problems) throws IOException {
        RiskFile reader = new RiskFile(Files.isDirectory(place) ? place.resolve("risk.csv") : place, problems);
        if (Files.isRegularFile(reader.file)) {
            reader.read();
        } else {
            reader.refuse(0, "there is no such file; name the folder of a finished run, or its risk.csv");
        }
        return reader.rows;
    }

    private void read() throws IOException {
        try (PushbackReader text =
                new PushbackReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            int first = text.read();
            if (first >= 0 && first != '\uFEFF') {
                text.unread(first);
            }
            CSVParser parser = CSVFormat.DEFAULT
                    .builder()
                    .setHeader()
                    .setAllowMissingColumnNames(true)
                    .get()
                    .parse(text);
            List<String> absent = Stream.concat(NAMES.stream(), Stream.of("value", "se"))
                    .filter(name -> !parser.getHeaderNames().contains(name))
                    .toList();
            if (!absent.isEmpty()) {
                refuse(1, "is no risk table: it lacks the columns " + String.join(", ", absent));
                return;
            }
            parser.forEach(row -> add(row, (int) parser.getCurrentLineNumber()));
        } catch (CSVException e) {
            refuse(0, "is not CSV: " + e.getMessage());
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CSVException broken)) {
                throw e;
            }
            refuse(0, "is not CSV: " + broken.getMessage());
        }
    }

    private void add(CSVRecord row, int line) {
        if (!row.isConsistent()) {
            refuse(line, "has " + row.size() + " cells, and the header another number; the file may be cut off");
            return;
        }
        List<String> names = NAMES.stream()
                .map(name -> words.computeIfAbsent(row.get(name), word -> word))
                .toList();
        if (rows.put(names, new Value(number(row, "value", line), number(row, "se", line))) != null) {
            refuse(line, "repeats an earlier row's " + String.join(", ", NAMES));
        }
    }

    private double number(CSVRecord row, String column, int line) {
        String cell = row.get(column).strip();
        if (NUMBER.matcher(cell).matches() && Double.isFinite(Double.parseDouble(cell))) {
            return Double.parseDouble(cell);
        }
        if (!cell.isEmpty() && !cell.equals("NA")) {
            refuse(line, column + ": " + Text.quoted(cell) + " is not a number");
        }
        return Double.NaN;
    }

    private void refuse(int line, String why) {
        problems.error(new Location(file.toString(), line), why);
    }
}
