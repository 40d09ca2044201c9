package snoek.population.gradient;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.special.Erf;

/**
 * The arithmetic that leads from the parameters to the schedules by age, recorded once and then swept forward and back.
 * Every form of growth, mortality and selectivity thus has an exact gradient without an adjoint of its own.
 */
public final class Graph {
    static final int LINEAR = 0;
    static final int MULTIPLY = 1;
    static final int DIVIDE = 2;
    static final int MAX = 3;
    static final int EXP = 4;
    static final int LOG = 5;
    static final int LOGISTIC = 6;
    static final int NORMAL_BETWEEN = 7;

    private static final double NORMAL_PEAK = 1 / Math.sqrt(2 * Math.PI);

    private final int inputs;
    private int slots;
    private double[] values;
    private double[] adjoints;

    private int steps;
    /** For each step: its operation, then the slots of its two arguments and of its result. */
    private int[] code = new int[64];
    /** For each step: the weights of a linear one. */
    private double[] weights = new double[32];

    private Row[] outputs = new Row[0];
    private int[][] outputSlots = new int[0][];

    public Graph(int inputs) {
        this.inputs = inputs;
        this.slots = inputs;
        this.values = new double[inputs + 16];
        this.adjoints = new double[inputs + 16];
    }

    public Expr input(int index) {
        return new Expr(this, index, Double.NaN);
    }

    /** A row that each forward sweep fills with these numbers, and whose adjoints each reverse sweep collects. */
    public Row row(int length, IntFunction<Expr> entry) {
        Expr[] entries = new Expr[length];
        double[] initial = new double[length];
        boolean varies = false;
        for (int i = 0; i < length; i++) {
            entries[i] = entry.apply(i);
            initial[i] = entries[i].value();
            varies |= entries[i].varies();
        }
        Row row = new Row(initial, varies);
        if (varies) {
            int[] from = new int[length];
            for (int i = 0; i < length; i++) {
                from[i] = slotOf(entries[i]);
            }
            outputs = Arrays.copyOf(outputs, outputs.length + 1);
            outputs[outputs.length - 1] = row;
            outputSlots = Arrays.copyOf(outputSlots, outputs.length);
            outputSlots[outputs.length - 1] = from;
        }
        return row;
    }

    Expr record(int operation, Expr left, Expr right, double leftWeight, double rightWeight) {
        if (4 * steps == code.length) {
            code = Arrays.copyOf(code, 2 * code.length);
            weights = Arrays.copyOf(weights, 2 * weights.length);
        }
        code[4 * steps] = operation;
        code[4 * steps + 1] = slotOf(left);
        code[4 * steps + 2] = slotOf(right);
        int result = newSlot(0);
        code[4 * steps + 3] = result;
        weights[2 * steps] = leftWeight;
        weights[2 * steps + 1] = rightWeight;
        steps++;
        return new Expr(this, result, Double.NaN);
    }

    private int slotOf(Expr expr) {
        return expr.varies() ? expr.slot : newSlot(expr.value());
    }

    private int newSlot(double value) {
        if (slots == values.length) {
            values = Arrays.copyOf(values, 2 * slots);
            adjoints = Arrays.copyOf(adjoints, 2 * slots);
        }
        values[slots] = value;
        return slots++;
    }

    double value(int slot) {
        return values[slot];
    }

    void addAdjoint(int slot, double adjoint) {
        adjoints[slot] += adjoint;
    }

    /** Computes everything from the first entries of x. */
    public void forward(double[] x) {
        double[] v = values;
        System.arraycopy(x, 0, v, 0, inputs);
        for (int step = 0; step < steps; step++) {
            int operation = code[4 * step];
            double left = v[code[4 * step + 1]];
            double right = v[code[4 * step + 2]];
            v[code[4 * step + 3]] = operation == LINEAR
                    ? weights[2 * step] * left + weights[2 * step + 1] * right
                    : compute(operation, left, right);
        }
        for (int i = 0; i < outputs.length; i++) {
            double[] to = outputs[i].value;
            int[] from = outputSlots[i];
            for (int j = 0; j < from.length; j++) {
                to[j] = v[from[j]];
            }
        }
    }

    static double compute(int operation, double left, double right) {
        return switch (operation) {
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case MAX -> Math.max(left, right);
            case EXP -> Exponential.of(left);
            case LOG -> Math.log(left);
            case LOGISTIC -> 1 / (1 + Exponential.of(-left));
            default -> Erf.erf(left / Math.sqrt(2), right / Math.sqrt(2)) / 2;
        };
    }

    /** Writes the derivatives by the inputs to the first entries of the gradient. */
    public void reverse(double[] gradient) {
        double[] bar = adjoints;
        for (int i = 0; i < outputs.length; i++) {
            double[] from = outputs[i].adjoint;
            int[] to = outputSlots[i];
            for (int j = 0; j < to.length; j++) {
                bar[to[j]] += from[j];
                from[j] = 0;
            }
        }
        for (int step = steps - 1; step >= 0; step--) {
            int left = code[4 * step + 1];
            int right = code[4 * step + 2];
            int result = code[4 * step + 3];
            if (code[4 * step] == LINEAR) {
                bar[left] += bar[result] * weights[2 * step];
                bar[right] += bar[result] * weights[2 * step + 1];
            } else {
                reverse(code[4 * step], left, right, values[result], bar[result]);
            }
        }
        System.arraycopy(bar, 0, gradient, 0, inputs);
        Arrays.fill(bar, 0, slots, 0);
    }

    private void reverse(int operation, int left, int right, double result, double adjoint) {
        double[] bar = adjoints;
        switch (operation) {
            case MULTIPLY -> {
                bar[left] += adjoint * values[right];
                bar[right] += adjoint * values[left];
            }
            case DIVIDE -> {
                double ratio = adjoint / values[right];
                bar[left] += ratio;
                bar[right] -= ratio * result;
            }
            case MAX -> bar[values[left] >= values[right] ? left : right] += adjoint;
            case EXP -> bar[left] += adjoint * result;
            case LOG -> bar[left] += adjoint / values[left];
            case LOGISTIC -> bar[left] += adjoint * result * (1 - result);
            default -> {
                bar[left] -= adjoint * NORMAL_PEAK * Exponential.of(-values[left] * values[left] / 2);
                bar[right] += adjoint * NORMAL_PEAK * Exponential.of(-values[right] * values[right] / 2);
            }
        }
    }
}
