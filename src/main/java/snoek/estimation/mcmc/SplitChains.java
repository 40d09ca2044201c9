package snoek.estimation.mcmc;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Chains cut into halves of equal length, for R-hat and effective size as Vehtari and others (2021) define them. */
final class SplitChains {
    static final int FEWEST_DRAWS = 12;

    private final double[][] halves;
    private final int length;

    private SplitChains(double[][] halves) {
        this.halves = halves;
        this.length = halves[0].length;
    }

    /** Empty if the chains are too short, not finite or constant. A chain's spare draws are dropped at its middle. */
    static Optional<SplitChains> of(double[][] byChain) {
        int shortest = Draws.shortest(byChain);
        if (shortest < FEWEST_DRAWS || !Draws.finite(Draws.joined(byChain))) {
            return Optional.empty();
        }
        double[][] halves = new double[2 * byChain.length][];
        for (int c = 0; c < byChain.length; c++) {
            halves[2 * c] = Arrays.copyOf(byChain[c], shortest / 2);
            halves[2 * c + 1] = Arrays.copyOfRange(byChain[c], byChain[c].length - shortest / 2, byChain[c].length);
        }
        return Draws.constant(Draws.joined(halves)) ? Optional.empty() : Optional.of(new SplitChains(halves));
    }

    /** The larger of the rank-normalised R-hats of the draws and of their distances from the median. */
    double rHat() {
        double median = Draws.quantile(Draws.joined(halves), 0.5);
        double[] distances = Arrays.stream(Draws.joined(halves))
                .map(draw -> Math.abs(draw - median))
                .toArray();
        double ofLocation = rankNormalised().plainRHat();
        return Draws.constant(distances)
                ? ofLocation
                : Math.max(ofLocation, normalScores(distances).plainRHat());
    }

    SplitChains rankNormalised() {
        return normalScores(Draws.joined(halves));
    }

    private SplitChains normalScores(double[] joined) {
        double[] ranks = new NaturalRanking().rank(joined);
        double[][] scores = new double[halves.length][length];
        for (int i = 0; i < ranks.length; i++) {
            double probability = (ranks[i] - 0.375) / (ranks.length + 0.25);
            scores[i / length][i % length] = Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
        }
        return new SplitChains(scores);
    }

    private double plainRHat() {
        return Math.sqrt(pooledVariance() / varianceWithin());
    }

    private double varianceWithin() {
        return StatUtils.mean(
                Arrays.stream(halves).mapToDouble(StatUtils::variance).toArray());
    }

    private double pooledVariance() {
        double[] means = Arrays.stream(halves).mapToDouble(StatUtils::mean).toArray();
        return varianceWithin() * (length - 1) / length + StatUtils.variance(means);
    }

    /** Sums the autocorrelations in pairs, while the pairs stay positive and held from rising (Geyer 1992). */
    double effectiveSize() {
        double within = varianceWithin();
        double pooled = pooledVariance();
        double[] correlations = new double[length];
        Arrays.fill(correlations, 1 - within / pooled);
        for (double[] half : halves) {
            double[] covariances = Autocorrelation.covariances(half);
            for (int lag = 0; lag < length; lag++) {
                correlations[lag] += covariances[lag] / halves.length / pooled;
            }
        }
        correlations[0] = 1;
        double time = -1;
        double pair = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length; lag += 2) {
            pair = Math.min(pair, correlations[lag] + correlations[lag + 1]);
            if (pair <= 0) {
                // Ending halfway through the first negative pair steadies the estimate for antithetic chains.
                time += Math.max(0, correlations[lag]);
                break;
            }
            time += 2 * pair;
        }
        double draws = (double) halves.length * length;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }
}
