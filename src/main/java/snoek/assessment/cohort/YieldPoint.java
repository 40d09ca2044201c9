package snoek.assessment.cohort;

/** The steady state when every class's F is multiplied by {@code factor}. */
public record YieldPoint(double factor, double yield, double meanBiomass) {}
