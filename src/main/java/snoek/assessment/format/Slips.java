package snoek.assessment.format;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import snoek.assessment.spec.AgeCurve;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;
import snoek.assessment.spec.Values;
import snoek.input.Inputs;
import snoek.input.Limits;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;

/** Looks over a model whose every key is right for what can't work as a whole, and for what was likely not meant. */
final class Slips {
    private Slips() {}

    static void check(ModelSpec spec, Inputs inputs) {
        Problems problems = inputs.problems();
        CatchUnits.check(spec.source(), inputs);
        Node root = spec.source();
        long parameters = spec.quantities().stream()
                .filter(Quantity::estimated)
                .map(Quantity::owner)
                .distinct()
                .count();
        for (int s = 0; s < spec.stocks().size(); s++) {
            StockSpec stock = spec.stocks().get(s);
            StockSpec.Deviations deviations = stock.deviations();
            parameters += deviations == null ? 0 : deviations.to() - deviations.from() + 1;
            Node node = stock.name().isEmpty() ? root : root.get("stocks").get(stock.name());
            if (IntStream.rangeClosed(Math.max(1, stock.firstAge()), stock.plusGroup())
                    .noneMatch(age -> stock.maturity()
                                    .at(Values.AS_WRITTEN, age, 0)
                                    .times(stock.weight().at(Values.AS_WRITTEN, age, 0))
                                    .value()
                            > 0)) {
                problems.error(
                        node.get("maturity"),
                        "no age above 0 is both mature and has a weight, so there is no spawning biomass");
            }
            checkScale(spec, s, problems);
        }
        for (FleetSpec fleet : spec.fleets()) {
            for (ComponentSpec component : fleet.catches() == null ? fleet.components() : List.<ComponentSpec>of()) {
                parameters += spec.currentYear() - component.firstYear();
            }
        }
        if (parameters > Limits.PARAMETERS) {
            problems.error(
                    root, "the model has " + parameters + " parameters, more than the limit of " + Limits.PARAMETERS);
        }
        for (SeriesSpec series : spec.series()) {
            Node node = root.get(
                            series.sort().equals("index")
                                    ? "indices"
                                    : (series.sort().equals("catch") ? "catches" : "compositions"))
                    .get(series.name());
            if (series.rows().isEmpty() || series.weight() == 0) {
                problems.warn(
                        node,
                        "nothing uses this series: "
                                + (series.weight() == 0
                                        ? "its weight is 0"
                                        : "none of its rows is within the catch years"));
            }
            checkUnits(spec, series, node, problems);
        }
    }

    private static double largestCatch(ModelSpec spec, int stock) {
        return spec.fleets().stream()
                .filter(fleet -> fleet.components().get(0).stock() == stock)
                .mapToDouble(fleet -> DoubleStream.of(Objects.requireNonNullElse(fleet.catches(), new double[0]))
                        .max()
                        .orElse(0))
                .max()
                .orElse(0);
    }

    private static void checkScale(ModelSpec spec, int s, Problems problems) {
        StockSpec.Renewal renewal = spec.stocks().get(s).renewal();
        Quantity biomass = renewal instanceof StockSpec.Spawning spawning
                ? spawning.unfishedBiomass()
                : ((StockSpec.Production) renewal).initialBiomass();
        double largest = largestCatch(spec, s);
        if (largest > 0 && (biomass.upper() < largest || biomass.lower() > 1000 * largest)) {
            problems.warn(
                    spec.source().find(biomass.path()),
                    "is far from the scale of the largest catch, " + Text.number(largest)
                            + ". Are both in the same unit?");
        }
    }

    private static void checkUnits(ModelSpec spec, SeriesSpec series, Node node, Problems problems) {
        StockSpec stock = spec.stocks().get(series.views().get(0).stock());
        AgeCurve length = stock.length();
        if (series.kind() instanceof SeriesSpec.Composition cells && cells.byLength() && length != null) {
            double longest =
                    length.at(Values.AS_WRITTEN, stock.plusGroup(), 0.5).value();
            double lastBin = cells.bins()[cells.bins().length - 1];
            if (cells.bins()[0] > longest || lastBin < longest / 4) {
                problems.warn(
                        node,
                        "its bins run to " + Text.number(lastBin) + ", but the oldest fish is "
                                + Text.rounded(longest, 3) + " long. Are both in the same unit?");
            }
        }
        double largest = largestCatch(spec, series.views().get(0).stock());
        if (series.kind() instanceof SeriesSpec.Index index
                && index.measure() == SeriesSpec.Measure.BIOMASS
                && index.q() != null
                && !index.q().estimated()
                && largest > 0) {
            double biomass = series.rows().stream()
                            .mapToDouble(row -> row.cells()[0])
                            .max()
                            .orElse(Double.NaN)
                    / index.q().value();
            if (biomass < largest / 10 || biomass > 500 * largest) {
                problems.warn(
                        node.get("q"),
                        "makes the index a biomass of up to " + Text.rounded(biomass, 3)
                                + ", against a largest catch of " + Text.number(largest)
                                + ". Are both in the same unit?");
            }
        }
    }
}
