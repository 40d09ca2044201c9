package snoek.population.gradient;

import org.jspecify.annotations.Nullable;

/** A number that may depend on the parameters. Arithmetic on constants is done at once, and never recorded. */
public final class Expr {
    public static final Expr ZERO = of(0);
    public static final Expr ONE = of(1);

    private final @Nullable Graph graph;
    double value;
    double adjoint;

    Expr(@Nullable Graph graph, double value) {
        this.graph = graph;
        this.value = value;
    }

    public static Expr of(double constant) {
        return new Expr(null, constant);
    }

    public boolean varies() {
        return graph != null;
    }

    /** The value at the graph's last forward sweep. */
    public double value() {
        return value;
    }

    public void addAdjoint(double more) {
        if (graph != null) {
            adjoint += more;
        }
    }

    /** {@code weight * this + otherWeight * other}. */
    public Expr combine(double weight, Expr other, double otherWeight) {
        if (weight == 1 && (otherWeight == 0 || other.is(0))) {
            return this;
        }
        if (weight == 0 && (otherWeight == 0 || !other.varies())) {
            return of(otherWeight * (other.varies() ? 0 : other.value()));
        }
        Graph owner = graph != null ? graph : other.graph;
        return owner == null
                ? of(weight * value() + otherWeight * other.value())
                : owner.record(Step.LINEAR, this, other, weight, otherWeight);
    }

    private boolean is(double number) {
        return !varies() && value == number;
    }

    public Expr plus(Expr other) {
        return combine(1, other, 1);
    }

    public Expr minus(Expr other) {
        return combine(1, other, -1);
    }

    public Expr times(double factor) {
        return combine(factor, ZERO, 0);
    }

    public Expr times(Expr other) {
        if (!varies()) {
            return other.times(value);
        }
        return other.varies() ? apply(Step.MULTIPLY, other) : times(other.value);
    }

    public Expr over(Expr other) {
        return apply(Step.DIVIDE, other);
    }

    public Expr max(Expr other) {
        return apply(Step.MAX, other);
    }

    public Expr exp() {
        return apply(Step.EXP, this);
    }

    public Expr log() {
        return apply(Step.LOG, this);
    }

    /** 1 / (1 + exp(-this)). */
    public Expr logistic() {
        return apply(Step.LOGISTIC, this);
    }

    /** The chance that a standard normal variable lies between this and {@code upper}. */
    public Expr normalUpTo(Expr upper) {
        return apply(Step.NORMAL_BETWEEN, upper);
    }

    private Expr apply(int operation, Expr other) {
        Graph owner = graph != null ? graph : other.graph;
        return owner == null
                ? of(Step.compute(operation, value, other.value))
                : owner.record(operation, this, other, 0, 0);
    }
}
