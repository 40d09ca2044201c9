package snoek.assessment.stocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;

/** No command lets a figure from simulated data pass for a real one. The pooled model is used since it is quick. */
class SimulatedLabelTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fit MODEL --out OUT",
                "simulate MODEL --out OUT",
                "diagnose MODEL --peels 1 --starts 1 --replicates 2 --out OUT",
                "advise MODEL RULE --out OUT",
                "run SCENARIO --out OUT",
                "tune SCENARIO --rule fixed --vary catch=10:100 --target all.mean_catch=50 --out OUT",
                "check MODEL",
                "check SCENARIO"
            })
    void theOutputAndTheManifestSaySo(String command) {
        Path model = SimulatedHake.POOLED.toAbsolutePath();
        Path rule = Cli.write(folder.resolve("rule.yaml"), "{type: constant_catch, catch: 100}");
        Path scenario = Cli.write(
                folder.resolve("scenario.yaml"),
                "model: " + model
                        + "\nuncertainty: none\nreplicates: 2\nprojection: {years: 2}\nrules: {fixed: rule.yaml}\n");
        Map<String, Object> paths =
                Map.of("MODEL", model, "RULE", rule, "SCENARIO", scenario, "OUT", folder.resolve("out"));

        Cli result = Cli.ok(Stream.of(command.split(" ", -1))
                .map(word -> paths.getOrDefault(word, word))
                .toArray());

        assertThat(result.out()).contains("SIMULATED");
        if (command.endsWith("OUT")) {
            assertThat(folder.resolve("out/manifest.json")).content().contains("The data are SIMULATED");
        }
        if (command.matches("(fit|diagnose|run|tune) .*")) {
            assertThat(folder.resolve("out/report.html")).content().containsIgnoringCase("the data are simulated");
        }
    }
}
