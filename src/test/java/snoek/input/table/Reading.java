package snoek.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import snoek.input.Document;
import snoek.input.InputException;
import snoek.input.Inputs;
import snoek.input.Node;
import snoek.input.Text;
import snoek.input.Yaml;

/** Reads tables that are held in memory, and gives what was read as one line of text. */
final class Reading {
    final Inputs inputs;
    private final Node source;

    Reading(String source, Map<String, byte[]> files) {
        this.inputs = new Inputs(files);
        this.source = new Document(Path.of("model.yaml"), Yaml.parse(source, "model.yaml", inputs.problems()))
                .checked(Tables.SOURCE, inputs.problems());
    }

    static Reading of(byte[] bytes) {
        return new Reading("t.csv", Map.of("t.csv", bytes));
    }

    /** A bar stands for the end of a line. */
    static Reading of(String table) {
        return of(bytes(table));
    }

    static Reading with(String keys, String table) {
        return new Reading("{file: t.csv, " + keys + "}", Map.of("t.csv", bytes(table)));
    }

    static byte[] bytes(String table) {
        return table.replace('|', '\n').getBytes(StandardCharsets.UTF_8);
    }

    String catches() {
        return show(Tables.catches(source, "trawl", inputs)
                .map(table -> table.firstYear() + ": " + numbers(table.catches())));
    }

    String index() {
        return show(Tables.index(source, "survey", inputs)
                .map(rows -> join(rows, row -> numbers(row.year(), row.month(), row.value(), row.cv()))));
    }

    String composition() {
        return show(Tables.composition(source, inputs)
                .map(table -> numbers(table.bins()) + "; "
                        + join(table.rows(), row -> numbers(row.year(), row.month()) + ": " + numbers(row.cells()))));
    }

    String lengthClasses() {
        return show(Tables.lengthClasses(source, inputs)
                .map(rows -> join(rows, row -> numbers(row.from(), row.to(), row.number()))));
    }

    List<String> warnings() {
        return inputs.problems().warnings();
    }

    /** The result, or else the mistakes: never both, and never neither. */
    private String show(Optional<String> result) {
        try {
            inputs.problems().throwIfAny();
        } catch (InputException refused) {
            assertThat(result).isEmpty();
            return "refused\n" + refused.getMessage();
        }
        return result.orElseThrow();
    }

    private static <T> String join(List<T> rows, Function<T, String> show) {
        assertThat(rows).isNotEmpty();
        return rows.stream().map(show).collect(Collectors.joining("; "));
    }

    /** Leaves out each NaN. */
    private static String numbers(double... values) {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .mapToObj(Text::number)
                .collect(Collectors.joining(" "));
    }
}
