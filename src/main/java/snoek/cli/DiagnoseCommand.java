package snoek.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import snoek.assessment.Estimates;
import snoek.assessment.Fit;
import snoek.assessment.Model;
import snoek.assessment.diagnosis.Diagnostic;
import snoek.assessment.diagnosis.Hindcast;
import snoek.assessment.diagnosis.Jitter;
import snoek.assessment.diagnosis.Profiles;
import snoek.assessment.diagnosis.Retrospective;
import snoek.assessment.diagnosis.Runs;
import snoek.assessment.diagnosis.SelfTest;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Quantity;
import snoek.estimation.Finding;
import snoek.input.Limits;
import snoek.input.Location;
import snoek.input.Text;
import snoek.report.DiagnosisTables;
import snoek.report.FindingTable;
import snoek.report.FitSummary;
import snoek.report.FitTables;
import snoek.report.ResultFolder;
import snoek.work.Progress;

/** {@code snoek diagnose}. */
@Command(description = "Checks a fit by retrospectives, jitter, profiles, runs tests, hindcasts and a self-test.")
final class DiagnoseCommand extends ModelCommand {
    private static final int MOST_REFITS = 100_000;
    private static final int STAGES = 4;
    /** A better optimum by less than this changes no conclusion. */
    private static final double CLEARLY_BETTER = 0.01;

    @Option(
            names = "--peels",
            paramLabel = "N",
            order = 1,
            description = "How many years the retrospective and hindcasts take off (default: ${DEFAULT-VALUE}).")
    int peels = 5;

    @Option(
            names = "--starts",
            paramLabel = "N",
            order = 2,
            description = "How many random starts are tried (default: ${DEFAULT-VALUE}).")
    int starts = 50;

    @Option(
            names = "--parameter",
            paramLabel = "PATH",
            order = 3,
            description =
                    "Profiles this estimate too, besides biomass, steepness, M and replacement yield. Repeatable.")
    List<String> parameters = new ArrayList<>();

    @Option(
            names = "--replicates",
            paramLabel = "N",
            order = 4,
            description = "How many data sets the self-test simulates (default: ${DEFAULT-VALUE}).")
    int replicates = 200;

    @Override
    public Integer call() throws IOException {
        checkRange("--peels", peels, 0, Limits.HISTORY_YEARS);
        checkRange("--starts", starts, 0, MOST_REFITS);
        checkRange("--replicates", replicates, 0, MOST_REFITS);
        Optional<ModelSpec> model = readModel();
        model.ifPresent(this::checkParameters);
        endReading();
        try (ResultFolder folder = new ResultFolder(outPath(file))) {
            Fit fit = fit(model.orElseThrow());
            Estimates estimates = Estimates.of(fit);
            new FitTables(folder).add(CasesOption.BASE, estimates);
            manifest().about("cases", List.of(CasesOption.BASE));
            List<Finding> findings = new ArrayList<>();
            for (Diagnostic check : fit.nll() < Model.INFEASIBLE ? diagnose(fit, folder) : List.<Diagnostic>of()) {
                findings.addAll(check.findings());
                noteTrouble(check, fit);
            }
            new FindingTable(folder).add(CasesOption.BASE, findings);
            manifest().mark("diagnosing");
            out().println(FitSummary.of(estimates, Map.of()) + DiagnosisTables.verdicts(findings));
            return publish(folder);
        }
    }

    private void checkParameters(ModelSpec model) {
        List<String> estimated = model.quantities().stream()
                .filter(Quantity::estimated)
                .map(Quantity::path)
                .toList();
        for (String path : parameters) {
            if (!estimated.contains(path)) {
                problems.error(
                        new Location("--parameter", 0),
                        "the model doesn't estimate " + Text.quoted(path) + "; " + Text.suggest(path, estimated));
            }
        }
    }

    private List<Diagnostic> diagnose(Fit fit, ResultFolder folder) {
        try (Progress.Task task = progress().start("Diagnosing", STAGES)) {
            Retrospective retrospective = new Retrospective(fit, peels, threads);
            Hindcast hindcast = new Hindcast(fit, retrospective, threads);
            task.advance(1);
            Jitter jitter = new Jitter(fit, starts, seed, threads);
            task.advance(1);
            Profiles profiles = new Profiles(fit, parameters, threads);
            task.advance(1);
            SelfTest selfTest = new SelfTest(fit, replicates, seed, threads);
            task.advance(1);
            DiagnosisTables.write(retrospective, folder);
            DiagnosisTables.write(jitter, folder);
            DiagnosisTables.write(profiles, folder);
            DiagnosisTables.write(hindcast, folder);
            DiagnosisTables.write(selfTest, folder);
            return List.of(retrospective, jitter, profiles, Runs.of(fit), hindcast, selfTest);
        }
    }

    private void noteTrouble(Diagnostic check, Fit fit) {
        check.refits().ifPresent(refits -> manifest().failing(refits.failed(), refits.tried(), refits.sentence()));
        if (check.lowestNll() < fit.nll() - CLEARLY_BETTER) {
            manifest()
                    .failure("The fit is not the best optimum: a refit reached an nll of "
                            + Text.rounded(check.lowestNll(), 7) + ". Try other starting values.");
        }
    }
}
