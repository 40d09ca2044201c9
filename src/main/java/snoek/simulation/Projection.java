package snoek.simulation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Event;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;

/**
 * A scenario's {@code projection}. Where a number is NaN, the model's own holds.
 *
 * @param recruitsFrom the year that random recruits start in, if that is before the current one
 * @param observations the series that go on; null for those with recent rows
 * @param allocation each fleet's share; empty for those of the last catches
 */
public record Projection(
        int years,
        double lastTac,
        double recruitmentSigma,
        double recruitmentRho,
        int recruitsFrom,
        List<Event> events,
        @Nullable Map<String, Sampling> observations,
        double catchBias,
        double catchSigma,
        Map<String, Double> allocation) {

    /** A series is taken to go on if it has a row in this many last years of catch, or later. */
    private static final int RECENT_YEARS = 3;

    /** How one series is observed in the future; a cv of NaN leaves it its own errors. */
    public record Sampling(double cv, double rho, double qTrend, double power, int every, boolean noise) {
        static final Sampling AS_FITTED = new Sampling(Double.NaN, 0, 0, 1, 1, true);
    }

    /** How a series of this model goes on, or null if it doesn't. */
    public @Nullable Sampling sampling(ModelSpec model, SeriesSpec series) {
        Sampling listed = observations == null || series.rows().isEmpty() ? null : observations.get(series.name());
        // Catches go on being reported, whichever surveys are listed.
        return listed == null
                        && isRecent(model, series)
                        && (observations == null || series.sort().equals("catch"))
                ? Sampling.AS_FITTED
                : listed;
    }

    static boolean isRecent(ModelSpec model, SeriesSpec series) {
        List<Observation> rows = series.rows();
        return !rows.isEmpty() && rows.get(rows.size() - 1).year() > model.lastCatchYear() - RECENT_YEARS;
    }

    /** The sd of a stock's future deviations, as far as the files say. */
    public double sigmaOf(StockSpec stock) {
        StockSpec.Deviations deviations = stock.deviations();
        return Double.isNaN(recruitmentSigma)
                ? (deviations == null ? 0 : deviations.sigma().value())
                : recruitmentSigma;
    }
}
