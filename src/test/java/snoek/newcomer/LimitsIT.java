package snoek.newcomer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import snoek.Cli;

/** Each limit of {@code docs/data-files.md}, passed on a small heap. */
class LimitsIT {
    private record Excess(String file, String from, String to, String message) {}

    private static Named<Excess> excess(String file, String from, String to, String message) {
        return Named.of(file + ": " + message, new Excess(file, from, to, message));
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(joining());
    }

    static Stream<Named<Excess>> excesses() {
        String aliases =
                "a0: &a0 [1, 1]\n" + each(30, i -> "a" + (i + 1) + ": &a" + (i + 1) + " [*a" + i + ", *a" + i + "]\n");
        String factors = each(40, i -> "  f" + i + ": {levels: {a: {}, b: {}, c: {}}}\n");
        String curves = each(800, i -> "  c" + i + ": *curve\n");
        return Stream.of(
                excess("example-catch.csv", "year", "#".repeat(9 << 20), "limit of 8 MB"),
                excess("example-index.csv", "1996,", "1,1,1\n".repeat(1_000_000), "limit of 100000"),
                excess(
                        "example-catch.csv",
                        "1991,",
                        each(1001, i -> (990 + i) + ",1\n") + "1991,",
                        "limit of 1000 years"),
                excess("model.yaml", "name:", "#".repeat(1 << 20), "limit of 1 MB"),
                excess("model.yaml", "Example stock", "[".repeat(400_000), "limit of 40"),
                excess("model.yaml", "name:", aliases + "name:", "limit of 200000 values"),
                excess("model.yaml", "plus_group: 15", "plus_group: 2000000000", "from 0 to 200,"),
                excess("model.yaml", "[1992, 2020]", "[1992, 2000000000]", "from 0 to 9999,"),
                excess(
                        "model.yaml",
                        "selectivities:\n",
                        "selectivities:\n  c: &curve {a50: &e {estimate: 1, bounds: [1, 2]}, width: *e, slope: *e, slope_after: *e}\n"
                                + curves,
                        "limit of 3000"),
                excess(
                        "model.yaml",
                        "indices:\n",
                        "indices:\n" + each(1000, i -> "  i" + i + ": {}\n"),
                        "limit of 1000"),
                excess("scenario.yaml", "years: 20", "years: 1001", "from 1 to 1000,"),
                excess("scenario.yaml", "grid:\n", "grid:\n" + factors, "limit of 20000"),
                excess("scenario.yaml", "replicates: 200", "replicates: 1e12", "from 1 to 100000000,"),
                excess("scenario.yaml", "tac: last_tac}", "tac: " + "(".repeat(500_000) + "}", "limit of 2000"));
    }

    @ParameterizedTest
    @MethodSource("excesses")
    void isRefusedAndNothingIsWritten(Excess excess, @TempDir Path folder) throws IOException, InterruptedException {
        Starter.in(folder).replace(excess.file(), excess.from(), excess.to());
        Cli refused = new Shell(Path.of("").toAbsolutePath())
                .run(folder, "java -Xmx256m -jar \"$SNOEK_HOME/target/snoek.jar\" run scenario.yaml");
        assertThat(refused.status()).as(refused.err()).isEqualTo(2);
        assertThat(refused.err()).contains(excess.message()).doesNotContain("\tat ");
        assertThat(folder.resolve("reports")).doesNotExist();
    }
}
