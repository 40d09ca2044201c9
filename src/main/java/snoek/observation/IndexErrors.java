package snoek.observation;

import org.jspecify.annotations.Nullable;
import snoek.population.gradient.Expr;

/**
 * What is known of an index's catchability and errors.
 *
 * @param q null for its closed-form value
 * @param variance sigma², where it is the same in every row; else null
 * @param additionalVariance added to sigma² or cv²
 * @param usesCv whether each row's cv gives its variance; with neither that nor sigma, the variance is estimated
 * @param changeAfter ln q is higher by {@code logRatio} + δ in later years, with δ of sd {@code changeSd}; 0 for none
 */
public record IndexErrors(
        double weight,
        @Nullable Expr q,
        @Nullable Expr variance,
        Expr additionalVariance,
        boolean usesCv,
        boolean exactCv,
        double minSigma,
        int changeAfter,
        Expr logRatio,
        double changeSd) {

    boolean estimatesVariance() {
        return variance == null && !usesCv;
    }

    double varianceOfCv(double cv) {
        return exactCv ? Math.log1p(cv * cv) : cv * cv;
    }
}
