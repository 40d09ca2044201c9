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
    private static final String REFITTED = "benchmarks/refitted.yaml";
    private static final int ROUNDS = 5;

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

    /** A command, and the seconds of each of its runs. */
    private final class Timed {
        private final String name;
        private final int runsInRound;
        private final List<String> arguments;
        private final List<Double> seconds = new ArrayList<>();

        Timed(String name, int runsInRound, int threads, String... arguments) {
            this.name = name;
            this.runsInRound = runsInRound;
            this.arguments = new ArrayList<>(List.of(arguments));
            this.arguments.addAll(List.of("--threads", Integer.toString(threads)));
        }

        void runRound() throws IOException, InterruptedException {
            for (int i = 0; i < runsInRound; i++) {
                seconds.add(snoek("-Xmx512m", arguments).seconds());
            }
        }
    }

    /** The commands take turns, so that no figure comes from one spell of the machine's load. */
    String commands() throws IOException, InterruptedException {
        String hake = Hake.MODEL.toString();
        String cases = Hake.MODEL.resolveSibling("cases.yaml").toString();
        Timed two = new Timed("the README's scenario, every rule refitted yearly", 1, 2, "run", REFITTED);
        Timed one = new Timed("the same on one thread", 1, 1, "run", REFITTED);
        List<Timed> commands = List.of(
                new Timed("fit of the hake", 7, 2, "fit", hake),
                new Timed("its 12 cases", 1, 2, "fit", hake, "--cases", cases),
                new Timed("the README's scenario", 3, 2, "run", SCENARIO),
                new Timed(
                        "1,000 replicates, refitted yearly",
                        1,
                        2,
                        "run",
                        Hake.PROJECTION.toString(),
                        "--set=replicates=1000",
                        "--set=rules.ry80=../harvest-rules/namibian-plan.yaml"),
                two,
                one);
        for (int round = 0; round < ROUNDS; round++) {
            for (Timed command : commands) {
                command.runRound();
            }
        }
        TextTable table = new TextTable("Seconds, on two threads", "Median", "Least", "Most", "Runs");
        commands.forEach(command -> addRow(table, command.name, command.seconds));
        addRow(
                table,
                "one thread's time over two's",
                IntStream.range(0, ROUNDS)
                        .mapToObj(round -> one.seconds.get(round) / two.seconds.get(round))
                        .toList());
        return table.toString();
    }

    private static void addRow(TextTable table, String name, List<Double> values) {
        double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
        table.row(
                name,
                Text.rounded(Processes.median(sorted), 3),
                Text.rounded(sorted[0], 3),
                Text.rounded(sorted[sorted.length - 1], 3),
                Integer.toString(sorted.length));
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
