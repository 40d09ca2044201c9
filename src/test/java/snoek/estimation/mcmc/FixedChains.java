package snoek.estimation.mcmc;

import java.util.stream.IntStream;
import snoek.estimation.KeyedRandom;

/** The chains of {@code reference/coda/make.R}. */
final class FixedChains {
    private static final long MODULUS = 2147483647;

    private FixedChains() {}

    static double[] chain(long seed, int length, double rho, double offset, double drift) {
        double[] chain = new double[length];
        long state = seed;
        double level = 0;
        for (int i = 1; i <= length; i++) {
            state = 16807 * state % MODULUS;
            level = rho * level + (double) state / MODULUS - 0.5;
            chain[i - 1] = 10 + level + offset * Math.exp(-20.0 * i / length) + drift * i / length;
        }
        return chain;
    }

    static double[][] chains(int count, int length, double rho) {
        return IntStream.range(0, count)
                .mapToObj(c -> chain(1 + Math.floorMod(KeyedRandom.key(7, c), MODULUS - 1), length, rho, 0, 0))
                .toArray(double[][]::new);
    }
}
