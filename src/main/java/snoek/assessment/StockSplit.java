package snoek.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;
import snoek.assessment.spec.View;
import snoek.estimation.DeltaMethod;
import snoek.estimation.Optimum;

/** Whether the data tell apart the stocks that some series sums over. */
final class StockSplit {
    /** With this sd of the logarithm of two stocks' ratio, its 95% interval runs from a seventh to seven times it. */
    private static final double UNKNOWN_RATIO = 1;

    private record Pair(int one, int other) {}

    private final ModelSpec spec;
    private final List<SeriesSpec> fitted;
    private final List<Pair> summed = new ArrayList<>();

    StockSplit(ModelSpec spec) {
        this.spec = spec;
        this.fitted = spec.series().stream()
                .filter(series -> series.weight() > 0 && !series.rows().isEmpty())
                .toList();
        for (int one = 0; one < spec.stocks().size(); one++) {
            for (int other = one + 1; other < spec.stocks().size(); other++) {
                Pair pair = new Pair(one, other);
                if (fitted.stream().anyMatch(series -> seen(series, pair) == 2)) {
                    summed.add(pair);
                }
            }
        }
    }

    private static long seen(SeriesSpec series, Pair pair) {
        return series.views().stream()
                .map(View::stock)
                .distinct()
                .filter(stock -> stock == pair.one() || stock == pair.other())
                .count();
    }

    /** A clause on the first two stocks that the data can't tell apart, if there are any. */
    Optional<String> failure(Model model, Optimum optimum) {
        for (Pair pair : summed) {
            String cause = cause(pair, model, optimum);
            if (!cause.isEmpty()) {
                return Optional.of("the data can't tell " + name(pair.one()) + " and " + name(pair.other()) + " apart: "
                        + cause + ". They need an index, ages or catches by stock");
            }
        }
        return Optional.empty();
    }

    private String cause(Pair pair, Model model, Optimum optimum) {
        List<Integer> sizes = Stream.of(pair.one(), pair.other())
                .map(stock -> sizeOf(stock, model))
                .filter(coordinate -> coordinate >= 0)
                .toList();
        boolean observedApart = fitted.stream().anyMatch(series -> !isCatch(series) && seen(series, pair) == 1);
        // Assumed biology and noise then choose a split, and give it a standard error that can be very small.
        if (!observedApart && !sizes.isEmpty() && catchIsNeverSplit(pair)) {
            return "their summed catches are never split, and no index or composition sees one alone";
        }
        if (!optimum.converged()) {
            return "";
        }
        // A standard error takes a parameter on a bound as known.
        if (!observedApart && sizes.stream().anyMatch(optimum::atBound)) {
            return "no index or composition sees one alone, and an unfished biomass has run to its bound";
        }
        double sd = DeltaMethod.standardErrors(optimum, x -> {
            model.run(x);
            return new double[] {Math.log(biomass(pair.one(), model) / biomass(pair.other(), model))};
        })[0];
        return sd < UNKNOWN_RATIO ? "" : "the ratio of their biomasses is undetermined";
    }

    private static boolean isCatch(SeriesSpec series) {
        return series.sort().equals("catch");
    }

    /** A catch of one stock by some other fleet says nothing of how a summed one splits. */
    private boolean catchIsNeverSplit(Pair pair) {
        List<View> together = caught(pair, 2);
        return !together.isEmpty() && Collections.disjoint(together, caught(pair, 1));
    }

    /** The components in those catches that see so many of the pair. */
    private List<View> caught(Pair pair, int stocks) {
        return fitted.stream()
                .filter(series -> isCatch(series) && seen(series, pair) == stocks)
                .flatMap(series -> series.views().stream())
                .toList();
    }

    /** The coordinate of a stock's unfished biomass, or -1 where that is fixed. */
    private int sizeOf(int stock, Model model) {
        return model.scalars()
                .indexOf(((StockSpec.Spawning) spec.stocks().get(stock).renewal()).unfishedBiomass());
    }

    private double biomass(int stock, Model model) {
        return model.stock(stock).year(spec.currentYear()).spawningBiomass();
    }

    private String name(int stock) {
        return spec.stocks().get(stock).name();
    }
}
