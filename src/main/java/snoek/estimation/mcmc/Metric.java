package snoek.estimation.mcmc;

import java.util.Arrays;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A guess at the posterior's centre and covariance L·Lᵀ in free coordinates. The sampler moves in white coordinates,
 * free = centre + L·white, in which a good guess makes the posterior a standard normal.
 */
final class Metric {
    /** Both products add this many scaled vectors in a pass: the JIT vectorises that, but not a dot product. */
    private static final int BLOCK = 4;

    private final double[] centre;
    private final RealMatrix factor;
    private final double[][] rows;
    private final double[][] columns;

    Metric(double[] centre, RealMatrix factor) {
        this.centre = centre.clone();
        this.factor = factor;
        this.rows = factor.getData();
        this.columns = factor.transpose().getData();
    }

    int size() {
        return centre.length;
    }

    double[] centre() {
        return centre.clone();
    }

    /** The metric that is centred on a point, and has this covariance, both in the present white coordinates. */
    Metric refined(double[] white, RealMatrix covariance) {
        double[] newCentre = new double[size()];
        toFree(white, newCentre);
        return new Metric(newCentre, factor.multiply(Matrices.cholesky(covariance)));
    }

    void toFree(double[] white, double[] free) {
        int size = size();
        System.arraycopy(centre, 0, free, 0, size);
        int j = 0;
        for (; j + BLOCK <= size; j += BLOCK) {
            addBlock(columns, white, j, free, j, size);
        }
        for (; j < size; j++) {
            addOne(columns[j], white[j], free);
        }
    }

    void toWhiteGradient(double[] freeGradient, double[] whiteGradient) {
        int size = size();
        Arrays.fill(whiteGradient, 0);
        int i = 0;
        for (; i + BLOCK <= size; i += BLOCK) {
            addBlock(rows, freeGradient, i, whiteGradient, 0, i + BLOCK);
        }
        for (; i < size; i++) {
            addOne(rows[i], freeGradient[i], whiteGradient);
        }
    }

    private static void addBlock(double[][] vectors, double[] weights, int first, double[] sum, int from, int to) {
        double[] a = vectors[first];
        double[] b = vectors[first + 1];
        double[] c = vectors[first + 2];
        double[] d = vectors[first + 3];
        double weightA = weights[first];
        double weightB = weights[first + 1];
        double weightC = weights[first + 2];
        double weightD = weights[first + 3];
        for (int i = from; i < to; i++) {
            sum[i] += weightA * a[i] + weightB * b[i] + weightC * c[i] + weightD * d[i];
        }
    }

    private static void addOne(double[] vector, double weight, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * vector[i];
        }
    }
}
