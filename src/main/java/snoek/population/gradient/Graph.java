package snoek.population.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The arithmetic that leads from the parameters to the schedules by age, recorded once and then swept forward and back.
 * Every form of growth, mortality and selectivity thus has an exact gradient without an adjoint of its own.
 */
public final class Graph {
    private record Output(Row row, Expr[] entries) {
        void forward() {
            for (int i = 0; i < entries.length; i++) {
                row.value[i] = entries[i].value;
            }
        }

        void reverse() {
            for (int i = 0; i < entries.length; i++) {
                entries[i].adjoint += row.adjoint[i];
                row.adjoint[i] = 0;
            }
        }
    }

    private record Blend(Row row, Row from, Row to, double fraction, AgeLoops loops) {
        void forward() {
            loops.combine(1 - fraction, from.value, fraction, to.value, row.value);
        }

        void reverse() {
            loops.reverseCombine(1 - fraction, from, fraction, to, row);
        }
    }

    private record Product(Row row, Row left, Row right, AgeLoops loops) {
        void forward() {
            loops.multiply(left.value, right.value, row.value);
        }

        void reverse() {
            if (left.varies) {
                loops.addProduct(row.adjoint, right.value, left.adjoint);
            }
            if (right.varies) {
                loops.addProduct(row.adjoint, left.value, right.adjoint);
            }
            loops.clear(row.adjoint);
        }
    }

    private final Expr[] inputs;
    private final List<Output> outputs = new ArrayList<>();
    private final List<Blend> blends = new ArrayList<>();
    private final List<Product> products = new ArrayList<>();
    private final Map<Row, Map<Row, Row>> productsByFactors = new HashMap<>();
    private Step[] steps = new Step[16];
    private int stepCount;

    public Graph(int inputs) {
        this.inputs = new Expr[inputs];
        Arrays.setAll(this.inputs, i -> new Expr(this, 0));
    }

    public Expr input(int index) {
        return inputs[index];
    }

    /** A row that each forward sweep fills with these numbers, and whose adjoints each reverse sweep collects. */
    public Row row(int length, IntFunction<Expr> entry) {
        Expr[] entries = new Expr[length];
        double[] initial = new double[length];
        boolean varies = false;
        for (int i = 0; i < length; i++) {
            entries[i] = own(entry.apply(i));
            initial[i] = entries[i].value;
            varies |= entries[i].varies();
        }
        Row row = new Row(initial, varies);
        if (varies) {
            outputs.add(new Output(row, entries));
        }
        return row;
    }

    /** A row by age that lies a fraction of the way from one that {@link #row} made to another. */
    public Row between(Row from, Row to, double fraction) {
        int ages = from.value.length;
        Row row = new Row(new double[ages], from.varies || to.varies);
        Blend blend = new Blend(row, from, to, fraction, AgeLoops.of(ages));
        blend.forward();
        if (row.varies) {
            blends.add(blend);
        }
        return row;
    }

    /** The product of two rows by age. It is computed once in a sweep, however many years ask for it. */
    public Row product(Row left, Row right) {
        return productsByFactors.computeIfAbsent(left, key -> new HashMap<>()).computeIfAbsent(right, key -> {
            int ages = left.value.length;
            Row row = new Row(new double[ages], left.varies || right.varies);
            Product product = new Product(row, left, right, AgeLoops.of(ages));
            product.forward();
            if (row.varies) {
                products.add(product);
            }
            return row;
        });
    }

    Expr record(int operation, Expr left, Expr right, double leftWeight, double rightWeight) {
        if (stepCount == steps.length) {
            steps = Arrays.copyOf(steps, 2 * stepCount);
        }
        Expr result = new Expr(this, 0);
        steps[stepCount++] = new Step(operation, own(left), own(right), leftWeight, rightWeight, result);
        return result;
    }

    /** A constant may be shared between threads, so the adjoints that nothing reads go to a copy. */
    private static Expr own(Expr expr) {
        return expr.varies() ? expr : Expr.of(expr.value);
    }

    /** Computes everything from the first entries of x. */
    public void forward(double[] x) {
        for (int i = 0; i < inputs.length; i++) {
            inputs[i].value = x[i];
        }
        for (int i = 0; i < stepCount; i++) {
            steps[i].forward();
        }
        for (int i = 0; i < outputs.size(); i++) {
            outputs.get(i).forward();
        }
        for (int i = 0; i < blends.size(); i++) {
            blends.get(i).forward();
        }
        for (int i = 0; i < products.size(); i++) {
            products.get(i).forward();
        }
    }

    /** Writes the derivatives by the inputs to the first entries of the gradient. */
    public void reverse(double[] gradient) {
        for (int i = products.size() - 1; i >= 0; i--) {
            products.get(i).reverse();
        }
        for (int i = 0; i < blends.size(); i++) {
            blends.get(i).reverse();
        }
        for (int i = 0; i < outputs.size(); i++) {
            outputs.get(i).reverse();
        }
        for (int i = stepCount - 1; i >= 0; i--) {
            steps[i].reverse();
        }
        for (int i = 0; i < inputs.length; i++) {
            gradient[i] = inputs[i].adjoint;
            inputs[i].adjoint = 0;
        }
    }
}
