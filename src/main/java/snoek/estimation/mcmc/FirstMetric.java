package snoek.estimation.mcmc;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import snoek.estimation.Objective;
import snoek.estimation.Parameter;

/** Carries the mode and its covariance into free coordinates, where a bound is infinitely far away. */
final class FirstMetric {
    private static final int TRIES = 12;

    /** Keeps the covariance invertible where a flat ridge has rounded its correlations to 1. */
    private static final double RIDGE = 1e-10;

    private FirstMetric() {}

    static Metric at(Objective objective, double[] mode, double[][] covariance) {
        List<Parameter> parameters = objective.parameters();
        int size = parameters.size();
        if (mode.length != size || covariance.length != size) {
            throw new IllegalArgumentException("the mode and its covariance must cover all " + size + " parameters");
        }
        double[] gradient = new double[size];
        if (!Double.isFinite(objective.evaluate(mode.clone(), gradient))) {
            throw new IllegalArgumentException("the objective isn't finite at the mode");
        }
        RealMatrix widened = MatrixUtils.createRealMatrix(covariance);
        for (int i = 0; i < size; i++) {
            widened.multiplyEntry(i, i, 1 + RIDGE);
        }
        RealMatrix hessian = Matrices.inverse(widened);
        Posterior posterior = new Posterior(objective);
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Metric metric = offBounds(parameters, mode, gradient, hessian, Math.pow(0.25, attempt));
            if (Double.isFinite(posterior.logDensity(metric.centre(), new double[size]))) {
                return metric;
            }
        }
        throw new IllegalArgumentException("the objective isn't finite just inside the bounds at the mode");
    }

    /** Centres each bounded parameter at least {@code caution} times the reach of its density from a bound. */
    private static Metric offBounds(
            List<Parameter> parameters, double[] mode, double[] gradient, RealMatrix hessian, double caution) {
        int size = mode.length;
        double[] centre = mode.clone();
        double[] stretch = new double[size];
        double[] curvature = new double[size];
        Arrays.fill(stretch, 1);
        for (int i = 0; i < size; i++) {
            Parameter parameter = parameters.get(i);
            if (!parameter.bounded()) {
                continue;
            }
            double share = 0.5;
            if (parameter.span() > 0) {
                double reach = 1 / (Math.sqrt(hessian.getEntry(i, i)) + Math.abs(gradient[i]));
                double margin = Math.max(1e-12, caution * Math.min(0.25, reach / parameter.span()));
                double atMode = (mode[i] - parameter.lower()) / parameter.span();
                share = Math.max(margin, Math.min(1 - margin, atMode));
                // The logarithm of the distance from a bound that holds the mode has a variance near 1.
                curvature[i] = share == atMode ? 0 : 0.5;
            }
            centre[i] = Math.log(share / (1 - share));
            stretch[i] = parameter.span() * share * (1 - share);
            curvature[i] += 2 * share * (1 - share);
        }
        RealMatrix precision = MatrixUtils.createRealDiagonalMatrix(curvature);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                precision.addToEntry(i, j, stretch[i] * hessian.getEntry(i, j) * stretch[j]);
            }
        }
        return new Metric(centre, Matrices.cholesky(Matrices.inverse(precision)));
    }
}
