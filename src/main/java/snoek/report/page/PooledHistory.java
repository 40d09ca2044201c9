package snoek.report.page;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snoek.report.CsvWriter;

/** The past that a fan of all models is joined to: quantiles, by weight, of the models' fitted histories. */
final class PooledHistory {
    private record Weighted(double value, double weight) {}

    private PooledHistory() {}

    static Attachment of(Results results) throws IOException {
        Map<List<String>, Double> weights = new HashMap<>();
        try (Rows rows = results.rows("models.csv")) {
            while (rows.next()) {
                weights.put(List.of(rows.text("trial"), rows.text("model")), rows.number("weight"));
            }
        }
        Map<List<String>, List<Weighted>> cells = new LinkedHashMap<>();
        try (Rows rows = results.rows("history.csv")) {
            while (rows.next()) {
                double weight = weights.getOrDefault(List.of(rows.text("trial"), rows.text("model")), 0.0);
                if (weight > 0) {
                    cells.computeIfAbsent(
                                    List.of(
                                            rows.text("trial"),
                                            rows.text("stock"),
                                            rows.text("quantity"),
                                            rows.text("year")),
                                    unused -> new ArrayList<>())
                            .add(new Weighted(rows.number("value"), weight));
                }
            }
        }
        StringWriter text = new StringWriter();
        CsvWriter table = new CsvWriter(text);
        table.row("trial", "stock", "quantity", "year", "p05", "p50", "p95");
        cells.forEach((key, values) -> {
            values.sort(Comparator.comparingDouble(Weighted::value));
            table.row(
                    key.get(0),
                    key.get(1),
                    key.get(2),
                    key.get(3),
                    quantile(values, 0.05),
                    quantile(values, 0.5),
                    quantile(values, 0.95));
        });
        return Attachment.derived("history-pooled.csv", text.toString());
    }

    /** The value at which the weights reach a share, or midway to the next where they reach it exactly. */
    private static double quantile(List<Weighted> sorted, double share) {
        double total = 0;
        for (Weighted one : sorted) {
            total += one.weight;
        }
        double rounding = 1e-7;
        double reached = 0;
        for (int i = 0; i + 1 < sorted.size(); i++) {
            reached += sorted.get(i).weight / total;
            if (reached > share - rounding) {
                return reached > share + rounding
                        ? sorted.get(i).value
                        : (sorted.get(i).value + sorted.get(i + 1).value) / 2;
            }
        }
        return sorted.get(sorted.size() - 1).value;
    }
}
