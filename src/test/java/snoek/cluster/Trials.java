package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import snoek.Cli;
import snoek.Runs;
import snoek.input.Text;

/** The scenarios that the engines are tried on, and the tables that each must give. */
final class Trials {
    static final String ROBUSTNESS = "scenarios/namibian-hake-robustness.yaml";

    /** Every trial and rule stays, the refitted one too, and each model has a whole block and a part of one. */
    static final List<String> MADE_SMALL = List.of(
            "--set=replicates=53",
            "--set=grid.steepness.levels=[0.5, 0.7]",
            "--set=projection.years=3",
            "--set=periods={short: [2012, 2013]}",
            "--set=trials.poor-recruitment.projection={events: [{years: [2012, 2013], recruitment: 0.5}]}",
            "--set=require=[{statistic: mean_catch, at_least: 1}]");

    /** A journal of the small robustness scenario holds its fits and a few of its units at this size. */
    static final long SOME_UNITS = 150_000;

    /** Six quick units of two models. */
    static final String QUICK = """
            grid: {steepness: {set: recruitment.steepness, levels: [0.5, 0.7]}}
            uncertainty: none
            replicates: 120
            projection: {years: 5, recruitment: {sigma: 0.5}}
            rules: {fixed: {type: constant_catch, catch: 150}}
            """;

    private static Map<String, String> onOneThread;

    private Trials() {}

    static Object[] small(String command, Object scenario, Object... flags) {
        return Stream.of(Stream.of(command, scenario), MADE_SMALL.stream(), Stream.of(flags))
                .flatMap(words -> words.map(Object.class::cast))
                .toArray();
    }

    static Path quick(Path folder) {
        return Runs.scenario(folder, QUICK);
    }

    /** The small robustness scenario's tables, from an uninterrupted run on one thread. */
    static synchronized Map<String, String> expected(Path scratch) {
        if (onOneThread == null) {
            Path out = scratch.resolve("one-thread");
            Cli.ok(small("run", ROBUSTNESS, "--threads", 1, "--out", out));
            onOneThread = tables(out);
            assertThat(onOneThread).containsKeys("risk.csv", "trajectories.csv", "estimates.csv", "junit.xml");
        }
        return onOneThread;
    }

    /** The hash of each table in a folder. */
    static Map<String, String> tables(Path folder) {
        Map<String, String> hashes = new TreeMap<>();
        try {
            for (Path file : files(folder, ".*\\.(csv|xml)")) {
                hashes.put(file.getFileName().toString(), Text.sha256(Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return hashes;
    }

    static List<Path> files(Path folder, String pattern) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The size of a folder's checkpoint or shard. */
    static long keptBytes(Path folder) {
        return files(folder, ".*\\.snoek").stream()
                .mapToLong(file -> file.toFile().length())
                .sum();
    }

    /** Copies the shipped scenarios with their rules and the hake, so that a test may change or delete them. */
    static Path copyOfInputs(Path to) throws IOException {
        for (String folder : List.of("scenarios", "harvest-rules", "operating-models/namibian-hake")) {
            Files.createDirectories(to.resolve(folder));
            for (Path file : files(Path.of(folder), ".*\\.\\w+")) {
                Files.copy(file, to.resolve(file));
            }
        }
        return to;
    }
}
