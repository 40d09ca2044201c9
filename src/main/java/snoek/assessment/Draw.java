package snoek.assessment;

/** One set of a model's parameters, with what each series found in closed form for it. */
public record Draw(double[] x, double[][] calibrations) {}
