package snoek.estimation.mcmc;

/** Motion over the posterior with unit mass in the white coordinates of one metric. Serves one thread. */
final class Hamiltonian {
    private final Posterior posterior;
    private final Metric metric;
    private final double[] free;
    private final double[] freeGradient;

    Hamiltonian(Posterior posterior, Metric metric) {
        this.posterior = posterior;
        this.metric = metric;
        this.free = new double[metric.size()];
        this.freeGradient = new double[metric.size()];
    }

    /** Fills in the density and gradient at the point's position. */
    void evaluate(Point point) {
        metric.toFree(point.position, free);
        point.logDensity = posterior.logDensity(free, freeGradient);
        metric.toWhiteGradient(freeGradient, point.gradient);
    }

    /** The objective's coordinates of a point. */
    double[] coordinates(Point point) {
        metric.toFree(point.position, free);
        return posterior.coordinates(free);
    }

    /** Moves the point and its momentum one step on. */
    void leapfrog(Point point, double[] momentum, double step) {
        double[] position = point.position;
        double[] gradient = point.gradient;
        double half = step / 2;
        for (int i = 0; i < momentum.length; i++) {
            momentum[i] += half * gradient[i];
            position[i] += step * momentum[i];
        }
        evaluate(point);
        for (int i = 0; i < momentum.length; i++) {
            momentum[i] += half * gradient[i];
        }
    }

    /** Infinite, never NaN, where the posterior is not. */
    static double energy(Point point, double[] momentum) {
        double squares = 0;
        for (double component : momentum) {
            squares += component * component;
        }
        double energy = squares / 2 - point.logDensity;
        return Double.isNaN(energy) ? Double.POSITIVE_INFINITY : energy;
    }
}
