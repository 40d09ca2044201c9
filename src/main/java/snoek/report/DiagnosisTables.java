package snoek.report;

import java.util.List;
import java.util.Map;
import snoek.assessment.diagnosis.Hindcast;
import snoek.assessment.diagnosis.Jitter;
import snoek.assessment.diagnosis.Profiles;
import snoek.assessment.diagnosis.Retrospective;
import snoek.assessment.diagnosis.SelfTest;
import snoek.estimation.Finding;

/** The tables of {@code snoek diagnose}, and what it prints. A refit that failed has an empty cell. */
public final class DiagnosisTables {
    private static final String TOTAL = "total";
    private static final Map<String, String> HEADINGS = Map.of(
            "retrospective", "Retrospective (Mohn's rho)",
            "jitter", "Other starting values",
            "profile", "Likelihood profiles",
            "profile_conflict", "Likelihood profiles",
            "runs", "Runs tests on residuals",
            "hindcast", "Hindcasts",
            "self_test", "Self-test on simulated data");

    private DiagnosisTables() {}

    public static void write(Retrospective retrospective, ResultFolder folder) {
        CsvWriter table = folder.table("retrospective.csv", "peel", "quantity", "year", "value");
        retrospective.values().forEach(one -> table.row(one.peel(), one.quantity(), one.year(), one.value()));
    }

    public static void write(Jitter jitter, ResultFolder folder) {
        CsvWriter table = folder.table("jitter.csv", "start", "nll", "converged");
        for (int i = 0; i < jitter.ends().size(); i++) {
            table.row(i + 1, jitter.ends().get(i).nll(), jitter.ends().get(i).converged());
        }
    }

    public static void write(Profiles profiles, ResultFolder folder) {
        CsvWriter table = folder.table("profiles.csv", "parameter", "value", "part", "nll");
        for (Profiles.Point point : profiles.points()) {
            table.row(point.parameter(), point.value(), TOTAL, point.nll());
            point.parts()
                    .forEach((part, nll) -> table.row(
                            point.parameter(), point.value(), part.equals(TOTAL) ? "nll." + part : part, nll));
        }
    }

    public static void write(Hindcast hindcast, ResultFolder folder) {
        CsvWriter table = folder.table("hindcast.csv", "series", "peel", "year", "observed", "predicted", "naive");
        hindcast.predictions()
                .forEach(one ->
                        table.row(one.series(), one.peel(), one.year(), one.observed(), one.predicted(), one.naive()));
    }

    public static void write(SelfTest test, ResultFolder folder) {
        CsvWriter table = folder.table("self-test.csv", "replicate", "quantity", "truth", "estimate");
        for (int i = 0; i < test.estimates().size(); i++) {
            for (Map.Entry<String, Double> truth : test.truth().entrySet()) {
                table.row(
                        i + 1,
                        truth.getKey(),
                        truth.getValue(),
                        test.estimates().get(i).get(truth.getKey()));
            }
        }
    }

    /** Each verdict, under the heading of its test. */
    public static String verdicts(List<Finding> findings) {
        StringBuilder text = new StringBuilder();
        String last = "";
        for (Finding finding : findings) {
            String heading = HEADINGS.getOrDefault(finding.test(), finding.test());
            text.append(heading.equals(last) ? "" : "\n" + heading + "\n");
            text.append("  ")
                    .append(TextTable.printable(finding.subject() + ": " + finding.verdict()))
                    .append('\n');
            last = heading;
        }
        return text.toString();
    }
}
