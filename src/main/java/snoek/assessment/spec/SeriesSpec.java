package snoek.assessment.spec;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snoek.observation.CompositionLikelihood;

/** An index, an observed catch or a composition, with its rows in order of time. */
public record SeriesSpec(
        String name, List<View> views, Timing timing, double weight, Kind kind, List<Observation> rows) {

    /** What is particular to an index or to a composition. */
    public sealed interface Kind {}

    /** What an index is proportional to. */
    public enum Measure {
        BIOMASS,
        NUMBERS,
        /** Summed catch over summed effort. */
        CATCH_RATE,
        CATCH
    }

    /** A step in catchability; an sd of 0 means that there is none. */
    public record QChange(int after, Quantity logRatio, double sd) {
        public static final QChange NONE = new QChange(0, Quantity.fixed("", 0), 0);
    }

    /** An index's catchability and errors. */
    public record Index(
            Measure measure,
            @Nullable Quantity q,
            @Nullable Quantity sigma,
            Quantity additionalSd,
            boolean usesCv,
            boolean exactCv,
            double minSigma,
            QChange change)
            implements Kind {}

    /**
     * A composition's cells and likelihood.
     *
     * @param bins the age or length that heads each cell, after pooling
     * @param edges for lengths, where each cell but the first starts; else empty
     * @param middles the age, or the length at the middle of the bin, that each cell stands for
     * @param ageingError from each true age, from the youngest stock's first, the shares read as each such age; or empty
     */
    public record Composition(
            CompositionLikelihood likelihood,
            double sampleSize,
            boolean asNumbers,
            boolean byLength,
            double[] bins,
            double[] edges,
            double[] middles,
            double[][] ageingError)
            implements Kind {

        /** The cell that an age or a column's header falls in; one past the last where no cell shows it. */
        public int cellOf(double bin) {
            int found = Arrays.binarySearch(bins, bin);
            if (found >= 0) {
                return found;
            }
            return likelihood == CompositionLikelihood.SCALED_LOGNORMAL ? bins.length : Math.max(0, -found - 2);
        }
    }

    public int cells() {
        return kind instanceof Composition composition ? composition.bins().length : 1;
    }

    /** What sort of series this is, in a word. */
    public String sort() {
        if (kind instanceof Composition composition) {
            return composition.byLength() ? "lengths" : "ages";
        }
        return ((Index) kind).measure() == Measure.CATCH ? "catch" : "index";
    }

    public SeriesSpec withRows(List<Observation> newRows) {
        return new SeriesSpec(name, views, timing, weight, kind, newRows);
    }

    /** With the rows that have been taken by the start of a year. */
    SeriesSpec takenBy(int year) {
        return withRows(rows.stream()
                .filter(row -> timing.takenBy(row.year(), row.month(), year))
                .toList());
    }
}
