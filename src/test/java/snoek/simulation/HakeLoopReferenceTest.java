package snoek.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snoek.Cli;
import snoek.Runs;

/** The closed loop against the hake's reference files, to the tolerances that come with them. */
class HakeLoopReferenceTest {
    private static final String SETTING = """
            projection: {years: 20, last_tac: 180, recruitment: {sigma: 0.5}}
            reference_points: {limit: {depletion: 0.1}, reference_year: 1990}
            """;
    private static final String RULE = Runs.rule("replacement-yield-80");

    @TempDir
    Path folder;

    @Test
    void projectionWithoutNoise() {
        Runs run = Runs.of(
                folder,
                SETTING + "uncertainty: none\nreplicates: 1\ntrack: [replacement_yield]\nrules: {ry: " + RULE + "}",
                "--set",
                "projection.recruitment.sigma=0");
        List<Map<String, String>> expected = Cli.csv(Runs.reference("reference-projection"));
        assertThat(expected).hasSize(20);
        for (String quantity : List.of("tac", "spawning_biomass", "replacement_yield")) {
            double[] path = run.path("ry", quantity);
            for (int y = 0; y < 20; y++) {
                assertThat(path[y])
                        .as(quantity + y)
                        .isCloseTo(Double.parseDouble(expected.get(y).get(quantity)), withinPercentage(0.1));
            }
        }
        assertThat(run.cli.out())
                .contains("leave out the variation in recruitment", "perfect assessment understates risk");
    }

    @Test
    void risksOfTheCProjection() {
        Runs run = Runs.of(
                folder,
                SETTING + "uncertainty: none\nreplicates: 20000\nrules: {fraction-0.8: " + RULE
                        + ", fraction-1: {file: " + RULE + ", set: {fraction: 1}}}");
        List<Map<String, String>> expected = Cli.csv(Runs.reference("reference-risk"));
        assertThat(expected).hasSize(18);
        for (Map<String, String> row : expected) {
            double value = Double.parseDouble(row.get("value"));
            // A rare event may not turn up at all, so its error is that of the reference's own probability.
            double se = Math.max(
                    run.risk(row.get("case"), row.get("statistic"), "se"),
                    value < 0.001 ? Math.sqrt(value / 20000) : 0);
            double printing = row.get("statistic").equals("mean_catch") ? 0.005 : 0.00005;
            assertThat(run.risk(row.get("case"), row.get("statistic"), "value"))
                    .as(row.toString())
                    .isCloseTo(value, within(4 * se + printing));
        }
    }

    @ParameterizedTest
    @CsvSource({"bootstrap, perfect, 3000", "none, refit, 1000"})
    void risksOfTheWholeLoop(String uncertainty, String method, int replicates) {
        Runs run = Runs.of(
                folder,
                SETTING + "rules: {ry: " + RULE + "}",
                "--set",
                "uncertainty=" + uncertainty,
                "--set",
                "replicates=" + replicates,
                "--set",
                "rules.ry.assessment.method=" + method);
        List<Map<String, String>> expected =
                Cli.where(Cli.csv(Runs.reference("reference-loop")), "case=" + uncertainty + "-" + method);
        assertThat(expected).hasSize(6);
        for (Map<String, String> row : expected) {
            double se = Math.hypot(run.risk("ry", row.get("statistic"), "se"), Double.parseDouble(row.get("se")));
            assertThat(run.risk("ry", row.get("statistic"), "value"))
                    .as(row.toString())
                    .isCloseTo(Double.parseDouble(row.get("value")), within(4 * se));
        }
        assertThat(run.risk("ry", "p_rule_failed", "value")).isLessThan(0.001);
        assertThat(run.path("ry", "estimate_over_truth")).hasSize(method.equals("refit") ? 20 : 0);
    }
}
