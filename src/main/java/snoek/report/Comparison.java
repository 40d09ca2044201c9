package snoek.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import snoek.input.Text;
import snoek.report.RiskFile.Value;
import snoek.simulation.Layout;

/** What differs between two risk tables by more than the simulation's own error. */
public final class Comparison {
    /** A millionth of the value, or of 1 if that is more: the last digits differ between processors and releases. */
    private static final double LEAST_MOVE = 1e-6;

    private static final Value NONE = new Value(Double.NaN, Double.NaN);

    private record Difference(String kind, List<String> names, Value was, Value now) {
        double move() {
            return Math.abs(now.mean() - was.mean());
        }

        /** One replicate has no standard error, and so excuses no move. */
        double error() {
            return Math.hypot(Double.isNaN(was.se()) ? 0 : was.se(), Double.isNaN(now.se()) ? 0 : now.se());
        }

        boolean exceeds(double errors) {
            if (Double.isNaN(was.mean()) || Double.isNaN(now.mean())) {
                return Double.isNaN(was.mean()) != Double.isNaN(now.mean());
            }
            double size = Math.max(1, Math.max(Math.abs(was.mean()), Math.abs(now.mean())));
            return move() > errors * error() && move() > LEAST_MOVE * size;
        }

        boolean ofOneModel() {
            return !names.get(RiskFile.NAMES.indexOf("model")).equals(Layout.ALL);
        }
    }

    private final double errors;
    private final List<Difference> differences = new ArrayList<>();
    private int shared;

    /** A statistic has moved where it is over {@code errors} × √(se₁² + se₂²) from the baseline's. */
    public Comparison(Map<List<String>, Value> baseline, Map<List<String>, Value> run, double errors) {
        this.errors = errors;
        run.forEach((names, now) -> {
            Value was = baseline.get(names);
            if (was != null) {
                shared++;
                Difference difference = new Difference("moved", names, was, now);
                if (difference.exceeds(errors)) {
                    differences.add(difference);
                }
            }
        });
        differences.sort(Comparator.comparingDouble(one -> -one.move() / one.error()));
        baseline.forEach((names, was) -> {
            if (!run.containsKey(names)) {
                differences.add(new Difference("went", names, was, NONE));
            }
        });
        run.forEach((names, now) -> {
            if (!baseline.containsKey(names)) {
                differences.add(new Difference("came", names, NONE, now));
            }
        });
        differences.sort(Comparator.comparing(Difference::ofOneModel));
    }

    public boolean changed() {
        return !differences.isEmpty();
    }

    private long count(String kind) {
        return differences.stream().filter(one -> one.kind().equals(kind)).count();
    }

    /** A line that sums it up, then each difference: the pooled rows first, and among them the largest moves. */
    public String text() {
        String measure = " by over " + Text.number(errors) + " standard errors";
        if (!changed()) {
            return "None of the " + shared + " statistics moved" + measure + ".\n";
        }
        TextTable table = new TextTable(
                "Change", "Trial", "Rule", "Model", "Stock", "Period", "Statistic", "Was", "Now", "Errors");
        for (int column = 1; column <= RiskFile.NAMES.size(); column++) {
            table.wordsIn(column);
        }
        for (Difference one : differences) {
            table.row(Stream.of(
                            List.of(one.kind()),
                            one.names(),
                            List.of(
                                    Text.rounded(one.was().mean(), 7),
                                    Text.rounded(one.now().mean(), 7),
                                    Text.rounded(one.move() / one.error(), 3)))
                    .flatMap(List::stream)
                    .toArray(String[]::new));
        }
        return count("moved") + " of the " + shared + " statistics moved" + measure + ". Rows that came: "
                + count("came") + ". Rows that went: " + count("went") + ".\n" + table;
    }
}
