package snoek.population.gradient;

/**
 * The natural logarithm, from a table and a short series. A likelihood takes hundreds, and this is inlined where
 * {@link Math#log} is a call. Its error is under 10⁻¹⁵ times the larger of 1 and the result.
 */
public final class Logarithm {
    private static final int MANTISSA_BITS = 52;
    private static final int TABLE_BITS = 8;
    private static final int SIZE = 1 << TABLE_BITS;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final long ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));
    private static final double LN_2 = Math.log(2);

    /** For each point from 1 up to 2: its inverse, then its logarithm. */
    private static final double[] TABLE = new double[2 * SIZE];

    static {
        for (int j = 0; j < SIZE; j++) {
            TABLE[2 * j] = SIZE / (double) (SIZE + j);
            TABLE[2 * j + 1] = StrictMath.log((SIZE + j) / (double) SIZE);
        }
    }

    private Logarithm() {}

    public static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        // Half a step is added, so that the nearest point is taken, and 1 is a point.
        int point = (int) ((bits - ONE + (1L << (MANTISSA_BITS - TABLE_BITS - 1))) >> (MANTISSA_BITS - TABLE_BITS));
        int exponent = point >> TABLE_BITS;
        // Zero, a negative number, an infinity and NaN all come out beyond these.
        if (exponent < -1000 || exponent > 1000) {
            return Math.log(x);
        }
        int place = 2 * (point & (SIZE - 1));
        double r = Double.longBitsToDouble(bits - ((long) exponent << MANTISSA_BITS)) * TABLE[place] - 1;
        double square = r * r;
        return (exponent * LN_2 + TABLE[place + 1])
                + (r + square * ((r * (1.0 / 3) - 0.5) + square * (r * 0.2 - 0.25)));
    }

    /** Replaces each value by its logarithm. It uses no table, so that the series vectorises: for hundreds of values, that is faster. */
    public static void ofAll(double[] values, double[] scratch) {
        split(values, scratch);
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - 1) / (values[i] + 1);
        }
        addSeries(values, scratch);
    }

    /** Leaves a mantissa within a factor of √2 of 1 in each value's place, and the logarithm of the rest in {@code rests}. */
    private static void split(double[] values, double[] rests) {
        for (int i = 0; i < values.length; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            int exponent = (int) ((bits - ROOT_HALF) >> MANTISSA_BITS);
            if (exponent < -1000 || exponent > 1000) {
                rests[i] = Math.log(values[i]);
                values[i] = 1;
            } else {
                rests[i] = exponent * LN_2;
                values[i] = Double.longBitsToDouble(bits - ((long) exponent << MANTISSA_BITS));
            }
        }
    }

    /** ln((1 + z)/(1 − z)) is 2(z + z³/3 + z⁵/5 + …). */
    private static void addSeries(double[] z, double[] rests) {
        for (int i = 0; i < z.length; i++) {
            double s = z[i] * z[i];
            double tail = 2.0 / 11 + s * (2.0 / 13 + s * (2.0 / 15 + s * (2.0 / 17 + s * (2.0 / 19))));
            z[i] = rests[i] + z[i] * (2 + s * (2.0 / 3 + s * (2.0 / 5 + s * (2.0 / 7 + s * (2.0 / 9 + s * tail)))));
        }
    }
}
