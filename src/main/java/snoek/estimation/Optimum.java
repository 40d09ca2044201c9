package snoek.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point with all that its Hessian says of it. It follows from the point alone, so the point is all that need be kept.
 */
public final class Optimum {
    private static final double DIFFERENCE = 1e-5;
    /** A curvature, per squared span, that keeps a barely determined parameter's steps within its range. */
    private static final double RIDGE = 4;

    private final List<Parameter> parameters;
    private final double[] x;
    private final double value;
    private final double[][] hessian;
    private final double[][] inverse;
    private final double gain;
    private final boolean[] undetermined;
    private final Curvature offBounds;
    private final List<double[]> flat;
    private final double @Nullable [] escape;

    public Optimum(Objective objective, double[] point) {
        this.parameters = objective.parameters();
        this.x = point.clone();
        int n = x.length;
        this.hessian = hessian(objective, x);
        double[] gradient = new double[n];
        this.value = objective.evaluate(x, gradient);

        boolean[] inside = new boolean[n];
        boolean[] loose = new boolean[n];
        for (int i = 0; i < n; i++) {
            inside[i] =
                    x[i] > parameters.get(i).lower() && x[i] < parameters.get(i).upper();
            // A bound that nothing presses on may be only where a flat ridge happens to end.
            loose[i] = inside[i] || Math.abs(gradient[i]) * parameters.get(i).span() < 1e-5;
        }
        this.offBounds = new Curvature(hessian, parameters, inside, 0);
        Curvature unpressed = Arrays.equals(inside, loose) ? offBounds : new Curvature(hessian, parameters, loose, 0);
        this.flat = unpressed.flat;
        this.undetermined = involved(flat, parameters);
        this.escape = escape(objective, x, value, unpressed.down);
        this.inverse = positiveInverse(hessian, parameters, loose);

        double[] newton = new double[n];
        Vectors.multiply(inverse, gradient, newton);
        double[] lower = parameters.stream().mapToDouble(Parameter::lower).toArray();
        double[] upper = parameters.stream().mapToDouble(Parameter::upper).toArray();
        this.gain = new BoundedStep(lower, upper).find(x, gradient, inverse, newton);
    }

    /** Finishes a search with Newton steps, leaving any saddle on the way. */
    public static Optimum near(Objective objective, double[] start) {
        QuasiNewton search = new QuasiNewton(objective);
        Optimum optimum = new Optimum(objective, start);
        for (int round = 0; round < 12 && (optimum.escape != null || !(optimum.gain < 1e-12)); round++) {
            double[] x = Objects.requireNonNullElse(optimum.escape, optimum.x).clone();
            search.startWith(optimum.inverse);
            search.minimise(x, 1e-14);
            if (!(search.value() < optimum.value)) {
                break;
            }
            optimum = new Optimum(objective, x);
        }
        return optimum;
    }

    /** By central differences of the exact gradient, one-sided at a bound. */
    private static double[][] hessian(Objective objective, double[] x) {
        int n = x.length;
        double[][] hessian = new double[n][n];
        double[] moved = x.clone();
        double[] below = new double[n];
        for (int i = 0; i < n; i++) {
            Parameter parameter = objective.parameters().get(i);
            double low = parameter.clamp(x[i] - DIFFERENCE * parameter.step());
            double high = parameter.clamp(x[i] + DIFFERENCE * parameter.step());
            moved[i] = low;
            objective.evaluate(moved, below);
            moved[i] = high;
            objective.evaluate(moved, hessian[i]);
            moved[i] = x[i];
            for (int j = 0; j < n; j++) {
                hessian[i][j] = (hessian[i][j] - below[j]) / (high - low);
            }
            for (int j = 0; j < i; j++) {
                hessian[i][j] = (hessian[i][j] + hessian[j][i]) / 2;
                hessian[j][i] = hessian[i][j];
            }
        }
        return hessian;
    }

    private static boolean[] involved(List<double[]> directions, List<Parameter> parameters) {
        boolean[] involved = new boolean[parameters.size()];
        for (double[] direction : directions) {
            for (int i = 0; i < involved.length; i++) {
                involved[i] |= Math.abs(direction[i]) > 0.02 * parameters.get(i).span();
            }
        }
        return involved;
    }

    /** A clearly lower point along a direction that curves down, if there is one. */
    private static double @Nullable [] escape(Objective objective, double[] x, double value, List<double[]> down) {
        double[] best = null;
        double lowest = value - QuasiNewton.CONVERGED;
        double[] gradient = new double[x.length];
        for (double[] direction : down) {
            for (int tried = 2; tried < 28; tried++) {
                double length = Math.scalb(tried % 2 == 0 ? 1.0 : -1.0, -(tried / 2));
                double[] point = along(objective.parameters(), x, direction, length);
                double reached = objective.evaluate(point, gradient);
                if (reached < lowest) {
                    lowest = reached;
                    best = point;
                }
            }
        }
        return best;
    }

    private static double[] along(List<Parameter> parameters, double[] x, double[] direction, double length) {
        double[] point = new double[x.length];
        Arrays.setAll(point, i -> parameters.get(i).clamp(x[i] + length * direction[i]));
        return point;
    }

    /** The inverse Hessian made positive definite. Where bounds hide a downward curve, their parameters stand alone. */
    private static double[][] positiveInverse(double[][] hessian, List<Parameter> parameters, boolean[] loose) {
        int n = parameters.size();
        boolean[] all = new boolean[n];
        Arrays.fill(all, true);
        Curvature curvature = new Curvature(hessian, parameters, all, RIDGE);
        boolean whole = curvature.flat.isEmpty();
        if (!whole) {
            curvature = new Curvature(hessian, parameters, loose, RIDGE);
        }
        double[][] inverse = new double[n][n];
        for (double[] axis : curvature.axes) {
            for (int i = 0; i < n; i++) {
                if (axis[i] != 0) {
                    Vectors.addScaled(axis[i], axis, inverse[i]);
                }
            }
        }
        for (int i = 0; i < n; i++) {
            if (inverse[i][i] == 0) {
                double span = parameters.get(i).span();
                double stiffness = Double.isFinite(hessian[i][i]) ? Math.abs(hessian[i][i]) : 0;
                inverse[i][i] = 1 / (stiffness + RIDGE / (span * span));
            }
        }
        return inverse;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public double[] point() {
        return x.clone();
    }

    /** The point moved along a direction, and kept within the bounds. */
    public double[] along(double[] direction, double length) {
        return along(parameters, x, direction, length);
    }

    public double value() {
        return value;
    }

    /** What a further Newton step is predicted to gain. */
    public double predictedGain() {
        return gain;
    }

    /** Whether a further step is predicted to gain under 10⁻⁶, and no direction off the bounds curves down. */
    public boolean converged() {
        return Double.isFinite(value) && gain < QuasiNewton.CONVERGED && escape == null && !offBounds.clearlyDown;
    }

    public boolean atBound(int i) {
        return x[i] <= parameters.get(i).lower() || x[i] >= parameters.get(i).upper();
    }

    /** Whether the parameter moves along a direction that the data leave flat. */
    public boolean undetermined(int i) {
        return undetermined[i];
    }

    /** A positive-definite inverse Hessian over all parameters, to start refits and chains with. Not to be written. */
    public double[][] inverseHessian() {
        return inverse;
    }

    /** Directions one standard error long, whose outer products add up to the covariance off the bounds. */
    public List<double[]> axes() {
        return offBounds.axes;
    }

    /** The same with the undetermined parameters staying put as well. */
    public List<double[]> determinedAxes() {
        boolean[] used = new boolean[x.length];
        for (int i = 0; i < x.length; i++) {
            used[i] = !atBound(i) && !undetermined[i];
        }
        return new Curvature(hessian, parameters, used, 0).axes;
    }

    /** The directions that the data leave flat, each a parameter's span long. */
    public List<double[]> flatDirections() {
        return flat;
    }
}
