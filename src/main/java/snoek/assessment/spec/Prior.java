package snoek.assessment.spec;

/**
 * A penalty on an estimate x, with d = (x − centre)/sd.
 *
 * @param centre the mean, or for a lognormal the logarithm of the median
 */
public record Prior(Type type, double centre, double sd) {

    /** The forms of a prior. */
    public enum Type {
        NORMAL,
        FLATTENED_NORMAL,
        LOG_UNIFORM,
        LOGNORMAL
    }

    public double penalty(double x) {
        double d = deviation(x);
        return switch (type) {
            case NORMAL -> d * d / 2;
            case FLATTENED_NORMAL -> d * d * d * d * d * d / 2;
            case LOG_UNIFORM -> Math.log(x);
            case LOGNORMAL -> Math.log(x) + d * d / 2;
        };
    }

    public double slope(double x) {
        double d = deviation(x);
        return switch (type) {
            case NORMAL -> d / sd;
            case FLATTENED_NORMAL -> 3 * d * d * d * d * d / sd;
            case LOG_UNIFORM -> 1 / x;
            case LOGNORMAL -> (1 + d / sd) / x;
        };
    }

    private double deviation(double x) {
        return ((type == Type.LOGNORMAL ? Math.log(x) : x) - centre) / sd;
    }

    /**
     * The bootstrap's prior: its lowest point is drawn about the fitted value. A lognormal's lowest point lies sd² below
     * its median on the log scale, so that is what is centred, or every refit would be pulled down.
     */
    public Prior redrawn(double fitted, double normal) {
        return switch (type) {
            case NORMAL -> new Prior(type, fitted + sd * normal, sd);
            case LOGNORMAL -> new Prior(type, Math.log(fitted) + sd * sd + sd * normal, sd);
            case FLATTENED_NORMAL, LOG_UNIFORM -> this;
        };
    }
}
