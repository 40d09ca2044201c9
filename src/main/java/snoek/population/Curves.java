package snoek.population;

import snoek.population.gradient.Expr;

/** The forms that mortality, maturity, growth and selectivity may take with age. */
public final class Curves {
    /** Keeps the length positive at ages before t0, where a weight would otherwise be no number. */
    private static final Expr SHORTEST = Expr.of(1e-9);

    private Curves() {}

    /** α + β/(a + 1), with ages under 2 as age 2. */
    public static Expr decliningMortality(Expr alpha, Expr beta, double age) {
        return alpha.combine(1, beta, 1 / (Math.max(age, 2) + 1));
    }

    /** 1/(1 + exp(−(a − a50)/width)). */
    public static Expr logistic(Expr a50, Expr width, double age) {
        return Expr.of(age).minus(a50).over(width).logistic();
    }

    /** exp(−slope·max(0, a − after)). */
    public static Expr descendingLimb(Expr slope, Expr after, double age) {
        return slope.times(Expr.of(age).minus(after).max(Expr.ZERO).times(-1)).exp();
    }

    /** linf·(1 − exp(−k(t − t0))). */
    public static Expr vonBertalanffy(Expr linf, Expr k, Expr t0, double age) {
        return linf.times(Expr.ONE.minus(k.times(t0.minus(Expr.of(age))).exp())).max(SHORTEST);
    }

    /** a·L^b. */
    public static Expr weightOfLength(Expr a, Expr b, Expr length) {
        return a.times(b.times(length.log()).exp());
    }

    /** The line through {@code from} at 0 and {@code to} at 1. */
    public static Expr between(Expr from, Expr to, double fraction) {
        return fraction == 1 ? to : from.combine(1 - fraction, to, fraction);
    }
}
