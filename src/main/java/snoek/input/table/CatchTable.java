package snoek.input.table;

import snoek.input.Location;

/** Catches in consecutive years, none missing or negative. */
public record CatchTable(int firstYear, double[] catches, Location location) {
    public int lastYear() {
        return firstYear + catches.length - 1;
    }
}
