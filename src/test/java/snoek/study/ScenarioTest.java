package snoek.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Runs;

/** Grids, weights, trials and requirements, through the commands. */
class ScenarioTest {
    private static final String GRID = "grid: {h: {set: recruitment.steepness, levels: [0.4, 0.5], weights: [1, 3]}}\n";
    private static final String SMALL = "replicates: 60\nprojection: {years: 6, last_tac: 180}\nrules: {ry: "
            + Runs.rule("replacement-yield-80") + "}\n";
    private static final String MONKFISH =
            "model: " + Runs.quoted(Path.of("operating-models/south-african-monkfish/model.yaml"))
                    + "\nprojection: {years: 3}\nrules: {r: {type: constant_catch, catch: 6000}}\n";

    @TempDir
    Path folder;

    private static double ofModel(Runs run, String model, String column) {
        return Cli.number(run.table("risk"), column, "model=" + model, "period=all", "statistic=end_depletion");
    }

    @Test
    void threadsChangeNoByte() {
        String scenario = GRID
                + SMALL.replace(
                        "rules: {",
                        "rules: {plan: " + Runs.rule("namibian-plan") + ", f: " + Runs.rule("f-msy") + ", ");
        Runs one = Runs.of(folder, scenario, "--threads", 1);
        Runs three = Runs.of(folder, scenario, "--threads", 3);
        for (String file : List.of("risk.csv", "trajectories.csv", "estimates.csv", "kobe.csv", "futures.csv")) {
            assertThat(three.text(file)).as(file).isEqualTo(one.text(file));
        }
    }

    @Test
    void addingARuleALevelOrAYearMovesNoOtherRow() {
        String scenario = GRID + SMALL + "periods: {early: [2012, 2014]}\n";
        Runs before = Runs.of(folder, scenario);
        Runs withRule =
                Runs.of(folder, scenario.replace("rules: {", "rules: {first: " + Runs.rule("two-slopes") + ", "));
        assertThat(Cli.where(withRule.table("risk"), "rule=ry")).isEqualTo(before.table("risk"));
        assertThat(Cli.where(withRule.table("trajectories"), "rule=ry")).isEqualTo(before.table("trajectories"));
        Runs wider = Runs.of(
                folder,
                scenario,
                "--set",
                "grid.h={set: recruitment.steepness, levels: [0.7, 0.5]}",
                "--set",
                "projection.years=9");
        for (String column : List.of("value", "se", "p05")) {
            String[] row = {"model=h=0.5", "period=early", "statistic=end_depletion"};
            assertThat(Cli.number(wider.table("risk"), column, row))
                    .isEqualTo(Cli.number(before.table("risk"), column, row));
        }
        assertThat(Runs.of(folder, scenario, "--set", "seed=2").risk("ry", "end_depletion", "value"))
                .isNotEqualTo(before.risk("ry", "end_depletion", "value"));
    }

    @Test
    void modelsArePooledByTheirWeights() {
        Runs run = Runs.of(folder, GRID + SMALL + "uncertainty: hessian");
        assertThat(ofModel(run, "all", "value"))
                .isCloseTo(0.25 * ofModel(run, "h=0.4", "value") + 0.75 * ofModel(run, "h=0.5", "value"), within(1e-9));
        assertThat(ofModel(run, "all", "se"))
                .isCloseTo(
                        Math.hypot(0.25 * ofModel(run, "h=0.4", "se"), 0.75 * ofModel(run, "h=0.5", "se")),
                        within(1e-9));
        assertThat(ofModel(run, "all", "replicates")).isEqualTo(120);
    }

    @Test
    void aicWeighsOnlyModelsThatCanBeCompared() {
        Runs run = Runs.of(folder, GRID + SMALL + "uncertainty: none\nweighting: aic");
        double difference = Cli.number(run.table("estimates"), "value", "case=h=0.5", "quantity=aic")
                - Cli.number(run.table("estimates"), "value", "case=h=0.4", "quantity=aic");
        assertThat(ofModel(run, "h=0.5", "weight") / ofModel(run, "h=0.4", "weight"))
                .isCloseTo(3 * Math.exp(-difference / 2), withinPercentage(1e-4));
        for (String factor : List.of(
                "indices.glm.weight, levels: [0.5, 1]",
                "recruitment.deviations.sigma, levels: [0.4, 0.5]",
                "compositions.catch_ages.likelihood, levels: [lognormal, weighted_lognormal]")) {
            Runs refused = Runs.attempt(folder, SMALL + "weighting: aic\ngrid: {f: {set: " + factor + "}}");
            assertThat(refused.cli.status()).isEqualTo(2);
            assertThat(refused.cli.err()).contains("aic can't weigh");
        }
    }

    @Test
    void aModelThatCannotBeFittedIsNamedAndLeftOut() {
        Runs run = Runs.attempt(folder, SMALL + """
                uncertainty: none
                grid: {data: {levels: {all: {}, none: {indices: null, compositions: null}}}}
                require: [{statistic: mean_catch, at_least: 1e9}]
                """);
        assertThat(run.cli.status()).isEqualTo(3);
        assertThat(run.cli.out()).contains("data=none is left out", "unfished_spawning_biomass");
        assertThat(ofModel(run, "all", "value")).isEqualTo(ofModel(run, "data=all", "value"));
        assertThat(ofModel(run, "data=all", "weight")).isEqualTo(1);
    }

    @Test
    void trialsMeetTheSameFuturesAndRequirementsSetTheStatus() {
        String scenario = SMALL + """
                uncertainty: none
                trials: {same: {projection: {implementation.bias: 1}}, over: {projection: {implementation.bias: 2}}, deaths: {model: {natural_mortality.multiplier: 1.2}}}
                require: [{statistic: mean_catch, at_most: 200}]
                """;
        Runs run = Runs.attempt(folder, scenario);
        assertThat(run.cli.status()).isEqualTo(4);
        assertThat(Cli.where(run.table("requirements"), "met=false"))
                .extracting(row -> row.get("trial"))
                .containsExactly("over");
        Function<String, Double> depletion =
                trial -> Cli.number(run.table("risk"), "value", "trial=" + trial, "statistic=end_depletion");
        assertThat(depletion.apply("same"))
                .isEqualTo(depletion.apply("reference"))
                .isNotEqualTo(depletion.apply("deaths"));
        assertThat(Runs.attempt(folder, scenario, "--set", "require.0.trial=reference")
                        .cli
                        .status())
                .isZero();
    }

    @Test
    void aRuleMayRefitTheReplacementYieldModel() {
        Path simple = Cli.write(folder.resolve("simple.yaml"), """
                dynamics: replacement_yield
                first_year: 1990
                initial_biomass: {estimate: 800, bounds: [10, 1e4]}
                replacement_yield: {estimate: 150, bounds: [0, 1000]}
                fleets: {all: {catch: %s}}
                indices: {summer_survey: {data: %s, q: 1, use_cv: false}}
                """.formatted(
                        Runs.quoted(Runs.HAKE.resolveSibling("catch.csv")),
                        Runs.quoted(Runs.HAKE.resolveSibling("summer-survey.csv"))));
        Cli.ok("fit", simple, "--out", folder.resolve("fit"));
        String scenario =
                "uncertainty: none\nreplicates: 5\nprojection: {years: 8}\nrules: {r: {type: replacement_yield, assessment: {method: refit, model: "
                        + Runs.quoted(simple) + "}}}";
        double[] tacs = Runs.of(folder, scenario).path("r", "tac");
        assertThat(tacs[0])
                .isCloseTo(
                        Cli.number(Cli.csv(folder.resolve("fit/estimates.csv")), "value", "quantity=replacement_yield"),
                        withinPercentage(1e-4));
        assertThat(tacs[7]).isNotCloseTo(tacs[0], withinPercentage(0.1));
        Runs refused = Runs.attempt(folder, scenario.replace("type: replacement_yield", "type: constant_f, f: f_msy"));
        assertThat(refused.cli.status()).isEqualTo(2);
        assertThat(refused.cli.err()).contains("needs K or MSY");
    }

    @Test
    void steadyRecruitmentIsNotedForAnyModelThatHasRecruits() {
        String note = "Recruitment sigma is 0";
        String scenario = SMALL + "uncertainty: none\n";
        assertThat(Runs.of(folder, scenario).cli.out()).doesNotContain(note);
        assertThat(Runs.of(folder, scenario + "trials: {steady: {model: {recruitment.deviations: null}}}")
                        .cli
                        .out())
                .contains(note + " in steady");
        assertThat(Runs.of(folder, MONKFISH).cli.out()).doesNotContain(note);
    }

    @Test
    void chainsThatAreTooShortAreLengthened() {
        // The first 1,000 draws give each of these chains half of what a verdict on their mixing needs.
        String scenario = MONKFISH + "uncertainty: mcmc\nmcmc: {chains: 20, warmup: 200, thin: 2}";
        Runs run = Runs.of(folder, scenario, "--threads", 1);
        assertThat(run.cli.out()).contains("lengthened to 4000 draws");
        assertThat(run.risk("r", "mean_catch", "replicates")).isEqualTo(100);
        assertThat(Runs.of(folder, scenario, "--threads", 2).text("trajectories.csv"))
                .isEqualTo(run.text("trajectories.csv"));
    }

    @Test
    void everyMistakeIsReportedAtOnceWithItsLineAndNothingIsWritten() {
        Runs run = Runs.attempt(folder, """
                replicats: 5
                seed: 1
                seed: 2
                projection: {years: 10, observations: {glmm: {}}}
                grid:
                  h: {set: recruitment.steepness, levels: [0.1, 0.5], weights: [1]}
                  m: {set: natural_mortality.multiplyer, levels: [1]}
                rules:
                  a: missing.yaml
                  b: {type: index_slope, index: sumer_survey, years: 5}
                  c: {type: constant_catch, catch: [1, 2]}
                periods: {late: [2020, 2040]}
                """);
        assertThat(run.cli.status()).isEqualTo(2);
        assertThat(run.cli.err())
                .containsPattern("scenario.yaml:1: .*did you mean 'replicates'")
                .containsPattern("scenario.yaml:3: .*repeated")
                .containsPattern("scenario.yaml:4: .*did you mean 'glm'")
                .containsPattern("scenario.yaml:6: recruitment.steepness: must be a number above 0.2")
                .containsPattern("scenario.yaml:6: grid.h.weights: has 1 entries, but needs 2")
                .containsPattern("scenario.yaml:7: .*did you mean 'multiplier'")
                .containsPattern("scenario.yaml:9: .*no file")
                .containsPattern("scenario.yaml:10: .*did you mean 'summer_survey'")
                .containsPattern("scenario.yaml:11: .*needs 10")
                .containsPattern("scenario.yaml:12: .*2012 to 2021")
                .doesNotContain("Exception");
        assertThat(run.out).doesNotExist();
    }

    @Test
    void aGridOrFormulaPastItsLimitIsRefused() {
        String factors = IntStream.range(0, 40)
                .mapToObj(i -> "f" + i + ": {levels: {a: {}, b: {}}}")
                .collect(Collectors.joining(", "));
        assertThat(Runs.attempt(folder, SMALL + "grid: {" + factors + "}").cli.err())
                .contains("more than the limit of 20000");
        assertThat(Runs.attempt(folder, SMALL, "--set", "rules.f={type: formula, tac: '" + "1+".repeat(1001) + "1'}")
                        .cli
                        .err())
                .contains("limit of 2000 characters");
        assertThat(Runs.attempt(folder, SMALL, "--set", "rules.f={type: formula, tac: '" + "(".repeat(900) + "'}")
                        .cli
                        .err())
                .contains("nests deeper");
    }

    @Test
    void usersTextIsNoFormulaInASpreadsheet() {
        Runs run = Runs.of(
                folder,
                "uncertainty: none\nreplicates: 1\nprojection: {years: 1}\nrules: {'=1+1': {type: constant_catch, catch: 1}, 'a;=b,\"c': {type: constant_catch, catch: 1}}");
        assertThat(run.table("risk").stream().map(row -> row.get("rule")).distinct())
                .containsExactly("'=1+1", "a;'=b,\"c");
    }

    @Test
    void everyShippedFileIsSound() throws IOException {
        try (Stream<Path> files =
                Stream.concat(Files.list(Path.of("scenarios")), Files.list(Path.of("harvest-rules")))) {
            List<Path> yaml = files.filter(file -> file.toString().endsWith(".yaml") && !file.endsWith("own-java.yaml"))
                    .toList();
            assertThat(yaml)
                    .hasSizeGreaterThan(15)
                    .allSatisfy(file -> assertThat(Cli.ok("check", file).err())
                            .as(file.toString())
                            .isEmpty());
        }
    }
}
