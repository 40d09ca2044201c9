package snoek.observation;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Logarithm;

/** A lognormal index: with e = ln(observed/(q·seen)) and variance v, it adds Σ (e²/v + ln v)/2. */
public final class IndexSeries implements DataSeries {
    /** Keeps the logarithm finite where a crashed stock leaves nothing to see. */
    private static final double LEAST_SEEN = 1e-200;

    private static final int MOST_TURNS = 500;

    private final String name;
    private final IndexErrors errors;
    private final Level[] levels;
    /** 1 in rows after the change in q, else 0. */
    private final double[] late;

    private final double[] cvVariance;
    private final double[] observed;
    private final double[] logObserved;
    private final double[] seen;
    /** The error before ln q and δ are taken out. */
    private final double[] rawError;
    /** 1/v where v is known, 1 where it is estimated, and 0 in a missing row. */
    private final double[] precision;

    private int count;

    // Σ precision and Σ precision·rawError, over all rows and over the late ones.
    private double all;
    private double sum;
    private double later;
    private double laterSum;

    private double changeCentre;
    private double logQ;
    private double delta;
    private double fittedVariance;

    /** Every row starts missing. */
    public IndexSeries(String name, IndexErrors errors, List<Level> levels, int[] years, double[] cvs) {
        this.name = name;
        this.errors = errors;
        this.levels = levels.toArray(Level[]::new);
        int rows = years.length;
        this.late = new double[rows];
        this.cvVariance = new double[rows];
        this.observed = new double[rows];
        this.logObserved = new double[rows];
        this.seen = new double[rows];
        this.rawError = new double[rows];
        this.precision = new double[rows];
        for (int i = 0; i < rows; i++) {
            late[i] = errors.changeSd() > 0 && years[i] > errors.changeAfter() ? 1 : 0;
            cvVariance[i] = errors.varianceOfCv(cvs[i]);
            observed[i] = Double.NaN;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rows() {
        return levels.length;
    }

    @Override
    public int cells() {
        return 1;
    }

    @Override
    public void load(int row, double[] values) {
        count -= present(row) ? 1 : 0;
        observed[row] = values[0] > 0 ? values[0] : Double.NaN;
        count += present(row) ? 1 : 0;
        logObserved[row] = present(row) ? Math.log(observed[row]) : 0;
        precision[row] = present(row) ? 1 : 0;
    }

    private boolean present(int row) {
        return observed[row] > 0;
    }

    @Override
    public double evaluate() {
        double logVariances = errors.estimatesVariance() ? 0 : useKnownVariances();
        compare();
        if (count == 0) {
            logQ = Double.NaN;
            return 0;
        }
        double misfit;
        if (errors.estimatesVariance()) {
            misfit = estimateVariance() / fittedVariance + count * Logarithm.of(fittedVariance);
        } else {
            findCatchability(1);
            misfit = squares() + logVariances;
        }
        double change = errors.changeSd() > 0 ? (delta - changeCentre) / errors.changeSd() : 0;
        return errors.weight() * (misfit + change * change) / 2;
    }

    /** Returns Σ ln v. */
    private double useKnownVariances() {
        double logs = 0;
        double product = 1;
        for (int i = 0; i < levels.length; i++) {
            if (present(i)) {
                double variance = variance(i);
                precision[i] = 1 / variance;
                // One logarithm of a product serves for many rows.
                product *= variance;
                if (product < 1e-200 || product > 1e200) {
                    logs += Math.log(product);
                    product = 1;
                }
            }
        }
        return logs + Logarithm.of(product);
    }

    private void compare() {
        for (int i = 0; i < levels.length; i++) {
            seen[i] = levels[i].value() + LEAST_SEEN;
        }
        double logRatio = errors.logRatio().value();
        double newAll = 0;
        double newSum = 0;
        for (int i = 0; i < levels.length; i++) {
            rawError[i] = present(i) ? logObserved[i] - Logarithm.of(seen[i]) - late[i] * logRatio : 0;
            newAll += precision[i];
            newSum += precision[i] * rawError[i];
        }
        all = newAll;
        sum = newSum;
        later = 0;
        laterSum = 0;
        for (int i = 0; errors.changeSd() > 0 && i < levels.length; i++) {
            later += precision[i] * late[i];
            laterSum += precision[i] * late[i] * rawError[i];
        }
    }

    private double error(int row) {
        return rawError[row] - logQ - late[row] * delta;
    }

    private double squares() {
        double squares = 0;
        for (int i = 0; i < levels.length; i++) {
            squares += error(i) * error(i) * precision[i];
        }
        return squares;
    }

    /** Returns Σ e². With a change in q, the variance and δ depend on each other, so they are found by turns. */
    private double estimateVariance() {
        double least = Math.max(LEAST_VARIANCE, errors.minSigma() * errors.minSigma());
        fittedVariance = Double.POSITIVE_INFINITY;
        for (int turn = 1; ; turn++) {
            findCatchability(turn == 1 ? 1e-30 : 1 / fittedVariance);
            double squares = squares();
            double before = fittedVariance;
            fittedVariance = Math.max(least, squares / count);
            if (errors.changeSd() == 0 || turn == MOST_TURNS || !(before - fittedVariance > 1e-14 * fittedVariance)) {
                return squares;
            }
        }
    }

    /** The ln q and δ that minimise the likelihood, with every precision times a factor. */
    private void findCatchability(double factor) {
        Expr q = errors.q();
        logQ = q == null ? sum / all : Math.log(q.value());
        delta = 0;
        if (errors.changeSd() > 0) {
            double prior = 1 / (errors.changeSd() * errors.changeSd() * factor);
            double takenByQ = q == null ? later / all : 0;
            delta = (laterSum - later * logQ + prior * changeCentre) / (later * (1 - takenByQ) + prior);
            logQ -= takenByQ * delta;
        }
    }

    /** What is found in closed form is at its optimum, and so needs no adjoint. */
    @Override
    public void reverse() {
        double weight = errors.estimatesVariance() ? errors.weight() / fittedVariance : errors.weight();
        double byError = 0;
        double byLateError = 0;
        double byVariance = 0;
        for (int i = 0; i < levels.length; i++) {
            if (present(i)) {
                double scaled = error(i) * precision[i];
                double adjoint = weight * scaled;
                levels[i].addAdjoint(-adjoint / seen[i]);
                byError += adjoint;
                byLateError += adjoint * late[i];
                byVariance += precision[i] - scaled * scaled;
            }
        }
        errors.logRatio().addAdjoint(-byLateError);
        Expr q = errors.q();
        if (q != null) {
            q.addAdjoint(-byError / q.value());
        }
        if (!errors.estimatesVariance()) {
            errors.additionalVariance().addAdjoint(weight * byVariance / 2);
            Objects.requireNonNullElse(errors.variance(), Expr.ZERO).addAdjoint(weight * byVariance / 2);
        }
    }

    private double variance(int row) {
        if (errors.estimatesVariance()) {
            return fittedVariance;
        }
        Expr common = errors.variance();
        return Math.max(
                LEAST_VARIANCE,
                (common == null ? cvVariance[row] : common.value())
                        + errors.additionalVariance().value());
    }

    /** The standard deviation of a row's logarithm. */
    public double sd(int row) {
        return Math.sqrt(variance(row));
    }

    /** The same for a row with this cv, whatever the series' own errors are. */
    public double sdAtCv(double cv) {
        return Math.sqrt(errors.varianceOfCv(cv)
                + (errors.estimatesVariance() ? 0 : errors.additionalVariance().value()));
    }

    /** Catchability before any change. */
    public double q() {
        return Math.exp(logQ);
    }

    /** Draws the centre of the penalty on a change in q afresh, about the value that a fitted copy found. */
    public void recentre(IndexSeries fitted, Noise noise) {
        changeCentre = errors.changeSd() > 0
                ? fitted.delta + errors.changeSd() * noise.normal().getAsDouble()
                : 0;
    }

    @Override
    public double observed(int row, int cell) {
        return observed[row];
    }

    @Override
    public double expected(int row, int cell) {
        return seen[row] * Math.exp(logQ + late[row] * (errors.logRatio().value() + delta));
    }

    @Override
    public double residual(int row, int cell) {
        return present(row) ? error(row) / sd(row) : Double.NaN;
    }

    @Override
    public double sigma() {
        double variances = 0;
        for (int i = 0; i < levels.length; i++) {
            variances += present(i) ? variance(i) : 0;
        }
        return Math.sqrt(variances / count);
    }

    @Override
    public void refresh(int row) {
        levels[row].refresh();
        seen[row] = levels[row].value() + LEAST_SEEN;
    }

    @Override
    public void simulate(int row, @Nullable Noise noise, double[] out) {
        out[0] = simulate(row, noise == null ? 0 : sd(row) * noise.normal().getAsDouble());
    }

    /** The fitted value is the median: a row is that times e to the error. */
    public double simulate(int row, double logError) {
        return expected(row, 0) * Math.exp(logError);
    }

    @Override
    public double[] calibration() {
        return new double[] {logQ, delta, fittedVariance};
    }

    @Override
    public void calibrate(double[] calibration) {
        logQ = calibration[0];
        delta = calibration[1];
        fittedVariance = calibration[2];
    }
}
