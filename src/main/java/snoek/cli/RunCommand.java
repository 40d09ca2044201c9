package snoek.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snoek.input.Location;
import snoek.input.Text;
import snoek.report.Manifest;
import snoek.report.ResultFolder;
import snoek.report.RunNotes;
import snoek.report.TextTable;
import snoek.study.Conditioned;
import snoek.study.Engine;
import snoek.study.Merger;
import snoek.study.Study;
import snoek.study.ThreadEngine;
import snoek.study.Unit;
import snoek.study.scenario.Scenario;
import snoek.study.scenario.ScenarioReader;
import snoek.study.spark.SparkEngine;
import snoek.study.spark.SparkFailure;
import snoek.study.store.Job;
import snoek.study.store.Journal;
import snoek.study.store.Label;
import snoek.study.store.ResumingEngine;
import snoek.study.store.Shard;

/** {@code snoek run}. */
@Command(
        description = {
            "Fits a scenario's grid of models, projects every rule, and prints the risk table.",
            "If it is stopped, the same command goes on from where it was."
        })
final class RunCommand extends StudyCommand {

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    Path file = Path.of("");

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            order = 30,
            description = "Does only part I of N, from 1. snoek merge joins the parts.")
    @Nullable
    String shardFlag;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            order = 31,
            description = "Does the work on Spark: spark://HOST:7077, yarn or local[4], say.")
    @Nullable
    String sparkFlag;

    @Mixin
    ChangesOption set = new ChangesOption();

    @Mixin
    ExternalOption external = new ExternalOption();

    @Mixin
    TraceOptions trace = new TraceOptions();

    @Override
    public Integer call() throws IOException {
        manifest();
        Optional<Shard> shard = shard();
        Optional<Scenario> read = ScenarioReader.read(file, set.changes(problems), inputs, external.allowed);
        read.ifPresent(scenario -> {
            trace.check(scenario, this);
            master().ifPresent(master -> SparkEngine.check(master, scenario, problems));
        });
        endReading();
        Study study = new Study(read.orElseThrow());
        Job job = new Job(file.toString(), set.flags, inputs.files());
        Label label = Label.of(job, study.scenario(), Manifest.VERSION, shard.orElse(Shard.WHOLE));
        Path path = shard.isPresent() && out == null
                ? outPath(file).resolve(label.shard().name())
                : outPath(file);
        try (ResultFolder folder = new ResultFolder(path)) {
            int status;
            try (Journal journal = shard.isPresent()
                            ? Journal.shard(path, label, this::log)
                            : Journal.checkpoint(path, label, this::log);
                    Engine engine = new ResumingEngine(journal, engine(job, journal), this::log)) {
                if (shard.isPresent()) {
                    return runShard(study, label.shard(), engine, journal, folder);
                }
                status = runWhole(study, engine, folder);
            } catch (IOException | UncheckedIOException | SparkFailure e) {
                log("Finished work is kept in " + path + ", and the same command goes on from it.");
                throw e;
            }
            Journal.deleteCheckpoints(path);
            return status;
        }
    }

    private Optional<Shard> shard() {
        if (shardFlag == null) {
            return Optional.empty();
        }
        Optional<Shard> shard = Shard.parse(shardFlag);
        if (shard.isEmpty()) {
            problems.error(
                    new Location("--shard", 0),
                    "write it as I/N, such as 2/10, with I from 1 to N and N at most " + Shard.MOST + "; it is "
                            + Text.quoted(shardFlag));
        }
        if (trace.wanted()) {
            problems.error(new Location("--trace", 0), "a shard writes no tables; trace in a run without --shard");
        }
        return shard;
    }

    private Optional<String> master() {
        return Optional.ofNullable(sparkFlag).or(SparkEngine::submittedTo);
    }

    private Engine engine(Job job, Journal journal) {
        Optional<String> master = master();
        return master.isPresent()
                ? new SparkEngine(master.get(), job, external.allowed, journal, progress())
                : new ThreadEngine(threads, progress(), journal);
    }

    private void log(String line) {
        err().println(TextTable.printable(line));
    }

    private int runWhole(Study study, Engine engine, ResultFolder folder) throws IOException {
        List<Conditioned> fitted = Merger.condition(study, engine);
        if (trace.wanted()) {
            trace.write(study.scenario(), fitted, folder, out());
        }
        return publish(folder, project(study, engine, fitted, folder));
    }

    /** Failed fits and draws are the merge's to report: a shard that ended badly would keep it from starting. */
    private int runShard(Study study, Shard shard, Engine engine, Journal journal, ResultFolder folder)
            throws IOException {
        List<Unit> units = shard.of(Shard.byModel(study));
        List<Integer> models = Shard.models(units);
        Map<Integer, Conditioned> fitted = new HashMap<>();
        Iterator<Integer> next = models.iterator();
        engine.condition(study, models, fit -> fitted.put(next.next(), fit));
        manifest().mark("fitting");
        engine.project(study, units, model -> Objects.requireNonNull(fitted.get(model)), inTheJournal -> {});
        journal.sync();
        manifest().mark("projecting");
        new RunNotes(study.scenario(), manifest()).describe();
        manifest().about("shard", shard.toString());
        folder.finish(manifest());
        folder.commit();
        log("Shard " + shard + " is in " + folder.path() + "; snoek merge joins it with the others.");
        return Status.DONE;
    }
}
