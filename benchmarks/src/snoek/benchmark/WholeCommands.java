package snoek.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import snoek.input.Text;
import snoek.report.TextTable;

/** Times commands as a user runs them, from the launcher's start to its end, each into a new folder. */
final class WholeCommands {
    private static final String SCENARIO = "scenarios/namibian-hake.yaml";

    private final Path scratch;

    WholeCommands(Path scratch) {
        this.scratch = scratch;
    }

    private Processes.Result snoek(String javaOptions, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./snoek"));
        command.addAll(arguments);
        command.addAll(
                List.of("--out", Files.createTempDirectory(scratch, "out").toString()));
        return Processes.run(Map.of("JAVA_OPTS", javaOptions), command);
    }

    private double seconds(int runs, String... arguments) throws IOException, InterruptedException {
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            seconds[i] = snoek("-Xmx512m", List.of(arguments)).seconds();
        }
        return Processes.median(seconds);
    }

    String commands() throws IOException, InterruptedException {
        String hake = Hake.MODEL.toString();
        TextTable table = new TextTable("Command, on two threads", "Seconds");
        table.row("fit of the hake", Text.rounded(seconds(11, "fit", hake, "--threads", "2"), 2));
        table.row(
                "its 12 cases",
                Text.rounded(
                        seconds(
                                3,
                                "fit",
                                hake,
                                "--cases",
                                Hake.MODEL.resolveSibling("cases.yaml").toString(),
                                "--threads",
                                "2"),
                        2));
        table.row("the README's scenario", Text.rounded(seconds(5, "run", SCENARIO, "--threads", "2"), 2));
        table.row(
                "1,000 replicates, refitted yearly",
                Text.rounded(
                        seconds(
                                3,
                                "run",
                                Hake.PROJECTION.toString(),
                                "--threads",
                                "2",
                                "--set",
                                "replicates=1000",
                                "--set",
                                "rules.ry80=../harvest-rules/namibian-plan.yaml"),
                        2));
        double two = seconds(1, refitted(2));
        table.row("the README's scenario, every rule refitted yearly", Text.rounded(two, 3));
        double one = seconds(1, refitted(1));
        table.row("the same on one thread", Text.rounded(one, 3));
        return table + "Two threads against one: " + Text.rounded(one / two, 3) + "\n";
    }

    private static String[] refitted(int threads) {
        return new String[] {"run", "benchmarks/refitted.yaml", "--threads", Integer.toString(threads)};
    }

    String scaling() throws IOException, InterruptedException {
        String steepnesses = IntStream.range(0, 30)
                .mapToObj(i -> Text.number(0.35 + 0.012 * i))
                .collect(Collectors.joining(", ", "[", "]"));
        TextTable table = new TextTable("The README's scenario", "Seconds", "Heap limit, MB");
        scale(table, "as it is", "seed=1", 64);
        scale(table, "10 × the replicates", "replicates=1000", 64);
        scale(table, "100 × the replicates", "replicates=10000", 64);
        scale(table, "10 × the years", "projection.years=200", 1024);
        scale(table, "10 × the models", "grid.steepness.levels=" + steepnesses, 256);
        return table.toString();
    }

    /** A run that needs more than its heap fails, and so does the benchmark. */
    private void scale(TextTable table, String name, String change, int heap) throws IOException, InterruptedException {
        Processes.Result result =
                snoek("-Xmx" + heap + "m", List.of("run", SCENARIO, "--threads", "2", "--set", change));
        table.row(name, Text.rounded(result.seconds(), 3), Integer.toString(heap));
    }
}
