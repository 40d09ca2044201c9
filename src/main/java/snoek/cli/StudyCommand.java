package snoek.cli;

import java.io.IOException;
import java.util.List;
import snoek.report.JUnitReport;
import snoek.report.ResultFolder;
import snoek.report.RiskSummary;
import snoek.report.RunNotes;
import snoek.report.RunTables;
import snoek.study.Conditioned;
import snoek.study.Engine;
import snoek.study.Merger;
import snoek.study.Outcome;
import snoek.study.Study;
import snoek.study.Verdict;
import snoek.study.scenario.Scenario;
import snoek.work.Stage;

/** A command that ends with the whole result of a scenario. */
abstract class StudyCommand extends WritingCommand {

    /** Projects every unit, writes the tables, prints the risk table, and returns how the requirements fared. */
    List<Verdict> project(Study study, Engine engine, List<Conditioned> fitted, ResultFolder folder)
            throws IOException {
        Scenario scenario = study.scenario();
        RunNotes notes = new RunNotes(scenario, manifest());
        notes.describe();
        notes.noteFits(fitted);
        manifest().mark("fitting");
        try (RunTables tables = new RunTables(scenario, fitted, folder)) {
            List<Outcome> trials = Merger.project(study, engine, fitted, study.units(), outcome -> {
                notes.noteModel(outcome);
                Stage.Span span = Stage.WRITING.begin(
                        scenario.models().get(outcome.model()).name());
                tables.addModel(outcome);
                span.close();
            });
            manifest().mark("projecting");
            trials.forEach(notes::noteTrial);
            List<Verdict> verdicts = Verdict.all(scenario, trials);
            tables.finish(trials, verdicts);
            out().println(RiskSummary.of(scenario, fitted, trials, verdicts));
            return verdicts;
        }
    }

    /** Results that can't be trusted can't be said to miss a requirement either. */
    int publish(ResultFolder folder, List<Verdict> verdicts) throws IOException {
        if (!verdicts.isEmpty()) {
            JUnitReport.write(folder.file("junit.xml"), verdicts, manifest().failures());
        }
        int status = publish(folder);
        return status == Status.DONE && !verdicts.stream().allMatch(Verdict::met) ? Status.NOT_MET : status;
    }
}
