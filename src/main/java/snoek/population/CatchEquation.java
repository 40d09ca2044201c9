package snoek.population;

import snoek.population.gradient.AgeLoops;
import snoek.population.gradient.Exponential;
import snoek.population.gradient.Row;

/**
 * How fishing and natural mortality share a year. Fitting, projection, equilibria and observations all come here.
 * "Pressure" is SF(a), the sum over fleets of selectivity times F.
 */
public enum CatchEquation {
    /** A pulse of fishing at mid-year; F is a harvest rate. */
    POPE(0.95),
    /** Fishing all year; F is an instantaneous rate. */
    BARANOV(3);

    private final double limit;

    CatchEquation(double limit) {
        this.limit = limit;
    }

    /** The most that the fleets' F may add up to. */
    public double limit() {
        return limit;
    }

    /** The numbers that S·F is taken from: N·e^(−M/2), or N(1 − e^−Z)/Z. */
    void vulnerable(Biology biology, double[] numbers, double[] pressure, double[] out) {
        if (this == POPE) {
            biology.loops.multiply(numbers, biology.halfSurvival.value, out);
            return;
        }
        for (int a = 0; a < out.length; a++) {
            double z = biology.mortality.value[a] + pressure[a];
            out[a] = numbers[a] * (1 - Exponential.of(-z)) / z;
        }
    }

    /** The derivative of Baranov's vulnerable numbers by Z. */
    static double vulnerableSlope(double numbers, double vulnerable, double z) {
        return (numbers - vulnerable * (z + 1)) / z;
    }

    void reverseVulnerable(Biology biology, Row numbers, Row pressure, Row out) {
        AgeLoops loops = biology.loops;
        if (this == POPE) {
            loops.addProduct(1, out.adjoint, biology.halfSurvival.value, numbers.adjoint);
            if (biology.halfSurvival.varies) {
                loops.addProduct(1, out.adjoint, numbers.value, biology.halfSurvival.adjoint);
            }
        } else {
            for (int a = 0; a < biology.ages; a++) {
                double z = biology.mortality.value[a] + pressure.value[a];
                double byZ = out.adjoint[a] * vulnerableSlope(numbers.value[a], out.value[a], z);
                numbers.adjoint[a] += out.adjoint[a] * share(out.value[a], numbers.value[a]);
                pressure.adjoint[a] += byZ;
                biology.mortality.adjoint[a] += byZ;
            }
        }
        loops.clear(out.adjoint);
    }

    /** The numbers left after a fraction t of the year's fishing: N·e^(−Mt) times 1 − SF·t, or times e^(−SF·t). */
    void alive(AgeLoops loops, double[] numbers, double[] natural, double[] pressure, double t, double[] out) {
        if (this == POPE) {
            loops.multiplyLess(numbers, natural, t, pressure, out);
            return;
        }
        for (int a = 0; a < out.length; a++) {
            out[a] = numbers[a] * natural[a] * Exponential.of(-pressure[a] * t);
        }
    }

    /** Leaves the adjoint of {@code out} as it is. */
    void reverseAlive(AgeLoops loops, Row numbers, Row natural, Row pressure, double t, Row out) {
        if (this == POPE) {
            loops.reverseMultiplyLess(out.adjoint, numbers, natural.value, t, pressure);
        } else {
            for (int a = 0; a < out.value.length; a++) {
                numbers.adjoint[a] += out.adjoint[a] * share(out.value[a], numbers.value[a]);
                pressure.adjoint[a] -= out.adjoint[a] * out.value[a] * t;
            }
        }
        if (natural.varies) {
            for (int a = 0; a < out.value.length; a++) {
                natural.adjoint[a] += out.adjoint[a] * share(out.value[a], natural.value[a]);
            }
        }
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 0 : part / whole;
    }

    /** The F from 0 to the limit at which the survivors' spawning biomass next year comes nearest to a target. */
    double fThatLeaves(Biology biology, double[] numbers, double[] selectivity, double target, double most) {
        double[] worth = biology.nextFecundity.value;
        double surplus = biology.loops.dot(numbers, worth) - target;
        // Exact under Pope, where survivors are linear in F; under Baranov, the first step of Newton's method.
        double f = FishingRate.removing(surplus, biology.loops.dot(numbers, worth, selectivity), most);
        return this == POPE || f == 0 ? f : refine(biology, numbers, selectivity, target, most, f);
    }

    private double refine(
            Biology biology, double[] numbers, double[] selectivity, double target, double most, double start) {
        double[] left = new double[biology.ages];
        double f = start;
        // Survivors are convex in F, so the steps rise to the root and never pass it.
        for (int i = 0; i < 100 && f < most; i++) {
            alive(biology.loops, numbers, biology.nextFecundity.value, selectivity, f, left);
            double sum = 0;
            for (double spawning : left) {
                sum += spawning;
            }
            double step = (sum - target) / biology.loops.dot(left, selectivity);
            f += step;
            if (!(step > 1e-9 * f)) {
                break;
            }
        }
        return Math.min(f, most);
    }
}
