package snoek.estimation.mcmc;

import snoek.estimation.Objective;
import snoek.estimation.Parameter;

/**
 * The target's log density in free coordinates: a bounded coordinate x is lower + span·logistic(free), and any other
 * is itself. Holds working space, so it serves one thread.
 */
final class Posterior {
    /** An objective this large stands for "not here", and has no digits left to compare energies with. */
    private static final double HUGE = 1e15;

    private final Objective objective;
    private final Parameter[] parameters;
    private final double[] x;
    private final double[] shares;

    Posterior(Objective objective) {
        this.objective = objective;
        this.parameters = objective.parameters().toArray(Parameter[]::new);
        this.x = new double[parameters.length];
        this.shares = new double[parameters.length];
    }

    /** The objective's coordinates of a point. */
    double[] coordinates(double[] free) {
        place(free);
        return x.clone();
    }

    private void place(double[] free) {
        for (int i = 0; i < x.length; i++) {
            Parameter parameter = parameters[i];
            if (parameter.bounded()) {
                shares[i] = 1 / (1 + Math.exp(-free[i]));
                x[i] = parameter.clamp(parameter.lower() + parameter.span() * shares[i]);
            } else {
                x[i] = free[i];
            }
        }
    }

    /** The log density up to a constant, with its gradient; minus infinity where either can't be had. */
    double logDensity(double[] free, double[] gradient) {
        place(free);
        double value = objective.evaluate(x, gradient);
        if (!(Math.abs(value) < HUGE)) {
            return Double.NEGATIVE_INFINITY;
        }
        double logDensity = -value;
        double slopes = 0;
        for (int i = 0; i < x.length; i++) {
            Parameter parameter = parameters[i];
            double slope = 0;
            if (parameter.span() > 0) {
                logDensity += parameter.scale().logJacobian(x[i]);
                slope = parameter.scale().logJacobianSlope(x[i]) - gradient[i];
            }
            if (parameter.bounded()) {
                double stretch = shares[i] * (1 - shares[i]);
                logDensity += Math.log(stretch);
                slope = slope * parameter.span() * stretch + 1 - 2 * shares[i];
            }
            gradient[i] = slope;
            slopes += slope;
        }
        return Double.isFinite(logDensity + slopes) ? logDensity : Double.NEGATIVE_INFINITY;
    }
}
