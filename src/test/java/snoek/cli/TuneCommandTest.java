package snoek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Runs;

class TuneCommandTest {
    private static final String BOOTSTRAPPED = "replicates: 60\nprojection: {years: 6, last_tac: 180}\nrules: {r: "
            + Runs.rule("replacement-yield-80") + "}\n";
    private static final String ONE_FUTURE =
            "uncertainty: none\nreplicates: 1\nprojection: {years: 2}\nrules: {r: {type: formula, tac: '%s', parameters: {x: 1}}}\n";

    @TempDir
    Path folder;

    private Cli tune(String scenario, String vary, String target, Object... flags) {
        Stream<Object> words = Stream.of(
                "tune",
                Runs.scenario(folder, scenario),
                "--rule",
                "r",
                "--vary",
                vary,
                "--target",
                target,
                "--out",
                folder.resolve("out"));
        return Cli.run(Stream.concat(words, Stream.of(flags)).toArray());
    }

    private List<Map<String, String>> table(String name) {
        return Cli.csv(folder.resolve("out/" + name + ".csv"));
    }

    private double tuned(String quantity) {
        return Cli.number(table("tuned"), "value", "quantity=" + quantity);
    }

    @Test
    void everyStepMeetsTheFuturesOfAPlainRunAndTheBootstrapIsMadeOnce() throws IOException {
        assertThat(tune(BOOTSTRAPPED, "fraction=0.6:1.4", "all.mean_catch=170", "--profile")
                        .status())
                .isZero();
        assertThat(tuned("all.mean_catch")).isCloseTo(170, within(0.01));
        assertThat(table("tuning")).hasSizeGreaterThan(3);
        // The fits are of the model before the grid's changes, and of the grid's one model.
        assertThat(RecordingFile.readAllEvents(folder.resolve("out/profile.jfr")).stream()
                        .collect(Collectors.groupingBy(
                                event -> event.getEventType().getName(), Collectors.counting())))
                .containsEntry("snoek.Fit", 2L)
                .containsEntry("snoek.Refit", 60L);

        Runs plain = Runs.of(folder, BOOTSTRAPPED, "--set", "rules.r.fraction=" + tuned("fraction"));
        assertThat(table("risk")).isEqualTo(plain.table("risk"));
        assertThat(plain.risk("r", "mean_catch", "value")).isEqualTo(tuned("all.mean_catch"));
        assertThat(Runs.of(folder, BOOTSTRAPPED, "--set", "rules.r.fraction=0.6")
                        .risk("r", "mean_catch", "value"))
                .isEqualTo(Cli.number(table("tuning"), "statistic", "step=1"));
    }

    @Test
    void aTargetIsFoundWhereBothEndsOfTheRangeMissIt() {
        assertThat(tune(ONE_FUTURE.formatted("100 - (x - 5)^2"), "parameters.x=0:10", "all.mean_catch=91")
                        .status())
                .isZero();
        assertThat(tuned("parameters.x")).isCloseTo(2, within(1e-3));
    }

    @Test
    void aTargetOutOfReachSaysWhatCanBeReached() {
        Cli beyond = tune(ONE_FUTURE.formatted("10 * x"), "parameters.x=2:8", "all.mean_catch=900");
        assertThat(beyond.status()).isEqualTo(3);
        assertThat(beyond.out()).contains("out of reach", "gave from 20 to 80");
        assertThat(tuned("parameters.x")).isEqualTo(8);

        Cli jump = tune(ONE_FUTURE.formatted("ifelse(x < 5, 20, 80)"), "parameters.x=2:8", "all.mean_catch=40");
        assertThat(jump.status()).isEqualTo(3);
        assertThat(jump.out()).contains("jumps past it");
        assertThat(tuned("all.mean_catch")).isEqualTo(20);
    }

    @Test
    void everyWrongFlagIsReportedAndNothingIsWritten() {
        Cli wrong = tune(BOOTSTRAPPED, "fractoin=0.6:1.4", "long.mean_cach=1");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains("'fraction'", "'mean_catch'", "is no period");
        assertThat(tune(BOOTSTRAPPED, "average_years=1:5", "all.mean_catch=170").err())
                .contains("whole number");
        assertThat(tune(BOOTSTRAPPED, "fraction=0:1", "all.mean_catch=170", "--stock", "deep")
                        .err())
                .contains("only one stock");

        String twoStocks = "model: " + Runs.quoted(Path.of("src/test/resources/two-stocks/model.yaml")) + "\n"
                + ONE_FUTURE.formatted("x");
        assertThat(tune(twoStocks, "parameters.x=0:10", "all.end_depletion=0.4").err())
                .contains("--stock: is needed", "shallow, deep");
        assertThat(tune(twoStocks, "parameters.x=0:10", "all.end_depletion=0.4", "--stock", "dep")
                        .err())
                .contains("did you mean 'deep'");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
