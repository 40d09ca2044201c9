package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Runs;
import snoek.report.ResultFolder;

class ResumingTest {
    @TempDir
    Path folder;

    private static Object[] run(Path scenario, Path out, Object... flags) {
        return Stream.concat(Stream.of("run", scenario, "--out", out), Stream.of(flags))
                .toArray();
    }

    /** Does all the work, but can't put the first table in place. Returns the checkpoint. */
    private static Path failAtTheEnd(Path scenario, Path out, Object... flags) throws IOException {
        Path obstacle = Cli.write(out.resolve("risk.csv/in-the-way"), "");
        Cli failed = Cli.run(run(scenario, out, flags));
        assertThat(failed.status()).as(failed.err()).isEqualTo(1);
        assertThat(failed.err()).contains("Finished work is kept");
        assertThat(out.resolve("manifest.json")).doesNotExist();
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
        return Trials.files(out, "checkpoint-.*").get(0);
    }

    private Map<String, String> fresh(Path scenario, Object... flags) throws IOException {
        Path out = Files.createTempDirectory(folder, "fresh");
        Cli.ok(run(scenario, out, flags));
        return Trials.tables(out);
    }

    @Test
    void aCheckpointCutOffAnywhereLosesOnlyWhatWasCut() throws IOException {
        Path scenario = Trials.quick(folder);
        Map<String, String> expected = fresh(scenario);
        Path out = folder.resolve("out");
        Path checkpoint = failAtTheEnd(scenario, out);
        byte[] whole = Files.readAllBytes(checkpoint);

        Files.write(checkpoint, Arrays.copyOf(whole, whole.length - 1));
        assertThat(Cli.ok(run(scenario, out)).err()).contains("cut off", "2 of 2 fits", "5 of 6 units");
        assertThat(Trials.tables(out)).isEqualTo(expected);
        assertThat(checkpoint).doesNotExist();

        for (int length : new int[] {5, 100, whole.length * 2 / 3, whole.length}) {
            Files.write(checkpoint, Arrays.copyOf(whole, length));
            Cli.ok(run(scenario, out));
            assertThat(Trials.tables(out)).as("cut to " + length).isEqualTo(expected);
        }
    }

    @Test
    void aChainsDrawsAreKeptWithItsFit() throws IOException {
        Path scenario = Runs.scenario(
                folder, "model: " + Runs.quoted(Path.of("operating-models/south-african-monkfish/model.yaml")) + """

                uncertainty: mcmc
                replicates: 60
                projection: {years: 3}
                rules: {fixed: {type: constant_catch, catch: 1}}
                """);
        Path out = folder.resolve("out");
        Path checkpoint = failAtTheEnd(scenario, out);
        byte[] whole = Files.readAllBytes(checkpoint);
        Files.write(checkpoint, Arrays.copyOf(whole, whole.length - 1));
        assertThat(Cli.run(run(scenario, out)).err()).contains("1 of 1 fits", "1 of 2 units");
        Cli.run(run(scenario, folder.resolve("fresh")));
        assertThat(Trials.tables(out)).isNotEmpty().isEqualTo(Trials.tables(folder.resolve("fresh")));
    }

    @Test
    void changedInputNeverMeetsOldWork() throws IOException {
        Path model = Trials.copyOfInputs(folder).resolve("operating-models/namibian-hake/model.yaml");
        Path scenario = Runs.scenario(folder, "model: " + Runs.quoted(model) + "\n" + Trials.QUICK);
        Path out = folder.resolve("out");
        Path checkpoint = failAtTheEnd(scenario, out);
        byte[] old = Files.readAllBytes(checkpoint);

        assertThat(Cli.ok(run(scenario, out, "--set", "seed=2")).err()).doesNotContain("Resuming");
        assertThat(Trials.tables(out)).isEqualTo(fresh(scenario, "--set", "seed=2"));

        Files.write(checkpoint, old);
        Path catches = model.resolveSibling("catch.csv");
        String before = Files.readString(catches);
        Files.writeString(catches, before.replaceFirst("(?m)^2011,\\d+", "2011,99"));
        assertThat(Files.readString(catches)).isNotEqualTo(before);
        assertThat(Cli.ok(run(scenario, out)).err()).doesNotContain("Resuming");
        assertThat(Trials.tables(out)).isEqualTo(fresh(scenario));
    }

    @Test
    void aResultThatWasHalfPutInPlaceLeavesNoStrayTable() throws IOException {
        Path scenario = Trials.quick(folder);
        Path out = folder.resolve("out");
        Path obstacle = Cli.write(out.resolve("junit.xml/in-the-way"), "");
        assertThat(Cli.run(run(scenario, out, "--set", "require=[{statistic: aav, at_most: 9}]"))
                        .status())
                .isEqualTo(1);
        assertThat(out.resolve("requirements.csv")).exists();
        assertThat(out.resolve("manifest.json")).doesNotExist();
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
        Cli.ok(run(scenario, out));
        assertThat(out.resolve("requirements.csv")).doesNotExist();
    }

    @Test
    void twoRunsCannotShareAFolder() throws IOException {
        try (ResultFolder first = new ResultFolder(folder.resolve("out"))) {
            Cli second = Cli.run(run(Trials.quick(folder), first.path(), "--shard", "1/2"));
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("another snoek is writing");
            assertThat(Trials.keptBytes(first.path())).isZero();
        }
    }
}
