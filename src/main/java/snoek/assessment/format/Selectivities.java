package snoek.assessment.format;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import snoek.assessment.spec.AgeCurve;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.Selectivity;
import snoek.input.Node;
import snoek.population.Curves;
import snoek.population.gradient.Expr;

/** Reads the named selectivity curves, and hands each to the fleets and series that use it. */
final class Selectivities {
    static final Selectivity ALL = new Selectivity("all", (values, age, t) -> Expr.ONE, false);

    private final Reading reading;
    /** From a stock's first age to its curve. */
    private final Map<String, IntFunction<Selectivity>> curves = new LinkedHashMap<>();

    private final Set<String> used = new HashSet<>();

    Selectivities(Reading reading) {
        this.reading = reading;
        reading.named("selectivities")
                .forEach((name, form) ->
                        curves.put(name, form.has("at_age") ? atAge(name, form) : logistic(name, form)));
    }

    private IntFunction<Selectivity> atAge(String name, Node form) {
        List<Quantity> entries = reading.quantities.readAll(form.get("at_age"));
        boolean mayExceedOne = entries.stream().anyMatch(entry -> entry.upper() > 1);
        if (!entries.isEmpty() && entries.stream().allMatch(entry -> entry.upper() == 0)) {
            reading.problems.error(form.get("at_age"), "selects no age at all");
        }
        return firstAge ->
                new Selectivity(name, (values, age, t) -> values.of(entries.get(age - firstAge)), mayExceedOne);
    }

    private IntFunction<Selectivity> logistic(String name, Node form) {
        Quantity a50 = reading.quantities.read(form.get("a50"));
        Quantity width = reading.quantities.read(form.get("width"));
        Quantity slope = reading.quantities.read(form.get("slope"), 0);
        Quantity after = reading.quantities.read(form.get("slope_after"), 0);
        if ((slope.estimated() || Math.abs(slope.value()) > 0) && !form.has("slope_after")) {
            reading.problems.error(
                    form.get("slope_after"), "is needed with a slope: the age from which selectivity falls");
        }
        int youngest = form.get("first_age").integer(0);
        AgeCurve curve = (values, age, t) -> age < youngest
                ? Expr.ZERO
                : Curves.logistic(values.of(a50), values.of(width), age)
                        .times(Curves.descendingLimb(values.of(slope), values.of(after), age));
        Selectivity selectivity = new Selectivity(name, curve, slope.lower() < 0);
        return firstAge -> selectivity;
    }

    /** The curve that a value names, over a stock's ages. */
    Selectivity use(Node name, int stock) {
        Node section = reading.root.get("selectivities");
        used.add(name.text(""));
        if (reading.find(name, section, "selectivity") < 0 || stock < 0) {
            return ALL;
        }
        Node form = section.get(name.text());
        reading.checkLength(form.get("at_age"), stock);
        if (form.get("first_age").integer(0) > reading.plusGroup(stock)) {
            reading.problems.error(form.get("first_age"), "is above the plus group, so nothing is selected");
        }
        return requireNonNull(curves.get(name.text())).apply(reading.firstAge(stock));
    }

    void checkUnused() {
        reading.root.get("selectivities").entries().forEach((name, form) -> {
            if (!used.contains(name)) {
                reading.problems.warn(form, "no fleet or index uses this curve");
                reading.checkLength(form.get("at_age"), reading.stocks.size() == 1 ? 0 : -1);
            }
        });
    }
}
