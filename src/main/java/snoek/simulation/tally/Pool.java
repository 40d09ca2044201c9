package snoek.simulation.tally;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One rule's tallies of several models, by weight: means of means, with the standard error √(Σ w²s²/n). */
public final class Pool {
    private static final double[] LEVELS = {0.05, 0.25, 0.5, 0.75, 0.95};

    private static final class Cell {
        double weight;
        double origin;
        double sum;
        double squaredError;
        long count;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;

        @Nullable
        Histogram histogram;

        void add(double modelWeight, double mean, double varianceOfMean) {
            origin = weight == 0 ? mean : origin;
            weight += modelWeight;
            sum += modelWeight * (mean - origin);
            squaredError += modelWeight * modelWeight * varianceOfMean;
        }

        void add(Summary summary, double modelWeight, double effectiveShare) {
            if (summary.count == 0) {
                return;
            }
            add(modelWeight, summary.mean(), summary.variance() / (summary.count * effectiveShare));
            count += summary.count;
            least = Math.min(least, summary.least);
            most = Math.max(most, summary.most);
            if (summary.histogram != null) {
                histogram = histogram == null ? new Histogram() : histogram;
                histogram.add(summary.histogram, modelWeight / summary.count);
            }
        }

        Figure figure() {
            double mean = origin + sum / weight;
            double[] points = new double[LEVELS.length];
            Arrays.fill(points, Double.NaN);
            if (histogram != null && Double.isFinite(mean)) {
                // With equal weights this interpolates between neighbouring values, as R's quantile() does.
                double one = weight / count;
                Arrays.setAll(points, k -> LEVELS[k] * (weight - one));
                double[] means = histogram.meansOver(points, one);
                Arrays.setAll(points, k -> Math.max(least, Math.min(most, means[k])));
            }
            return new Figure(
                    mean, Math.sqrt(squaredError) / weight, points[0], points[1], points[2], points[3], points[4]);
        }
    }

    private final Cell[] scores;
    private final Cell[] trajectories;
    private final Cell[] yearly;
    private long replicates;
    private long calls;
    private long failures;
    private String firstFailure = "";

    public Pool(int scoreCells, int trajectoryCells, int yearlyCells) {
        this.scores = cells(scoreCells);
        this.trajectories = cells(trajectoryCells);
        this.yearly = cells(yearlyCells);
    }

    private static Cell[] cells(int count) {
        Cell[] cells = new Cell[count];
        Arrays.setAll(cells, i -> new Cell());
        return cells;
    }

    /** {@code effectiveShare} is the effective number of draws over their number: under 1 for a chain. */
    public void add(Tally tally, double weight, double effectiveShare) {
        int n = tally.replicates();
        replicates += n;
        calls += tally.calls();
        firstFailure = failures == 0 ? tally.firstFailure() : firstFailure;
        failures += tally.failures();
        if (n == 0 || weight == 0) {
            return;
        }
        for (int i = 0; i < scores.length; i++) {
            scores[i].add(tally.scores[i], weight, effectiveShare);
        }
        for (int i = 0; i < trajectories.length; i++) {
            trajectories[i].add(tally.trajectories[i], weight, effectiveShare);
        }
        for (int i = 0; i < yearly.length; i++) {
            double share = tally.yearly()[i] / n;
            yearly[i].add(weight, share, share * (1 - share) / ((n - 1) * effectiveShare));
        }
    }

    public Figure score(int index) {
        return scores[index].figure();
    }

    public Figure trajectory(int cell) {
        return trajectories[cell].figure();
    }

    /** Its standard error is that of a probability, and means nothing for a ratio. */
    public Figure yearly(int cell) {
        return yearly[cell].figure();
    }

    public long replicates() {
        return replicates;
    }

    public long calls() {
        return calls;
    }

    public long failures() {
        return failures;
    }

    public String firstFailure() {
        return firstFailure;
    }
}
