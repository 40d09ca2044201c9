package snoek.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import snoek.input.Field;
import snoek.input.Inputs;
import snoek.input.Limits;
import snoek.input.Location;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Shape;
import snoek.input.Shapes;
import snoek.input.Text;

/** Reads each kind of data table. An empty result means that the mistakes are reported. */
public final class Tables {
    /** What a key that names a table takes. */
    public static final Shape SOURCE = Shapes.either(
            Shapes.TEXT,
            Shapes.keys(
                    Field.required("file", Shapes.TEXT, "The table's file, relative to this one."),
                    Field.optional("column", Shapes.TEXT, "The header of the series, in a table that has several.")));

    private record Row(Map<String, Double> cells, Location at) {
        double get(String header) {
            return cells.getOrDefault(header, Double.NaN);
        }

        int year() {
            return (int) get("year");
        }
    }

    private Tables() {}

    public static Optional<CatchTable> catches(Node source, String fleetName, Inputs inputs) {
        return rows(source, inputs)
                .map(rows -> new CatchTable(
                        rows.get(0).year(),
                        rows.stream().mapToDouble(row -> row.get("catch")).toArray(),
                        rows.get(0).at()));
    }

    public static Optional<List<IndexRow>> index(Node source, String seriesName, Inputs inputs) {
        return rows(source, inputs)
                .map(rows -> rows.stream()
                        .map(row -> {
                            double value = row.get(row.cells().containsKey("value") ? "value" : "catch");
                            double cv = row.cells().containsKey("se") ? row.get("se") / value : row.get("cv");
                            return new IndexRow(row.year(), row.get("month"), value, cv, row.at());
                        })
                        .toList());
    }

    public static Optional<CompositionTable> composition(Node source, Inputs inputs) {
        return rows(source, inputs).map(rows -> {
            List<String> bins = rows.get(0).cells().keySet().stream()
                    .filter(name -> name.matches("[0-9.]+\\+?"))
                    .toList();
            return new CompositionTable(
                    bins.stream()
                            .mapToDouble(name -> Double.parseDouble(name.replace("+", "")))
                            .toArray(),
                    rows.stream()
                            .map(row -> new CompositionTable.Sample(
                                    row.year(),
                                    row.get("month"),
                                    bins.stream().mapToDouble(row::get).toArray(),
                                    row.at()))
                            .toList(),
                    rows.get(0).at());
        });
    }

    public static Optional<List<LengthClass>> lengthClasses(Node source, Inputs inputs) {
        return rows(source, inputs)
                .map(rows -> rows.stream()
                        .map(row -> new LengthClass(row.get("from"), row.get("to"), row.get("number"), row.at()))
                        .toList());
    }

    private static Optional<List<Row>> rows(Node source, Inputs inputs) {
        Node name = source.isMap() ? source.get("file") : source;
        return inputs.resolve(name)
                .flatMap(file -> inputs.once(
                        "table " + file,
                        () -> inputs.bytes(file, name, Limits.TABLE_BYTES)
                                .flatMap(bytes -> parse(Text.decode(bytes), file.toString(), inputs.problems()))));
    }

    private static Optional<List<Row>> parse(String text, String file, Problems problems) {
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
            List<CSVRecord> records = parser.getRecords();
            for (int i = 1; i < records.size(); i++) {
                Map<String, Double> cells = new LinkedHashMap<>();
                for (int j = 0; j < records.get(i).size(); j++) {
                    String cell = records.get(i).get(j);
                    cells.put(records.get(0).get(j), cell.isEmpty() ? Double.NaN : Double.parseDouble(cell));
                }
                rows.add(new Row(cells, new Location(file, i + 1)));
            }
        } catch (IOException | NumberFormatException e) {
            problems.error(new Location(file, rows.size() + 2), "can't be read: " + e.getMessage());
            return Optional.empty();
        }
        return Optional.of(rows);
    }
}
