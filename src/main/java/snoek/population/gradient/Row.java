package snoek.population.gradient;

/**
 * Values with their adjoints, the derivatives of the objective by each. Whatever computes a row reads its adjoints in
 * the reverse sweep and leaves them at zero for the next.
 */
public final class Row {
    public final double[] value;
    public final double[] adjoint;
    /** False where no parameter moves the values, so that their adjoints needn't be computed. */
    public final boolean varies;

    public Row(int length) {
        this(new double[length], true);
    }

    Row(double[] value, boolean varies) {
        this.value = value;
        this.adjoint = new double[value.length];
        this.varies = varies;
    }

    public static Row constant(double[] value) {
        return new Row(value, false);
    }
}
