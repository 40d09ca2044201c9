package snoek.population;

import snoek.population.gradient.Exponential;
import snoek.population.gradient.Expr;

/** Expected recruits over R₀ as a function of x = B/K, with steepness h. Beverton-Holt is Shepherd with γ = 1. */
public final class RecruitmentCurve {
    private final boolean ricker;
    private final Expr steepness;
    private final Expr gamma;

    private double h;
    private double perH;
    private double power;
    /** Shepherd's 0.2^(γ−1), or Ricker's ln(5h)/0.8. */
    private double c;

    private RecruitmentCurve(boolean ricker, Expr steepness, Expr gamma) {
        this.ricker = ricker;
        this.steepness = steepness;
        this.gamma = gamma;
    }

    /** x·exp(ln(5h)(1 − x)/0.8). */
    public static RecruitmentCurve ricker(Expr steepness) {
        return new RecruitmentCurve(true, steepness, Expr.ONE);
    }

    /** (5 − c)hx / (1 − hc + (5h − 1)x^γ). */
    public static RecruitmentCurve shepherd(Expr steepness, Expr gamma) {
        return new RecruitmentCurve(false, steepness, gamma);
    }

    /** The steepness above which Shepherd's curve has a pole. */
    public static double steepestShepherd(double gamma) {
        return Math.pow(0.2, 1 - gamma);
    }

    void update() {
        h = steepness.value();
        perH = 1 / h;
        power = gamma.value();
        c = ricker ? Math.log(5 * h) / 0.8 : (power == 1 ? 1 : 1 / steepestShepherd(power));
        if (!ricker && h * c > 1) {
            c = Double.NaN;
        }
    }

    double at(double x) {
        return ricker ? x * Exponential.of(c * (1 - x)) : (5 - c) * h * x / denominator(powerOf(x));
    }

    private double powerOf(double x) {
        return power == 1 ? x : Math.pow(x, power);
    }

    private double denominator(double powerOfX) {
        return 1 - h * c + (5 * h - 1) * powerOfX;
    }

    /** The x that sustains itself when a recruit's spawning is this share of its unfished value; negative if none does. */
    double equilibrium(double spawningShare) {
        if (ricker) {
            return 1 + Math.log(spawningShare) / c;
        }
        double powerOfX = ((5 - c) * h * spawningShare - (1 - h * c)) / (5 * h - 1);
        return power == 1 || powerOfX < 0 ? powerOfX : Math.pow(powerOfX, 1 / power);
    }

    /** Passes the adjoint of the curve's logarithm on to h and γ, and returns that of ln x. */
    double reverseLog(double x, double adjoint) {
        if (ricker) {
            steepness.addAdjoint(adjoint * (1 - x) / (0.8 * h));
            return adjoint * (1 - c * x);
        }
        double powerOfX = powerOf(x);
        double inverse = 1 / denominator(powerOfX);
        double crowding = (5 * h - 1) * powerOfX * inverse;
        steepness.addAdjoint(adjoint * (perH - (5 * powerOfX - c) * inverse));
        if (gamma.varies()) {
            gamma.addAdjoint(adjoint * (c * Math.log(0.2) * (h * inverse - 1 / (5 - c)) - crowding * Math.log(x)));
        }
        return adjoint * (1 - power * crowding);
    }
}
