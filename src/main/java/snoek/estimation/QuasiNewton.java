package snoek.estimation;

import java.util.Arrays;
import java.util.List;

/** Dense BFGS within bounds. An instance keeps its inverse Hessian, so that one search can start from another's. */
public final class QuasiNewton {
    /** A fit has converged when a further step is predicted to gain less than this. */
    public static final double CONVERGED = 1e-6;

    /** No coordinate moves more than this many of its rough standard errors in one step. */
    private static final double LONGEST_STEP = 8;

    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double FLATTENED = 0.9;
    private static final int MOST_RESTARTS = 3;

    private final Objective objective;
    private final int size;
    private final double[] lower;
    private final double[] upper;
    private final double[] rough;
    private final double[][] inverse;
    private final BoundedStep bounded;

    private final double[] gradient;
    private final double[] newton;
    private final double[] trial;
    private final double[] trialGradient;
    private final double[] trialNewton;
    private final double[] moved;
    private final double[] correction;

    private double value;
    private double trialValue;
    private int evaluations;

    public QuasiNewton(Objective objective) {
        List<Parameter> parameters = objective.parameters();
        this.objective = objective;
        this.size = parameters.size();
        this.lower = new double[size];
        this.upper = new double[size];
        this.rough = new double[size];
        for (int i = 0; i < size; i++) {
            lower[i] = parameters.get(i).lower();
            upper[i] = parameters.get(i).upper();
            rough[i] = parameters.get(i).step();
        }
        this.inverse = new double[size][size];
        this.bounded = new BoundedStep(lower, upper);
        this.gradient = new double[size];
        this.newton = new double[size];
        this.trial = new double[size];
        this.trialGradient = new double[size];
        this.trialNewton = new double[size];
        this.moved = new double[size];
        this.correction = new double[size];
        forget();
    }

    /** The inverse Hessian that the next search starts with, to read or to write. */
    public double[][] inverseHessian() {
        return inverse;
    }

    public void startWith(double[][] inverseHessian) {
        for (int i = 0; i < size; i++) {
            System.arraycopy(inverseHessian[i], 0, inverse[i], 0, size);
        }
    }

    /** Goes back to knowing only each parameter's rough standard error. */
    public void forget() {
        for (int i = 0; i < size; i++) {
            Arrays.fill(inverse[i], 0);
            inverse[i][i] = rough[i] * rough[i];
        }
    }

    /** The objective where the last search ended. */
    public double value() {
        return value;
    }

    /** How many gradients the last search took. */
    public int evaluations() {
        return evaluations;
    }

    /**
     * Moves x downhill until a further step is predicted to gain under the tolerance, and says whether it got there.
     * If it did, the objective was last evaluated at x.
     */
    public boolean minimise(double[] x, double tolerance) {
        evaluations = 1;
        value = objective.evaluate(x, gradient);
        if (!usable(value, gradient)) {
            value = Double.POSITIVE_INFINITY;
            return false;
        }
        Vectors.multiply(inverse, gradient, newton);
        int restarts = 0;
        double valueAtRestart = value;
        while (evaluations < 1000 + 30 * size) {
            double gain = bounded.find(x, gradient, inverse, newton);
            if (gain < tolerance) {
                return true;
            }
            boolean stepped = gain > 0 && search(x);
            if (stepped) {
                accept(x);
            } else if (gain < CONVERGED || ++restarts > MOST_RESTARTS) {
                // Rounding error hides any gain that is left, or else no start finds a way on.
                objective.evaluate(x, gradient);
                return gain < CONVERGED;
            }
            // What was learnt on the cliff of a crashed stock says nothing of the valley below.
            if (!stepped || valueAtRestart - value > 1e3 + 20 * Math.abs(value)) {
                valueAtRestart = value;
                forget();
                Vectors.multiply(inverse, gradient, newton);
            }
        }
        return false;
    }

    private static boolean usable(double value, double[] gradient) {
        return Double.isFinite(value) && Double.isFinite(Vectors.dot(gradient, gradient));
    }

    /** Leaves a lower point along the step in {@code trial}, if it finds one. */
    private boolean search(double[] x) {
        double[] step = bounded.step;
        double slope = Vectors.dot(gradient, step);
        double longest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double room = Math.min(LONGEST_STEP * rough[i], step[i] > 0 ? upper[i] - x[i] : x[i] - lower[i]);
            if (Math.abs(step[i]) * longest > room) {
                longest = room / Math.abs(step[i]);
            }
        }
        double length = longest > 1 - 1e-12 ? 1 : longest;
        double bestLength = 0;
        double bestValue = value;
        boolean shortened = false;
        for (int tries = 0; tries < 30 && slope < 0; tries++) {
            boolean usable = evaluateAt(x, length);
            if (usable && trialValue < bestValue && trialValue <= value + SUFFICIENT_DECREASE * length * slope) {
                if (shortened || length >= longest * 0.99 || Vectors.dot(trialGradient, step) > FLATTENED * slope) {
                    return true;
                }
                bestLength = length;
                bestValue = trialValue;
                length = Math.min(longest, 4 * length);
            } else if (bestLength > 0) {
                return evaluateAt(x, bestLength);
            } else if (-slope * length < 1e-14 * (1 + Math.abs(value))) {
                return false;
            } else {
                double parabola = -slope * length / (2 * (trialValue - value - slope * length));
                length *= usable ? Math.max(0.1, Math.min(0.5, parabola)) : 0.2;
                shortened = true;
            }
        }
        return bestLength > 0 && evaluateAt(x, bestLength);
    }

    private boolean evaluateAt(double[] x, double length) {
        for (int i = 0; i < size; i++) {
            double to = x[i] + length * bounded.step[i];
            // A step to a bound must land on it exactly, whatever the rounding.
            double slack = 1e-11 * rough[i];
            trial[i] = to <= lower[i] + slack ? lower[i] : (to >= upper[i] - slack ? upper[i] : to);
        }
        evaluations++;
        trialValue = objective.evaluate(trial, trialGradient);
        return usable(trialValue, trialGradient);
    }

    /** Moves to the trial point, with the BFGS update written as H += s·uᵀ + u·sᵀ. */
    private void accept(double[] x) {
        Vectors.multiply(inverse, trialGradient, trialNewton);
        double sy = 0;
        double yhy = 0;
        for (int i = 0; i < size; i++) {
            double y = trialGradient[i] - gradient[i];
            moved[i] = trial[i] - x[i];
            correction[i] = trialNewton[i] - newton[i];
            sy += moved[i] * y;
            yhy += correction[i] * y;
        }
        if (sy > 1e-10 * Math.abs(Vectors.dot(moved, gradient))) {
            double alongStep = (1 + yhy / sy) / (2 * sy);
            double inverseSy = 1 / sy;
            for (int i = 0; i < size; i++) {
                correction[i] = alongStep * moved[i] - inverseSy * correction[i];
            }
            for (int i = 0; i < size; i++) {
                Vectors.addTwo(moved[i], correction, correction[i], moved, inverse[i]);
            }
            Vectors.addTwo(
                    Vectors.dot(correction, trialGradient),
                    moved,
                    Vectors.dot(moved, trialGradient),
                    correction,
                    trialNewton);
        }
        System.arraycopy(trial, 0, x, 0, size);
        System.arraycopy(trialGradient, 0, gradient, 0, size);
        System.arraycopy(trialNewton, 0, newton, 0, size);
        value = trialValue;
    }
}
