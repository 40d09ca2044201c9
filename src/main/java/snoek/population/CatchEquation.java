package snoek.population;

import snoek.population.gradient.AgeLoops;
import snoek.population.gradient.Exponential;
import snoek.population.gradient.Row;

/**
 * How fishing and natural mortality share a year. Fitting, projection, equilibria and observations all come here.
 * Several fleets act as one whose F is 1, and whose selectivity is the sum of their selectivities times their F.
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

    /**
     * The catch in numbers is S·F times the {@linkplain #vulnerable vulnerable numbers} times what this makes of a
     * schedule: under Pope, it is lowered by e^(−M/2).
     */
    Row whenCaught(Biology biology, Row schedule) {
        return this == POPE ? biology.times(schedule, biology.halfSurvival) : schedule;
    }

    /** The same for the weight of the catch. */
    Row catchWeight(Biology biology) {
        return this == POPE ? biology.survivingWeight : biology.midWeight;
    }

    /** Under Pope, the numbers themselves. Under Baranov, N(1 − e^−Z)/Z, in {@code room}. */
    double[] vulnerable(Biology biology, double[] numbers, double f, double[] selectivity, double[] room) {
        if (this == POPE) {
            return numbers;
        }
        for (int a = 0; a < room.length; a++) {
            double z = biology.mortality.value[a] + f * selectivity[a];
            room[a] = numbers[a] * (1 - Exponential.of(-z)) / z;
        }
        return room;
    }

    /** The weight that one F takes from these numbers. */
    double catchAt(Biology biology, double[] numbers, double f, double[] selectivity, double[] room) {
        return f
                * biology.loops.dot(
                        selectivity, catchWeight(biology).value, vulnerable(biology, numbers, f, selectivity, room));
    }

    /** The derivative of Baranov's vulnerable numbers by Z. */
    static double vulnerableSlope(double numbers, double vulnerable, double z) {
        return (numbers - vulnerable * (z + 1)) / z;
    }

    /** The adjoint of Baranov's vulnerable numbers; returns that of F, and leaves that of {@code out} at zero. */
    static double reverseVulnerable(Biology biology, Row numbers, double f, Row selectivity, Row out) {
        double byF = 0;
        for (int a = 0; a < biology.ages; a++) {
            double z = biology.mortality.value[a] + f * selectivity.value[a];
            double byZ = out.adjoint[a] * vulnerableSlope(numbers.value[a], out.value[a], z);
            numbers.adjoint[a] += out.adjoint[a] * share(out.value[a], numbers.value[a]);
            selectivity.adjoint[a] += byZ * f;
            biology.mortality.adjoint[a] += byZ;
            byF += byZ * selectivity.value[a];
            out.adjoint[a] = 0;
        }
        return byF;
    }

    /** The numbers left by natural mortality and by so much of the year's F: N·natural times 1 − SF, or times e^−SF. */
    void alive(AgeLoops loops, double[] numbers, double[] natural, double f, double[] selectivity, double[] out) {
        if (this == POPE) {
            loops.less(numbers, natural, f, selectivity, out);
            return;
        }
        for (int a = 0; a < out.length; a++) {
            out[a] = numbers[a] * natural[a] * Exponential.of(-selectivity[a] * f);
        }
    }

    /** Returns the adjoint of F, and leaves that of {@code out} at zero. */
    double reverseAlive(AgeLoops loops, Row numbers, Row natural, double f, Row selectivity, Row out) {
        if (this == POPE) {
            return loops.reverseLess(numbers, natural, f, selectivity, out);
        }
        double byF = 0;
        for (int a = 0; a < out.value.length; a++) {
            double byLog = out.adjoint[a] * out.value[a];
            numbers.adjoint[a] += out.adjoint[a] * share(out.value[a], numbers.value[a]);
            if (natural.varies) {
                natural.adjoint[a] += out.adjoint[a] * share(out.value[a], natural.value[a]);
            }
            selectivity.adjoint[a] -= byLog * f;
            byF -= byLog * selectivity.value[a];
            out.adjoint[a] = 0;
        }
        return byF;
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 0 : part / whole;
    }

    /** The F from 0 to the limit at which the survivors' spawning biomass next year comes nearest to a target. */
    double fThatLeaves(Biology biology, double[] numbers, double[] selectivity, double target, double most) {
        double[] worth = biology.nextFecundity.value;
        double surplus = biology.loops.dot(numbers, worth) - target;
        // Exact under Pope, where survivors are linear in F; under Baranov, the first step of Newton's method.
        double f = FishingRate.removing(surplus, biology.loops.dot(worth, selectivity, numbers), most);
        return this == POPE || f == 0 ? f : refine(biology, numbers, selectivity, target, most, f);
    }

    private double refine(
            Biology biology, double[] numbers, double[] selectivity, double target, double most, double start) {
        double[] left = new double[biology.ages];
        double f = start;
        // Survivors are convex in F, so the steps rise to the root and never pass it.
        for (int i = 0; i < 100 && f < most; i++) {
            alive(biology.loops, numbers, biology.nextFecundity.value, f, selectivity, left);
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
