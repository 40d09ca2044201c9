package snoek.study.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snoek.assessment.Event;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.simulation.Projection;

/** Reads a trial's {@code projection}, and checks it against each model. */
final class ProjectionReader {
    private final Node node;
    private final Problems problems;
    private final Projection projection;

    ProjectionReader(Node node, Problems problems) {
        this.node = node;
        this.problems = problems;
        Node recruitment = node.get("recruitment");
        Node implementation = node.get("implementation");
        this.projection = new Projection(
                node.get("years").integer(1),
                node.get("last_tac").number(Double.NaN),
                recruitment.get("sigma").number(Double.NaN),
                recruitment.get("rho").number(Double.NaN),
                recruitment.get("from").integer(Integer.MAX_VALUE),
                node.get("events").items().stream()
                        .map(event -> event(event, problems))
                        .toList(),
                node.has("observations") ? samplings(node.get("observations")) : null,
                implementation.get("bias").number(1),
                implementation.get("sigma").number(0),
                allocation(implementation.get("allocation"), problems));
    }

    Projection projection() {
        return projection;
    }

    /** Whether the number of years could be read. */
    boolean knowsYears() {
        return node.get("years").ok();
    }

    private static Event event(Node event, Problems problems) {
        if (event.entries().size() == 1) {
            problems.error(event, "needs a factor on recruitment, natural_mortality or weight");
        }
        return new Event(
                event.find("years.0").integer(0),
                event.find("years.1").integer(0),
                event.get("recruitment").number(1),
                event.get("natural_mortality").number(1),
                event.get("weight").number(1));
    }

    private static Map<String, Projection.Sampling> samplings(Node observations) {
        Map<String, Projection.Sampling> samplings = new LinkedHashMap<>();
        observations
                .entries()
                .forEach((name, options) -> samplings.put(
                        name,
                        new Projection.Sampling(
                                options.get("cv").number(Double.NaN),
                                options.get("rho").number(0),
                                options.get("q_trend").number(0),
                                options.get("power").number(1),
                                options.get("every").integer(1),
                                options.get("noise").flag(true))));
        return samplings;
    }

    private static Map<String, Double> allocation(Node shares, Problems problems) {
        double total = shares.entries().values().stream()
                .mapToDouble(share -> share.number(Double.NaN))
                .sum();
        if (shares.isMap() && Math.abs(total - 1) > 1.001e-3) {
            problems.error(shares, "the shares must add up to 1, but add up to " + Text.number(total));
        }
        Map<String, Double> allocation = new LinkedHashMap<>();
        shares.entries().forEach((fleet, share) -> allocation.put(fleet, share.number(0) / total));
        return allocation;
    }

    /** {@code known} holds the series of the model before its changes: one that a change removes just stops. */
    void check(ModelSpec model, ModelSpec known) {
        int current = model.currentYear();
        Node from = node.find("recruitment.from");
        int earliest =
                model.stocks().stream().mapToInt(StockSpec::firstYear).max().orElseThrow() + 1;
        if (from.integer(current) > current || from.integer(current) < earliest) {
            problems.error(from, "must lie from " + earliest + " to the current year, " + current);
        }
        for (Node event : node.get("events").items()) {
            boolean onlyRecruits = !event.has("natural_mortality") && !event.has("weight");
            int first = onlyRecruits ? Math.min(current, projection.recruitsFrom()) : current;
            int starts = event.find("years.0").integer(first);
            if (starts < first) {
                problems.error(event.get("years"), "can't start before the projection does, in " + first);
            } else if (knowsYears() && starts > current + projection.years()) {
                problems.warn(event.get("years"), "is after the projection's last year, so it has no effect");
            }
            if (!model.ageStructured() && !onlyRecruits) {
                problems.error(
                        event,
                        "a replacement-yield model has no mortality or weight; a factor on recruitment scales its yield");
            }
        }
        node.get("observations")
                .entries()
                .forEach((name, options) -> checkSeries(name, options, model.seriesIndex(name) < 0 ? known : model));
        List<String> fleets = model.fleets().stream().map(FleetSpec::name).toList();
        node.find("implementation.allocation").entries().forEach((fleet, share) -> {
            if (!fleets.contains(fleet)) {
                problems.error(share, "the model has no such fleet; " + Text.suggest(fleet, fleets));
            }
        });
    }

    private void checkSeries(String name, Node options, ModelSpec model) {
        int index = model.seriesIndex(name);
        if (index < 0) {
            problems.error(
                    options,
                    "the model has no such series; "
                            + Text.suggest(
                                    name,
                                    model.series().stream()
                                            .map(SeriesSpec::name)
                                            .toList()));
            return;
        }
        SeriesSpec series = model.series().get(index);
        if (series.rows().isEmpty()) {
            problems.error(options, "has no real row to take its catchability and errors from");
        }
        for (String option : series.kind() instanceof SeriesSpec.Composition
                ? List.of("cv", "rho", "q_trend", "power")
                : List.<String>of()) {
            if (options.has(option)) {
                problems.error(options.get(option), "is for an index; a composition takes every and noise");
            }
        }
    }
}
