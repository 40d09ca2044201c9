package snoek.population;

import org.jspecify.annotations.Nullable;
import snoek.population.gradient.AgeLoops;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Row;

/**
 * One stock in one year: its numbers, and the step that fishes and ages them.
 *
 * <p>The F that a {@link Harvest} needs is its catch over exploitable biomass. Where the needs add up to more than the
 * limit, all are scaled down alike.
 */
public final class StockYear {
    private static final double PENALTY_WEIGHT = 100;
    /** Beyond this excess of F the penalty grows only as its logarithm, so that it stays finite in any crash. */
    private static final double STEEPEST_EXCESS = 1e3;

    public final int year;
    public final Biology biology;
    public final AgeLoops loops;
    public final Row numbers;
    /** A component's catch in numbers is its F times these times {@link #caughtPerVulnerable}. */
    public final Row vulnerable;

    final CatchEquation equation;
    final Harvest[] harvests;
    /** With {@link #jointF}, all components as one. Where there is only one, they are its own. */
    final Row jointSelectivity;

    /** Each step takes the first harvest before it loops over any others, since most stocks have no other. */
    private final Harvest first;

    private final boolean several;
    private final Row survivors;
    private final Expr limit;
    private final @Nullable BaranovSolver solver;

    double jointF = 1;
    private double jointFAdjoint;

    double totalNeeded;
    /** The share of the needed F that the limit allows. */
    double allowed = 1;

    double spawning;
    double spawningAdjoint;
    double expectedRecruits;
    /** The adjoint of ln(expected recruits) from a penalty on the deviation. */
    double logExpectedAdjoint;
    /** NaN where recruits follow from the curve. */
    double givenRecruits = Double.NaN;

    double recruitsAdjoint;

    public StockYear(int year, Biology biology, CatchEquation equation, Expr limit, Row[] selectivity) {
        this.year = year;
        this.biology = biology;
        this.loops = biology.loops;
        this.equation = equation;
        this.limit = limit;
        this.numbers = new Row(biology.ages);
        this.vulnerable = equation == CatchEquation.POPE ? numbers : new Row(biology.ages);
        this.survivors = new Row(equation == CatchEquation.POPE ? 0 : biology.ages);
        this.harvests = new Harvest[selectivity.length];
        for (int c = 0; c < harvests.length; c++) {
            harvests[c] = new Harvest(selectivity[c], biology.times(selectivity[c], equation.catchWeight(biology)));
        }
        this.first = harvests[0];
        this.several = harvests.length > 1;
        this.jointSelectivity = several ? new Row(biology.ages) : first.selectivity;
        this.solver = equation == CatchEquation.BARANOV ? new BaranovSolver(harvests.length) : null;
    }

    public int components() {
        return harvests.length;
    }

    public Harvest harvest(int component) {
        return harvests[component];
    }

    /** The share of each age's vulnerable numbers that a gear takes, for each unit of F. */
    public Row caughtPerVulnerable(Row gear) {
        return equation.whenCaught(biology, gear);
    }

    public double spawningBiomass() {
        return spawning;
    }

    public double totalBiomass() {
        return loops.dot(numbers.value, biology.biomassWeight.value);
    }

    public double recruits() {
        return numbers.value[0];
    }

    public double expectedRecruits() {
        return expectedRecruits;
    }

    /** Sets the recruits outright; NaN returns them to the curve. */
    public void giveRecruits(double recruits) {
        givenRecruits = recruits;
    }

    /** After the reverse sweep: the derivative by the logarithm of the recruits that were given. */
    public double logRecruitsAdjoint() {
        return recruitsAdjoint * numbers.value[0];
    }

    public void addLogExpectedAdjoint(double adjoint) {
        logExpectedAdjoint += adjoint;
    }

    public void addSpawningAdjoint(double adjoint) {
        spawningAdjoint += adjoint;
    }

    public double limit() {
        return limit.value();
    }

    /** Whether the limit on F left part of the catch untaken. */
    public boolean fellShort() {
        return allowed < 1;
    }

    public double totalF() {
        return FishingRate.held(totalNeeded, allowed, limit());
    }

    public double caught(int component) {
        Harvest harvest = harvests[component];
        return harvest.solved
                ? FishingRate.caught(harvest.demand, allowed, harvest.f, harvest.catchPerF)
                : harvest.f * harvest.catchPerF;
    }

    /** The catch that a component asked for, or where it was given an F, what that took. */
    public double demandedCatch(int component) {
        return harvests[component].solved ? harvests[component].demand : caught(component);
    }

    public double totalCatch() {
        double total = caught(0);
        for (int c = 1; c < harvests.length; c++) {
            total += caught(c);
        }
        return total;
    }

    /** Finds each component's F for what is demanded. */
    public void fish() {
        if (solver != null) {
            // Baranov's search starts at Pope's answer.
            loops.multiply(numbers.value, biology.halfSurvival.value, vulnerable.value);
        }
        findNeeds();
        first.f = first.needed * allowed;
        for (int c = 1; several && c < harvests.length; c++) {
            harvests[c].f = harvests[c].needed * allowed;
        }
        if (solver == null) {
            join();
        } else {
            solver.solve(this);
        }
    }

    void findNeeds() {
        double total = first.findNeed(this);
        for (int c = 1; several && c < harvests.length; c++) {
            total += harvests[c].findNeed(this);
        }
        totalNeeded = total;
        allowed = FishingRate.allowed(total, limit());
    }

    void join() {
        if (several) {
            loops.scale(first.f, first.selectivity.value, jointSelectivity.value);
            for (int c = 1; c < harvests.length; c++) {
                loops.addScaled(harvests[c].f, harvests[c].selectivity.value, jointSelectivity.value);
            }
        } else {
            jointF = first.f;
        }
    }

    /** The numbers that are left by natural mortality, and by a fraction of the year's fishing. */
    void alive(Row natural, double fished, double[] out) {
        equation.alive(loops, numbers.value, natural.value, fished * jointF, jointSelectivity.value, out);
    }

    /** Leaves the adjoint of {@code out} at zero. */
    void reverseAlive(Row natural, double fished, Row out) {
        jointFAdjoint +=
                fished * equation.reverseAlive(loops, numbers, natural, fished * jointF, jointSelectivity, out);
    }

    /** Whether {@link #weighAlive} serves. Otherwise the numbers are costly, and worth keeping in a {@link Moment}. */
    public boolean weighsAlive() {
        return solver == null;
    }

    /** The sum of what {@link #alive} gives, where the weights include natural mortality. */
    public double weighAlive(Row weights, double fished) {
        return loops.sumLess(numbers.value, weights.value, fished * jointF, jointSelectivity.value);
    }

    public void reverseWeighAlive(double adjoint, Row weights, double fished) {
        jointFAdjoint += fished * loops.reverseSumLess(adjoint, numbers, weights, fished * jointF, jointSelectivity);
    }

    /** Carries the survivors of the year's fishing into the next year, all but its recruits. */
    void age(StockYear next) {
        if (solver == null) {
            loops.moveUpLess(numbers.value, biology.survival.value, jointF, jointSelectivity.value, next.numbers.value);
        } else {
            alive(biology.survival, 1, survivors.value);
            loops.moveUp(survivors.value, next.numbers.value);
        }
    }

    /** 100(F − limit)² on the F that was needed under Pope, and 100(1 − taken/catch)² under Baranov. */
    public double catchPenalty() {
        if (!fellShort()) {
            return 0;
        }
        double excess = solver == null ? totalNeeded - limit() : 1 - allowed;
        double tamed = Math.min(excess, STEEPEST_EXCESS);
        return PENALTY_WEIGHT * tamed * tamed * (1 + 2 * Math.log(Math.max(1, excess / STEEPEST_EXCESS)));
    }

    /** The adjoint of {@link #fish}, {@link #age} and the penalty. */
    void reverse(StockYear next) {
        reverseAge(next);
        if (fellShort()) {
            reversePenalty();
        }
        if (solver == null) {
            reverseJoin();
            reverseLimit();
            reverseNeeds();
        } else {
            // F is a fixed point of needs and limit: gather its adjoint, correct that for the loop, and go round once.
            reverseNeeds();
            reverseJoin();
            solver.correctAdjoint(this);
            reverseLimit();
            reverseNeeds();
            reverseJoin();
            for (Harvest harvest : harvests) {
                harvest.fAdjoint = 0;
            }
        }
    }

    private void reverseAge(StockYear next) {
        if (solver == null) {
            jointFAdjoint += loops.reverseMoveUpLess(numbers, biology.survival, jointF, jointSelectivity, next.numbers);
        } else {
            loops.moveDown(next.numbers.adjoint, survivors.adjoint);
            reverseAlive(biology.survival, 1, survivors);
        }
    }

    private void reversePenalty() {
        double byTotal;
        if (solver == null) {
            double excess = totalNeeded - limit();
            byTotal = 2 * PENALTY_WEIGHT * Math.min(excess, STEEPEST_EXCESS * STEEPEST_EXCESS / excess);
            limit.addAdjoint(-byTotal);
        } else {
            byTotal = 2 * PENALTY_WEIGHT * (1 - allowed) * allowed / totalNeeded;
        }
        for (Harvest harvest : harvests) {
            harvest.neededAdjoint += byTotal;
        }
    }

    private void reverseJoin() {
        if (several) {
            for (Harvest harvest : harvests) {
                harvest.fAdjoint += loops.reverseScale(jointSelectivity.adjoint, harvest.f, harvest.selectivity);
            }
            loops.clear(jointSelectivity.adjoint);
        } else {
            first.fAdjoint += jointFAdjoint;
        }
        jointFAdjoint = 0;
    }

    private void reverseLimit() {
        double byLimit = 0;
        if (fellShort()) {
            for (Harvest harvest : harvests) {
                byLimit += harvest.fAdjoint * harvest.needed / totalNeeded;
            }
            limit.addAdjoint(byLimit);
        }
        first.reverseF(allowed, byLimit);
        for (int c = 1; several && c < harvests.length; c++) {
            harvests[c].reverseF(allowed, byLimit);
        }
    }

    private void reverseNeeds() {
        first.reverseNeed(this);
        for (int c = 1; several && c < harvests.length; c++) {
            harvests[c].reverseNeed(this);
        }
        if (solver != null) {
            jointFAdjoint += CatchEquation.reverseVulnerable(biology, numbers, jointF, jointSelectivity, vulnerable);
        }
    }
}
