package snoek.input.table;

import snoek.input.Location;

/**
 * Catches in consecutive years, none missing or negative.
 *
 * @param unit what the header has in brackets, if anything
 */
public record CatchTable(int firstYear, double[] catches, String unit, Location location) {
    public int lastYear() {
        return firstYear + catches.length - 1;
    }
}
