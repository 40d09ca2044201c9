package snoek.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import snoek.input.Node;
import snoek.simulation.Layout;
import snoek.simulation.Statistic;

/** The rows of {@code risk.csv} that pool all models over all years, and the names that the answer uses for them. */
final class RiskFigures {
    static final String REFERENCE = "reference";

    private final Results results;
    private final Map<List<String>, Measure> pooled = new HashMap<>();
    private final Set<String> rules = new LinkedHashSet<>();
    private final Set<Statistic> statistics = new LinkedHashSet<>();

    /** The rows of single models go to {@code assumptions}, so that the file is read once. */
    RiskFigures(Results results, Assumptions assumptions) throws IOException {
        this.results = results;
        try (Rows rows = results.rows("risk.csv")) {
            while (rows.next()) {
                if (!rows.text("model").equals(Layout.ALL)) {
                    assumptions.add(rows);
                } else if (rows.text("period").equals(Layout.ALL)) {
                    Measure measure = Measure.in(rows);
                    rules.add(rows.text("rule"));
                    statistics.add(measure.statistic());
                    pooled.put(
                            List.of(rows.text("trial"), rows.text("rule"), rows.text("stock"), rows.text("statistic")),
                            measure);
                }
            }
            if (pooled.isEmpty()) {
                throw rows.damaged("holds no figures for all models together");
            }
        }
    }

    List<String> rules() {
        return List.copyOf(rules);
    }

    List<String> stocks() {
        return Results.texts(results.about("stocks"));
    }

    List<String> trials() {
        return Results.texts(results.about("trials"));
    }

    String unit() {
        return results.unit();
    }

    boolean has(Statistic statistic) {
        return statistics.contains(statistic);
    }

    /** The risk that the answer weighs against catch. */
    Statistic risk() {
        return has(Statistic.P_EVER_BELOW_LIMIT) ? Statistic.P_EVER_BELOW_LIMIT : Statistic.P_DECLINE;
    }

    Measure of(String trial, String rule, String stock, Statistic statistic) {
        Measure found = pooled.get(List.of(trial, rule, stock, statistic.word()));
        return found != null ? found : new Measure(statistic, Double.NaN, Double.NaN);
    }

    Measure meanCatch(String rule) {
        return of(REFERENCE, rule, Layout.ALL, Statistic.MEAN_CATCH);
    }

    /** The stock that a rule puts at the highest risk. */
    String weakestStock(String trial, String rule) {
        String weakest = stocks().get(0);
        for (String stock : stocks()) {
            if (of(trial, rule, stock, risk()).value()
                    > of(trial, rule, weakest, risk()).value()) {
                weakest = stock;
            }
        }
        return weakest;
    }

    Measure highestRisk(String trial, String rule) {
        return of(trial, rule, weakestStock(trial, rule), risk());
    }

    /** The rules that have a catch and a risk to compare. */
    List<String> comparable() {
        List<String> comparable = new ArrayList<>();
        for (String rule : rules) {
            if (Double.isFinite(
                    meanCatch(rule).value() + highestRisk(REFERENCE, rule).value())) {
                comparable.add(rule);
            }
        }
        return comparable;
    }

    /** A rule's name, or its key where another rule has that name too. */
    String name(String rule) {
        Node all = results.about("rules");
        String name = all.get(rule).get("name").text("");
        for (String other : rules) {
            if (!other.equals(rule) && all.get(other).get("name").text("").equals(name)) {
                return rule;
            }
        }
        return name.isBlank() ? rule : name;
    }

    /** In quotation marks, since a name such as "80% of replacement yield" would run into its sentence. */
    String quoted(String rule) {
        return "“" + name(rule) + "”";
    }

    String listed(List<String> some) {
        List<String> names = new ArrayList<>();
        for (String rule : some) {
            names.add(quoted(rule));
        }
        return Words.list(names);
    }

    Cell heading(String rule) {
        return Cell.words(name(rule), name(rule).equals(rule) ? "" : rule);
    }

    /** A period's years, such as "2012 to 2031". */
    String years(String period) {
        return String.join(
                " to ",
                new LinkedHashSet<>(Results.texts(results.about("periods").get(period))));
    }
}
