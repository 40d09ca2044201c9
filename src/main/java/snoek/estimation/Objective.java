package snoek.estimation;

import java.util.List;

/** A negative log-likelihood with its exact gradient. An instance holds working space, so it serves one thread. */
public interface Objective {

    List<Parameter> parameters();

    /** The value at x, with its gradient written to {@code gradient}. A value that isn't finite means "not here". */
    double evaluate(double[] x, double[] gradient);
}
