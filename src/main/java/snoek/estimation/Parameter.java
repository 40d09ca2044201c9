package snoek.estimation;

/**
 * One coordinate of an objective. Its bounds are both finite or both infinite.
 *
 * @param lower the closed lower bound of the coordinate
 * @param upper the closed upper bound of the coordinate
 * @param step a rough guess at the coordinate's standard error, which scales the first steps of a search
 */
public record Parameter(String name, Scale scale, double lower, double upper, double step) {

    public boolean bounded() {
        return Double.isFinite(lower);
    }

    public double clamp(double coordinate) {
        return Math.max(lower, Math.min(upper, coordinate));
    }

    /** How far the coordinate could plausibly move, against which flatness is judged. */
    public double span() {
        return bounded() ? upper - lower : 5;
    }
}
