package snoek.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snoek.assessment.Fit;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.input.Change;
import snoek.input.Document;
import snoek.input.Location;
import snoek.input.Node;
import snoek.input.Text;
import snoek.report.CsvWriter;
import snoek.report.ResultFolder;
import snoek.report.StepTable;
import snoek.report.TextTable;
import snoek.rules.plan.Procedure;
import snoek.rules.plan.ProcedureReader;
import snoek.rules.plan.RuleFormat;
import snoek.rules.plan.RuleSlips;
import snoek.simulation.Advice;
import snoek.simulation.ProcedureCheck;

/** {@code snoek advise}. */
@Command(description = "Gives the coming year's TAC from the real data, and shows each step.")
final class AdviseCommand extends WritingCommand {

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "The model file: its data, and the assessment unless the rule names its own.")
    Path modelFile = Path.of("");

    @Parameters(index = "1", paramLabel = "RULE", description = "The rule file.")
    Path ruleFile = Path.of("");

    @Option(
            names = "--last-tac",
            paramLabel = "N",
            order = 1,
            description =
                    "The TAC of the last year of catch, which the limits start from (default: that year's catch).")
    @Nullable
    Double lastTac;

    @Mixin
    ChangesOption set = new ChangesOption();

    @Mixin
    ExternalOption external = new ExternalOption();

    @Override
    public Integer call() throws IOException {
        manifest();
        double last = Objects.requireNonNullElse(lastTac, Double.NaN);
        if (lastTac != null) {
            checkRange("--last-tac", last, 0, 1e15);
        }
        Document ruleDocument = inputs.document(ruleFile);
        Map<Boolean, List<Change>> ofRule = set.changes(problems).stream()
                .collect(Collectors.partitioningBy(change -> isOfRule(change, ruleDocument)));
        Optional<ModelSpec> model = ModelReader.read(
                inputs.document(modelFile), withoutPrefix(ofRule.getOrDefault(false, List.of()), "model."), inputs);
        Optional<Procedure> rule = new ProcedureReader(inputs, external.allowed)
                .read("rule", ruleDocument, withoutPrefix(ofRule.getOrDefault(true, List.of()), "rule."));
        if (model.isPresent() && rule.isPresent()) {
            RuleSlips slips = new RuleSlips(model.get(), problems);
            slips.check(rule.get());
            slips.checkCatch(Node.of(Double.isFinite(last) ? last : 0, new Location("--last-tac", 0)));
            ProcedureCheck.check(
                    rule.get(),
                    model.get(),
                    Objects.requireNonNullElse(rule.get().model(), model.get()),
                    Advice.realData(last),
                    problems);
        }
        endReading();
        try (ResultFolder folder = new ResultFolder(outPath(modelFile))) {
            write(
                    Advice.of(rule.orElseThrow(), model.orElseThrow(), last),
                    rule.orElseThrow(),
                    model.orElseThrow(),
                    folder);
            return publish(folder);
        }
    }

    /** A change goes to the rule if its first key is a rule's, or it starts with {@code rule.}; else to the model. */
    private static boolean isOfRule(Change change, Document rule) {
        String first = change.path().split("\\.", -1)[0];
        return first.equals("rule")
                || RuleFormat.SHAPE.child(first, rule.root()).isPresent();
    }

    private static List<Change> withoutPrefix(List<Change> changes, String prefix) {
        return changes.stream()
                .map(change -> change.path().startsWith(prefix)
                        ? new Change(change.path().substring(prefix.length()), change.value())
                        : change)
                .toList();
    }

    private void write(Advice advice, Procedure rule, ModelSpec model, ResultFolder folder) {
        manifest().describe(model);
        manifest().resolved("model", model.source());
        manifest().resolved("rule", rule.source());
        Fit fit = advice.fit();
        if (fit != null) {
            note("The assessment", fit);
        }
        if (fit != null && rule.method() != Procedure.Method.REFIT) {
            manifest()
                    .remark("The rule's assessment is " + rule.method().word()
                            + ", which needs the true stock, so a fit of the model stands for it.");
        }
        if (lastTac == null) {
            manifest().remark("No --last-tac was given, so the last catch stands for it.");
        }
        if (advice.failure() != null) {
            manifest().failure("The rule gave no TAC, so the last one stands: " + advice.failure() + ".");
        }
        CsvWriter table = folder.table("advice.csv", "quantity", "value");
        table.row("year", advice.year());
        advice.steps().forEach(step -> table.row(step.name(), step.value()));
        out().println(TextTable.printable(model.name() + ", under "
                        + rule.source().get("name").text(String.valueOf(ruleFile.getFileName())))
                + "\n");
        out().println(StepTable.of(advice.steps()));
        out().println(TextTable.printable(conclusion(advice, rule, model)));
    }

    private static String conclusion(Advice advice, Procedure rule, ModelSpec model) {
        String years = advice.year() + (rule.interval() == 1 ? "" : " to " + (advice.year() + rule.interval() - 1));
        String tac = (Text.rounded(advice.tac(), 4) + " " + model.unit()).strip();
        return advice.failure() == null
                ? "The TAC for " + years + " is " + tac + "."
                : "There is no advice for " + years + ". The last TAC was " + tac + ".";
    }
}
