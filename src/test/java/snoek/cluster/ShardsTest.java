package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;

class ShardsTest {
    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path scenario;
    private static Path one;
    private static Path two;
    private static Path three;

    @BeforeAll
    static void runThreeShards() {
        scenario = Trials.quick(shared);
        one = shard("1/3", shared.resolve("one"));
        two = shard("2/3", shared.resolve("two"));
        three = shard("3/3", shared.resolve("three"));
    }

    private static Path shard(String part, Path out, Object... flags) {
        Cli.ok(Stream.concat(Stream.of("run", scenario, "--shard", part, "--out", out), Stream.of(flags))
                .toArray());
        return out;
    }

    private String refusal(Path... shards) {
        Path out = folder.resolve("merged");
        Cli merge = Cli.run(Stream.concat(Stream.of("merge", "--out", out), Stream.of(shards))
                .toArray());
        assertThat(merge.status()).as(merge.err()).isEqualTo(2);
        assertThat(out).doesNotExist();
        return merge.err();
    }

    private Path secondWith(byte[] bytes) throws IOException {
        return Files.write(Files.createTempDirectory(folder, "two").resolve("shard-2-of-3.snoek"), bytes)
                .getParent();
    }

    private static byte[] second() throws IOException {
        return Files.readAllBytes(two.resolve("shard-2-of-3.snoek"));
    }

    @Test
    void aMissingShardIsNamed() {
        assertThat(refusal(one, three)).contains("missing: shard 2/3").doesNotContain("1/3", "3/3");
        assertThat(refusal(one, two, three, folder.resolve("absent"))).contains("absent: there is no such folder");
        assertThat(refusal(folder)).contains("holds no shard");
    }

    @Test
    void aRepeatedShardIsNamed() throws IOException {
        Path copy = secondWith(second());
        assertThat(refusal(one, two, three, copy)).contains(copy.toString(), "shard 2/3 is repeated");
    }

    @Test
    void aDamagedShardIsNamedAndMendedByRunningItAgain() throws IOException {
        byte[] flipped = second();
        flipped[flipped.length - 500] ^= 1;
        Path damaged = secondWith(flipped);
        assertThat(refusal(one, damaged, three)).contains(damaged.toString(), "shard 2/3 is damaged");
        Path cut = secondWith(Arrays.copyOf(flipped, 200));
        assertThat(refusal(one, cut, three)).contains(cut.toString(), "is damaged", "missing: shard 2/3");

        Cli.ok("merge", one, shard("2/3", damaged), three, "--out", folder.resolve("mended"));
        Cli.ok("merge", one, two, three, "--out", folder.resolve("whole"));
        assertThat(Trials.tables(folder.resolve("mended"))).isEqualTo(Trials.tables(folder.resolve("whole")));
    }

    @Test
    void aShardOfALaterFormatIsNamed() throws IOException {
        byte[] later = second();
        later[11] = 2;
        assertThat(refusal(one, secondWith(later), three)).contains("shard-2-of-3.snoek: is in format 2");
    }

    @Test
    void aForeignShardIsNamedEvenWhenItComesFirst() {
        Path otherSeed = shard("1/3", folder.resolve("seed"), "--set", "seed=2");
        assertThat(refusal(otherSeed, two, three))
                .contains(otherSeed.resolve("shard-1-of-3.snoek") + ": shard 1/3 is foreign");
        Path otherCount = shard("1/2", folder.resolve("count"));
        assertThat(refusal(otherCount, two, three)).contains("shard 1/2 is foreign");
    }

    @Test
    void aShardOfOtherInputsIsNotGoneOnFrom() throws IOException {
        Cli again = Cli.ok("run", scenario, "--shard", "2/3", "--out", secondWith(second()), "--set", "seed=2");
        assertThat(again.err()).contains("is of other inputs").doesNotContain("Resuming");
    }

    @Test
    void shardsMayOutnumberUnitsAndMergeWithoutTheirScenario() throws IOException {
        Path own = Trials.quick(folder);
        for (int i = 1; i <= 7; i++) {
            Cli.ok("run", own, "--shard", i + "/7", "--out", folder.resolve("shards/" + i));
        }
        Cli whole = Cli.ok("run", own, "--out", folder.resolve("whole"));
        Files.delete(own);
        Cli merge = Cli.ok("merge", folder.resolve("shards"), "--out", folder.resolve("merged"));
        assertThat(merge.out()).isEqualTo(whole.out());
        assertThat(Trials.tables(folder.resolve("merged"))).isEqualTo(Trials.tables(folder.resolve("whole")));
        assertThat(folder.resolve("merged/manifest.json")).content().contains("catch.csv");
    }

    @Test
    void theMergeHasTheStatusOfTheWholeRun() {
        Path only = shard("1/1", folder.resolve("only"), "--set", "require=[{statistic: mean_catch, at_least: 151}]");
        assertThat(Cli.run("merge", only, "--out", folder.resolve("merged")).status())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/3", "4/3", "1", "1/0", "a/b", "1/99999999999"})
    void aBadShardFlagIsRefused(String flag) {
        Cli run = Cli.run("run", scenario, "--shard", flag, "--out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--shard: write it as I/N");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
