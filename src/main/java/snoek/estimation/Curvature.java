package snoek.estimation;

import java.util.ArrayList;
import java.util.List;

/**
 * A Hessian taken apart into directions, each conjugate to those before it, the stiffest first. This is Cholesky's
 * method with pivoting, which stops where the data stop: what is left over is flat, or curves down.
 */
final class Curvature {
    /** A direction is flat if its standard error is over ten times the span of its parameter. */
    private static final double FLAT = 0.01;
    /** The share of a parameter's own curvature that differences of the gradient can't tell from zero. */
    private static final double NOISE = 1e-7;

    /** Directions one standard error long: the sum of their outer products is the inverse Hessian. */
    final List<double[]> axes = new ArrayList<>();
    /** Directions a parameter's span long, along which the objective doesn't rise. */
    final List<double[]> flat = new ArrayList<>();
    /** The directions in which it curves down. */
    final List<double[]> down = new ArrayList<>();

    boolean clearlyDown;

    /**
     * @param used the coordinates to look at; the others stay put
     * @param ridge added to the curvature of each parameter, per squared span
     */
    Curvature(double[][] hessian, List<Parameter> parameters, boolean[] used, double ridge) {
        int n = parameters.size();
        double[][] rest = new double[n][n];
        double[][] direction = new double[n][n];
        double[] least = new double[n];
        boolean[] open = used.clone();
        for (int i = 0; i < n; i++) {
            double span = parameters.get(i).span();
            for (int j = 0; j < n; j++) {
                rest[i][j] = hessian[i][j] * span * parameters.get(j).span();
            }
            rest[i][i] += ridge;
            direction[i][i] = span;
            least[i] = FLAT + NOISE * Math.abs(rest[i][i]);
        }
        for (int pivot = stiffest(rest, least, open); pivot >= 0; pivot = stiffest(rest, least, open)) {
            open[pivot] = false;
            for (int i = 0; i < n; i++) {
                if (open[i] && rest[pivot][i] != 0) {
                    double factor = -rest[pivot][i] / rest[pivot][pivot];
                    Vectors.addScaled(factor, rest[pivot], rest[i]);
                    Vectors.addScaled(factor, direction[pivot], direction[i]);
                }
            }
            double[] axis = new double[n];
            Vectors.addScaled(1 / Math.sqrt(rest[pivot][pivot]), direction[pivot], axis);
            axes.add(axis);
        }
        for (int i = 0; i < n; i++) {
            if (open[i]) {
                flat.add(direction[i]);
                findDescent(i, rest, direction, least, open);
            }
        }
    }

    private static int stiffest(double[][] rest, double[] least, boolean[] open) {
        int best = -1;
        for (int i = 0; i < open.length; i++) {
            if (open[i] && rest[i][i] > least[i] && (best < 0 || rest[i][i] > rest[best][best])) {
                best = i;
            }
        }
        return best;
    }

    private void findDescent(int i, double[][] rest, double[][] direction, double[] least, boolean[] open) {
        if (!(rest[i][i] >= -least[i])) {
            down.add(direction[i]);
            clearlyDown |= !(rest[i][i] >= -1000 * least[i]);
            return;
        }
        for (int j = 0; j < i; j++) {
            if (open[j] && Math.abs(rest[i][j]) > least[i] + least[j]) {
                double[] saddle = direction[i].clone();
                Vectors.addScaled(-Math.signum(rest[i][j]), direction[j], saddle);
                down.add(saddle);
                return;
            }
        }
    }
}
