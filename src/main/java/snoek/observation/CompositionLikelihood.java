package snoek.observation;

import java.util.Arrays;

/** The likelihoods of a composition, in r = ln(p/p̂), and how each is simulated. */
public enum CompositionLikelihood {
    /** n(ln σ² + 1)/2 − Σ ln(p)/2, with σ² the mean of p·r². */
    WEIGHTED_LOGNORMAL,
    /** n(ln σ² + 1)/2, with σ² the mean of r². */
    LOGNORMAL,
    /** Sample size times Σ p·r. */
    MULTINOMIAL,
    /** n(ln σ² + 1)/2, with σ² the variance of r; cells are used as given. */
    SCALED_LOGNORMAL;

    /** A simulated weighted-lognormal proportion under this becomes zero, as a real one would. */
    private static final double SMALLEST_SEEN = 1e-4;

    /** What a cell that was observed so counts for. */
    double weight(double observed) {
        return this == WEIGHTED_LOGNORMAL || this == MULTINOMIAL || observed == 0 ? observed : 1;
    }

    /** Turns expected cells into a draw, in place. */
    void perturb(double[] cells, int count, double variance, double sampleSize, Noise noise) {
        if (this == MULTINOMIAL) {
            countOut(cells, count, (int) Math.max(1, Math.round(sampleSize)), noise);
            return;
        }
        double tilt = this == LOGNORMAL ? lognormalTilt(cells, count, variance) : 0;
        for (int k = 0; k < count; k++) {
            // The weighted form's shift of −s makes the expected gradient of its likelihood zero.
            double s = this == WEIGHTED_LOGNORMAL ? variance * count / ((count - 1) * cells[k]) : variance;
            double shift = this == WEIGHTED_LOGNORMAL ? -s : tilt * cells[k];
            cells[k] *= Math.exp(shift + Math.sqrt(s) * noise.normal().getAsDouble());
        }
        if (this != SCALED_LOGNORMAL) {
            scaleToOne(cells, count);
        }
        if (this == WEIGHTED_LOGNORMAL) {
            for (int k = 0; k < count; k++) {
                cells[k] = cells[k] < SMALLEST_SEEN ? 0 : cells[k];
            }
            scaleToOne(cells, count);
        }
    }

    /**
     * Scaling a lognormal draw to sum to one lowers every ln p alike, which the likelihood reads as more fish in the
     * large cells. Shifting each ln p by this times p̂ makes the expected gradient zero, to first order in σ².
     */
    private static double lognormalTilt(double[] cells, int count, double variance) {
        double squares = 0;
        for (int k = 0; k < count; k++) {
            squares += cells[k] * cells[k];
        }
        return -variance * (1 - squares) / (2 * squares);
    }

    private static void countOut(double[] cells, int count, int fish, Noise noise) {
        double[] upTo = Arrays.copyOf(cells, count);
        for (int k = 1; k < count; k++) {
            upTo[k] += upTo[k - 1];
        }
        Arrays.fill(cells, 0, count, 0);
        for (int i = 0; i < fish; i++) {
            int found = Arrays.binarySearch(upTo, noise.uniform().nextDouble() * upTo[count - 1]);
            cells[Math.min(count - 1, found < 0 ? -found - 1 : found)]++;
        }
        scaleToOne(cells, count);
    }

    static void scaleToOne(double[] cells, int count) {
        double total = 0;
        for (int k = 0; k < count; k++) {
            total += cells[k];
        }
        for (int k = 0; k < count; k++) {
            cells[k] /= total;
        }
    }
}
