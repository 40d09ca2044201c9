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
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snoek.Cli;
import snoek.Runs;

class DiagnoseCommandTest {
    private static final Path COAST = Path.of("operating-models/south-african-monkfish/model.yaml");
    private static final Path CARPENTER = Path.of("operating-models/cape-carpenter/model.yaml");

    @TempDir
    Path folder;

    private Cli diagnose(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of("diagnose", "--out", folder.resolve("out")), Stream.of(arguments))
                .toArray());
    }

    private List<Map<String, String>> table(String name) {
        return Cli.csv(folder.resolve("out/" + name + ".csv"));
    }

    private double value(String test, String subject) {
        return Cli.number(table("diagnostics"), "value", "test=" + test, "subject=" + subject);
    }

    private String verdict(String test, String subject) {
        return String.valueOf(Cli.where(table("diagnostics"), "test=" + test, "subject=" + subject)
                .get(0)
                .get("verdict"));
    }

    private static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"west, is within the usual range, ahead better", "south, a retrospective pattern, ahead no better"})
    void rhoMaseRunsAndProfileLimitsAreThoseWorkedInR(String coast, String retrospective, String hindcast) {
        Cli run = diagnose(
                COAST,
                "--set",
                "fleets.trawl.catch=catch-" + coast + ".csv",
                "--set",
                "indices.survey.data=survey-" + coast + ".csv");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Cli.where(
                        Cli.csv(Path.of("src/test/resources/reference/diagnostics/reference.csv")), "coast=" + coast))
                .hasSize(7)
                .allSatisfy(
                        row -> assertThat(value(String.valueOf(row.get("test")), String.valueOf(row.get("subject"))))
                                .isCloseTo(Double.parseDouble(row.get("value")), withinPercentage(0.001)));
        assertThat(verdict("retrospective", "spawning_biomass")).contains(retrospective);
        assertThat(verdict("hindcast", "survey")).contains(hindcast);
        assertThat(table("diagnostics").get(0).keySet()).startsWith("test", "subject", "value", "verdict");
        assertThat(table("diagnostics")).allSatisfy(row -> assertThat(run.out()).contains(row.get("verdict")));
    }

    @Test
    void aPeelIsTheFitOfTablesThatEndEarlier() throws IOException {
        for (String name : List.of("model.yaml", "catch.csv", "cpue.csv", "lengths.csv")) {
            Files.write(
                    folder.resolve(name),
                    Files.readAllLines(CARPENTER.resolveSibling(name)).stream()
                            .filter(line -> !line.matches("20(0[7-9]|1.),.*"))
                            .toList());
        }
        Cli.ok("fit", folder.resolve("model.yaml"), "--out", folder.resolve("fit"));
        diagnose(CARPENTER, "--peels", 4, "--starts", 0, "--replicates", 0);

        List<Map<String, String>> series = Cli.csv(folder.resolve("fit/series.csv"));
        assertThat(Cli.where(table("retrospective"), "peel=4", "quantity=spawning_biomass"))
                .hasSize(2007 - 1985 + 1)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("value")))
                        .isCloseTo(
                                Cli.number(series, "value", "quantity=spawning_biomass", "year=" + row.get("year")),
                                withinPercentage(0.01)));
    }

    @Test
    void aHindcastKnowsNothingOfWhatItPredicts() throws IOException {
        Path cpue = Cli.write(
                folder.resolve("cpue.csv"),
                Files.readString(CARPENTER.resolveSibling("cpue.csv")).replaceFirst("\n2010,[^,]+", "\n2010,999"));
        List<Double> predicted = new ArrayList<>();
        for (Path data : List.of(CARPENTER.resolveSibling("cpue.csv"), cpue)) {
            diagnose(
                    CARPENTER,
                    "--peels",
                    1,
                    "--starts",
                    0,
                    "--replicates",
                    0,
                    "--set",
                    "indices.cpue.data=" + Runs.quoted(data));
            predicted.add(Cli.number(table("hindcast"), "predicted", "year=2010"));
        }
        assertThat(Cli.number(table("hindcast"), "observed", "year=2010")).isEqualTo(999);
        assertThat(predicted.get(1)).isCloseTo(predicted.get(0), withinPercentage(0.01));
    }

    /** Two surveys of sd 0.1 and q 1, one twice the other. The profile is a parabola in ln B, about their geometric mean. */
    @Test
    void aProfileShowsWhichSeriesPullsWhichWay() {
        String index = "{sigma: 0.1, q: 1, data: "
                + Runs.quoted(Cli.write(folder.resolve("low.csv"), "year,value\n1991,10000\n")) + "}";
        Cli.write(folder.resolve("high.csv"), "year,value\n1991,20000\n");
        diagnose(
                COAST,
                "--set",
                "replacement_yield=7000",
                "--set",
                "indices={low: " + index + ", high: " + index.replace("low.csv", "high.csv") + "}");

        double reach = 0.1 * Math.sqrt(1.353);
        assertThat(value("profile", "p05 of initial_biomass"))
                .isCloseTo(Math.sqrt(2e8) / Math.exp(reach), within(0.01));
        assertThat(value("profile", "p95 of initial_biomass"))
                .isCloseTo(Math.sqrt(2e8) * Math.exp(reach), within(0.01));
        assertThat(Cli.where(table("profiles"), "part=low"))
                .hasSize(21)
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("nll")))
                        .isCloseTo(
                                50 * Math.pow(Math.log(Double.parseDouble(row.get("value")) / 1e4), 2) + Math.log(0.1),
                                within(1e-6)));
        assertThat(verdict("profile_conflict", "initial_biomass"))
                .containsSubsequence("disagree", "low would gain", "high would gain");
    }

    @Test
    void theSelfTestSummarisesRefitsThatScatterAsTheHessianSays() {
        diagnose(COAST, "--replicates", 1000);
        double[] refits = column(Cli.where(table("self-test"), "quantity=replacement_yield"), "estimate");
        assertThat(refits).hasSize(1000);
        assertThat(value("self_test", "replacement_yield"))
                .isCloseTo(StatUtils.percentile(refits, 50) / 6906.1 - 1, within(2e-5));
        assertThat(Math.sqrt(StatUtils.variance(refits)))
                .isCloseTo(Cli.number(table("estimates"), "sd", "quantity=replacement_yield"), withinPercentage(10));
        assertThat(verdict("self_test", "replacement_yield")).startsWith("Recovered");
    }

    @Test
    void aBoundIsNeitherALimitNorHiddenBehindABias() {
        diagnose(CARPENTER, "--peels", 0, "--starts", 0, "--parameter", "selectivities.line.a50");
        assertThat(verdict("profile", "p05 of recruitment.steepness")).contains("no lower limit");
        assertThat(value("profile", "p95 of selectivities.line.a50")).isGreaterThan(4.08);
        assertThat(verdict("self_test", "msy")).startsWith("Biased").contains("recruitment.steepness on a bound");
    }

    @Test
    void aModelThatTheDataDontDeterminePassesNoRefit() {
        assertThat(diagnose(COAST, "--set", "indices.survey.weight=0").status()).isEqualTo(3);
        assertThat(verdict("self_test", "spawning_biomass")).contains("nothing to recover");
        assertThat(verdict("retrospective", "spawning_biomass")).contains("5 of 5");
        assertThat(verdict("hindcast", "survey")).startsWith("There is no prediction");
    }

    @Test
    void theSeedFixesTheResultsOnAnyNumberOfThreads() {
        List<Object> results = new ArrayList<>();
        for (int[] seedAndThreads : new int[][] {{4, 1}, {4, 2}, {5, 2}}) {
            diagnose(
                    CARPENTER,
                    "--peels",
                    2,
                    "--starts",
                    5,
                    "--replicates",
                    10,
                    "--seed",
                    seedAndThreads[0],
                    "--threads",
                    seedAndThreads[1]);
            results.add(List.of(table("diagnostics"), table("self-test"), table("jitter"), table("profiles")));
        }
        assertThat(results.get(1)).isEqualTo(results.get(0)).isNotEqualTo(results.get(2));
    }

    @Test
    void badFlagsAreAllReportedAndNothingIsWritten() {
        Cli run = diagnose(COAST, "--peels", -1, "--parameter", "replacment_yield");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--peels", "did you mean 'replacement_yield'");
        assertThat(folder).isEmptyDirectory();
    }
}
