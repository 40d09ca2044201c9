package snoek.input.table;

import snoek.input.Location;

/**
 * One observed, positive value of an index.
 *
 * @param month from 0 to 12, or NaN where the table has no months
 * @param cv NaN where the table has no errors, or this row has none
 */
public record IndexRow(int year, double month, double value, double cv, Location location) {}
