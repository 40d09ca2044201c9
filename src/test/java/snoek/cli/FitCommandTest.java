package snoek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;
import snoek.Runs;
import snoek.input.Json;
import snoek.input.Node;

class FitCommandTest {
    private static final Path COAST = Path.of("operating-models/south-african-monkfish/model.yaml");
    private static final Path MONKFISH = Path.of("operating-models/namibian-monkfish/model.yaml");

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Cli fit(int status, Object... arguments) {
        Cli run = Cli.run(Stream.concat(Stream.of("fit", "--out", out()), Stream.of(arguments))
                .toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return run;
    }

    private List<Map<String, String>> table(String name) {
        return Cli.csv(out().resolve(name + ".csv"));
    }

    private String text(String file) throws IOException {
        return Files.readString(out().resolve(file));
    }

    private Map<String, String> estimate(String quantity) {
        return Cli.where(table("estimates"), "quantity=" + quantity).get(0);
    }

    private double value(String quantity) {
        return Cli.number(table("estimates"), "value", "case=base", "quantity=" + quantity);
    }

    @Test
    void theFilesHaveTheirColumnsAndAgreeWithEachOther() throws IOException {
        fit(0, Runs.HAKE);

        assertThat(text("estimates.csv")).startsWith("case,quantity,value,sd,flag");
        assertThat(text("series.csv")).startsWith("case,quantity,year,value,sd");
        assertThat(text("residuals.csv")).startsWith("case,series,year,month,bin,observed,expected,residual");
        assertThat(table("series"))
                .extracting(row -> row.get("quantity"))
                .contains(
                        "spawning_biomass",
                        "depletion",
                        "total_biomass",
                        "exploitable_biomass",
                        "recruits",
                        "recruitment_deviation",
                        "f",
                        "catch",
                        "replacement_yield");
        assertThat(table("estimates").stream()
                        .filter(row -> String.valueOf(row.get("quantity")).startsWith("nll."))
                        .mapToDouble(row -> Double.parseDouble(row.get("value")))
                        .sum())
                .isCloseTo(value("nll"), within(1e-6));
        // K, h, 12 numbers of selectivity, 2 additional sds and 47 deviations.
        assertThat(value("aic")).isCloseTo(2 * value("nll") + 2 * 63, within(1e-6));
        assertThat(estimate("initial_depletion")).containsEntry("value", "1").containsEntry("sd", "");
        assertThat(Cli.number(table("series"), "value", "quantity=catch", "year=1965"))
                .isCloseTo(193, within(1e-6));
        assertThat(Cli.where(table("residuals"), "series=glm"))
                .hasSize(20)
                .allSatisfy(row -> assertThat(Math.log(
                                Double.parseDouble(row.get("observed")) / Double.parseDouble(row.get("expected"))))
                        .isCloseTo(Double.parseDouble(row.get("residual")) * value("sigma.glm"), within(1e-7)));
    }

    @Test
    void anOutputThatFollowsFromFixedNumbersAloneHasNoError() {
        // Only the monkfish's scale is estimated, and no rate depends on that.
        fit(0, MONKFISH);
        assertThat(List.of("f_msy", "msy_rate", "f_01_equilibrium"))
                .allSatisfy(rate -> assertThat(estimate(rate)).containsEntry("sd", "0"));
        assertThat(Double.parseDouble(estimate("msy").get("sd"))).isPositive();
    }

    @Test
    void theManifestSaysHowToRepeatTheFit() throws IOException {
        fit(0, COAST, "--seed", 9, "--set", "indices.survey.q=0.7");
        Node manifest = Json.parse(text("manifest.json"), "manifest.json");
        assertThat(Json.line(manifest.get("format").plain())).isEqualTo("1");
        assertThat(Json.line(manifest.get("seed").plain())).isEqualTo("9");
        assertThat(manifest.get("command").text("")).contains("fit", "indices.survey.q=0.7");
        assertThat(Json.line(manifest.get("resolved").plain())).containsPattern("\"q\" ?: ?0.7");
        assertThat(manifest.get("inputs").items())
                .hasSize(3)
                .allSatisfy(input -> assertThat(input.get("sha256").text("")).hasSize(64));
        assertThat(value("replacement_yield")).isCloseTo(7309.3, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hessian", "bootstrap", "mcmc"})
    void drawsScatterAsTheHessianSaysAndFollowTheSeedAlone(String method) throws IOException {
        List<String> draws = new ArrayList<>();
        for (int[] seedAndThreads : new int[][] {{4, 1}, {4, 2}, {5, 2}}) {
            fit(
                    0,
                    COAST,
                    "--uncertainty",
                    method,
                    "--replicates",
                    900,
                    "--chains",
                    3,
                    "--warmup",
                    300,
                    "--thin",
                    2,
                    "--seed",
                    seedAndThreads[0],
                    "--threads",
                    seedAndThreads[1]);
            draws.add(text("draws.csv"));
        }
        assertThat(draws.get(1)).isEqualTo(draws.get(0)).isNotEqualTo(draws.get(2));
        assertThat(text("intervals.csv")).startsWith("case,quantity,year,estimate,mean,sd,p025,p05,p50,p95,p975");
        assertThat(Cli.where(table("draws"), "quantity=replacement_yield")).hasSize(900);
        assertThat(Cli.number(table("intervals"), "sd", "quantity=spawning_biomass", "year=2011"))
                .isCloseTo(Double.parseDouble(estimate("spawning_biomass").get("sd")), withinPercentage(20));
        if (method.equals("mcmc")) {
            assertThat(Cli.where(table("draws"), "quantity=replacement_yield", "chain=3"))
                    .hasSize(300);
            assertThat(table("diagnostics"))
                    .extracting(row -> row.get("test"))
                    .contains(
                            "geweke", "raftery_lewis", "heidelberger_welch", "r_hat", "effective_size", "divergences");
        }
    }

    @Test
    void chainsTooShortToJudgeAreNotTrusted() {
        Cli run = fit(3, COAST, "--uncertainty", "mcmc", "--replicates", 40);
        assertThat(run.out()).contains("too short").doesNotContain("effective draws");
        assertThat(out().resolve("intervals.csv")).exists();
    }

    @Test
    void aBiomassThatTheDataCantDetermineNamesItsParameters() {
        // With no catch, nothing sets the scale of a relative index.
        StringBuilder none = new StringBuilder("year,catch\n");
        for (int year = 1991; year <= 2010; year++) {
            none.append(year).append(",0\n");
        }
        Path catches = Cli.write(folder.resolve("none.csv"), none.toString());
        Cli run = fit(
                3,
                COAST,
                "--set",
                "fleets.trawl.catch=" + Runs.quoted(catches),
                "--set",
                "indices.survey.q=null",
                "--uncertainty",
                "hessian");
        assertThat(run.err()).contains("can't determine current biomass", "initial_biomass");
        assertThat(estimate("initial_biomass"))
                .containsEntry("flag", "undetermined")
                .containsEntry("sd", "");
        assertThat(estimate("spawning_biomass")).containsEntry("sd", "");
        assertThat(table("draws")).isEmpty();
    }

    @Test
    void anUndeterminedParameterThatBiomassDoesntHangOnIsNoFailure() {
        // A knife edge between two ages: only one number of the two is seen, and the ridge ends on the width's bound.
        Cli run = fit(
                0,
                "operating-models/cape-carpenter/model.yaml",
                "--set",
                "recruitment.steepness=0.8",
                "--set",
                "natural_mortality=0.25",
                "--set",
                "initial_depletion=0.1",
                "--set",
                "selectivities.line.slope=0");
        assertThat(run.out()).doesNotContain("NOT TO BE TRUSTED");
        assertThat(estimate("spawning_biomass").get("sd")).isNotEmpty();
    }

    @Test
    void aParameterOnItsBoundIsFlagged() {
        Cli run = fit(0, COAST, "--set", "replacement_yield={estimate: 6000, bounds: [0, 6500]}");
        assertThat(estimate("replacement_yield"))
                .containsEntry("value", "6500")
                .containsEntry("flag", "at_bound")
                .containsEntry("sd", "");
        assertThat(estimate("initial_biomass")).containsEntry("flag", "");
        assertThat(run.out()).contains("on a bound: replacement_yield");
    }

    @ParameterizedTest
    @CsvSource({
        "namibian-hake, base, unfished_spawning_biomass",
        "cape-carpenter, SC1a, unfished_spawning_biomass",
        "namibian-monkfish, ricker, unfished_exploitable_biomass",
        "south-african-monkfish, west-1991-q1.0, replacement_yield"
    })
    void aStartThatCrashesTheStockStillFits(String stock, String name, String parameter) {
        fit(
                0,
                Path.of("operating-models", stock, "model.yaml"),
                "--set",
                parameter + "={estimate: 1, bounds: [1, 1000000]}");
        List<Map<String, String>> reference = Cli.csv(Path.of("src/test/resources/reference", stock, "reference.csv"));
        assertThat(value("nll"))
                .isCloseTo(Cli.number(reference, "value", "case=" + name, "quantity=nll"), within(0.001));
    }

    @Test
    void boundsThatLeaveTheStockTooSmallAreReported() {
        assertThat(fit(0, MONKFISH, "--set", "unfished_exploitable_biomass={estimate: 100, bounds: [10, 20000]}")
                        .out())
                .contains("catch penalty");
        assertThat(fit(
                                3,
                                COAST,
                                "--set",
                                "initial_biomass=100",
                                "--set",
                                "replacement_yield={estimate: 0, bounds: [0, 100]}")
                        .err())
                .contains("keep the biomass above zero");
    }

    @Test
    void oneFailedCaseIsNamedAndTheOthersAreKept() {
        Path cases = Cli.write(folder.resolve("cases.yaml"), "good: {}\nblind: {indices.survey.weight: 0}\n");
        assertThat(fit(3, COAST, "--cases", cases).err())
                .contains("blind: the data can't")
                .doesNotContain("good:");
        assertThat(Cli.number(table("estimates"), "value", "case=good", "quantity=replacement_yield"))
                .isCloseTo(6906.1, within(0.1));
    }

    @Test
    void everyMistakeIsReportedAndNothingIsWritten() {
        Path cases = Cli.write(
                folder.resolve("cases.yaml"), "one: {}\ntwo: {first_yeer: 1992}\nthree: {indices.survey.q: -1}\n");
        Cli run = fit(2, COAST, "--cases", cases, "--chains", 0);
        assertThat(run.err())
                .contains("cases.yaml:2", "first_year", "cases.yaml:3", "--chains")
                .doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(out()).doesNotExist();
    }
}
