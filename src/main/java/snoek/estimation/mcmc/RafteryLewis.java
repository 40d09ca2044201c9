package snoek.estimation.mcmc;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * Raftery and Lewis's (1992) run length, to place the 2.5% quantile within 0.005 in probability, 95 times in 100.
 *
 * @param burnIn the draws to discard first
 * @param total the draws needed, burn-in included
 */
record RafteryLewis(double burnIn, double total) {
    private static final double QUANTILE = 0.025;
    private static final double ACCURACY = 0.005;
    private static final double BURN_IN_TOLERANCE = 0.001;
    private static final double DRAWS_PER_VARIANCE = Math.pow(Math.sqrt(2) * Erf.erfInv(0.95) / ACCURACY, 2);
    private static final RafteryLewis UNKNOWN = new RafteryLewis(Double.NaN, Double.NaN);

    /** What independent draws would need, and so the fewest that the test takes. */
    static final int FEWEST_DRAWS = (int) Math.ceil(QUANTILE * (1 - QUANTILE) * DRAWS_PER_VARIANCE);

    /** All NaN if the chain can't be tested. */
    static RafteryLewis of(double[] chain) {
        if (!Draws.testable(chain, FEWEST_DRAWS)) {
            return UNKNOWN;
        }
        double cut = Draws.quantile(chain, QUANTILE);
        int[] inTail =
                Arrays.stream(chain).mapToInt(draw -> draw <= cut ? 1 : 0).toArray();
        for (int thin = 1; 3 * thin < chain.length; thin++) {
            if (isFirstOrder(patterns(inTail, thin, 3))) {
                return ofTwoStateChain(patterns(inTail, thin, 2), thin);
            }
        }
        return UNKNOWN;
    }

    /** How many times more draws are needed than if they were independent. */
    double dependenceFactor() {
        return total / FEWEST_DRAWS;
    }

    /** Counts each run of {@code width} states of the thinned chain, under the binary number that it spells. */
    private static double[] patterns(int[] states, int thin, int width) {
        double[] counts = new double[1 << width];
        int pattern = 0;
        for (int i = 0; i < states.length; i += thin) {
            pattern = (2 * pattern + states[i]) % counts.length;
            if (i >= (width - 1) * thin) {
                counts[pattern]++;
            }
        }
        return counts;
    }

    /** Whether BIC prefers a first-order Markov chain to a second-order one, which has two more parameters. */
    private static boolean isFirstOrder(double[] triples) {
        double deviance = 0;
        for (int pattern = 0; pattern < triples.length; pattern++) {
            double seen = triples[pattern];
            if (seen > 0) {
                double sameStart = seen + triples[pattern ^ 0b001];
                double sameEnd = seen + triples[pattern ^ 0b100];
                double sameMiddle = sameStart + triples[pattern ^ 0b100] + triples[pattern ^ 0b101];
                deviance += 2 * seen * Math.log(seen * sameMiddle / (sameStart * sameEnd));
            }
        }
        return deviance < 2 * Math.log(Arrays.stream(triples).sum());
    }

    private static RafteryLewis ofTwoStateChain(double[] pairs, int thin) {
        double enter = pairs[0b01] / (pairs[0b00] + pairs[0b01]);
        double leave = pairs[0b10] / (pairs[0b10] + pairs[0b11]);
        double turnover = enter + leave;
        if (!(enter > 0 && leave > 0 && turnover < 2)) {
            return UNKNOWN;
        }
        double settle =
                Math.log(BURN_IN_TOLERANCE * turnover / Math.max(enter, leave)) / Math.log(Math.abs(1 - turnover));
        double variance = enter * leave * (2 - turnover) / Math.pow(turnover, 3);
        double burnIn = thin * Math.ceil(settle);
        return new RafteryLewis(burnIn, burnIn + thin * Math.ceil(variance * DRAWS_PER_VARIANCE));
    }
}
