package snoek.assessment.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.Selectivity;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.SeriesSpec.Measure;
import snoek.assessment.spec.Timing;
import snoek.assessment.spec.View;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.table.IndexRow;
import snoek.input.table.Tables;
import snoek.population.gradient.Expr;

/** Reads indices, and the observed catches that share their likelihood. */
final class IndexReader {
    private static final double SD_OF_ONE_STOCK = 0.1;
    private static final double SD_OF_SUM = 0.01;

    private final Reading reading;
    private final Problems problems;
    private final Selectivities curves;
    private final Views views;

    IndexReader(Reading reading, Selectivities curves, Views views) {
        this.reading = reading;
        this.problems = reading.problems;
        this.curves = curves;
        this.views = views;
    }

    SeriesSpec observedCatch(String name, Node node) {
        reading.exactlyOne(node, "fleet", "components");
        List<View> seen = views.ofFishery(node);
        if (!seen.stream().allMatch(views::estimated)) {
            problems.error(
                    node,
                    "sums over a fleet whose catch is given exactly; observed catches are for fleets with components");
        }
        boolean oneStock = seen.stream().map(View::stock).distinct().count() <= 1;
        Quantity sd = Quantity.fixed("", node.get("sd").number(oneStock ? SD_OF_ONE_STOCK : SD_OF_SUM));
        SeriesSpec.Index errors = new SeriesSpec.Index(
                Measure.CATCH,
                Quantity.fixed("", 1),
                sd,
                Quantity.fixed("", 0),
                false,
                false,
                0,
                SeriesSpec.QChange.NONE);
        return series(name, node, seen, Timing.CATCH, errors, table(name, node));
    }

    SeriesSpec index(String name, Node node) {
        List<IndexRow> rows = table(name, node);
        if (!reading.ageStructured()) {
            List<IndexRow> yearly = rows.stream()
                    .map(row -> new IndexRow(row.year(), Double.NaN, row.value(), row.cv(), row.location()))
                    .toList();
            return series(
                    name,
                    node,
                    List.of(new View(0, null, Selectivities.ALL)),
                    Timing.START_OF_YEAR,
                    errors(node, Measure.BIOMASS, rows),
                    yearly);
        }
        String by = reading.exactlyOne(node, "fleet", "selectivity", "numbers_at_age", "components", "sum");
        List<View> seen =
                switch (by) {
                    case "fleet", "components" -> views.ofFishery(node);
                    case "selectivity" -> List.of(through(node));
                    case "sum" ->
                        node.get("sum").items().stream().map(this::through).toList();
                    case "numbers_at_age" -> List.of(oneAge(node));
                    default -> List.of();
                };
        boolean catchRate = by.equals("components") || (by.equals("fleet") && seen.size() > 1);
        if (!by.isEmpty() && !by.equals("fleet") && !by.equals("components")) {
            reading.refuse(node.get("region"), "selects among a fleet's components, and this index has no fleet");
        }
        if (by.equals("sum")) {
            reading.refuse(node.get("stock"), "belongs in each entry of the sum");
        }
        if (catchRate) {
            reading.refuse(
                    node.get("timing"), "has no meaning for catch over effort, which is of the whole year's catch");
            return series(name, node, seen, Timing.CATCH, errors(node, Measure.CATCH_RATE, rows), rows);
        }
        Timing timing = Timing.valueOf(node.get("timing")
                .text(node.get("timing").broken() ? "start_of_year" : "mid_year")
                .toUpperCase(Locale.ROOT));
        return series(
                name,
                node,
                seen,
                timing,
                errors(node, by.equals("numbers_at_age") ? Measure.NUMBERS : Measure.BIOMASS, rows),
                rows);
    }

    private List<IndexRow> table(String name, Node node) {
        return Tables.index(node.get("data"), name, reading.inputs).orElse(List.of());
    }

    private View through(Node node) {
        int stock = reading.stockOf(node);
        return new View(stock, null, curves.use(node.get("selectivity"), stock));
    }

    private View oneAge(Node node) {
        int stock = reading.stockOf(node);
        int counted = node.get("numbers_at_age").integer(0);
        if (reading.knowsAges(stock) && (counted < reading.firstAge(stock) || counted > reading.plusGroup(stock))) {
            problems.error(
                    node.get("numbers_at_age"),
                    "must be an age from " + reading.firstAge(stock) + " to " + reading.plusGroup(stock));
        }
        return new View(
                stock,
                null,
                new Selectivity("age." + counted, (values, age, t) -> age == counted ? Expr.ONE : Expr.ZERO, false));
    }

    private SeriesSpec.Index errors(Node node, Measure measure, List<IndexRow> rows) {
        Quantities quantities = reading.quantities;
        boolean usesCv = !node.has("sigma")
                && node.get("use_cv").flag(true)
                && rows.stream().anyMatch(row -> !Double.isNaN(row.cv()));
        for (IndexRow row : usesCv ? rows : List.<IndexRow>of()) {
            if (Double.isNaN(row.cv()) || (row.cv() == 0 && !node.has("additional_sd"))) {
                problems.error(
                        row.location(),
                        node.path() + ": " + row.year()
                                + " needs a cv above 0, as other rows have; or give the index a sigma, or use_cv: false");
            }
        }
        boolean known = usesCv || node.has("sigma");
        if (node.has(known ? "min_sigma" : "additional_sd") && !rows.isEmpty()) {
            problems.warn(
                    node.get(known ? "min_sigma" : "additional_sd"),
                    "has no effect, since the variance is "
                            + (known ? "given by sigma or the cv" : "estimated: there is no sigma or cv to add to"));
        }
        if (!known && rows.size() == 1 && !node.has("q") && !node.has("min_sigma")) {
            problems.warn(
                    node, "one row can't give both a catchability and a variance, so it says nothing of the stock");
        }
        Node change = node.get("q_change");
        return new SeriesSpec.Index(
                measure,
                node.has("q") ? quantities.read(node.get("q"), Quantity.Role.MAGNITUDE) : null,
                node.has("sigma") ? quantities.read(node.get("sigma")) : null,
                node.has("additional_sd")
                        ? quantities.read(node.get("additional_sd"), Quantity.Role.ADDED_SD)
                        : Quantity.fixed("", 0),
                usesCv,
                node.get("exact_cv").flag(false),
                node.get("min_sigma").number(0),
                change.given()
                        ? new SeriesSpec.QChange(
                                change.get("after").integer(0),
                                quantities.read(change.get("log_ratio")),
                                change.get("sd").number(1))
                        : SeriesSpec.QChange.NONE);
    }

    private SeriesSpec series(
            String name, Node node, List<View> seen, Timing timing, SeriesSpec.Index errors, List<IndexRow> table) {
        List<Observation> rows = new ArrayList<>();
        for (IndexRow row : table) {
            if (!views.keeps(node.path(), seen, timing, row.year(), row.month(), row.location())) {
                continue;
            }
            if (errors.measure() == Measure.CATCH_RATE && views.caughtNothing(seen, row.year())) {
                problems.error(
                        row.location(),
                        node.path() + ": nothing was caught in " + row.year() + ", so there is no catch rate");
            }
            rows.add(new Observation(row.year(), row.month(), new double[] {row.value()}, row.cv()));
        }
        return new SeriesSpec(name, seen, timing, node.get("weight").number(1), errors, rows);
    }
}
