package snoek.observation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snoek.population.Harvest;
import snoek.population.gradient.Logarithm;

/** Ages or lengths in a catch or a survey. Cells observed as zero are skipped. */
public final class CompositionSeries implements DataSeries {
    /** Keeps the logarithm finite in a cell that the gear can't see. */
    private static final double LEAST_EXPECTED = 1e-200;

    /**
     * One term of a row's expected numbers.
     *
     * @param harvest whose F multiplies the numbers, if any does
     */
    public record Part(
            int row,
            Sighting seen,
            Binning binning,
            @Nullable Harvest harvest) {
        double gather(double[] cells) {
            return binning.gather(seen, harvest == null ? 1 : harvest.f(), cells, row);
        }

        void scatter(double[] cellAdjoints, double shared) {
            if (harvest == null) {
                binning.scatter(seen, 1, cellAdjoints, row, shared);
            } else {
                harvest.addFAdjoint(binning.scatter(seen, harvest.f(), cellAdjoints, row, shared));
            }
        }
    }

    /** How the cells are compared. {@code asNumbers} leaves expected numbers unscaled. */
    public record Errors(CompositionLikelihood likelihood, double weight, double sampleSize, boolean asNumbers) {}

    private final String name;
    private final Errors errors;
    private final CompositionLikelihood likelihood;
    private final int rows;
    private final Part[] parts;
    /** Where each row's parts start. */
    private final int[] firstPart;

    private final int cells;

    // These hold every row's first cell, then every row's second, and so on. The likelihood goes over all at once, so
    // that most of it vectorises.
    private final double[] observed;
    private final double[] logRatio;

    /** What each cell counts for in the likelihood; 0 for one that is skipped. */
    private final double[] weights;

    /** What was observed, and 1 in a cell that is skipped. */
    private final double[] compared;

    /** These two end with a further cell, for the fish that no column shows. */
    private final double[] expected;

    private final double[] adjoint;

    /** The weights times the log ratios, added up over the row's cells before each. */
    private final double[] sumBefore;

    /** By row: the sum of expected numbers, or 1 where they aren't scaled. */
    private final double[] totals;

    private final double[] rowWeights;
    private final int[] counts;
    private final double[] logProportions;

    private double mean;
    private double variance;

    /** Every row starts missing. The parts are in the order of their rows. */
    public CompositionSeries(String name, Errors errors, int rows, int cells, List<Part> parts) {
        this.name = name;
        this.errors = errors;
        this.likelihood = errors.likelihood();
        this.rows = rows;
        this.parts = parts.toArray(Part[]::new);
        this.firstPart = new int[rows + 1];
        parts.forEach(part -> firstPart[part.row() + 1]++);
        for (int row = 0; row < rows; row++) {
            firstPart[row + 1] += firstPart[row];
        }
        this.cells = cells;
        this.observed = new double[rows * cells];
        this.logRatio = new double[observed.length];
        this.weights = new double[observed.length];
        this.compared = new double[observed.length];
        Arrays.fill(compared, 1);
        this.expected = new double[observed.length + rows];
        this.adjoint = new double[expected.length];
        this.sumBefore = new double[expected.length];
        this.totals = new double[rows];
        this.rowWeights = new double[rows];
        this.counts = new int[rows];
        this.logProportions = new double[rows];
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int cells() {
        return cells;
    }

    private int place(int row, int cell) {
        return cell * rows + row;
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
            observed[place(row, k)] = cell;
            weights[place(row, k)] = likelihood.weight(cell);
            compared[place(row, k)] = cell > 0 ? cell : 1;
            rowWeights[row] += weights[place(row, k)];
            if (cell > 0) {
                counts[row]++;
                logProportions[row] += Math.log(cell);
            }
        }
    }

    @Override
    public double evaluate() {
        Arrays.fill(expected, LEAST_EXPECTED);
        gather(0, rows);
        double squares = compare();
        int count = 0;
        double logs = 0;
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            sum += rowSum(row);
            count += counts[row];
            logs += logProportions[row];
        }
        if (count == 0) {
            return 0;
        }
        if (likelihood == CompositionLikelihood.MULTINOMIAL) {
            return errors.weight() * errors.sampleSize() * sum;
        }
        if (likelihood == CompositionLikelihood.SCALED_LOGNORMAL) {
            mean = sum / count;
            squares = squaresAboutMean();
        }
        variance = Math.max(LEAST_VARIANCE, squares / count);
        double constant = likelihood == CompositionLikelihood.WEIGHTED_LOGNORMAL ? logs : 0;
        return errors.weight() * (count * Math.log(variance) + squares / variance - constant) / 2;
    }

    /** Returns the weighted squares of the log ratios. */
    private double compare() {
        for (int k = 0; k < cells; k++) {
            System.arraycopy(totals, 0, logRatio, place(0, k), rows);
        }
        for (int i = 0; i < logRatio.length; i++) {
            logRatio[i] = compared[i] * logRatio[i] / expected[i];
        }
        Logarithm.ofAll(logRatio, adjoint);
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            double weighted = weights[i] * logRatio[i];
            squares += weighted * logRatio[i];
            sumBefore[i + rows] = sumBefore[i] + weighted;
        }
        return squares;
    }

    private double rowSum(int row) {
        return sumBefore[place(row, cells)];
    }

    private double squaresAboutMean() {
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            squares += weights[i] * (logRatio[i] - mean) * (logRatio[i] - mean);
        }
        return squares;
    }

    private void gather(int from, int end) {
        Arrays.fill(totals, from, end, (cells + 1) * LEAST_EXPECTED);
        for (int p = firstPart[from]; p < firstPart[end]; p++) {
            totals[parts[p].row()] += parts[p].gather(expected);
        }
        if (errors.asNumbers()) {
            Arrays.fill(totals, from, end, 1);
        }
    }

    /** The adjoint of a cell's log ratio is its weight times (slope · log ratio + level). */
    @Override
    public void reverse() {
        boolean multinomial = likelihood == CompositionLikelihood.MULTINOMIAL;
        double slope = multinomial ? 0 : errors.weight() / variance;
        double level = multinomial ? errors.weight() * errors.sampleSize() : -slope * mean;
        for (int i = 0; i < weights.length; i++) {
            adjoint[i] = weights[i] * (-slope * logRatio[i] - level) / expected[i];
        }
        for (Part part : parts) {
            int row = part.row();
            if (counts[row] > 0) {
                double byTotal = errors.asNumbers() ? 0 : (slope * rowSum(row) + level * rowWeights[row]) / totals[row];
                part.scatter(adjoint, byTotal);
            }
        }
    }

    @Override
    public double observed(int row, int cell) {
        return counts[row] == 0 ? Double.NaN : observed[place(row, cell)];
    }

    @Override
    public double expected(int row, int cell) {
        double share = expected[place(row, cell)] / totals[row];
        return mean == 0 ? share : share * Math.exp(mean);
    }

    @Override
    public double residual(int row, int cell) {
        int i = place(row, cell);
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
        for (int p = firstPart[row]; p < firstPart[row + 1]; p++) {
            parts[p].seen().refresh();
        }
        for (int k = 0; k <= cells; k++) {
            expected[place(row, k)] = LEAST_EXPECTED;
        }
        gather(row, row + 1);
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
