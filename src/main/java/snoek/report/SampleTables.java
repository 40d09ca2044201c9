package snoek.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import snoek.assessment.Estimates;
import snoek.assessment.Outputs;
import snoek.assessment.Sample;

/** {@code intervals.csv} and {@code draws.csv}. */
public final class SampleTables {
    /** At most this many values are held at once; with more, the outputs are computed again for the next columns. */
    private static final int MOST_HELD = 10_000_000;

    private final CsvWriter intervals;
    private final CsvWriter draws;

    public SampleTables(ResultFolder folder) {
        this.intervals = folder.table(
                "intervals.csv",
                "case",
                "quantity",
                "year",
                "estimate",
                "mean",
                "sd",
                "p025",
                "p05",
                "p50",
                "p95",
                "p975");
        this.draws = folder.table("draws.csv", "case", "draw", "chain", "quantity", "value");
    }

    /** Returns the 5%, 50% and 95% points of each quantity that has no year. */
    public Map<String, double[]> add(String name, Estimates estimates, Sample sample) {
        Map<String, double[]> summary = new LinkedHashMap<>();
        int count = sample.draws().size();
        Outputs outputs = new Outputs(estimates.fit().spec());
        List<Outputs.Label> labels = estimates.labels();
        int[] wanted = IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).varies())
                .toArray();
        int width = Math.max(1, MOST_HELD / Math.max(1, count));
        int[] chains = sample.posterior() == null ? null : sample.posterior().chainOfEach();
        for (int from = 0; from < wanted.length && count > 0; from += width) {
            double[][] columns = new double[Math.min(width, wanted.length - from)][count];
            for (int d = 0; d < count; d++) {
                double[] values = outputs.of(sample.draws().get(d));
                for (int c = 0; c < columns.length; c++) {
                    columns[c][d] = values[wanted[from + c]];
                }
                for (int i = 0; from == 0 && i < wanted.length; i++) {
                    if (labels.get(wanted[i]).year() == Outputs.NO_YEAR) {
                        draws.row(
                                name,
                                d + 1,
                                chains == null ? null : chains[d],
                                labels.get(wanted[i]).quantity(),
                                values[wanted[i]]);
                    }
                }
            }
            for (int c = 0; c < columns.length; c++) {
                addInterval(
                        name, labels.get(wanted[from + c]), estimates.values()[wanted[from + c]], columns[c], summary);
            }
        }
        return summary;
    }

    private void addInterval(
            String name, Outputs.Label label, double estimate, double[] values, Map<String, double[]> summary) {
        double mean = DoubleStream.of(values).average().orElseThrow();
        double sd = Math.sqrt(DoubleStream.of(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1));
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(values);
        // A quantity that some draw lacks has no interval: quantiles of the rest would hide that.
        double[] points = DoubleStream.of(2.5, 5, 50, 95, 97.5)
                .map(p -> Double.isFinite(mean) ? percentile.evaluate(p) : Double.NaN)
                .toArray();
        Integer year = label.year() == Outputs.NO_YEAR ? null : label.year();
        intervals.row(
                name,
                label.quantity(),
                year,
                estimate,
                mean,
                sd,
                points[0],
                points[1],
                points[2],
                points[3],
                points[4]);
        if (year == null) {
            summary.put(label.quantity(), Arrays.copyOfRange(points, 1, 4));
        }
    }
}
