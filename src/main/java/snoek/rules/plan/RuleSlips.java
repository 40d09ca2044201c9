package snoek.rules.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;

/** Warns of a rule's catches and index levels that are so far from the model's data that their units may differ. */
public final class RuleSlips {
    /** Under the thousand between kg, t and kt, and over any change that a manager would weigh. */
    private static final double FAR = 100;

    private final ModelSpec model;
    private final Problems problems;
    private final double largestCatch;

    public RuleSlips(ModelSpec model, Problems problems) {
        this.model = model;
        this.problems = problems;
        DoubleStream known = model.fleets().stream()
                .map(FleetSpec::catches)
                .flatMapToDouble(catches -> catches == null ? DoubleStream.empty() : DoubleStream.of(catches));
        DoubleStream observed = model.series().stream()
                .filter(series -> series.sort().equals("catch"))
                .flatMapToDouble(RuleSlips::values);
        this.largestCatch = DoubleStream.concat(known, observed).max().orElse(0);
    }

    private static DoubleStream values(SeriesSpec series) {
        return series.rows().stream().mapToDouble(row -> row.cells()[0]);
    }

    public void check(Procedure procedure) {
        Node rule = procedure.source();
        for (String path : List.of("catch", "catch.0", "target_tac", "limits.min_tac")) {
            checkCatch(rule.find(path));
        }
        // A huge ceiling is a way to say that there is none.
        if (rule.find("limits.max_tac").number(0) < largestCatch) {
            checkCatch(rule.find("limits.max_tac"));
        }
        checkLevel(rule.get("index"), rule.get("target"));
        Node when = rule.find("exceptional_circumstances.when");
        checkLevel(when.get("index"), when.get("below"));
    }

    public void checkCatch(Node amount) {
        compare(amount, largestCatch, largestCatch, "the largest catch");
    }

    private void checkLevel(Node index, Node level) {
        int found = model.seriesIndex(index.text(""));
        if (found >= 0 && model.series().get(found).sort().equals("index")) {
            DoubleSummaryStatistics values = values(model.series().get(found)).summaryStatistics();
            compare(level, values.getMin(), values.getMax(), "the largest value of " + Text.quoted(index.text()));
        }
    }

    private void compare(Node node, double least, double most, String what) {
        double value = node.number(0);
        if (value > 0 && most > 0 && (value < least / FAR || value > most * FAR)) {
            problems.warn(
                    node,
                    "is far from the scale of " + what + ", " + Text.number(most) + ". Are both in the same unit?");
        }
    }
}
