package snoek.estimation;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Standard errors of anything computed from the parameters, by its slopes along the axes of the inverse Hessian. */
public final class DeltaMethod {
    private static final double STEP = 1e-4;

    private DeltaMethod() {}

    /** One for each output: NaN where the output moves along a direction that the data leave flat. */
    public static double[] standardErrors(Optimum optimum, UnaryOperator<double[]> outputs) {
        double[] at = outputs.apply(optimum.point());
        double[] sd = new double[at.length];
        for (double[] axis : optimum.axes()) {
            double[] slopes = slopes(optimum, outputs, axis, STEP);
            Arrays.setAll(sd, k -> sd[k] + slopes[k] * slopes[k]);
        }
        Arrays.setAll(sd, k -> Math.sqrt(sd[k]));
        for (double[] direction : optimum.flatDirections()) {
            double[] slopes = slopes(optimum, outputs, direction, STEP / 10);
            Arrays.setAll(
                    sd, k -> Math.abs(slopes[k]) > Math.max(sd[k], 0.02 * Math.abs(at[k]) + 1e-6) ? Double.NaN : sd[k]);
        }
        return sd;
    }

    private static double[] slopes(Optimum optimum, UnaryOperator<double[]> outputs, double[] direction, double step) {
        double[] above = outputs.apply(optimum.along(direction, step));
        double[] below = outputs.apply(optimum.along(direction, -step));
        Arrays.setAll(above, k -> (above[k] - below[k]) / (2 * step));
        return above;
    }
}
