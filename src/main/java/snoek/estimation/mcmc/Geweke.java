package snoek.estimation.mcmc;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** Geweke's (1992) test of whether a chain's first tenth and last half have the same mean. */
final class Geweke {
    /** Leaves ten draws or so in the first tenth. */
    static final int FEWEST_DRAWS = 100;

    private Geweke() {}

    /** The difference of the means over its standard error; NaN if the chain can't be tested. */
    static double z(double[] chain) {
        if (!Draws.testable(chain, FEWEST_DRAWS)) {
            return Double.NaN;
        }
        int steps = chain.length - 1;
        double[] early = Arrays.copyOf(chain, (int) Math.ceil(1 + 0.1 * steps));
        double[] late = Arrays.copyOfRange(chain, steps / 2, chain.length);
        double variance = Autocorrelation.spectrumAtZero(early) / early.length
                + Autocorrelation.spectrumAtZero(late) / late.length;
        return variance > 0 ? (StatUtils.mean(early) - StatUtils.mean(late)) / Math.sqrt(variance) : Double.NaN;
    }
}
