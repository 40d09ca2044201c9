package snoek.population.gradient;

import java.util.stream.IntStream;

/** The exponential, from a table and a short series, to be inlined as {@link Logarithm} is. Its relative error is under 10⁻¹⁵. */
public final class Exponential {
    private static final int MANTISSA_BITS = 52;
    private static final int TABLE_BITS = 8;
    private static final int SIZE = 1 << TABLE_BITS;
    private static final double STEPS_PER_UNIT = SIZE / StrictMath.log(2);

    /** ln(2)/256 in two parts, the first so short that its product with any number of steps is exact. */
    private static final double STEP = 0x1.62e42feep-1 / SIZE;

    private static final double REST_OF_STEP = 0x1.a39ef35793c76p-33 / SIZE;

    /** Adding this rounds a number to a whole one, which is then in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] POWERS_OF_TWO = IntStream.range(0, SIZE)
            .mapToDouble(j -> StrictMath.pow(2, j / (double) SIZE))
            .toArray();

    private Exponential() {}

    public static double of(double x) {
        if (!(Math.abs(x) < 700)) {
            return Math.exp(x);
        }
        double shifted = x * STEPS_PER_UNIT + ROUNDER;
        int steps = (int) Double.doubleToRawLongBits(shifted);
        double whole = shifted - ROUNDER;
        double r = x - whole * STEP - whole * REST_OF_STEP;
        double square = r * r;
        double power = POWERS_OF_TWO[steps & (SIZE - 1)];
        double within = power + power * (r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
        return within * Double.longBitsToDouble((long) ((steps >> TABLE_BITS) + Double.MAX_EXPONENT) << MANTISSA_BITS);
    }
}
