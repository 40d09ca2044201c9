package snoek.estimation;

import java.util.Arrays;

/** The few loops that the optimiser spends its time in, without allocation. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void addScaled(double k, double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += k * a[i];
        }
    }

    /** out += j a + k b. */
    static void addTwo(double j, double[] a, double k, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += j * a[i] + k * b[i];
        }
    }

    /** For a symmetric matrix, whose rows can be added up instead of multiplied out: that vectorises. */
    static void multiply(double[][] matrix, double[] v, double[] out) {
        Arrays.fill(out, 0);
        int i = 0;
        for (; i + 1 < v.length; i += 2) {
            addTwo(v[i], matrix[i], v[i + 1], matrix[i + 1], out);
        }
        if (i < v.length) {
            addScaled(v[i], matrix[i], out);
        }
    }
}
