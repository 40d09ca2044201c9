package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Tools;

/** A real Slurm job array. */
class SlurmIT {
    private static LocalSlurm slurm;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path scratch) throws Exception {
        Tools.require(
                "sh",
                "-c",
                "PATH=$PATH:/usr/sbin; for one in sbatch slurmctld slurmd munged; do command -v $one || exit; done");
        slurm = new LocalSlurm(scratch);
        slurm.start();
    }

    @AfterAll
    static void stop() throws Exception {
        if (slurm != null) {
            slurm.close();
        }
    }

    @Test
    void anArrayGivesTheSameBytesThoughATaskIsKilled() throws Exception {
        Path out = folder.resolve("it's $(a) `b` @RUN@ \"folder\"");
        Launch.run(
                0,
                folder,
                Map.of(),
                Launch.SNOEK,
                Trials.small("slurm", Trials.ROBUSTNESS, "--shards", 2, "--out", out));
        Matcher array = Pattern.compile("array as job (\\d+)").matcher(slurm.ask("sh", out.resolve("submit.sh")));
        assertThat(array.find()).isTrue();

        Path first = out.resolve("shards/shard-1-of-2");
        slurm.await(() -> Trials.keptBytes(first) > Trials.SOME_UNITS * 3 / 4);
        Launch.run(0, folder, slurm.environment, "scancel", "--signal=KILL", "--full", array.group(1) + "_1");
        slurm.awaitEmptyQueue();
        assertThat(out.resolve("result")).doesNotExist();
        assertThat(Launch.run(
                        2,
                        folder,
                        Map.of(),
                        Launch.SNOEK,
                        "merge",
                        out.resolve("shards"),
                        "--out",
                        folder.resolve("early")))
                .containsPattern("shard 1/2 is (unfinished|damaged)");

        slurm.ask("sh", out.resolve("submit.sh"));
        slurm.awaitEmptyQueue();
        assertThat(out.resolve("logs/shard-1.log")).content().containsPattern("Resuming: \\d+ of \\d+ units");
        assertThat(out.resolve("logs/shard-2.log")).content().containsPattern("Resuming: (\\d+) of \\1 units");
        assertThat(Trials.tables(out.resolve("result")))
                .as(Files.readString(out.resolve("logs/merge.log")))
                .isEqualTo(Trials.expected(folder));
    }

    @Test
    void theNightlyScriptWaitsForTheMergeAndTakesItsStatus() throws Exception {
        Path scenario = Trials.quick(folder);
        Cli.ok("run", scenario, "--out", folder.resolve("baseline"));
        String output = Launch.run(
                4,
                folder,
                slurm.environment,
                "env",
                "NIGHTLY_FOLDER=" + folder.resolve("nights"),
                "scripts/nightly",
                scenario,
                folder.resolve("baseline"),
                "--slurm",
                "--set",
                "require=[{statistic: mean_catch, at_least: 151}]");
        assertThat(output).contains("NOT MET", "fixed doesn't meet mean_catch").doesNotContain("against");
    }
}
