package snoek.observation;

/** Errors that follow last year's: e_y = ρ·e_{y−1} + √(1 − ρ²)·shock, where the shock has the errors' own sd. */
public final class Autocorrelated {
    private Autocorrelated() {}

    /** The first error has no past, and so is the whole shock. */
    public static double next(boolean first, double last, double rho, double shock) {
        return first || rho == 0 ? shock : rho * last + Math.sqrt(1 - rho * rho) * shock;
    }
}
