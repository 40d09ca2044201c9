package snoek.assessment.spec;

/** When in the year a series is taken, unless its rows give a month. */
public enum Timing {
    START_OF_YEAR,
    MID_YEAR,
    /** At mid-year, after natural mortality alone. */
    BEFORE_CATCH,
    /** The catch itself. */
    CATCH;

    /** The fraction of the year that has passed; the month may be NaN. */
    public double fraction(double month) {
        if (this == CATCH || Double.isNaN(month)) {
            return this == START_OF_YEAR ? 0 : 0.5;
        }
        return month / 12;
    }

    /** Whether a row has been taken by the start of a year. */
    public boolean takenBy(int rowYear, double month, int year) {
        return rowYear < year || (rowYear == year && fraction(month) == 0);
    }
}
