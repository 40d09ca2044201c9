package snoek.rules;

/** Values in order of time. Years may be missing, and a monthly survey may give several values in one. */
public interface Series {

    /** {@return how many values there are} */
    int size();

    /**
     * Gives the year of a value.
     *
     * @param index from 0, the oldest first
     * @return its year
     */
    int year(int index);

    /**
     * Gives a value.
     *
     * @param index from 0, the oldest first
     * @return the value
     */
    double value(int index);

    /** {@return the newest value, or NaN if there is none} */
    default double last() {
        return size() == 0 ? Double.NaN : value(size() - 1);
    }

    /**
     * Gives the value of one year.
     *
     * @param year the year
     * @return its last value, or NaN if it has none
     */
    default double at(int year) {
        for (int i = size() - 1; i >= 0; i--) {
            if (year(i) == year) {
                return value(i);
            }
        }
        return Double.NaN;
    }

    /**
     * Gives the mean of the last years.
     *
     * @param years how many calendar years, ending with that of the newest value
     * @return the mean of the values in them, or NaN if there is none
     */
    default double mean(int years) {
        int end = size();
        int start = start(years);
        double sum = 0;
        for (int i = start; i < end; i++) {
            sum += value(i);
        }
        return sum / (end - start);
    }

    /**
     * Gives the trend of the last years.
     *
     * @param years how many calendar years, ending with that of the newest value
     * @return the least-squares slope of the values' logarithm on year, or NaN if they span under two years
     */
    default double slope(int years) {
        int end = size();
        int start = start(years);
        double meanYear = 0;
        for (int i = start; i < end; i++) {
            meanYear += year(i);
        }
        meanYear /= end - start;
        double products = 0;
        double squares = 0;
        for (int i = start; i < end; i++) {
            double offset = year(i) - meanYear;
            products += offset * Math.log(value(i));
            squares += offset * offset;
        }
        return products / squares;
    }

    private int start(int years) {
        int start = size();
        int before = start == 0 ? 0 : year(start - 1) - years;
        while (start > 0 && year(start - 1) > before) {
            start--;
        }
        return start;
    }
}
