package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;

@DisabledOnOs(OS.WINDOWS)
class NightlyIT {
    @TempDir
    Path folder;

    private Path scenario;
    private Path baseline;

    @BeforeEach
    void makeABaseline() {
        scenario = Trials.quick(folder);
        baseline = folder.resolve("a baseline");
        Cli.ok("run", scenario, "--out", baseline);
    }

    private String nightly(int status, Object... flags) throws Exception {
        return Launch.run(
                status,
                folder,
                Map.of("NIGHTLY_FOLDER", folder.resolve("the nights").toString()),
                "scripts/nightly",
                scenario,
                baseline,
                flags);
    }

    @Test
    void aQuietNightPrintsNothingAndLeavesADatedFolder() throws Exception {
        assertThat(nightly(0)).isEmpty();
        assertThat(Trials.files(folder.resolve("the nights/scenario"), "\\d{4}-\\d\\d-\\d\\d"))
                .singleElement()
                .satisfies(night -> assertThat(Trials.tables(night)).isEqualTo(Trials.tables(baseline)));
    }

    @Test
    void aMoveAndAMissedRequirementAreToldInAFewLines() throws Exception {
        assertThat(nightly(
                        4,
                        "--set",
                        "rules.fixed.catch=100",
                        "--set",
                        "require=[{statistic: mean_catch, at_least: 120}]"))
                .contains("NOT MET", "fixed doesn't meet mean_catch", "statistics moved", "Everything is in")
                .satisfies(text -> assertThat(text.lines()).hasSizeLessThan(20));
    }

    @Test
    void resultsThatCannotBeTrustedAreTold() throws Exception {
        assertThat(nightly(3, "--allow-external", "--set", "rules={fixed: {type: external, command: ['false']}}"))
                .contains("NOT TO BE TRUSTED", "The rule fixed failed");
    }

    @Test
    void badInputAndAMissingBaselineAreTold() throws Exception {
        assertThat(nightly(2, "--set", "replicates=0")).contains("FAILED", "replicates");
        baseline = folder.resolve("absent");
        assertThat(nightly(2)).contains("absent: there is no such file");
    }
}
