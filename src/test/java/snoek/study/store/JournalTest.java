package snoek.study.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Runs;
import snoek.input.Inputs;
import snoek.study.Unit;
import snoek.study.scenario.Scenario;
import snoek.study.scenario.ScenarioReader;

class JournalTest {
    private static final String SCENARIO =
            "uncertainty: none\nprojection: {years: 2}\nrules: {a: {type: constant_catch, catch: 1}}";

    @TempDir
    Path folder;

    private static Unit name(int i) {
        return new Unit(0, i, 0, 1);
    }

    @Test
    void aCutOrAFlippedBitAtAnyByteKeepsJustTheRecordsBeforeIt() throws IOException {
        Path file = folder.resolve("records");
        List<Long> ends = new ArrayList<>();
        try (RecordFile records = new RecordFile(file, true)) {
            records.clear();
            for (int i = 0; i < 4; i++) {
                records.put(name(i), "x".repeat(5 * i).getBytes());
                ends.add(Files.size(file));
            }
        }
        byte[] whole = Files.readAllBytes(file);
        for (int place = 0; place < whole.length; place++) {
            byte[] flipped = whole.clone();
            flipped[place] ^= (byte) (1 << (place % 8));
            for (byte[] spoilt : List.of(flipped, Arrays.copyOf(whole, place))) {
                try (RecordFile records = new RecordFile(Files.write(file, spoilt), false)) {
                    for (int i = 0; i < 4; i++) {
                        assertThat(records.has(name(i)))
                                .as("record %d, byte %d", i, place)
                                .isEqualTo(ends.get(i) <= place);
                    }
                }
            }
        }
    }

    @Test
    void shardsCoverEveryUnitOnceAndEvenly() {
        for (int size = 1; size < 30; size++) {
            List<Unit> all =
                    IntStream.range(0, size).mapToObj(JournalTest::name).toList();
            for (int count = 1; count < 40; count++) {
                List<Unit> joined = new ArrayList<>();
                for (int index = 1; index <= count; index++) {
                    List<Unit> part = new Shard(index, count).of(all);
                    assertThat(part.size()).isBetween(size / count, size / count + 1);
                    joined.addAll(part);
                }
                assertThat(joined).isEqualTo(all);
            }
        }
    }

    private String fingerprint(String code, long time) throws IOException {
        Path jar = folder.resolve(code + time + ".jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            ZipEntry entry = new ZipEntry("A.class");
            entry.setTime(time);
            zip.putNextEntry(entry);
            zip.write(code.getBytes());
        }
        return Program.fingerprint(List.of(jar));
    }

    @Test
    void aJarsFingerprintFollowsItsCodeAndNotItsDate() throws IOException {
        assertThat(fingerprint("a", 1_000_000_000_000L))
                .isEqualTo(fingerprint("a", 1_500_000_000_000L))
                .isNotEqualTo(fingerprint("b", 1_000_000_000_000L));
    }

    private Label label() {
        Inputs inputs = new Inputs();
        Path file = Runs.scenario(folder, SCENARIO);
        Scenario scenario = ScenarioReader.read(file, List.of(), inputs, false).orElseThrow();
        Map<String, byte[]> files = new LinkedHashMap<>(inputs.files());
        return Label.of(new Job(file.toString(), List.of(), files), scenario, "9.9", Shard.WHOLE);
    }

    private String mergeOfEmpty(Label label) throws IOException {
        Journal.shard(folder, label, line -> {}).close();
        Cli merge = Cli.run("merge", folder, "--out", folder.resolve("merged"));
        assertThat(merge.status()).isEqualTo(2);
        return merge.err();
    }

    @Test
    void aShardThatWasStoppedBetweenUnitsIsUnfinished() throws IOException {
        assertThat(mergeOfEmpty(label())).containsPattern("shard 1/1 is unfinished, with 0 of its \\d+ units");
    }

    @Test
    void aShardOfAnotherBuildIsForeign() throws IOException {
        Label own = label();
        assertThat(mergeOfEmpty(new Label(own.key(), "other code", "9.9", own.shard(), own.job())))
                .contains("shard 1/1 is foreign: another build of snoek (version 9.9)");
    }

    @Test
    void theKeyIsTheSameWhereverTheScenarioLies() {
        assertThat(label().key()).isEqualTo(label().key());
    }
}
