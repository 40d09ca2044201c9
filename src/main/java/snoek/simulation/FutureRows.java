package snoek.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.SeriesSpec;

/** When a series is taken in the projected years, and what its rows there look like before they have data. */
final class FutureRows {
    private FutureRows() {}

    private static Observation lastRow(SeriesSpec series) {
        return series.rows().get(series.rows().size() - 1);
    }

    /** Whether a row is simulated in a year: every so many years, counted from the last real one. */
    static boolean isDue(SeriesSpec series, Projection.Sampling sampling, int year) {
        int since = year - lastRow(series).year();
        return since > 0 && since % sampling.every() == 0;
    }

    static boolean isAtStart(SeriesSpec series) {
        return series.timing().fraction(lastRow(series).month()) == 0;
    }

    /** The series with an empty row in each of some years after its last: in that row's month, with its median cv. */
    static SeriesSpec extended(SeriesSpec series, double cv, IntStream years) {
        if (series.rows().isEmpty()) {
            return series;
        }
        double[] cvs =
                series.rows().stream().mapToDouble(Observation::cv).sorted().toArray();
        double rowCv = Double.isNaN(cv) ? (cvs[(cvs.length - 1) / 2] + cvs[cvs.length / 2]) / 2 : cv;
        double[] empty = new double[series.cells()];
        Arrays.fill(empty, Double.NaN);
        Observation last = lastRow(series);
        Stream<Observation> future = years.filter(year -> year > last.year())
                .mapToObj(year -> new Observation(year, last.month(), empty, rowCv));
        return series.withRows(Stream.concat(series.rows().stream(), future).toList());
    }
}
