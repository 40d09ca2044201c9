package snoek.assessment.spec;

import snoek.population.gradient.Expr;

/** Gives each number of a model file its place in a computation. */
public interface Values {
    /** Every number as the file writes it, estimates at their starts. */
    Values AS_WRITTEN = quantity -> Expr.of(quantity.value());

    Expr of(Quantity quantity);
}
