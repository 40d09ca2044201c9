package snoek.simulation;

import java.util.Arrays;

/** Arithmetic on whole arrays, in forms that the JIT compiler vectorises. Each has the length of its result. */
final class Lanewise {
    private Lanewise() {}

    static void add(double[] a, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += a[i];
        }
    }

    private static void add(double[] a, double[] b, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = sums[i] + a[i] + b[i];
        }
    }

    static void addDistance(double[] a, double[] b, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += Math.abs(a[i] - b[i]);
        }
    }

    static void lower(double[] a, double[] least) {
        for (int i = 0; i < least.length; i++) {
            least[i] = Math.min(least[i], a[i]);
        }
    }

    static void divide(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] / b[i];
        }
    }

    static void divide(double[] a, double divisor) {
        for (int i = 0; i < a.length; i++) {
            a[i] /= divisor;
        }
    }

    /** 1 where a value is under its level times a factor, 0 where it isn't, and NaN where either is. */
    static void under(double[] values, double[] levels, double factor, double[] out) {
        // A comparison would be a branch, which neither vectorises nor can be predicted.
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.min(1, Math.max(0, (levels[i] * factor - values[i]) * Double.MAX_VALUE));
        }
    }

    /** Counts the lanes where neither of two flags is 1. */
    static void addNeither(double[] a, double[] b, double[] counts) {
        for (int i = 0; i < counts.length; i++) {
            counts[i] += (1 - a[i]) * (1 - b[i]);
        }
    }

    /** The mean of some rows. */
    static void mean(double[][] rows, int from, int end, double[] out) {
        Arrays.fill(out, 0);
        int y = from;
        for (; y + 1 < end; y += 2) {
            add(rows[y], rows[y + 1], out);
        }
        if (y < end) {
            add(rows[y], out);
        }
        divide(out, end - from);
    }

    /** The least of some rows. */
    static void least(double[][] rows, int from, int end, double[] out) {
        System.arraycopy(rows[from], 0, out, 0, out.length);
        for (int y = from + 1; y < end; y++) {
            lower(rows[y], out);
        }
    }
}
