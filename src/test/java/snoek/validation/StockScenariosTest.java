package snoek.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snoek.Cli;

/** The scenarios of the carpenter and the monkfishes, with few replicates. */
class StockScenariosTest {
    @TempDir
    Path folder;

    private List<Map<String, String>> run(String scenario, int replicates) {
        Cli.ok("run", "scenarios/" + scenario + ".yaml", "--set", "replicates=" + replicates, "--out", folder);
        return Cli.csv(folder.resolve("risk.csv"));
    }

    @ParameterizedTest
    @CsvSource({"cape-carpenter, 54, constant100, 100, constant400", "namibian-monkfish, 3, catch4000, 4000, catch12000"
    })
    void everyModelIsKeptAndMoreCatchLeavesLess(String scenario, int models, String low, double tac, String high) {
        List<Map<String, String>> pooled = Cli.where(run(scenario, 5), "model=all", "period=all");
        assertThat(Cli.where(Cli.csv(folder.resolve("models.csv")), "status=ok"))
                .hasSize(models);
        assertThat(Cli.number(pooled, "value", "rule=" + low, "statistic=mean_catch"))
                .isCloseTo(tac, within(1e-6));
        assertThat(Cli.number(pooled, "value", "rule=" + high, "statistic=end_depletion"))
                .isLessThan(Cli.number(pooled, "value", "rule=" + low, "statistic=end_depletion") - 0.1);
    }

    /**
     * The stock declines when its replacement yield is under the catch. The chance of that follows from Glazer and
     * Butterworth's Table 6: the west's 90% interval is 6,738 to 7,075 t, and the south's 1,193 to 1,662 t.
     */
    @ParameterizedTest
    @CsvSource({"west, high, 1, 0.01", "south, low, 0.055, 0.05"})
    void underMcmcTheRiskOfDeclineIsThatOfThePapersPosterior(String coast, String rule, double risk, double error) {
        assertThat(Cli.number(
                        run("south-african-monkfish-" + coast, 400),
                        "value",
                        "rule=" + rule,
                        "model=q=1",
                        "period=all",
                        "statistic=p_decline"))
                .isCloseTo(risk, within(error));
    }
}
