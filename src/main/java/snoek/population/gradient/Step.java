package snoek.population.gradient;

import org.apache.commons.math3.special.Erf;

/** One operation that a {@link Graph} has recorded. Only a linear one has weights. */
record Step(int operation, Expr left, Expr right, double leftWeight, double rightWeight, Expr result) {
    static final int LINEAR = 0;
    static final int MULTIPLY = 1;
    static final int DIVIDE = 2;
    static final int MAX = 3;
    static final int EXP = 4;
    static final int LOG = 5;
    static final int LOGISTIC = 6;
    static final int NORMAL_BETWEEN = 7;

    private static final double NORMAL_PEAK = 1 / Math.sqrt(2 * Math.PI);

    void forward() {
        result.value = operation == LINEAR
                ? leftWeight * left.value + rightWeight * right.value
                : compute(operation, left.value, right.value);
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

    /** Passes the result's adjoint on to the arguments, and leaves it at zero. */
    void reverse() {
        double adjoint = result.adjoint;
        result.adjoint = 0;
        switch (operation) {
            case LINEAR -> pass(adjoint * leftWeight, adjoint * rightWeight);
            case MULTIPLY -> pass(adjoint * right.value, adjoint * left.value);
            case DIVIDE -> pass(adjoint / right.value, -(adjoint / right.value) * result.value);
            case MAX -> (left.value >= right.value ? left : right).adjoint += adjoint;
            case EXP -> left.adjoint += adjoint * result.value;
            case LOG -> left.adjoint += adjoint / left.value;
            case LOGISTIC -> left.adjoint += adjoint * result.value * (1 - result.value);
            default -> pass(-adjoint * normalDensity(left.value), adjoint * normalDensity(right.value));
        }
    }

    private void pass(double toLeft, double toRight) {
        left.adjoint += toLeft;
        right.adjoint += toRight;
    }

    private static double normalDensity(double z) {
        return NORMAL_PEAK * Exponential.of(-z * z / 2);
    }
}
