package snoek.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import snoek.simulation.Layout;

/** What {@code requirements.csv} says of each rule, in sentences and as a table. */
final class Requirements {
    private static final int MOST_EXPLAINED = 4;

    private record Check(
            String trial,
            String rule,
            String stock,
            String period,
            double atLeast,
            double atMost,
            Measure measure,
            boolean met) {

        /** Whether other random numbers could well turn the verdict. */
        boolean close() {
            double margin = Measure.ERRORS * measure.se();
            return Math.abs(measure.value() - atLeast) < margin || Math.abs(measure.value() - atMost) < margin;
        }
    }

    private final RiskFigures figures;
    private final List<Check> checks = new ArrayList<>();
    private final List<String> meeting = new ArrayList<>();
    private final List<Check> firstMisses = new ArrayList<>();

    Requirements(Results results, RiskFigures figures) throws IOException {
        this.figures = figures;
        if (results.has("requirements.csv")) {
            try (Rows rows = results.rows("requirements.csv")) {
                while (rows.next()) {
                    checks.add(new Check(
                            rows.text("trial"),
                            rows.text("rule"),
                            rows.text("stock"),
                            rows.text("period"),
                            rows.number("at_least"),
                            rows.number("at_most"),
                            Measure.in(rows),
                            rows.text("met").equals("true")));
                }
            }
        }
        for (String rule : figures.rules()) {
            List<Check> own = of(rule);
            own.stream().filter(check -> !check.met).findFirst().ifPresent(firstMisses::add);
            if (!own.isEmpty() && own.stream().allMatch(Check::met)) {
                meeting.add(rule);
            }
        }
    }

    private List<Check> of(String rule) {
        return checks.stream().filter(check -> check.rule.equals(rule)).toList();
    }

    boolean any() {
        return !checks.isEmpty();
    }

    /** The rules that have requirements, and meet them all. */
    List<String> meeting() {
        return meeting;
    }

    /** Whether a rule's verdict hangs on figures that are within Monte Carlo error of their thresholds. */
    private boolean close(String rule) {
        List<Check> own = of(rule);
        return own.stream().anyMatch(Check::close) && own.stream().allMatch(check -> check.met || check.close());
    }

    String headline() {
        int tested = meeting.size() + firstMisses.size();
        if (meeting.isEmpty()) {
            return tested == 1
                    ? figures.quoted(firstMisses.get(0).rule) + " does not meet the requirements."
                    : "None of the " + tested + " rules meets every requirement.";
        }
        if (tested == 1) {
            return figures.listed(meeting) + " meets every requirement.";
        }
        return firstMisses.isEmpty()
                ? (tested == 2 ? "Both" : "All " + tested) + " rules meet every requirement."
                : meeting.size() + " of the " + tested + " rules " + (meeting.size() == 1 ? "meets" : "meet")
                        + " every requirement: " + figures.listed(meeting) + ".";
    }

    /** Why rules miss, which verdicts are close, and which rules were not judged. */
    List<String> details() {
        List<String> sentences = new ArrayList<>();
        if (firstMisses.size() <= MOST_EXPLAINED) {
            for (Check miss : firstMisses) {
                long more = of(miss.rule).stream().filter(check -> !check.met).count() - 1;
                sentences.add(figures.quoted(miss.rule) + " misses on " + Measure.phrase(miss.measure.statistic())
                        + " (" + scope(miss) + "): "
                        + (Double.isFinite(miss.measure.value()) ? miss.measure.text(figures.unit()) : "no value")
                        + ", where it must be " + asked(miss) + "."
                        + (more > 0 ? " It misses " + Words.count(more, "other check") + " too." : ""));
            }
        }
        List<String> close = figures.rules().stream().filter(this::close).toList();
        if (!close.isEmpty()) {
            sentences.add("For " + figures.listed(close)
                    + " the verdict is within Monte Carlo error of a threshold, and more replicates could turn it.");
        }
        List<String> untested =
                figures.rules().stream().filter(rule -> of(rule).isEmpty()).toList();
        if (any() && !untested.isEmpty()) {
            sentences.add("No requirement applies to " + figures.listed(untested) + ".");
        }
        return sentences;
    }

    private String scope(Check check) {
        return (check.stock.equals(Layout.ALL) ? "" : check.stock + ", ")
                + figures.years(check.period)
                + (figures.trials().size() == 1 ? "" : ", in the " + check.trial + " trial");
    }

    private String asked(Check check) {
        List<String> bounds = new ArrayList<>();
        if (Double.isFinite(check.atLeast)) {
            bounds.add("at least " + Measure.exactly(check.measure.statistic(), check.atLeast, figures.unit()));
        }
        if (Double.isFinite(check.atMost)) {
            bounds.add("at most " + Measure.exactly(check.measure.statistic(), check.atMost, figures.unit()));
        }
        return Words.list(bounds);
    }

    Cell verdict(String rule) {
        return of(rule).isEmpty() ? Cell.words("None apply") : verdict(meeting.contains(rule), close(rule));
    }

    private static Cell verdict(boolean met, boolean close) {
        return Cell.words(met ? "✓ Met" : "✗ Not met", close ? "within error" : "")
                .styled(met ? "met" : "missed");
    }

    Grid table() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Check check : checks) {
            rows.add(List.of(
                    figures.heading(check.rule),
                    Cell.words(check.measure.statistic().title(), scope(check)),
                    Cell.words(asked(check)),
                    check.measure.cell(),
                    verdict(check.met, check.close())));
        }
        List<Cell> head = List.of(
                Cell.words("Rule"),
                Cell.words("Statistic"),
                Cell.words("Must be"),
                Cell.heading("Is", ""),
                Cell.words("Verdict"));
        return new Grid("", head, rows, true);
    }
}
