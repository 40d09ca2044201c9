package snoek.estimation;

/**
 * One row of {@code diagnostics.csv}.
 *
 * @param value NaN where the test could not be made
 * @param verdict one plain sentence
 */
public record Finding(String test, String subject, double value, String verdict) {}
