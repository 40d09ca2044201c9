package snoek.assessment.spec;

/** A named curve. {@code mayExceedOne} says that it can pass 1 within its parameters' bounds. */
public record Selectivity(String name, AgeCurve curve, boolean mayExceedOne) {}
