package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static snoek.cluster.Trials.ROBUSTNESS;
import static snoek.cluster.Trials.small;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;

/** Threads and shards give the same bytes, whatever befalls them. */
@EnabledOnOs(OS.LINUX)
class EnginesIT {
    @TempDir
    Path folder;

    @Test
    void twoThreadsGiveTheSameBytes() {
        Cli.ok(small("run", ROBUSTNESS, "--threads", 2, "--out", folder.resolve("two")));
        assertThat(Trials.tables(folder.resolve("two"))).isEqualTo(Trials.expected(folder));
    }

    @Test
    void threeShardsGiveTheSameBytes() {
        for (int i = 1; i <= 3; i++) {
            Cli.ok(small("run", ROBUSTNESS, "--shard", i + "/3", "--out", folder.resolve("s" + i)));
        }
        Cli.ok(
                "merge",
                folder.resolve("s3"),
                folder.resolve("s1"),
                folder.resolve("s2"),
                "--out",
                folder.resolve("all"));
        assertThat(Trials.tables(folder.resolve("all"))).isEqualTo(Trials.expected(folder));
    }

    @Test
    void aKilledRunGoesOnToTheSameBytes() throws Exception {
        Path out = folder.resolve("out");
        Object[] command = small("run", ROBUSTNESS, "--out", out);
        try (Launch first = Launch.start(folder, Map.of(), Launch.SNOEK, command)) {
            first.await(() -> Trials.keptBytes(out) > 0);
            assertThat(Cli.run("run", Trials.quick(folder), "--out", out).err()).contains("another snoek is writing");
            first.await(() -> Trials.keptBytes(out) > Trials.SOME_UNITS);
        }
        assertThat(Trials.tables(out)).isEmpty();
        assertThat(Launch.run(0, folder, Map.of(), Launch.SNOEK, command))
                .containsPattern("Resuming: \\d+ of \\d+ units")
                .as("plain lines, with no terminal")
                .doesNotContain("\r", "\u001b");
        assertThat(Trials.tables(out)).isEqualTo(Trials.expected(folder));
    }

    private Map<String, String> quickTables(Path scenario) {
        Cli.ok("run", scenario, "--out", folder.resolve("whole"));
        return Trials.tables(folder.resolve("whole"));
    }

    private long wholeJournal(Path scenario) {
        Cli.ok("run", scenario, "--shard", "1/1", "--out", folder.resolve("sized"));
        return Trials.keptBytes(folder.resolve("sized"));
    }

    /** Any user may set a limit on the size of files, and writing then fails as it does on a full disk. */
    @Test
    void aCheckpointThatCannotGrowLosesNothing() throws Exception {
        Path scenario = Trials.quick(folder);
        Path out = folder.resolve("out");
        Object[] command = {Launch.SNOEK, "run", scenario, "--out", out};
        long blocks = wholeJournal(scenario) / 512 - 1;
        assertThat(Launch.run(
                        1, folder, Map.of(), "sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh", command))
                .contains("File too large", "Finished work is kept")
                .doesNotContain("\tat ");
        assertThat(Trials.tables(out)).isEmpty();
        assertThat(Launch.run(0, folder, Map.of(), command)).contains("5 of 6 units");
        assertThat(Trials.tables(out)).isEqualTo(quickTables(scenario));
    }

    /** A small disk of the test's own, which holds the checkpoint but not the tables, and is then made larger. */
    @Test
    void aDiskThatFillsUnderTheTablesLeavesNone() throws Exception {
        Object[] apart = {"unshare", "--map-root-user", "--mount", "sh", "-c"};
        try (Launch trial = Launch.start(folder, Map.of(), "env", apart, "mount -t tmpfs none \"$0\"", folder)) {
            assumeTrue(trial.process().waitFor() == 0, "skipped: this machine gives a test no disk of its own");
        }
        Path scenario = Trials.quick(folder);
        String script = """
                cd "$0" && mkdir disk && mount -t tmpfs -o size=$1 none disk && shift || exit 9
                "$@"
                echo "first: $? with [$(ls disk/out | grep -v '^checkpoint-')]"
                mount -o remount,size=64m disk && "$@" && cp -r disk/out out
                """;
        String output = Launch.run(
                0,
                folder,
                Map.of(),
                apart,
                script,
                folder,
                wholeJournal(scenario) + 16_384,
                Launch.SNOEK,
                "run",
                scenario,
                "--out",
                "disk/out");
        assertThat(output)
                .contains("No space left on device", "first: 1 with []", "2 of 2 fits")
                .containsPattern("Resuming: \\d of 6 units");
        assertThat(Trials.tables(folder.resolve("out"))).isEqualTo(quickTables(scenario));
    }
}
