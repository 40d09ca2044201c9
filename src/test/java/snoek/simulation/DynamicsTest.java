package snoek.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;
import snoek.Runs;

/** What the projection must do by arithmetic, or by the hake's reference points. */
class DynamicsTest {
    private static final String STEADY = "uncertainty: none\nreplicates: 1\n";
    private static final String CLOSED = "rules: {r: {type: constant_catch, catch: 0}}\n";
    private static final String CONSTANT = "rules: {r: {type: constant_catch, catch: 100}}\n";

    @TempDir
    Path folder;

    @Test
    void noCatchLeadsToKAndFmsyToBmsy() {
        Runs run = Runs.of(folder, STEADY + """
                projection: {years: 400, recruitment: {sigma: 0}}
                rules:
                  closed: {type: constant_catch, catch: 0}
                  msy: {type: constant_f, f: f_msy, assessment: {method: perfect}}
                """);
        assertThat(run.path("closed", "spawning_biomass")[400])
                .isCloseTo(Runs.hake("unfished_spawning_biomass"), withinPercentage(1e-4));
        assertThat(run.path("msy", "spawning_biomass")[400])
                .isCloseTo(Runs.hake("spawning_biomass_msy"), withinPercentage(1e-4));
        assertThat(run.path("msy", "catch")[399]).isCloseTo(Runs.hake("msy"), withinPercentage(1e-4));
        assertThat(run.risk("msy", "p_overfishing", "value")).isZero();
        // All of the last real catch is lost in the first year, and nothing changes after.
        assertThat(run.risk("closed", "aav", "value")).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"namibian-monkfish", "cape-carpenter"})
    void replacementYieldHoldsBiomassAndFmsyLeadsToBmsy(String stock) {
        Runs run = Runs.of(
                folder,
                "model: {file: " + Runs.quoted(Path.of("operating-models", stock, "model.yaml"))
                        + ", set: {recruitment.steepness: 0.7}}\n" + STEADY + """
                projection: {years: 500}
                periods: {}
                rules:
                  hold: {type: replacement_yield, assessment: {method: perfect}}
                  msy: {type: constant_f, f: f_msy, assessment: {method: perfect}}
                """);
        assertThat(run.risk("msy", "end_over_bmsy", "value")).isCloseTo(1, within(1e-6));
        double[] biomass = run.path("hold", "spawning_biomass");
        assertThat(run.path("hold", "catch")[3]).isPositive();
        assertThat(biomass[4]).isCloseTo(biomass[3], withinPercentage(1e-6));
    }

    @Test
    void replacementYieldModelAddsItsYieldAndTakesAtMostMostOfTheStock() {
        Runs run = Runs.of(
                folder,
                "model: {file: " + Runs.quoted(Path.of("operating-models/south-african-monkfish/model.yaml"))
                        + ", set: {initial_biomass: 20000, replacement_yield: 6000}}\n" + STEADY + """
                projection: {years: 2}
                rules: {r: {type: constant_catch, catch: [1000, 1e6]}}
                """);
        double caught = Cli.csv(Path.of("operating-models/south-african-monkfish/catch-west.csv")).stream()
                .mapToDouble(row -> Double.parseDouble(row.get("catch")))
                .sum();
        double now = 20000 + 20 * 6000 - caught;
        assertThat(run.path("r", "spawning_biomass"))
                .containsExactly(new double[] {now, now + 5000, 0.05 * (now + 5000) + 6000}, within(1e-4));
        assertThat(run.risk("r", "p_shortfall", "value")).isEqualTo(0.5);
        assertThat(run.text("risk.csv")).doesNotContain("depletion", "msy", "limit");
    }

    @Test
    void deviationsGoOnFromTheLastFittedOneAndKeepTheCurveAsTheirMean() {
        Path fit = folder.resolve("fit");
        Cli.ok("fit", Runs.HAKE, "--out", fit);
        double last =
                Cli.number(Cli.csv(fit.resolve("series.csv")), "value", "quantity=recruitment_deviation", "year=2011");
        Runs run = Runs.of(
                folder,
                CLOSED
                        + "uncertainty: none\nreplicates: 40000\ntrack: [recruitment_deviation, recruits, expected_recruits]\nprojection: {years: 30, recruitment: {sigma: 0.6, rho: 0.7}}");
        double[] mean = run.path("r", "recruitment_deviation");
        double[] high = run.path("r", "recruitment_deviation", "p95");
        assertThat(mean[0]).isCloseTo(0.7 * last, within(0.012));
        assertThat(mean[1]).isCloseTo(0.49 * last, within(0.012));
        assertThat(high[0] - mean[0]).isCloseTo(1.645 * 0.6 * Math.sqrt(1 - 0.49), within(0.025));
        assertThat(high[29] - mean[29]).isCloseTo(1.645 * 0.6, within(0.025));
        assertThat(run.path("r", "recruitment_deviation", "p05")[29]).isCloseTo(-1.645 * 0.6, within(0.025));
        Runs free = Runs.of(
                folder,
                CLOSED
                        + "uncertainty: none\nreplicates: 40000\ntrack: [recruits, expected_recruits]\nprojection: {years: 1}");
        assertThat(free.path("r", "recruits")[0])
                .isCloseTo(free.path("r", "expected_recruits")[0], withinPercentage(1.1));
    }

    @Test
    void anEarlierStartOfRandomRecruitsSpreadsTheCurrentBiomass() {
        String scenario = CLOSED + "uncertainty: none\nreplicates: 200\nprojection: {years: 1}";
        Runs fitted = Runs.of(folder, scenario);
        assertThat(fitted.path("r", "spawning_biomass", "p95")[0])
                .isEqualTo(fitted.path("r", "spawning_biomass", "p05")[0]);
        Runs earlier = Runs.of(folder, scenario, "--set", "projection.recruitment.from=2009");
        assertThat(earlier.path("r", "spawning_biomass", "p95")[0])
                .isGreaterThan(1.1 * earlier.path("r", "spawning_biomass", "p05")[0]);
    }

    @Test
    void eventsActInTheirYearsAlone() {
        String scenario =
                CLOSED + STEADY + "track: [recruits, total_biomass]\nprojection: {years: 3, recruitment: {sigma: 0}}";
        Runs usual = Runs.of(folder, scenario);
        Runs poor = Runs.of(folder, scenario, "--set", "projection.events=[{years: [2013, 2013], recruitment: 0.5}]");
        assertThat(poor.path("r", "recruits")[0]).isEqualTo(usual.path("r", "recruits")[0]);
        assertThat(poor.path("r", "recruits")[1]).isCloseTo(usual.path("r", "recruits")[1] / 2, withinPercentage(1e-6));
        Runs thin = Runs.of(folder, scenario, "--set", "projection.events=[{years: [2012, 2012], weight: 0.8}]");
        assertThat(thin.path("r", "total_biomass")[0])
                .isCloseTo(0.8 * usual.path("r", "total_biomass")[0], withinPercentage(1e-6));
        assertThat(thin.path("r", "depletion")[0]).isCloseTo(0.8 * Runs.hake("depletion"), withinPercentage(1e-3));

        // With one M for all ages, doubling it for a year takes exp(-M) off all of next year's biomass.
        Runs flat = Runs.of(folder, scenario, "--set", "model.natural_mortality=0.5");
        Runs dying = Runs.of(
                folder,
                scenario,
                "--set",
                "model.natural_mortality=0.5",
                "--set",
                "projection.events=[{years: [2012, 2012], natural_mortality: 2}]");
        assertThat(dying.path("r", "spawning_biomass")[1])
                .isCloseTo(Math.exp(-0.5) * flat.path("r", "spawning_biomass")[1], withinPercentage(1e-6));
    }

    @Test
    void theCatchIsTheTacTimesABiasAndAnErrorOfMeanOne() {
        Runs run = Runs.of(
                folder,
                CONSTANT
                        + "uncertainty: none\nreplicates: 20000\nprojection: {years: 1, implementation: {bias: 1.2, sigma: 0.2}}");
        assertThat(run.risk("r", "mean_catch", "value")).isCloseTo(120, within(4 * run.risk("r", "mean_catch", "se")));
        assertThat(run.risk("r", "mean_catch", "se"))
                .isCloseTo(120 * Math.sqrt(Math.expm1(0.04) / 20000), withinPercentage(3));
        assertThat(run.risk("r", "mean_catch", "p95"))
                .isCloseTo(120 * Math.exp(1.645 * 0.2 - 0.02), withinPercentage(1.5));
        assertThat(run.path("r", "tac")).containsExactly(100);
    }

    @Test
    void anIndexFollowsTheStockWithItsCreepPowerAndGaps() {
        String scenario = CONSTANT + STEADY
                + "track: [glm, exploitable_biomass]\nprojection: {years: 7, recruitment: {sigma: 0}, observations: {glm: {noise: false}}}";
        Runs plain = Runs.of(folder, scenario);
        double[] index = plain.path("r", "glm");
        double q = Cli.number(plain.table("estimates"), "value", "quantity=q.glm");
        assertThat(index[4]).isCloseTo(q * plain.path("r", "exploitable_biomass")[4], withinPercentage(1e-6));
        assertThat(Runs.of(folder, scenario, "--set", "projection.observations.glm.q_trend=0.02")
                        .path("r", "glm")[5])
                .isCloseTo(index[5] * Math.pow(1.02, 5), withinPercentage(1e-6));
        assertThat(Runs.of(folder, scenario, "--set", "projection.observations.glm.power=0.5")
                        .path("r", "glm")[5])
                .isCloseTo(Math.sqrt(index[5] * index[0]), withinPercentage(1e-6));
        assertThat(Runs.of(folder, scenario, "--set", "projection.observations.glm.every=3")
                        .path("r", "glm"))
                .containsExactly(index[2], index[5]);
        assertThat(Runs.of(folder, scenario, "--set", "rules.r.catch=0").path("r", "glm"))
                .isEmpty();
    }

    @Test
    void aSurveysErrorIsItsCvWithTheAdditionalSdAndItsRealRowStands() {
        Runs run = Runs.of(
                folder,
                CLOSED
                        + "uncertainty: none\nreplicates: 20000\ntrack: [summer_survey]\nprojection: {years: 2, recruitment: {sigma: 0}, observations: {summer_survey: {cv: 0.3, rho: 0.8}}}");
        assertThat(run.path("r", "summer_survey", "p95")[0]).isEqualTo(820);
        double spread = Math.log(run.path("r", "summer_survey", "p95")[1] / run.path("r", "summer_survey", "p05")[1])
                / (2 * 1.645);
        assertThat(spread)
                .isCloseTo(Math.hypot(0.3, Runs.hake("indices.summer_survey.additional_sd")), withinPercentage(3));
    }

    @Test
    void aNoisyAssessmentErrsAsItIsTold() {
        Runs run = Runs.of(folder, """
                uncertainty: none
                replicates: 20000
                projection: {years: 2}
                rules: {r: {type: replacement_yield, assessment: {method: noisy, sigma: 0.2, rho: 0.5, bias: 1.3}}}
                """);
        assertThat(run.path("r", "estimate_over_truth")[1]).isCloseTo(1.3, withinPercentage(0.6));
        assertThat(run.path("r", "estimate_over_truth", "p95")[1])
                .isCloseTo(1.3 * Math.exp(1.645 * 0.2 - 0.02), withinPercentage(1.5));
    }

    @Test
    void aLaggedAssessmentIsCarriedForwardOnTheTacs() {
        String scenario = STEADY + """
                projection: {years: 8, last_tac: 154, recruitment: {sigma: 0}}
                rules: {r: {type: constant_catch, catch: 150, data_lag: 2, assessment: {method: perfect}}}
                """;
        // Once the fitted deviations are behind the lag, a forecast on TACs that were caught is exact.
        assertThat(Runs.of(folder, scenario).path("r", "estimate_over_truth")[5])
                .isCloseTo(1, within(1e-9));
        assertThat(Runs.of(folder, scenario, "--set", "projection.implementation.bias=1.5")
                        .path("r", "estimate_over_truth")[5])
                .isGreaterThan(1.1);
    }
}
