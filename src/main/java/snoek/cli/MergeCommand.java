package snoek.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import snoek.input.Inputs;
import snoek.report.ResultFolder;
import snoek.study.Merger;
import snoek.study.Study;
import snoek.study.store.Job;
import snoek.study.store.ShardSet;

/** {@code snoek merge}. */
@Command(description = "Joins the shards of run --shard into the result of the whole run.")
final class MergeCommand extends StudyCommand {

    @Parameters(
            paramLabel = "DIR",
            arity = "1..*",
            description = "Each shard's folder, in any order, or a folder that holds those.")
    List<Path> places = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        manifest();
        try (ShardSet shards = new ShardSet(problems)) {
            for (Path place : places) {
                shards.add(place);
            }
            Job job = shards.job();
            inputs.include(job.files());
            Inputs carried = new Inputs(job.files());
            // A merge projects nothing, so no external rule is ever started.
            Study study = job.study(carried, true);
            problems.includeWarnings(carried.problems());
            shards.check(study);
            endReading();
            try (ResultFolder folder = new ResultFolder(outPath(Path.of(job.scenario())))) {
                return publish(folder, project(study, shards, Merger.condition(study, shards), folder));
            }
        }
    }
}
