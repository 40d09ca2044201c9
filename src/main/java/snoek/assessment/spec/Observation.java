package snoek.assessment.spec;

/**
 * One row of a series.
 *
 * @param month NaN where the series' timing holds
 * @param cells one value, or one for each of a composition's cells; NaN in a row that is yet to be simulated
 * @param cv NaN where there is none
 */
public record Observation(int year, double month, double[] cells, double cv) {}
