package snoek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Runs;

/** The steps that {@code advise} and {@code run --trace} show. */
class StepsTest {
    @TempDir
    Path folder;

    private Cli advise(String rule) {
        return Cli.run(
                "advise",
                Runs.HAKE,
                Cli.write(folder.resolve("rule.yaml"), rule),
                "--last-tac",
                180,
                "--out",
                folder.resolve("out"));
    }

    private List<Map<String, String>> advice() {
        return Cli.csv(folder.resolve("out/advice.csv"));
    }

    @Test
    void adviceSaysWhatStandsForTheTruthAndHowLongItHolds() {
        Cli result = advise(
                "{type: constant_catch, catch: msy, assessment: {method: perfect}, interval: 3, limits: {max_tac: 150}}");
        assertThat(result.status()).isZero();
        assertThat(result.out())
                .contains("The TAC for 2012 to 2014 is 150 kt.", "max_tac binds", "a fit of the model stands for it");
        assertThat(Cli.number(advice(), "value", "quantity=estimated_spawning_biomass"))
                .isCloseTo(Runs.hake("spawning_biomass"), withinPercentage(1e-2));
    }

    @Test
    void aRuleThatFailsGivesNoAdvice() {
        Cli result = advise("{type: formula, tac: 'at(summer_survey, 1950)'}");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out())
                .contains("There is no advice for 2012. The last TAC was 180 kt.")
                .doesNotContain("The TAC for");
    }

    @Test
    void aSeriesThatHasEndedIsAWarningInAdviceAndAMistakeInAProjection() {
        String rule = "{type: index_slope, index: winter_survey, years: 5}";
        Cli result = advise(rule);
        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("rests on old data");

        Runs ended = Runs.attempt(folder, "projection: {years: 5}\nrules: {r: " + rule + "}");
        assertThat(ended.cli.status()).isEqualTo(2);
        assertThat(ended.cli.err()).contains("'winter_survey' isn't observed in the projection");
        assertThat(ended.out).doesNotExist();

        Runs unlisted = Runs.attempt(
                folder,
                "projection: {years: 5, observations: {glm: {}}}\nrules: {r: " + Runs.rule("index-slope") + "}");
        assertThat(unlisted.cli.status()).isEqualTo(2);
    }

    @Test
    void aTraceIsTheReplicateThatWasScoredAndStartsWithTheAdvice() {
        Runs run = Runs.of(folder, """
                grid: {h: {set: recruitment.steepness, levels: [0.4, 0.6]}}
                replicates: 3
                projection: {years: 4, last_tac: 180, implementation: {sigma: 0.1}, observations: {glm: {}, summer_survey: {}}}
                rules: {r: {type: replacement_yield, assessment: {method: refit}, interval: 2}}
                """, "--trace-model", "h=0.6", "--trace-replicate", 2);
        List<Map<String, String>> trace = run.table("trace");
        Map<String, String> scoredAs =
                Map.of("tac", "tac", "catch", "catch", "true_spawning_biomass", "spawning_biomass");
        for (String year : List.of("year=2012", "year=2013", "year=2014", "year=2015")) {
            scoredAs.forEach((step, quantity) -> assertThat(Cli.number(trace, "value", year, "quantity=" + step))
                    .isEqualTo(Cli.number(
                            run.table("futures"),
                            "value",
                            "model=h=0.6",
                            "replicate=2",
                            year,
                            "quantity=" + quantity)));
        }
        assertThat(Cli.where(trace, "quantity=tac_held"))
                .extracting(row -> row.get("year"))
                .containsExactly("2013", "2015");

        // The survey at the start of 2012 is real, so the first refit has the real data alone.
        advise("{type: replacement_yield, assessment: {method: refit}}");
        assertThat(Cli.number(trace, "value", "year=2012", "quantity=tac"))
                .isCloseTo(Cli.number(advice(), "value", "quantity=tac"), withinPercentage(1e-3));
    }
}
