package snoek.population.gradient;

import org.jspecify.annotations.Nullable;

/** A number that may depend on the parameters. Arithmetic on constants is done at once, and never recorded. */
public final class Expr {
    public static final Expr ZERO = of(0);
    public static final Expr ONE = of(1);

    final @Nullable Graph graph;
    final int slot;
    private final double constant;

    Expr(@Nullable Graph graph, int slot, double constant) {
        this.graph = graph;
        this.slot = slot;
        this.constant = constant;
    }

    public static Expr of(double constant) {
        return new Expr(null, -1, constant);
    }

    public boolean varies() {
        return graph != null;
    }

    /** The value at the graph's last forward sweep. */
    public double value() {
        return graph == null ? constant : graph.value(slot);
    }

    public void addAdjoint(double adjoint) {
        if (graph != null) {
            graph.addAdjoint(slot, adjoint);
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
                : owner.record(Graph.LINEAR, this, other, weight, otherWeight);
    }

    private boolean is(double number) {
        return !varies() && constant == number;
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
            return other.times(constant);
        }
        return other.varies() ? apply(Graph.MULTIPLY, other) : times(other.constant);
    }

    public Expr over(Expr other) {
        return apply(Graph.DIVIDE, other);
    }

    public Expr max(Expr other) {
        return apply(Graph.MAX, other);
    }

    public Expr exp() {
        return apply(Graph.EXP, this);
    }

    public Expr log() {
        return apply(Graph.LOG, this);
    }

    /** 1 / (1 + exp(-this)). */
    public Expr logistic() {
        return apply(Graph.LOGISTIC, this);
    }

    /** The chance that a standard normal variable lies between this and {@code upper}. */
    public Expr normalUpTo(Expr upper) {
        return apply(Graph.NORMAL_BETWEEN, upper);
    }

    private Expr apply(int operation, Expr other) {
        Graph owner = graph != null ? graph : other.graph;
        return owner == null
                ? of(Graph.compute(operation, constant, other.constant))
                : owner.record(operation, this, other, 0, 0);
    }
}
