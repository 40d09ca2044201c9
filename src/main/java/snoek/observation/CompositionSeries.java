package snoek.observation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import snoek.population.gradient.Logarithm;

/** Ages or lengths in a catch or a survey. Cells observed as zero are skipped. */
public final class CompositionSeries implements DataSeries {
    /** Keeps the logarithm finite in a cell that the gear can't see. */
    private static final double LEAST_EXPECTED = 1e-200;

    /**
     * One term of a row's expected numbers.
     *
     * @param component the component whose F multiplies the numbers, or -1 for none
     */
    public record Part(Sighting seen, Binning binning, int component) {
        private double factor() {
            return component < 0 ? 1 : seen.year().f.value[component];
        }

        double gather(double[] cells, int offset) {
            return binning.gather(seen, factor(), cells, offset);
        }

        void scatter(double[] cellAdjoints, int offset, double shared) {
            double byFactor = binning.scatter(seen, factor(), cellAdjoints, offset, shared);
            if (component >= 0) {
                seen.year().f.adjoint[component] += byFactor;
            }
        }
    }

    /** How the cells are compared. {@code asNumbers} leaves expected numbers unscaled. */
    public record Errors(CompositionLikelihood likelihood, double weight, double sampleSize, boolean asNumbers) {}

    private final String name;
    private final Errors errors;
    private final CompositionLikelihood likelihood;
    private final Part[][] parts;
    private final int cells;
    /** Each row has one more cell than is observed, for the fish that no column shows. */
    private final int stride;

    private final double[] observed;
    private final double[] expected;
    private final double[] inverse;
    private final double[] logRatio;

    /** What each cell counts for in the likelihood; 0 for one that is skipped. */
    private final double[] weights;

    private final double[] adjoint;

    /** Each row's sum of expected numbers, in all of its cells. */
    private final double[] totals;

    /** What was observed, and 1 in a cell that is skipped. */
    private final double[] compared;

    /** The weights times the log ratios, added up over all the cells before each. */
    private final double[] sumBefore;

    private final double[] rowWeights;
    private final int[] counts;
    private final double[] logProportions;

    private double mean;
    private double variance;

    /** Every row starts missing. */
    public CompositionSeries(String name, Errors errors, int cells, Part[][] parts) {
        this.name = name;
        this.errors = errors;
        this.likelihood = errors.likelihood();
        this.parts = parts;
        this.cells = cells;
        this.stride = cells + 1;
        this.observed = new double[parts.length * stride];
        this.expected = new double[observed.length];
        this.inverse = new double[observed.length];
        this.logRatio = new double[observed.length];
        this.weights = new double[observed.length];
        this.adjoint = new double[observed.length];
        this.totals = new double[observed.length];
        this.compared = new double[observed.length];
        Arrays.fill(compared, 1);
        this.sumBefore = new double[observed.length + 1];
        this.rowWeights = new double[parts.length];
        this.counts = new int[parts.length];
        this.logProportions = new double[parts.length];
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rows() {
        return parts.length;
    }

    @Override
    public int cells() {
        return cells;
    }

    @Override
    public void load(int row, double[] values) {
        double total = 0;
        for (int k = 0; k < cells; k++) {
            total += values[k];
        }
        double divisor = likelihood == CompositionLikelihood.SCALED_LOGNORMAL ? 1 : total;
        counts[row] = 0;
        logProportions[row] = 0;
        rowWeights[row] = 0;
        for (int k = 0; k < cells; k++) {
            double cell = total > 0 ? values[k] / divisor : 0;
            observed[row * stride + k] = cell;
            weights[row * stride + k] = likelihood.weight(cell);
            compared[row * stride + k] = cell > 0 ? cell : 1;
            rowWeights[row] += weights[row * stride + k];
            if (cell > 0) {
                counts[row]++;
                logProportions[row] += Math.log(cell);
            }
        }
    }

    @Override
    public double evaluate() {
        int count = 0;
        double logs = 0;
        Arrays.fill(expected, LEAST_EXPECTED);
        for (int row = 0; row < parts.length; row++) {
            gather(row);
            count += counts[row];
            logs += logProportions[row];
        }
        if (count == 0) {
            return 0;
        }
        double squares = compare();
        if (likelihood == CompositionLikelihood.MULTINOMIAL) {
            return errors.weight() * errors.sampleSize() * weightedSum();
        }
        if (likelihood == CompositionLikelihood.SCALED_LOGNORMAL) {
            mean = weightedSum() / count;
            squares = squaresAboutMean();
        }
        variance = Math.max(LEAST_VARIANCE, squares / count);
        double constant = likelihood == CompositionLikelihood.WEIGHTED_LOGNORMAL ? logs : 0;
        return errors.weight() * (count * Math.log(variance) + squares / variance - constant) / 2;
    }

    /** Returns the weighted squares of the log ratios. It goes over all rows at once, so that most of it vectorises. */
    private double compare() {
        for (int i = 0; i < expected.length; i++) {
            inverse[i] = 1 / expected[i];
            logRatio[i] = compared[i] * totals[i] * inverse[i];
        }
        Logarithm.ofAll(logRatio, adjoint);
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            double log = logRatio[i];
            double weighted = weights[i] * log;
            sum += weighted;
            squares += weighted * log;
            sumBefore[i + 1] = sum;
        }
        return squares;
    }

    private double weightedSum() {
        return sumBefore[weights.length];
    }

    private double squaresAboutMean() {
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            squares += weights[i] * (logRatio[i] - mean) * (logRatio[i] - mean);
        }
        return squares;
    }

    private void gather(int row) {
        Part[] own = parts[row];
        double total = stride * LEAST_EXPECTED + own[0].gather(expected, row * stride);
        for (int p = 1; p < own.length; p++) {
            total += own[p].gather(expected, row * stride);
        }
        Arrays.fill(totals, row * stride, (row + 1) * stride, errors.asNumbers() ? 1 : total);
    }

    /** The adjoint of a cell's log ratio is its weight times (slope · log ratio + level). */
    @Override
    public void reverse() {
        boolean multinomial = likelihood == CompositionLikelihood.MULTINOMIAL;
        double slope = multinomial ? 0 : errors.weight() / variance;
        double level = multinomial ? errors.weight() * errors.sampleSize() : -slope * mean;
        for (int i = 0; i < adjoint.length; i++) {
            adjoint[i] = weights[i] * (-slope * logRatio[i] - level) * inverse[i];
        }
        for (int row = 0; row < parts.length; row++) {
            if (counts[row] > 0) {
                double rowSum = sumBefore[(row + 1) * stride] - sumBefore[row * stride];
                double byTotal =
                        errors.asNumbers() ? 0 : (slope * rowSum + level * rowWeights[row]) / totals[row * stride];
                Part[] own = parts[row];
                own[0].scatter(adjoint, row * stride, byTotal);
                for (int p = 1; p < own.length; p++) {
                    own[p].scatter(adjoint, row * stride, byTotal);
                }
            }
        }
    }

    @Override
    public double observed(int row, int cell) {
        return counts[row] == 0 ? Double.NaN : observed[row * stride + cell];
    }

    @Override
    public double expected(int row, int cell) {
        double share = expected[row * stride + cell] / totals[row * stride];
        return mean == 0 ? share : share * Math.exp(mean);
    }

    @Override
    public double residual(int row, int cell) {
        int i = row * stride + cell;
        if (likelihood == CompositionLikelihood.MULTINOMIAL) {
            double p = expected(row, cell);
            return (observed(row, cell) - p) / Math.sqrt(p * (1 - p) / errors.sampleSize());
        }
        return observed[i] > 0 ? (logRatio[i] - mean) * Math.sqrt(weights[i] / variance) : Double.NaN;
    }

    @Override
    public double sigma() {
        return variance > 0 ? Math.sqrt(variance) : Double.NaN;
    }

    /** The factor from expected to observed cells, which only the scaled lognormal has. */
    public double q() {
        return Math.exp(mean);
    }

    @Override
    public void refresh(int row) {
        for (Part part : parts[row]) {
            part.seen().refresh();
        }
        Arrays.fill(expected, row * stride, (row + 1) * stride, LEAST_EXPECTED);
        gather(row);
    }

    @Override
    public void simulate(int row, @Nullable Noise noise, double[] out) {
        for (int k = 0; k < cells; k++) {
            out[k] = expected(row, k);
        }
        if (noise != null) {
            likelihood.perturb(out, cells, variance, errors.sampleSize(), noise);
        }
    }

    @Override
    public double[] calibration() {
        return new double[] {mean, variance};
    }

    @Override
    public void calibrate(double[] calibration) {
        mean = calibration[0];
        variance = calibration[1];
    }
}
