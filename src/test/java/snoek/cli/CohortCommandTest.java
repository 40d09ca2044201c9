package snoek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;

class CohortCommandTest {
    private static final Path MODEL = Path.of("operating-models/namibian-monkfish-lengths/model.yaml");

    @TempDir
    Path folder;

    @Test
    void theFilesAgreeWithEachOtherAndTakeChanges() {
        Cli.ok("cohort", MODEL, "--set", "terminal_f=0.45", "--out", folder);

        List<Map<String, String>> estimates = Cli.csv(folder.resolve("estimates.csv"));
        List<Map<String, String>> classes = Cli.csv(folder.resolve("classes.csv"));
        assertThat(estimates.get(0).keySet()).startsWith("case", "quantity", "value", "sd", "flag");
        assertThat(classes).hasSize(6);
        Map<String, String> last = classes.get(5);
        assertThat(Double.parseDouble(last.get("numbers")))
                .isCloseTo(Double.parseDouble(last.get("catch")) * (0.45 + 0.3) / 0.45, withinPercentage(1e-5));
        assertThat(classes.stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("mean_biomass")))
                        .sum())
                .isCloseTo(
                        Cli.number(estimates, "value", "case=base", "quantity=mean_biomass"), withinPercentage(1e-5));
        assertThat(Cli.number(Cli.csv(folder.resolve("yield-curve.csv")), "yield", "factor=1"))
                .isCloseTo(Cli.number(estimates, "value", "quantity=yield"), withinPercentage(1e-5));
        assertThat(folder.resolve("manifest.json")).exists();
    }

    @Test
    void everyMistakeIsReportedAndNothingIsWritten() {
        Path cases = Cli.write(folder.resolve("cases.yaml"), "one: {terminal_f: -1}\ntwo: {natural_mortalty: 0.2}\n");
        Cli run = Cli.run("cohort", MODEL, "--cases", cases, "--out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cases.yaml:1", "above 0", "cases.yaml:2", "did you mean 'natural_mortality'");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
