package snoek.estimation;

/** How the optimiser's coordinate relates to a parameter as the file writes it. */
public enum Scale {
    PLAIN,
    /** The coordinate is the logarithm: for biomasses, which are known only to within a factor. */
    LOG,
    /** The coordinate is the square: a standard deviation has no slope at zero, and would stick there. */
    SQUARE;

    public double coordinate(double value) {
        return switch (this) {
            case PLAIN -> value;
            case LOG -> Math.log(value);
            case SQUARE -> value * value;
        };
    }

    public double value(double coordinate) {
        return switch (this) {
            case PLAIN -> coordinate;
            case LOG -> Math.exp(coordinate);
            case SQUARE -> Math.sqrt(coordinate);
        };
    }

    /** The logarithm of d value / d coordinate, up to a constant. */
    public double logJacobian(double coordinate) {
        return switch (this) {
            case PLAIN -> 0;
            case LOG -> coordinate;
            case SQUARE -> -Math.log(coordinate) / 2;
        };
    }

    /** The derivative of {@link #logJacobian}. */
    public double logJacobianSlope(double coordinate) {
        return switch (this) {
            case PLAIN -> 0;
            case LOG -> 1;
            case SQUARE -> -0.5 / coordinate;
        };
    }
}
