package snoek.observation;

import org.jspecify.annotations.Nullable;

/** An index or a composition, bound to a population. A row has one cell, or one for each bin. */
public sealed interface DataSeries permits IndexSeries, CompositionSeries {
    /** No variance is taken as less, so that data which fit exactly have a finite likelihood. */
    double LEAST_VARIANCE = 1e-10;

    String name();

    int rows();

    int cells();

    /** Replaces a row's data. NaN in its first cell makes the row missing. */
    void load(int row, double[] values);

    /** The weighted negative log-likelihood, with catchability and variance at their closed-form values. */
    double evaluate();

    /** The adjoint of the last {@link #evaluate}. */
    void reverse();

    /** NaN in a missing row. */
    double observed(int row, int cell);

    /** As of the last {@link #evaluate} or {@link #refresh}. */
    double expected(int row, int cell);

    /** Standardised; NaN for a cell that the likelihood skips. */
    double residual(int row, int cell);

    /** The standard deviation of the errors; NaN for a multinomial. */
    double sigma();

    /** Brings one row's expectation up to date with the population. */
    void refresh(int row);

    /** Draws a row about its expectation, with the fitted errors; with no noise, gives the expectation. */
    void simulate(int row, @Nullable Noise noise, double[] out);

    /** What the last {@link #evaluate} found in closed form. */
    double[] calibration();

    void calibrate(double[] calibration);
}
