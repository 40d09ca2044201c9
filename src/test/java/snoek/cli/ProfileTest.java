package snoek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Runs;

class ProfileTest {
    private static final String SCENARIO =
            "uncertainty: bootstrap\nreplicates: 60\nprojection: {years: 3}\nrules: {plan: "
                    + Runs.rule("namibian-plan") + "}";

    @TempDir
    Path folder;

    @Test
    void recordsEveryStageAndChangesNoResult() throws IOException {
        Runs run = Runs.of(folder, SCENARIO, "--profile", "--threads", 2);
        Map<String, Long> counts = RecordingFile.readAllEvents(run.out.resolve("profile.jfr")).stream()
                .collect(Collectors.groupingBy(event -> event.getEventType().getName(), Collectors.counting()));
        // Each replicate has its bootstrap refit, and one in each of three years; a block has at most 50 replicates.
        assertThat(counts)
                .containsEntry("snoek.Refit", 240L)
                .containsEntry("snoek.Block", 2L)
                .containsKeys("snoek.Reading", "snoek.Fit", "snoek.Writing")
                .doesNotContainKey("jdk.InitialEnvironmentVariable");
        assertThat(run.cli.out())
                .containsPattern("Refit +240 ")
                .contains("Hottest methods", "MB were allocated", "Busy, of");

        Runs plain = Runs.of(folder, SCENARIO);
        assertThat(plain.out.resolve("profile.jfr")).doesNotExist();
        assertThat(plain.text("risk.csv")).isEqualTo(run.text("risk.csv"));
    }

    @Test
    void badInputLeavesNoRecording() {
        Runs run = Runs.attempt(folder, SCENARIO + "\nsede: 1", "--profile");
        assertThat(run.cli.status()).isEqualTo(2);
        assertThat(run.out).doesNotExist();
    }
}
