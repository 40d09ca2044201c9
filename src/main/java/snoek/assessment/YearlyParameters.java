package snoek.assessment;

import snoek.observation.Noise;

/** A run of yearly parameters with the penalty that ties them together. They are coordinates from {@code offset} on. */
interface YearlyParameters {

    /** The name of the penalty's part of the nll. */
    String part();

    /** Hands the parameters to the population, before it is run. */
    void apply(double[] x);

    /** Replaces each NaN in x with the value that the last run found in its place. */
    void fillUnknown(double[] x);

    /** The penalty, after the population is run. */
    double penalty(double[] x);

    /** The adjoint of the penalty, before the population's reverse sweep. */
    void reversePenalty();

    /** Writes the derivatives, after the population's reverse sweep. */
    void collect(double[] gradient);

    /** Draws the penalty's centres afresh, about the values in a fitted copy. */
    void recentre(YearlyParameters fitted, Noise noise);
}
