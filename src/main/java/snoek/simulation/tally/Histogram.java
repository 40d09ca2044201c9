package snoek.simulation.tally;

import org.jspecify.annotations.Nullable;

/** Several models' {@link Counts}, each times a weight, from which quantiles are read. */
final class Histogram {
    private double[] weights = new double[0];
    private int firstBin;
    private double zeros;
    private @Nullable Histogram negatives;

    void add(Counts more, double weight) {
        zeros += weight * more.zeros;
        if (more.counts.length > 0) {
            cover(more.firstBin, more.firstBin + more.counts.length);
            for (int i = 0; i < more.counts.length; i++) {
                weights[more.firstBin - firstBin + i] += weight * more.counts[i];
            }
        }
        if (more.negatives != null) {
            negatives = negatives == null ? new Histogram() : negatives;
            negatives.add(more.negatives, weight);
        }
    }

    private void cover(int from, int to) {
        firstBin = weights.length == 0 ? from : firstBin;
        int start = Math.min(from, firstBin);
        int end = Math.max(to, firstBin + weights.length);
        if (end - start > weights.length) {
            double[] wider = new double[end - start];
            System.arraycopy(weights, 0, wider, firstBin - start, weights.length);
            weights = wider;
            firstBin = start;
        }
    }

    /** For each start, in rising order: the mean of the values whose cumulative weight lies from there to {@code width} on. */
    double[] meansOver(double[] starts, double width) {
        Windows windows = new Windows(starts, width);
        if (negatives != null) {
            for (int i = negatives.weights.length - 1; i >= 0; i--) {
                windows.pass(-Counts.middleOf(negatives.firstBin + i), negatives.weights[i]);
            }
        }
        windows.pass(0, zeros);
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                windows.pass(Counts.middleOf(firstBin + i), weights[i]);
            }
        }
        return windows.sums;
    }

    private static final class Windows {
        final double[] sums;
        private final double[] starts;
        private final double width;
        private double passed;

        Windows(double[] starts, double width) {
            this.starts = starts;
            this.width = width;
            this.sums = new double[starts.length];
        }

        void pass(double value, double weight) {
            for (int k = 0; k < starts.length; k++) {
                double overlap = Math.min(passed + weight, starts[k] + width) - Math.max(passed, starts[k]);
                sums[k] += overlap > 1e-7 * width ? value * overlap / width : 0;
            }
            passed += weight;
        }
    }
}
