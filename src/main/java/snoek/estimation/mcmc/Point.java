package snoek.estimation.mcmc;

/** A place in white coordinates, with the log density and its gradient there. Reused, to spare allocation. */
final class Point {
    final double[] position;
    final double[] gradient;
    double logDensity;

    Point(int size) {
        position = new double[size];
        gradient = new double[size];
    }

    void copy(Point other) {
        System.arraycopy(other.position, 0, position, 0, position.length);
        System.arraycopy(other.gradient, 0, gradient, 0, gradient.length);
        logDensity = other.logDensity;
    }
}
