package snoek.estimation.mcmc;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Heidelberger and Welch's (1983) test: tenths are dropped from the chain's start, up to four, until the rest passes a
 * Cramér-von Mises test of stationarity at 5%.
 *
 * @param pValue that of the last part tested; NaN if the chain can't be tested
 * @param discarded the draws before that part
 * @param mean that of the stationary part, or NaN if there is none
 * @param halfWidth that of the mean's 95% interval
 */
record HeidelbergerWelch(double pValue, int discarded, double mean, double halfWidth) {
    static final int FEWEST_DRAWS = 100;
    static final double LEVEL = 0.05;

    private static final int MOST_TENTHS = 4;

    /** Beyond this the statistic's tail is below the rounding error of its series. */
    private static final double HOPELESS = 8;

    static HeidelbergerWelch of(double[] chain) {
        int length = chain.length;
        double spectrum = Draws.testable(chain, FEWEST_DRAWS)
                ? Autocorrelation.spectrumAtZero(Arrays.copyOfRange(chain, (length - 1) / 2, length))
                : Double.NaN;
        double pValue = Double.NaN;
        int discarded = 0;
        for (int tenths = 0; spectrum > 0 && tenths <= MOST_TENTHS; tenths++) {
            discarded = (int) Math.ceil((double) tenths * length / 10);
            double[] rest = Arrays.copyOfRange(chain, discarded, length);
            double mean = StatUtils.mean(rest);
            pValue = cramerVonMisesTail(squaredBridge(rest, mean) / spectrum);
            if (pValue > LEVEL) {
                double halfWidth = 1.96 * Math.sqrt(Autocorrelation.spectrumAtZero(rest) / rest.length);
                return new HeidelbergerWelch(pValue, discarded, mean, halfWidth);
            }
        }
        return new HeidelbergerWelch(pValue, discarded, Double.NaN, Double.NaN);
    }

    boolean stationary() {
        return pValue > LEVEL;
    }

    double relativeHalfWidth() {
        return Math.abs(halfWidth / mean);
    }

    private static double squaredBridge(double[] draws, double mean) {
        double bridge = 0;
        double squares = 0;
        for (double draw : draws) {
            bridge += draw - mean;
            squares += bridge * bridge;
        }
        return squares / draws.length / draws.length;
    }

    /** One minus the limiting distribution, by Anderson and Darling's (1952) series, summed until it converges. */
    static double cramerVonMisesTail(double statistic) {
        if (statistic > HOPELESS) {
            return 0;
        }
        double sum = 0;
        double binomial = 1;
        for (int j = 0; ; j++) {
            double argument = Math.pow(4 * j + 1, 2) / (16 * statistic);
            if (!(argument < 25)) {
                return j == 0 ? 1 : Math.max(0, 1 - sum / (Math.PI * Math.sqrt(statistic)));
            }
            sum += binomial * Math.sqrt(4 * j + 1) * dampedBesselK(argument);
            binomial *= (j + 0.5) / (j + 1);
        }
    }

    /** exp(−x)·K(x) of order ¼, as the integral over t > 0 of exp(−x(1 + cosh t))·cosh(t/4), by trapezoids. */
    private static double dampedBesselK(double x) {
        double width = 0.1;
        double sum = Math.exp(-2 * x) / 2;
        for (int i = 1; x * Math.cosh(i * width) < 60; i++) {
            sum += Math.exp(-x * (1 + Math.cosh(i * width))) * Math.cosh(i * width / 4);
        }
        return sum * width;
    }
}
