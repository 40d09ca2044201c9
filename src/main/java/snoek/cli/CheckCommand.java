package snoek.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snoek.assessment.cohort.CohortFormat;
import snoek.assessment.cohort.CohortModel;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.input.Change;
import snoek.input.Document;
import snoek.input.table.Tables;
import snoek.report.TextTable;
import snoek.rules.plan.ProcedureReader;
import snoek.study.scenario.ScenarioReader;

/** {@code snoek check}. */
@Command(
        description =
                "Reports every mistake in a model, rule, scenario or cohort file, and likely slips, without fitting or running anything.")
final class CheckCommand extends SnoekCommand {

    @Parameters(paramLabel = "FILE", description = "The file. Its keys show which kind it is.")
    Path file = Path.of("");

    @Mixin
    ChangesOption set = new ChangesOption();

    @Mixin
    CasesOption cases = new CasesOption();

    @Option(
            names = "--allow-external",
            hidden = true,
            description = "Taken so that a run's flags can be checked as they are. Nothing is run.")
    boolean allowExternal;

    @Override
    public Integer call() {
        Document document = inputs.document(file);
        List<Change> changes = set.changes(problems);
        FileKind kind = FileKind.of(document.root());
        String found = "";
        for (List<Change> more : cases.read(inputs).values()) {
            found = check(
                    kind,
                    document,
                    Stream.concat(changes.stream(), more.stream()).toList());
        }
        if (!problems.any()) {
            Tables.warnOfUnusedColumns(inputs);
        }
        endReading();
        int warnings = problems.warnings().size();
        out().println(TextTable.printable(file + " is a sound " + kind.noun + found
                + (warnings == 0 ? "." : ", with " + warnings + (warnings == 1 ? " warning." : " warnings."))));
        return Status.DONE;
    }

    private static String provenance(ModelSpec model) {
        return model.provenance().equals("simulated") ? ", data: SIMULATED" : "";
    }

    private String check(FileKind kind, Document document, List<Change> changes) {
        return switch (kind) {
            case SCENARIO ->
                ScenarioReader.read(file, changes, inputs, true)
                        .map(scenario -> " (models: " + scenario.gridSize() + ", rules: "
                                + scenario.rules().size() + ", trials: "
                                + scenario.trials().size() + provenance(scenario.base()) + ")")
                        .orElse("");
            case RULE ->
                new ProcedureReader(inputs, true)
                        .read("rule", document, changes)
                        .map(rule -> " (" + rule.type() + ")")
                        .orElse("");
            case MODEL ->
                ModelReader.read(document, changes, inputs)
                        .map(model -> " (catches: " + model.firstYear() + " to " + model.lastCatchYear() + ", series: "
                                + model.series().size() + provenance(model) + ")")
                        .orElse("");
            case COHORT ->
                CohortModel.read(
                                document.with(changes, CohortFormat.SHAPE, problems)
                                        .checked(CohortFormat.SHAPE, problems),
                                inputs)
                        .map(model -> "")
                        .orElse("");
        };
    }
}
