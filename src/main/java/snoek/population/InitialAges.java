package snoek.population;

import java.util.Arrays;
import snoek.population.gradient.Row;

/** The first year's numbers per recruit: survival is exp(−M − S·F₀), with F₀ solved to give a spawning biomass. */
final class InitialAges {
    private static final double MOST_F = 50;
    private static final double PENALTY_WEIGHT = 100;

    final Row perRecruit;

    private final Biology biology;
    private final Row selectivity;
    private final double[] survival;
    private final double[] byMortality;

    private boolean unfished;
    private double f;
    private double target;
    private double reached;

    InitialAges(Biology biology, Row selectivity) {
        this.biology = biology;
        this.selectivity = selectivity;
        this.perRecruit = new Row(biology.ages);
        this.survival = new double[biology.ages];
        this.byMortality = new double[biology.ages];
    }

    void solve(double spawningPerRecruit, boolean startsUnfished) {
        unfished = startsUnfished;
        target = spawningPerRecruit;
        f = 0;
        System.arraycopy(biology.survival.value, 0, survival, 0, survival.length);
        biology.survivorship(survival, perRecruit.value);
        reached = biology.loops.dot(perRecruit.value, biology.fecundity.value);
        // The logarithm of spawning per recruit is convex in F, so Newton's steps rise to the root and never pass it.
        for (int i = 0; i < 200 && !unfished && f < MOST_F && reached > target * (1 + 1e-14); i++) {
            f = Math.min(MOST_F, f + Math.log(target / reached) * reached / Math.min(slope(), -Double.MIN_NORMAL));
            CatchEquation.BARANOV.alive(biology.loops, ones(), biology.survival.value, f, selectivity.value, survival);
            biology.survivorship(survival, perRecruit.value);
            reached = biology.loops.dot(perRecruit.value, biology.fecundity.value);
        }
    }

    private double[] ones() {
        Arrays.fill(byMortality, 1);
        return byMortality;
    }

    /** The derivative of spawning per recruit by F. The adjoints of {@code perRecruit} must be zero. */
    private double slope() {
        return reverseSpawning(1);
    }

    private double reverseSpawning(double adjoint) {
        biology.loops.addScaled(adjoint, biology.fecundity.value, perRecruit.adjoint);
        biology.reverseSurvivorship(survival, perRecruit, byMortality);
        return biology.loops.dot(byMortality, selectivity.value);
    }

    double penalty() {
        return f < MOST_F ? 0 : PENALTY_WEIGHT * (reached / target - 1) * (reached / target - 1);
    }

    /** Passes on the adjoints of {@code perRecruit} and of the penalty, and returns that of the target. */
    double reverse() {
        double byF = reverseSpawning(0);
        passOn();
        boolean solved = !unfished && reached >= target * (1 - 1e-9);
        if (!solved) {
            return 0;
        }
        double byReached = f < MOST_F ? -byF / slope() : 2 * PENALTY_WEIGHT * (reached / target - 1) / target;
        reverseSpawning(byReached);
        passOn();
        biology.loops.addScaled(byReached, perRecruit.value, biology.fecundity.adjoint);
        return -byReached * reached / target;
    }

    private void passOn() {
        biology.loops.addScaled(1, byMortality, biology.mortality.adjoint);
        biology.loops.addScaled(f, byMortality, selectivity.adjoint);
    }
}
