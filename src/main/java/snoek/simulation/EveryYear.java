package snoek.simulation;

import snoek.rules.Series;

/** A series with one value in each year from its first. */
abstract class EveryYear implements Series {
    private final int firstYear;

    EveryYear(int firstYear) {
        this.firstYear = firstYear;
    }

    @Override
    public final int year(int index) {
        return firstYear + index;
    }

    @Override
    public final double at(int year) {
        return year < firstYear || year - firstYear >= size() ? Double.NaN : value(year - firstYear);
    }

    @Override
    public double mean(int years) {
        int end = size();
        int start = end - Math.max(0, Math.min(end, years));
        double sum = 0;
        for (int i = start; i < end; i++) {
            sum += value(i);
        }
        return sum / (end - start);
    }
}
