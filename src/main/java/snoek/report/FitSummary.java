package snoek.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import snoek.assessment.Estimates;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.StockSpec;
import snoek.input.Text;

/** What {@code snoek fit} prints. */
public final class FitSummary {
    private static final List<String> STATUS =
            List.of("spawning_biomass", "depletion", "replacement_yield", "msy", "f_msy", "spawning_biomass_msy");

    private FitSummary() {}

    /** One case: its estimated numbers and its status, with the draws' median and 90% interval where there are any. */
    public static String of(Estimates estimates, Map<String, double[]> intervals) {
        ModelSpec spec = estimates.fit().spec();
        TextTable table = intervals.isEmpty()
                ? new TextTable("Quantity", "Estimate", "Sd", "").wordsIn(3)
                : new TextTable("Quantity", "Estimate", "Sd", "Median of draws", "90% interval", "").wordsIn(5);
        Set<String> shown = new LinkedHashSet<>();
        spec.stocks().forEach(stock -> STATUS.forEach(quantity -> shown.add(stock.prefix() + quantity)));
        spec.quantities().stream().filter(Quantity::estimated).forEach(quantity -> shown.add(quantity.path()));
        for (String quantity : shown) {
            int i = estimates.indexOf(quantity);
            if (i < 0) {
                continue;
            }
            List<String> cells = new ArrayList<>(List.of(
                    quantity,
                    Text.rounded(estimates.values()[i], 4),
                    Text.rounded(estimates.sds()[i], 2)));
            if (!intervals.isEmpty()) {
                double[] points = intervals.getOrDefault(quantity, new double[] {Double.NaN, Double.NaN, Double.NaN});
                cells.add(Text.rounded(points[1], 4));
                cells.add(Text.rounded(points[0], 3) + " to " + Text.rounded(points[2], 3));
            }
            cells.add(estimates.flag(i).replace('_', ' '));
            table.row(cells.toArray(String[]::new));
        }
        return heading(spec) + "nll " + Text.rounded(estimates.fit().nll(), 7) + ", AIC "
                + Text.rounded(estimates.fit().aic(), 6) + ", "
                + estimates.fit().optimum().parameters().size() + " parameters\n\n" + table;
    }

    private static String heading(ModelSpec spec) {
        String unit = spec.unit().isEmpty() ? "" : "; biomass and yield in " + spec.unit();
        return TextTable.printable(spec.name() + ", at the start of " + spec.currentYear() + unit) + "\n";
    }

    /** Several cases, a line for each stock of each. */
    public static String of(Map<String, Estimates> cases) {
        TextTable table = new TextTable(
                        "Case", "nll", "AIC", "Spawning\nbiomass", "Depletion", "Replacement\nyield", "MSY", "")
                .wordsIn(7);
        cases.forEach((name, estimates) -> {
            for (StockSpec stock : estimates.fit().spec().stocks()) {
                Function<String, String> of = quantity -> Text.rounded(estimates.value(stock.prefix() + quantity), 4);
                table.row(
                        (name + " " + stock.name()).strip(),
                        String.format(Locale.ROOT, "%.3f", estimates.fit().nll()),
                        String.format(Locale.ROOT, "%.2f", estimates.fit().aic()),
                        of.apply("spawning_biomass"),
                        of.apply("depletion"),
                        of.apply("replacement_yield"),
                        of.apply("msy"),
                        estimates.fit().trusted() ? "" : "NOT TO BE TRUSTED");
            }
        });
        return heading(cases.values().iterator().next().fit().spec()) + "\n" + table;
    }
}
