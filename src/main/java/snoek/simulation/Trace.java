package snoek.simulation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import snoek.rules.Assessment;
import snoek.rules.Series;

/** The steps that led to each TAC, in order. */
public final class Trace {

    /** One number that a rule saw or worked out, or with NaN a remark. */
    public record Step(int year, String name, double value) {}

    private final Set<Step> steps = new LinkedHashSet<>();

    void add(int year, String name, double value) {
        steps.add(new Step(year, name, value));
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** The same series, noting each value that is read from it. */
    Series watch(int year, String name, Series series) {
        return new Series() {
            @Override
            public int size() {
                return series.size();
            }

            @Override
            public int year(int index) {
                return series.year(index);
            }

            @Override
            public double value(int index) {
                return noted(year, name + "[" + series.year(index) + "]", series.value(index));
            }
        };
    }

    private double noted(int year, String name, double value) {
        add(year, name, value);
        return value;
    }

    /** The same assessment, noting each estimate that is read from it. */
    Assessment watch(int year, Assessment assessment) {
        return new Assessment() {
            @Override
            public Series series(Yearly quantity) {
                return watch(year, quantity.name().toLowerCase(Locale.ROOT), assessment.series(quantity));
            }

            @Override
            public double value(Reference point) {
                return noted(year, point.name().toLowerCase(Locale.ROOT), assessment.value(point));
            }

            @Override
            public double catchAt(double f) {
                return noted(year, "catch_at_f", assessment.catchAt(noted(year, "f", f)));
            }

            @Override
            public double catchAt(Reference f, double fraction) {
                add(year, "f", fraction * value(f));
                return noted(year, "catch_at_f", assessment.catchAt(f, fraction));
            }
        };
    }
}
