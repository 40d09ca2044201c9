package snoek.estimation.mcmc;

import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.MathUnsupportedOperationException;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;

/**
 * Learns a better metric from a stretch of warm-up. For a normal posterior the covariance of the gradients is the
 * inverse of that of the draws, and their sampling errors cancel in the geometric mean of the two estimates. So it
 * needs few more draws than there are parameters, where the draws' covariance alone needs many times that.
 */
final class MetricWindow {
    /** The present metric counts as this many draws, and so stands in the directions that the window never took. */
    private static final double PRIOR_DRAWS = 10;

    private final StorelessCovariance positions;
    private final StorelessCovariance gradients;
    private int count;

    MetricWindow(int size) {
        positions = new StorelessCovariance(size);
        gradients = new StorelessCovariance(size);
    }

    void add(Point point) {
        positions.increment(point.position);
        gradients.increment(point.gradient);
        count++;
    }

    /** The refined metric, centred on the chain's present point. */
    Metric refine(Metric present, Point point) {
        try {
            return present.refined(
                    point.position, Matrices.geometricMeanWithInverse(shrunk(gradients), shrunk(positions)));
        } catch (MathIllegalArgumentException | MathIllegalStateException | MathUnsupportedOperationException e) {
            // Gradients at a cliff can swamp the rest in rounding. Any metric is valid, so do without them.
            return present.refined(point.position, shrunk(positions));
        }
    }

    private RealMatrix shrunk(StorelessCovariance sample) {
        RealMatrix covariance = sample.getCovarianceMatrix();
        double weight = count / (count + PRIOR_DRAWS);
        return covariance
                .scalarMultiply(weight)
                .add(MatrixUtils.createRealIdentityMatrix(covariance.getRowDimension())
                        .scalarMultiply(1 - weight));
    }
}
