package snoek.population;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import snoek.population.gradient.AgeLoops;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Row;

/**
 * One stock in one year: its numbers, and the step that fishes and ages them.
 *
 * <p>Each fishing component either demands a catch, and its F is solved, or is given an F. The F that is needed is
 * catch over exploitable biomass; where the needs add up to more than the limit, all are scaled down alike.
 */
public final class StockYear {
    private static final double PENALTY_WEIGHT = 100;
    /** Beyond this excess of F the penalty grows only as its logarithm, so that it stays finite in any crash. */
    private static final double STEEPEST_EXCESS = 1e3;

    public final int year;
    public final Biology biology;
    public final Row numbers;
    /** A component's catch in numbers is its selectivity times its F times these. */
    public final Row vulnerable;
    /** By component. */
    public final Row[] selectivity;
    /** By component. */
    public final Row f;
    /** By component: its catch for each unit of F. */
    public final Row catchPerF;
    /** By component: the catch that it demands, or the F that it is given. */
    private final Row demand;

    final CatchEquation equation;
    final AgeLoops loops;
    final Row pressure;
    final Row needed;
    final boolean[] solved;
    private final Row survivors;
    private final Expr limit;
    private final @Nullable BaranovSolver solver;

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
        this.selectivity = selectivity;
        this.solved = new boolean[selectivity.length];
        this.numbers = new Row(biology.ages);
        this.vulnerable = new Row(biology.ages);
        this.pressure = new Row(biology.ages);
        this.survivors = new Row(biology.ages);
        this.f = new Row(solved.length);
        this.catchPerF = new Row(solved.length);
        this.demand = new Row(solved.length);
        this.needed = new Row(solved.length);
        this.solver = equation == CatchEquation.BARANOV ? new BaranovSolver(solved.length) : null;
    }

    /** Has a component take this catch, as far as the limit on F allows. */
    public void demandCatch(int component, double weight) {
        solved[component] = true;
        demand.value[component] = weight;
    }

    /** Has a component fish at this F, as far as the limit allows. */
    public void giveF(int component, double rate) {
        solved[component] = false;
        demand.value[component] = rate;
        demand.adjoint[component] = 0;
    }

    /** After the reverse sweep: the derivative by the logarithm of an F that was given. */
    public double logFAdjoint(int component) {
        return demand.adjoint[component] * demand.value[component];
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
        double rate = f.value[component];
        return solved[component]
                ? FishingRate.caught(demand.value[component], allowed, rate, catchPerF.value[component])
                : rate * catchPerF.value[component];
    }

    /** The catch that a component asked for, or where it was given an F, what that took. */
    public double demandedCatch(int component) {
        return solved[component] ? demand.value[component] : caught(component);
    }

    public double totalCatch() {
        double total = caught(0);
        for (int c = 1; c < solved.length; c++) {
            total += caught(c);
        }
        return total;
    }

    /** Finds each component's F for what is demanded. */
    public void fish() {
        // Pope's answer, which is also where Baranov's search starts.
        CatchEquation.POPE.vulnerable(biology, numbers.value, pressure.value, vulnerable.value);
        findNeeds();
        f.value[0] = needed.value[0] * allowed;
        for (int c = 1; c < solved.length; c++) {
            f.value[c] = needed.value[c] * allowed;
        }
        if (solver == null) {
            addUpPressure();
        } else {
            solver.solve(this);
        }
    }

    void findNeeds() {
        double total = findNeed(0);
        for (int c = 1; c < solved.length; c++) {
            total += findNeed(c);
        }
        totalNeeded = total;
        allowed = FishingRate.allowed(total, limit());
    }

    private double findNeed(int c) {
        catchPerF.value[c] = loops.dot(selectivity[c].value, biology.midWeight.value, vulnerable.value);
        double need = solved[c] ? demand.value[c] / available(c) : demand.value[c];
        needed.value[c] = need;
        return need;
    }

    double available(int c) {
        return FishingRate.available(catchPerF.value[c], demand.value[c]);
    }

    void addUpPressure() {
        loops.scale(f.value[0], selectivity[0].value, pressure.value);
        for (int c = 1; c < solved.length; c++) {
            loops.addScaled(f.value[c], selectivity[c].value, pressure.value);
        }
    }

    /** Carries the survivors of the year's fishing into the next year, all but its recruits. */
    void age(StockYear next) {
        equation.alive(loops, numbers.value, biology.survival.value, pressure.value, 1, survivors.value);
        loops.moveUp(survivors.value, next.numbers.value);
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
        loops.moveDown(next.numbers.adjoint, survivors.adjoint);
        equation.reverseAlive(loops, numbers, biology.survival, pressure, 1, survivors);
        if (fellShort()) {
            reversePenalty();
        }
        if (solver == null) {
            reversePressure();
            reverseLimit();
            reverseNeeds();
        } else {
            // F is a fixed point of needs and limit: gather its adjoint, correct that for the loop, and go round once.
            reverseNeeds();
            reversePressure();
            solver.correctAdjoint(this);
            reverseLimit();
            reverseNeeds();
            reversePressure();
            Arrays.fill(f.adjoint, 0);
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
        for (int c = 0; c < solved.length; c++) {
            needed.adjoint[c] += byTotal;
        }
    }

    private void reversePressure() {
        reversePressure(0);
        for (int c = 1; c < solved.length; c++) {
            reversePressure(c);
        }
        loops.clear(pressure.adjoint);
    }

    private void reversePressure(int c) {
        f.adjoint[c] += loops.reverseScale(pressure.adjoint, f.value[c], selectivity[c]);
    }

    private void reverseLimit() {
        double byLimit = 0;
        if (fellShort()) {
            for (int c = 0; c < solved.length; c++) {
                byLimit += f.adjoint[c] * needed.value[c] / totalNeeded;
            }
            limit.addAdjoint(byLimit);
        }
        for (int c = 0; c < solved.length; c++) {
            needed.adjoint[c] += (f.adjoint[c] - byLimit) * allowed;
            f.adjoint[c] = 0;
        }
    }

    private void reverseNeeds() {
        reverseNeed(0);
        for (int c = 1; c < solved.length; c++) {
            reverseNeed(c);
        }
        equation.reverseVulnerable(biology, numbers, pressure, vulnerable);
    }

    private void reverseNeed(int c) {
        double adjoint = catchPerF.adjoint[c];
        if (solved[c]) {
            adjoint -= needed.adjoint[c] * (needed.value[c] / available(c));
        } else {
            demand.adjoint[c] += needed.adjoint[c];
        }
        catchPerF.adjoint[c] = 0;
        needed.adjoint[c] = 0;
        loops.reverseDot(adjoint, vulnerable, selectivity[c], biology.midWeight.value);
        if (biology.midWeight.varies) {
            loops.addProduct(adjoint, vulnerable.value, selectivity[c].value, biology.midWeight.adjoint);
        }
    }
}
