package snoek.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import snoek.report.ResultFolder;
import snoek.study.Conditioned;
import snoek.study.Engine;
import snoek.study.Merger;
import snoek.study.Study;
import snoek.study.ThreadEngine;
import snoek.study.scenario.Scenario;
import snoek.study.scenario.ScenarioReader;

/** {@code snoek run}. */
@Command(description = "Fits a scenario's grid of models, projects every rule, and prints the risk table.")
final class RunCommand extends StudyCommand {

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    Path file = Path.of("");

    @Mixin
    ChangesOption set = new ChangesOption();

    @Mixin
    ExternalOption external = new ExternalOption();

    @Mixin
    TraceOptions trace = new TraceOptions();

    @Override
    public Integer call() throws IOException {
        manifest();
        Optional<Scenario> read = ScenarioReader.read(file, set.changes(problems), inputs, external.allowed);
        read.ifPresent(scenario -> trace.check(scenario, this));
        endReading();
        Study study = new Study(read.orElseThrow());
        try (ResultFolder folder = new ResultFolder(outPath(file))) {
            Engine engine = new ThreadEngine(threads, progress());
            List<Conditioned> fitted = Merger.condition(study, engine);
            if (trace.wanted()) {
                trace.write(study.scenario(), fitted, folder, out());
            }
            return publish(folder, project(study, engine, fitted, folder));
        }
    }
}
