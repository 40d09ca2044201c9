package snoek.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import snoek.estimation.DeltaMethod;
import snoek.estimation.Optimum;

/** Every output of a fit, with its standard error by the delta method. */
public record Estimates(Fit fit, List<Outputs.Label> labels, double[] values, double[] sds) {

    /** A relative error under this is rounding in the slopes: the output depends on no estimate. */
    private static final double ROUNDING = 1e-6;

    public static Estimates of(Fit fit) {
        return of(fit, new Outputs(fit.spec()));
    }

    /** Only the outputs that have no year, which is far quicker. */
    public static Estimates withoutSeries(Fit fit) {
        return of(fit, new Outputs(fit.spec(), false));
    }

    private static Estimates of(Fit fit, Outputs outputs) {
        Optimum optimum = fit.optimum();
        double[] values = outputs.at(optimum.point());
        double[] sds = new double[values.length];
        Arrays.fill(sds, Double.NaN);
        if (optimum.converged()) {
            sds = DeltaMethod.standardErrors(optimum, outputs::at);
        }
        for (int i = 0; i < values.length; i++) {
            Outputs.Label label = outputs.labels().get(i);
            int parameter = label.parameter();
            if (!label.varies()
                    || (parameter >= 0 && (optimum.atBound(parameter) || optimum.undetermined(parameter)))) {
                sds[i] = Double.NaN;
            } else if (sds[i] < ROUNDING * Math.abs(values[i])) {
                sds[i] = 0;
            }
        }
        return new Estimates(fit, outputs.labels(), values, sds);
    }

    /** {@code undetermined}, {@code at_bound}, or nothing. */
    public String flag(int output) {
        int parameter = labels.get(output).parameter();
        if (parameter < 0) {
            return "";
        }
        return fit.optimum().undetermined(parameter)
                ? "undetermined"
                : (fit.optimum().atBound(parameter) ? "at_bound" : "");
    }

    /** The place of a quantity that has no year, or -1. */
    public int indexOf(String quantity) {
        return IntStream.range(0, values.length)
                .filter(i -> labels.get(i).year() == Outputs.NO_YEAR
                        && labels.get(i).quantity().equals(quantity))
                .findFirst()
                .orElse(-1);
    }

    /** NaN where the model has no such quantity. */
    public double value(String quantity) {
        int index = indexOf(quantity);
        return index < 0 ? Double.NaN : values[index];
    }
}
