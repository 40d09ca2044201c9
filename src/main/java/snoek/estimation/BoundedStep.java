package snoek.estimation;

/** The step to the minimum of a quadratic within the bounds, from its inverse Hessian H. Few bounds are ever active. */
final class BoundedStep {
    private static final int MOST_PASSES = 12;

    final double[] step;

    private final double[] lower;
    private final double[] upper;
    /** For each coordinate: -1 where it is held on its lower bound, 1 on its upper, else 0. */
    private final int[] side;

    private final int[] held;
    private final double[] multiplier;
    private double[][] system = new double[0][0];
    private int count;

    BoundedStep(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
        this.step = new double[lower.length];
        this.side = new int[lower.length];
        this.held = new int[lower.length];
        this.multiplier = new double[lower.length];
    }

    /** Fills {@link #step}, and returns the gain that it is predicted to bring; NaN if H has lost its definiteness. */
    double find(double[] x, double[] gradient, double[][] inverse, double[] inverseTimesGradient) {
        holdPressed(x, gradient);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            solve(x, inverse, inverseTimesGradient);
            if (!revise(x)) {
                return gain(gradient);
            }
        }
        // The active bounds went round in a circle. Only those that x is on are held, and the search stops at the next.
        holdPressed(x, gradient);
        do {
            solve(x, inverse, inverseTimesGradient);
        } while (holdBlocked(x));
        return gain(gradient);
    }

    private double gain(double[] gradient) {
        double twice = -Vectors.dot(gradient, step);
        for (int k = 0; k < count; k++) {
            twice -= multiplier[k] * step[held[k]];
        }
        return twice > -1e-13 ? Math.max(0, twice / 2) : Double.NaN;
    }

    private void holdPressed(double[] x, double[] gradient) {
        for (int i = 0; i < x.length; i++) {
            side[i] = x[i] <= lower[i] && gradient[i] > 0 ? -1 : (x[i] >= upper[i] && gradient[i] < 0 ? 1 : 0);
        }
    }

    /** Holds what the step would take out through a bound that it is on, and says whether there was any. */
    private boolean holdBlocked(double[] x) {
        boolean changed = false;
        for (int i = 0; i < x.length; i++) {
            if (side[i] == 0 && ((x[i] <= lower[i] && step[i] < 0) || (x[i] >= upper[i] && step[i] > 0))) {
                side[i] = step[i] < 0 ? -1 : 1;
                changed = true;
            }
        }
        return changed;
    }

    /** step = −Hg + Hμ, with the multipliers μ that put the held coordinates on their bounds. */
    private void solve(double[] x, double[][] inverse, double[] inverseTimesGradient) {
        count = 0;
        for (int i = 0; i < x.length; i++) {
            step[i] = -inverseTimesGradient[i];
            if (side[i] != 0) {
                held[count++] = i;
            }
        }
        if (system.length < count) {
            system = new double[count + 4][count + 4];
        }
        for (int k = 0; k < count; k++) {
            multiplier[k] = toBound(held[k], x) - step[held[k]];
            for (int j = 0; j < count; j++) {
                system[k][j] = inverse[held[k]][held[j]];
            }
        }
        eliminate();
        for (int k = 0; k < count; k++) {
            Vectors.addScaled(multiplier[k], inverse[held[k]], step);
        }
        for (int k = 0; k < count; k++) {
            step[held[k]] = toBound(held[k], x);
        }
    }

    private double toBound(int i, double[] x) {
        return (side[i] < 0 ? lower[i] : upper[i]) - x[i];
    }

    private void eliminate() {
        for (int k = 0; k < count; k++) {
            for (int row = k + 1; row < count; row++) {
                double factor = system[row][k] / system[k][k];
                for (int j = k + 1; j < count; j++) {
                    system[row][j] -= factor * system[k][j];
                }
                multiplier[row] -= factor * multiplier[k];
            }
        }
        for (int k = count - 1; k >= 0; k--) {
            for (int j = k + 1; j < count; j++) {
                multiplier[k] -= system[k][j] * multiplier[j];
            }
            multiplier[k] /= system[k][k];
        }
    }

    /** Holds what would cross a bound, frees what is held against its will, and says whether anything changed. */
    private boolean revise(double[] x) {
        boolean changed = false;
        for (int i = 0; i < x.length; i++) {
            if (side[i] == 0 && (x[i] + step[i] < lower[i] || x[i] + step[i] > upper[i])) {
                side[i] = step[i] < 0 ? -1 : 1;
                changed = true;
            }
        }
        for (int k = 0; k < count; k++) {
            if (multiplier[k] * side[held[k]] > 0) {
                side[held[k]] = 0;
                changed = true;
            }
        }
        return changed;
    }
}
