package snoek.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import snoek.assessment.cohort.CohortAnalysis;
import snoek.assessment.cohort.CohortFormat;
import snoek.assessment.cohort.CohortModel;
import snoek.input.Document;
import snoek.input.Node;
import snoek.report.CohortTables;
import snoek.report.ResultFolder;
import snoek.report.TextTable;

/** {@code snoek cohort}. */
@Command(description = "Length cohort analysis, with Thompson and Bell's prediction of yield.")
final class CohortCommand extends WritingCommand {

    @Parameters(paramLabel = "FILE", description = "The cohort analysis's file.")
    Path file = Path.of("");

    @Mixin
    CasesOption cases = new CasesOption();

    @Mixin
    ChangesOption set = new ChangesOption();

    @Override
    public Integer call() throws IOException {
        Document document = inputs.document(file).with(set.changes(problems), CohortFormat.SHAPE, problems);
        Map<String, CohortModel> models = new LinkedHashMap<>();
        cases.read(inputs).forEach((name, changes) -> {
            Node checked = document.with(changes, CohortFormat.SHAPE, problems).checked(CohortFormat.SHAPE, problems);
            manifest().resolved(name, checked);
            CohortModel.read(checked, inputs).ifPresent(model -> models.put(name, model));
        });
        endReading();
        try (ResultFolder folder = new ResultFolder(outPath(file))) {
            CohortTables tables = new CohortTables(folder);
            models.forEach((name, model) -> {
                CohortAnalysis analysis = model.analyse();
                tables.add(name, analysis);
                manifest().about("name", model.name());
                manifest().about("unit", model.unit());
                if (analysis.msyAtBound()) {
                    manifest()
                            .remark(name
                                    + ": yield still rises at the largest F that is tried, so msy is no true maximum.");
                }
            });
            manifest().about("cases", models.keySet());
            CohortModel first = models.values().iterator().next();
            out().println(TextTable.printable(
                            first.name() + (first.unit().isEmpty() ? "" : "; biomass and yield in " + first.unit()))
                    + "\n");
            out().println(tables.summary());
            return publish(folder);
        }
    }
}
