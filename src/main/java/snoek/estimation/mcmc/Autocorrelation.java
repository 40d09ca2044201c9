package snoek.estimation.mcmc;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** How a chain's draws depend on those before them. */
final class Autocorrelation {
    private Autocorrelation() {}

    /** The autocovariance at every lag, each over the chain's whole length. */
    static double[] covariances(double[] chain) {
        int length = chain.length;
        // Padding to twice the length keeps the transform's wrap-around from pairing the two ends.
        int padded = Integer.highestOneBit(2 * length - 1) * 2;
        double mean = StatUtils.mean(chain);
        double[][] parts = new double[2][padded];
        for (int i = 0; i < length; i++) {
            parts[0][i] = chain[i] - mean;
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int i = 0; i < padded; i++) {
            parts[0][i] = (parts[0][i] * parts[0][i] + parts[1][i] * parts[1][i]) / length;
            parts[1][i] = 0;
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.copyOf(parts[0], length);
    }

    /**
     * The spectral density at frequency zero, which over the length is the variance of the chain's mean. It is that of
     * the Yule-Walker autoregression with the least AIC, up to order 10·log₁₀(length), by Durbin's recursion.
     */
    static double spectrumAtZero(double[] chain) {
        if (Draws.constant(chain)) {
            return 0;
        }
        int length = chain.length;
        double[] covariances = covariances(chain);
        int highestOrder = Math.min(length - 1, (int) (10 * Math.log10(length)));
        double[] coefficients = new double[0];
        double innovation = covariances[0];
        double leastAic = Double.POSITIVE_INFINITY;
        double spectrum = Double.NaN;
        for (int order = 0; order <= highestOrder; order++) {
            if (order > 0) {
                double unexplained = covariances[order];
                for (int lag = 1; lag < order; lag++) {
                    unexplained -= coefficients[lag - 1] * covariances[order - lag];
                }
                double partial = unexplained / innovation;
                coefficients = raised(coefficients, partial);
                innovation *= 1 - partial * partial;
            }
            double aic = length * Math.log(innovation) + 2 * order;
            if (aic < leastAic) {
                leastAic = aic;
                double gain = 1 - Arrays.stream(coefficients).sum();
                spectrum = innovation * length / (length - order - 1) / (gain * gain);
            }
        }
        return spectrum;
    }

    private static double[] raised(double[] coefficients, double partial) {
        int order = coefficients.length;
        double[] raised = new double[order + 1];
        for (int i = 0; i < order; i++) {
            raised[i] = coefficients[i] - partial * coefficients[order - 1 - i];
        }
        raised[order] = partial;
        return raised;
    }
}
