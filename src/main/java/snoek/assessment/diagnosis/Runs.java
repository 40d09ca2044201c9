package snoek.assessment.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import snoek.assessment.Fit;
import snoek.assessment.Model;
import snoek.assessment.spec.SeriesSpec;
import snoek.estimation.Finding;
import snoek.input.Text;
import snoek.observation.DataSeries;

/** Wald and Wolfowitz's runs test on each series' residuals: too few changes of sign mean a pattern that the model misses. */
public record Runs(List<Finding> findings) implements Diagnostic {
    private static final double LEVEL = 0.05;

    public static Runs of(Fit fit) {
        Model model = fit.model();
        List<Finding> findings = new ArrayList<>();
        for (SeriesSpec series : fit.spec().series()) {
            DataSeries data = model.series(findings.size());
            IntToDoubleFunction residual = series.kind() instanceof SeriesSpec.Composition cells
                    ? row -> mean(cells, k -> data.observed(row, k)) - mean(cells, k -> data.expected(row, k))
                    : row -> data.residual(row, 0);
            String of = series.kind() instanceof SeriesSpec.Composition cells
                    ? " of mean " + (cells.byLength() ? "length" : "age")
                    : "";
            findings.add(test(
                    series.name(),
                    of,
                    IntStream.range(0, data.rows()).mapToDouble(residual).toArray()));
        }
        return new Runs(findings);
    }

    private static double mean(SeriesSpec.Composition kind, IntToDoubleFunction cell) {
        double sum = 0;
        double total = 0;
        for (int k = 0; k < kind.middles().length; k++) {
            sum += kind.middles()[k] * cell.applyAsDouble(k);
            total += cell.applyAsDouble(k);
        }
        return sum / total;
    }

    static Finding test(String series, String of, double[] residuals) {
        double[] signs = DoubleStream.of(residuals)
                .filter(one -> Math.abs(one) > 0)
                .map(Math::signum)
                .toArray();
        int positive = (int) DoubleStream.of(signs).filter(sign -> sign > 0).count();
        int negative = signs.length - positive;
        int runs = (int) IntStream.range(0, signs.length)
                .filter(i -> i == 0 || signs[i] != signs[i - 1])
                .count();
        String counted = Words.count(signs.length, "residual") + of + ", " + positive + " of them above zero";
        if (runs == 1 && Math.scalb(2.0, -signs.length) < LEVEL) {
            // There is no order to test, so this is the chance of one sign throughout.
            return new Finding(
                    "runs",
                    series,
                    Math.scalb(2.0, -signs.length),
                    "Not random: every residual" + of + " has the same sign.");
        }
        if (runs < 2 || atMost(2, positive, negative) >= LEVEL) {
            return new Finding("runs", series, Double.NaN, "Too few to show a pattern: " + counted + ".");
        }
        double p = atMost(runs, positive, negative);
        return new Finding(
                "runs",
                series,
                p,
                (p < LEVEL ? "Not random: " : "No pattern in time: ") + counted + ", fall into " + runs
                        + " runs of one sign (p = " + Text.rounded(p, 2) + ").");
    }

    /** The exact chance of so few runs, over all orders of the signs. */
    static double atMost(int runs, int positive, int negative) {
        double orders = CombinatoricsUtils.binomialCoefficientLog(positive + negative, positive);
        double chance = 0;
        for (int r = 2; r <= runs; r++) {
            int fewer = r / 2;
            int more = r - fewer;
            chance += Math.exp(logSplits(positive, fewer) + logSplits(negative, more) - orders)
                    + Math.exp(logSplits(positive, more) + logSplits(negative, fewer) - orders);
        }
        return Math.min(1, chance);
    }

    /** The ways of cutting a row of signs into so many runs. */
    private static double logSplits(int signs, int runs) {
        return runs > signs ? Double.NEGATIVE_INFINITY : CombinatoricsUtils.binomialCoefficientLog(signs - 1, runs - 1);
    }
}
