package snoek.estimation.mcmc;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Questions about the draws of one quantity. */
final class Draws {
    private Draws() {}

    static double[] joined(double[][] byChain) {
        return Arrays.stream(byChain).flatMapToDouble(Arrays::stream).toArray();
    }

    static int shortest(double[][] byChain) {
        return Arrays.stream(byChain).mapToInt(chain -> chain.length).min().orElse(0);
    }

    static boolean finite(double[] draws) {
        return Arrays.stream(draws).allMatch(Double::isFinite);
    }

    static boolean constant(double[] draws) {
        return Arrays.stream(draws).allMatch(draw -> draw == draws[0]);
    }

    /** Whether there are enough draws, all finite and not all alike. */
    static boolean testable(double[] draws, int fewest) {
        return draws.length >= fewest && finite(draws) && !constant(draws);
    }

    /** As R's {@code quantile} gives it by default. */
    static double quantile(double[] draws, double probability) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(draws, 100 * probability);
    }
}
