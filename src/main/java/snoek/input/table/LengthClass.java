package snoek.input.table;

import snoek.input.Location;

/**
 * The catch in numbers of one length class.
 *
 * @param to NaN for the last class, which is open
 */
public record LengthClass(double from, double to, double number, Location location) {}
