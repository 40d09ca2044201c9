package snoek.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sentences and tables of the page of {@code cohort}. */
public final class CohortView {
    private static final List<String> HEADLINE = List.of("mean_biomass", "mean_f", "yield", "msy", "f_factor_msy");

    private final Frame frame;
    private final String unit;
    private final CaseEstimates estimates;
    private final String first;

    CohortView(Results results, Frame frame) throws IOException {
        this.frame = frame;
        this.unit = results.unit();
        this.estimates = new CaseEstimates(results, Set.copyOf(HEADLINE));
        this.first = estimates.names().get(0);
        CaseDetail.attach(results, frame, estimates.names());
    }

    public Frame frame() {
        return frame;
    }

    public boolean severalCases() {
        return estimates.names().size() > 1;
    }

    private String rounded(String quantity, int digits) {
        return Digits.significant(estimates.of(first, quantity).value(), digits);
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        String best = estimates.of(first, "f_factor_msy").flag().isEmpty()
                ? "In the long run, yield is greatest at " + rounded("f_factor_msy", 2)
                        + " times the present fishing mortality, where it is " + rounded("msy", 3) + unit + " a year."
                : "Yield still rises at the largest fishing mortality that was tried, so there is no true maximum.";
        sentences.add("The catch of " + rounded("yield", 3) + unit + " a year comes from a mean biomass of "
                + rounded("mean_biomass", 3) + unit + ". " + best);
        if (severalCases()) {
            int below = 0;
            for (String name : estimates.names()) {
                below += estimates.of(name, "f_factor_msy").value() < 1 ? 1 : 0;
            }
            sentences.add(
                    "These figures are those of the first case, " + first + ". Less fishing would give more yield in "
                            + below + " of the " + Words.count(estimates.names().size(), "case") + ".");
        }
        return sentences;
    }

    public List<Cell> figures() {
        return List.of(
                Cell.words(rounded("mean_biomass", 3) + unit, "Mean biomass"),
                Cell.words(rounded("yield", 3) + unit, "Present yield"),
                Cell.words(rounded("msy", 3) + unit, "Greatest yield"),
                Cell.words(rounded("f_factor_msy", 2), "F factor that gives it"));
    }

    /** A row for every case. */
    public Grid overview() {
        List<Cell> head = new ArrayList<>(List.of(Cell.words("Case")));
        for (String quantity : HEADLINE) {
            head.add(Cell.heading(QuantityNames.title(quantity, unit), ""));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (String name : estimates.names()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.words(name)));
            for (String quantity : HEADLINE) {
                row.add(estimates.of(name, quantity).cell());
            }
            rows.add(row);
        }
        return new Grid("", head, rows, true);
    }

    public boolean allCompared() {
        return estimates.names().size() <= CaseEstimates.MOST_COMPARED;
    }

    public List<Grid> estimates() {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        groups.put(
                "Results",
                estimates.quantities().stream().filter(QuantityNames::isResult).toList());
        groups.put(
                "Assumed",
                estimates.quantities().stream()
                        .filter(one -> !QuantityNames.isResult(one))
                        .toList());
        return estimates.sideBySide(groups, unit);
    }
}
