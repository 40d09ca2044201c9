package snoek.assessment.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import snoek.estimation.Objective;
import snoek.estimation.Parameter;

/** An objective with one coordinate held, and so left out of its parameters. */
final class Pinned implements Objective {
    private final Objective whole;
    private final int held;
    private final List<Parameter> parameters;
    private final double[] point;
    private final double[] wholeGradient;

    Pinned(Objective whole, int held, double coordinate) {
        this.whole = whole;
        this.held = held;
        this.parameters = new ArrayList<>(whole.parameters());
        this.point = new double[parameters.size()];
        this.wholeGradient = new double[point.length];
        parameters.remove(held);
        point[held] = coordinate;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        double value = whole.evaluate(whole(x), wholeGradient);
        Arrays.setAll(gradient, i -> wholeGradient[place(i)]);
        return value;
    }

    private int place(int free) {
        return free < held ? free : free + 1;
    }

    /** The whole objective's point. It is good until the next call. */
    double[] whole(double[] x) {
        for (int i = 0; i < x.length; i++) {
            point[place(i)] = x[i];
        }
        return point;
    }

    double[] free(double[] wholePoint) {
        return IntStream.range(0, parameters.size())
                .mapToDouble(i -> wholePoint[place(i)])
                .toArray();
    }

    /** The covariance of the free coordinates, given the held one. */
    double[][] conditional(double[][] covariance) {
        double[][] given = new double[parameters.size()][];
        for (int i = 0; i < given.length; i++) {
            double[] row = covariance[place(i)].clone();
            double slope = row[held] / covariance[held][held];
            Arrays.setAll(row, j -> row[j] - slope * covariance[held][j]);
            given[i] = free(row);
        }
        return given;
    }
}
