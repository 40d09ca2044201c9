package snoek.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code estimates.csv} of a fit or a cohort analysis, by case and quantity, and the cases' tables side by side. */
final class CaseEstimates {
    /** How many cases have every quantity held, and stand side by side. */
    static final int MOST_COMPARED = 24;

    private static final int WIDEST = 6;
    private static final Estimate MISSING = new Estimate(Double.NaN, Double.NaN, "");

    /** A row of the file. */
    record Estimate(double value, double sd, String flag) {
        boolean exists() {
            return Double.isFinite(value);
        }

        Cell cell() {
            if (flag.isEmpty()) {
                return Cell.number(
                        Double.isNaN(sd) ? new Digits(Digits.significant(value, 4), "") : Digits.of(value, sd), value);
            }
            return new Cell(
                    Digits.significant(value, 3), flag.equals("at_bound") ? "on a bound" : flag, "flagged", value);
        }
    }

    private final Map<String, Map<String, Estimate>> cases = new LinkedHashMap<>();
    private final Map<String, Integer> flags = new HashMap<>();
    private final Set<String> quantities = new LinkedHashSet<>();

    /** Of the cases beyond those compared, only the {@code headline} quantities are held. */
    CaseEstimates(Results results, Set<String> headline) throws IOException {
        try (Rows rows = results.rows("estimates.csv")) {
            while (rows.next()) {
                String name = rows.text("case");
                String quantity = rows.text("quantity");
                Map<String, Estimate> estimates = cases.get(name);
                if (estimates == null) {
                    estimates = new HashMap<>();
                    cases.put(name, estimates);
                }
                if (cases.size() <= MOST_COMPARED) {
                    quantities.add(quantity);
                }
                if (cases.size() <= MOST_COMPARED || headline.contains(quantity)) {
                    estimates.put(quantity, new Estimate(rows.number("value"), rows.number("sd"), rows.text("flag")));
                }
                if (rows.text("flag").equals("at_bound")) {
                    flags.put(name, onBounds(name) + 1);
                }
            }
            if (cases.isEmpty()) {
                throw rows.damaged("holds no estimates");
            }
        }
    }

    List<String> names() {
        return List.copyOf(cases.keySet());
    }

    List<String> compared() {
        return names().subList(0, Math.min(cases.size(), MOST_COMPARED));
    }

    Set<String> quantities() {
        return quantities;
    }

    Estimate of(String name, String quantity) {
        return cases.getOrDefault(name, Map.of()).getOrDefault(quantity, MISSING);
    }

    int onBounds(String name) {
        return flags.getOrDefault(name, 0);
    }

    /** Whether some case estimates the quantity, or the cases fix it at different values. */
    boolean moves(String quantity) {
        List<String> names = compared();
        for (String name : names) {
            Estimate one = of(name, quantity);
            if (!Double.isNaN(one.sd)
                    || !one.flag.isEmpty()
                    || Double.compare(one.value, of(names.get(0), quantity).value) != 0) {
                return true;
            }
        }
        return false;
    }

    /** A column for each case, in as many tables as it takes for each to fit a sheet of paper. */
    List<Grid> sideBySide(Map<String, List<String>> groups, String unit) {
        List<String> names = compared();
        int tables = (names.size() + WIDEST - 1) / WIDEST;
        List<Grid> grids = new ArrayList<>();
        for (int t = 0; t < tables; t++) {
            List<String> columns = names.subList(t * names.size() / tables, (t + 1) * names.size() / tables);
            List<Cell> head = new ArrayList<>(List.of(Cell.words("Quantity")));
            for (String name : columns) {
                head.add(Cell.heading(names.size() == 1 ? "Estimate" : name, ""));
            }
            List<List<Cell>> rows = new ArrayList<>();
            for (Map.Entry<String, List<String>> group : groups.entrySet()) {
                if (!group.getValue().isEmpty() && groups.size() > 1) {
                    rows.add(List.of(Cell.words(group.getKey())));
                }
                for (String quantity : group.getValue()) {
                    rows.add(row(quantity, columns, unit));
                }
            }
            grids.add(new Grid("", head, rows, false));
        }
        return grids;
    }

    private List<Cell> row(String quantity, List<String> columns, String unit) {
        List<Cell> row = new ArrayList<>(List.of(QuantityNames.heading(quantity, unit)));
        for (String name : columns) {
            Estimate one = of(name, quantity);
            row.add(
                    QuantityNames.isLikelihood(quantity)
                            ? Cell.number(Digits.fixed(one.value, -2), one.value)
                            : one.cell());
        }
        return row;
    }
}
