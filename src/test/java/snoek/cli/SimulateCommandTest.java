package snoek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.SeriesSpec;

class SimulateCommandTest {
    private static final Path HAKE = Path.of("operating-models/namibian-hake/model.yaml");
    private static final Path COAST = Path.of("operating-models/south-african-monkfish/model.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"namibian-hake", "cape-carpenter", "namibian-monkfish", "south-african-monkfish"})
    void aNoiseFreeFolderHoldsTheFittedValuesAtTheRealTimes(String stock) {
        Path model = Path.of("operating-models", stock, "model.yaml");
        Cli.ok("fit", model, "--out", folder.resolve("fit"));
        Cli.ok("simulate", model, "--no-noise", "--out", folder.resolve("simulated"));

        ModelSpec real = ModelReader.read(model);
        ModelSpec simulated = ModelReader.read(folder.resolve("simulated/model.yaml"));
        assertThat(simulated.provenance()).isEqualTo("simulated");
        assertThat(simulated.name()).startsWith(real.name()).contains("SIMULATED");
        assertThat(simulated.quantities()).isEqualTo(real.quantities());
        assertThat(simulated.fleets().get(0).catches())
                .isEqualTo(real.fleets().get(0).catches());
        assertThat(rows(simulated))
                .usingRecursiveComparison()
                .ignoringFields("cells")
                .withEqualsForType((one, other) -> one.equals(other) || Math.abs(one - other) < 1e-9, Double.class)
                .isEqualTo(rows(real));
        assertThat(rows(simulated).stream()
                        .flatMapToDouble(row -> DoubleStream.of(row.cells()))
                        .toArray())
                .usingElementComparator((one, other) -> Math.abs(one / other - 1) < 1e-8 ? 0 : 1)
                .containsExactly(Cli.csv(folder.resolve("fit/residuals.csv")).stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("expected")))
                        .toArray());
    }

    private static List<Observation> rows(ModelSpec model) {
        return model.series().stream().flatMap(series -> series.rows().stream()).toList();
    }

    @Test
    void theTruthIsTheFitAndTheSeedFixesTheData() throws IOException {
        List<String> indices = new ArrayList<>();
        for (int seed : new int[] {7, 8, 7}) {
            Cli.ok("simulate", HAKE, "--seed", seed, "--out", folder);
            indices.add(Files.readString(folder.resolve("index-glm.csv")));
        }
        assertThat(indices.get(0)).isEqualTo(indices.get(2)).isNotEqualTo(indices.get(1));
        double reference = Cli.number(
                Cli.csv(Path.of("src/test/resources/reference/namibian-hake/reference.csv")),
                "value",
                "case=base",
                "quantity=spawning_biomass");
        assertThat(Cli.number(Cli.csv(folder.resolve("truth.csv")), "value", "quantity=spawning_biomass", "year=2012"))
                .isCloseTo(reference, withinPercentage(0.1));
        assertThat(Cli.ok("fit", folder.resolve("model.yaml"), "--out", folder.resolve("fit"))
                        .out())
                .contains("SIMULATED");
    }

    @Test
    void namesStayTextAndFilesStayInTheFolder() {
        String index = "{data: survey-west.csv, q: 1}";
        Cli.ok(
                "simulate",
                COAST,
                "--out",
                folder,
                "--set",
                "unit='1e3'",
                "--set",
                "indices={'a/b': " + index + ", 'A B': " + index + ", 'true': " + index + "}");
        ModelSpec simulated = ModelReader.read(folder.resolve("model.yaml"));
        assertThat(simulated.unit()).isEqualTo("1e3");
        assertThat(simulated.series()).extracting(SeriesSpec::name).containsExactly("a/b", "A B", "true");
        assertThat(simulated.series().get(0).rows().get(0).cells())
                .isNotEqualTo(simulated.series().get(1).rows().get(0).cells());
    }

    @Test
    void neitherAUsersFileNorTheModelItselfIsOverwritten() {
        Path own = Cli.write(folder.resolve("own/model.yaml"), "name: mine\n");
        Cli refused = Cli.run("simulate", COAST, "--out", own.getParent());
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("would be overwritten");
        assertThat(own).hasContent("name: mine");

        Path simulated = folder.resolve("simulated");
        Cli.ok("simulate", COAST, "--out", simulated);
        assertThat(Cli.run("simulate", simulated.resolve("model.yaml"), "--out", simulated)
                        .status())
                .isEqualTo(2);
    }
}
