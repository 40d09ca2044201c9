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
            double[] slopes = slopes(optimum, outputs, axis, STEP, -STEP);
            Arrays.setAll(sd, k -> sd[k] + slopes[k] * slopes[k]);
        }
        Arrays.setAll(sd, k -> Math.sqrt(sd[k]));
        for (double[] direction : optimum.flatDirections()) {
            // Where a ridge ends on a bound, a step cut short by that bound would leave the ridge.
            boolean forwards = staysInside(optimum, direction, STEP / 10);
            boolean backwards = staysInside(optimum, direction, -STEP / 10);
            double[] slopes = slopes(
                    optimum,
                    outputs,
                    direction,
                    forwards || !backwards ? STEP / 10 : 0,
                    backwards || !forwards ? -STEP / 10 : 0);
            Arrays.setAll(
                    sd, k -> Math.abs(slopes[k]) > Math.max(sd[k], 0.02 * Math.abs(at[k]) + 1e-6) ? Double.NaN : sd[k]);
        }
        return sd;
    }

    private static boolean staysInside(Optimum optimum, double[] direction, double step) {
        double[] free = optimum.point();
        Arrays.setAll(free, i -> free[i] + step * direction[i]);
        return Arrays.equals(free, optimum.along(direction, step));
    }

    private static double[] slopes(
            Optimum optimum, UnaryOperator<double[]> outputs, double[] direction, double to, double from) {
        double[] above = outputs.apply(optimum.along(direction, to));
        double[] below = outputs.apply(optimum.along(direction, from));
        Arrays.setAll(above, k -> (above[k] - below[k]) / (to - from));
        return above;
    }
}
