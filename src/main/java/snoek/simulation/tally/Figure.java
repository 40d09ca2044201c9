package snoek.simulation.tally;

/** A mean with its Monte Carlo standard error and its quantiles. What there is none of is NaN. */
public record Figure(double mean, double se, double p05, double p25, double p50, double p75, double p95) {}
