package snoek.input.table;

import java.util.List;
import snoek.input.Location;

/**
 * Numbers or proportions by age or length.
 *
 * @param bins the age or length of each column, ascending
 * @param rows in order of year and month, each with something in it
 */
public record CompositionTable(double[] bins, List<Sample> rows, Location location) {

    /**
     * One row of the table.
     *
     * @param month from 0 to 12, or NaN where the table has no months
     * @param cells one for each bin, none negative; a missing cell is zero
     */
    public record Sample(int year, double month, double[] cells, Location location) {}
}
