package snoek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snoek.report.Manifest;
import snoek.report.ResultFolder;
import snoek.report.SlurmScripts;
import snoek.report.TextTable;
import snoek.study.Study;
import snoek.study.scenario.Scenario;
import snoek.study.scenario.ScenarioReader;
import snoek.study.store.Shard;

/** {@code snoek slurm}. */
@Command(
        description = {
            "Writes a Slurm job array that runs a scenario in shards, its dependent merge, and submit.sh for both.",
            "Here --threads is the cores of each task, and is 1 unless given."
        })
final class SlurmCommand extends WritingCommand {
    private static final int USUAL_SHARDS = 100;
    /** A shard with fewer would spend most of its time starting Java. */
    private static final int UNITS_PER_SHARD = 10;

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    Path file = Path.of("");

    @Option(
            names = "--shards",
            paramLabel = "N",
            description = "How many tasks the array has (default: by the size of the scenario, at most 100).")
    @Nullable
    Integer shards;

    @Mixin
    ChangesOption set = new ChangesOption();

    @Mixin
    ExternalOption external = new ExternalOption();

    @Override
    public Integer call() throws IOException {
        manifest();
        Optional<Scenario> read = ScenarioReader.read(file, set.changes(problems), inputs, external.allowed);
        checkRange("--shards", shards == null ? 1 : shards, 1, Shard.MOST);
        endReading();
        int units = new Study(read.orElseThrow()).units().size();
        int count = shards == null ? Math.min(USUAL_SHARDS, (units + UNITS_PER_SHARD - 1) / UNITS_PER_SHARD) : shards;
        boolean threadsGiven =
                requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--threads");
        manifest().seed(read.orElseThrow().seed());
        try (ResultFolder folder = new ResultFolder(outPath(file))) {
            SlurmScripts.write(folder, count, threadsGiven ? threads : 1, runArguments());
            folder.finish(manifest());
            folder.commit();
            out().println("The array shares " + units + " units of work among " + count
                    + " tasks. Submit it, with its merge:");
            out().println(TextTable.printable("  sh "
                    + Manifest.quoted(folder.path().resolve(SlurmScripts.SUBMIT).toString())));
            out().println(TextTable.printable(
                    "The results will be in " + folder.path().resolve("result")));
            return Status.DONE;
        }
    }

    private List<String> runArguments() {
        List<String> arguments = new ArrayList<>();
        set.flags.forEach(flag -> arguments.add("--set=" + flag));
        if (external.allowed) {
            arguments.add("--allow-external");
        }
        arguments.addAll(List.of("--", file.toString()));
        return arguments;
    }
}
