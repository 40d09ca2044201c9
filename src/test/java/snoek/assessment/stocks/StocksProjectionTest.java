package snoek.assessment.stocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;

class StocksProjectionTest {
    private static final Path SCENARIO = Path.of("scenarios/south-african-hake-simulated.yaml");

    @TempDir
    Path folder = Path.of("");

    @Test
    void thePooledRuleLeavesOneSpeciesMoreDepletedThanTheirSum() {
        Cli result = Cli.ok("run", SCENARIO, "--set", "replicates=20", "--set", "rules.fmsy75=null", "--out", folder);

        assertThat(result.out()).contains("SIMULATED", "capensis", "paradoxus");
        List<Map<String, String>> risk = Cli.where(Cli.csv(folder.resolve("risk.csv")), "model=all", "period=all");
        assertThat(Cli.number(risk, "failed_draws", "stock=all", "statistic=mean_catch"))
                .isZero();
        assertThat(statistic(risk, "all", "p_rule_failed")).isZero();
        assertThat(statistic(risk, "all", "mean_catch"))
                .isCloseTo(
                        statistic(risk, "capensis", "mean_catch") + statistic(risk, "paradoxus", "mean_catch"),
                        within(1e-5));
        assertThat(statistic(risk, "paradoxus", "p_ever_below_limit"))
                .isGreaterThan(statistic(risk, "capensis", "p_ever_below_limit"));
        List<Map<String, String>> end =
                Cli.where(Cli.csv(folder.resolve("trajectories.csv")), "model=all", "quantity=depletion", "year=2024");
        assertThat(Cli.number(end, "p05", "stock=all")).isGreaterThan(0.2);
        assertThat(Cli.number(end, "p05", "stock=paradoxus")).isLessThan(0.2);

        // A risk this small takes all of the scenario's replicates to see.
        Path pooled = folder.resolve("pooled");
        Cli.ok(
                "run",
                SCENARIO,
                "--set=rules.fmsy75=null",
                "--set=model=" + SimulatedHake.POOLED.toAbsolutePath(),
                "--out",
                pooled);
        assertThat(statistic(
                        Cli.where(Cli.csv(pooled.resolve("risk.csv")), "model=all", "period=all"),
                        "all",
                        "p_ever_below_limit"))
                .isLessThan(0.05);
        assertThat(statistic(risk, "paradoxus", "p_ever_below_limit")).isGreaterThan(0.05);
    }

    @Test
    void aRefitOfBothSpeciesFollowsTheTruth() {
        Path scenario = Cli.write(folder.resolve("scenario.yaml"), """
                model: MODEL
                uncertainty: none
                replicates: 1
                projection: {years: 3, recruitment: {sigma: 0}, observations: {south_survey_paradoxus: {}}}
                rules:
                  refit: {type: constant_f, f: 0.2, stock: paradoxus, assessment: {method: refit}}
                  perfect: {type: constant_f, f: 0.2, stock: paradoxus, assessment: {method: perfect}}
                """.replace(
                        "MODEL", SimulatedHake.MODEL.toAbsolutePath().toString()));

        Cli.ok("run", scenario, "--out", folder.resolve("out"));

        List<Map<String, String>> tacs =
                Cli.where(Cli.csv(folder.resolve("out/trajectories.csv")), "model=all", "quantity=tac");
        for (int year = 2004; year <= 2006; year++) {
            // The survey is at mid-year, so the first refit has no new data.
            // Later ones are within two standard errors of biomass.
            assertThat(Cli.number(tacs, "mean", "rule=refit", "year=" + year))
                    .isCloseTo(
                            Cli.number(tacs, "mean", "rule=perfect", "year=" + year),
                            withinPercentage(year == 2004 ? 0.1 : 15));
        }
    }

    private static double statistic(List<Map<String, String>> risk, String stock, String name) {
        return Cli.number(risk, "value", "stock=" + stock, "statistic=" + name);
    }

    /** The stocks are alike and all but unfished, so one takes θ/(1 + θ) of the catch, and ln θ starts at 0. */
    @ParameterizedTest
    @ValueSource(strings = {"pope", "baranov"})
    void thetaWalksOnWithTheLastPeriodsSd(String equation) {
        String changes = Twins.EACH_ALIKE.stream()
                .map(change -> change.replaceFirst("=", ": "))
                .collect(Collectors.joining(", "));
        Twins.write(folder);
        Path scenario = Cli.write(folder.resolve("scenario.yaml"), """
                model:
                  file: model.yaml
                  set: {catch_equation: EQUATION, CHANGES,
                    fleets.trawl.walk_sd: [{years: [2000, 2005], sd: 0.1}, {years: [2006, 2011], sd: 0.3}]}
                uncertainty: none
                replicates: 10000
                projection: {years: 4}
                rules: {small: {type: constant_catch, catch: 1}}
                """.replace("EQUATION", equation)
                .replace("CHANGES", changes));

        Cli.ok("run", scenario, "--out", folder.resolve("out"));

        List<Map<String, String>> catches =
                Cli.where(Cli.csv(folder.resolve("out/trajectories.csv")), "model=all", "quantity=catch");
        for (int steps = 1; steps <= 4; steps++) {
            String year = "year=" + (2011 + steps);
            double share = 1 / (1 + Math.exp(-1.645 * 0.3 * Math.sqrt(steps)));
            assertThat(Cli.number(catches, "p95", "stock=b", year)).isCloseTo(share, within(0.012));
            assertThat(Cli.number(catches, "p05", "stock=b", year)).isCloseTo(1 - share, within(0.012));
            assertThat(Cli.number(catches, "mean", "stock=all", year)).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void sharesOfTheTacMustAddUpToOne() {
        Cli result = Cli.run(
                "run",
                SCENARIO,
                "--set",
                "projection.implementation.allocation={trawl: 0.8, longline: 0.1}",
                "--out",
                folder.resolve("out"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("allocation", "the shares must add up to 1, but add up to 0.9");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
