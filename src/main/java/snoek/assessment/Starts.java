package snoek.assessment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import snoek.assessment.spec.StockSpec;
import snoek.estimation.KeyedRandom;
import snoek.estimation.Parameter;
import snoek.population.Stock;

/** Where searches begin. None depends on a seed, or on what other models are being fitted. */
public final class Starts {
    private static final double JITTER = 0.15;

    /** A shrunken start's biomass and recruits are lower by this, on the log scale. */
    private static final double SHRINKING = 1.2;

    private final Model model;
    private final List<Parameter> parameters;
    private final int scalars;

    public Starts(Model model) {
        this.model = model;
        this.parameters = model.parameters();
        this.scalars = model.scalars().estimated.size();
    }

    /** The file's own starting values, with expected recruits. */
    public double[] fromFile() {
        return completed(written());
    }

    private double[] written() {
        double[] x = new double[parameters.size()];
        Arrays.setAll(
                x,
                i -> i < scalars
                        ? parameters
                                .get(i)
                                .scale()
                                .coordinate(model.scalars().estimated.get(i).value())
                        : Double.NaN);
        return x;
    }

    /** Another model's point, as far as the two share parameters. */
    public double[] from(List<Parameter> others, double[] point) {
        Map<String, Double> values = new HashMap<>();
        for (int i = 0; i < point.length; i++) {
            values.put(others.get(i).name(), others.get(i).scale().value(point[i]));
        }
        double[] x = written();
        for (int i = 0; i < x.length; i++) {
            Parameter parameter = parameters.get(i);
            Double value = values.get(parameter.name());
            x[i] = value == null ? x[i] : parameter.clamp(parameter.scale().coordinate(value));
        }
        return completed(x);
    }

    /** The numbers of the file moved at random from a point, with expected recruits. */
    public double[] jittered(double[] about, KeyedRandom random) {
        double[] x = written();
        for (int i = 0; i < scalars; i++) {
            Parameter parameter = parameters.get(i);
            double moved = about[i] + random.normal() * Math.min(JITTER * parameter.span(), 10 * parameter.step());
            // Reflected, so that a start is seldom on a bound.
            x[i] = parameter.clamp(2 * parameter.clamp(moved) - moved);
        }
        return completed(x);
    }

    /**
     * The numbered one of a rotation of random starts. A jitter with expected recruits needs a large stock to supply the
     * catches, and from there searches can all miss an optimum at low biomass, so three in five start low.
     */
    public double[] scattered(int number, double[] best, KeyedRandom random) {
        return switch (number % 5) {
            case 0, 3 -> below(random);
            case 1 -> shrunken(jittered(fromFile(), random));
            case 2 -> jittered(fromFile(), random);
            default -> jittered(best, random);
        };
    }

    /** Each number of the file anywhere from its lower bound up to its start. */
    private double[] below(KeyedRandom random) {
        double[] x = written();
        for (int i = 0; i < scalars; i++) {
            x[i] -= (x[i] - parameters.get(i).lower()) * random.nextDouble();
        }
        return completed(x);
    }

    /** With every stock too small, as a rule, for its catches: the catch penalty then leads the search up from below. */
    private double[] shrunken(double[] x) {
        for (StockSpec stock : model.spec().stocks()) {
            int i = sizeOf(stock);
            if (i >= 0) {
                x[i] = parameters.get(i).clamp(x[i] - SHRINKING);
            }
        }
        // Only the logarithms of recruits have no bounds.
        Arrays.setAll(x, i -> parameters.get(i).bounded() ? x[i] : x[i] - SHRINKING);
        return x;
    }

    /** The coordinate that sets a stock's size, or -1 where that is fixed. */
    private int sizeOf(StockSpec stock) {
        return model.scalars()
                .indexOf(
                        stock.renewal() instanceof StockSpec.Spawning spawning
                                ? spawning.unfishedBiomass()
                                : ((StockSpec.Production) stock.renewal()).initialBiomass());
    }

    /** Fills in the yearly parameters. A start that crashes a stock is given a larger one, as far as its bounds allow. */
    private double[] completed(double[] partial) {
        for (int tries = 0; ; tries++) {
            double[] x = partial.clone();
            model.complete(x);
            if (tries == 60 || (model.catchPenalty() == 0 && model.feasible()) || !enlargeCrashed(partial)) {
                return x;
            }
        }
    }

    private boolean enlargeCrashed(double[] x) {
        boolean enlarged = false;
        for (int s = 0; s < model.stockCount(); s++) {
            Stock stock = model.stock(s);
            boolean crashed = !model.feasible()
                    || IntStream.range(stock.firstYear(), stock.currentYear())
                            .anyMatch(year -> stock.year(year).fellShort());
            int i = sizeOf(model.spec().stocks().get(s));
            if (crashed && i >= 0 && x[i] < parameters.get(i).upper()) {
                x[i] = parameters.get(i).clamp(x[i] + Math.log(1.3));
                enlarged = true;
            }
        }
        if (enlarged) {
            Arrays.fill(x, scalars, x.length, Double.NaN);
        }
        return enlarged;
    }
}
