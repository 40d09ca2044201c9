package snoek.population;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Where a stock settles under a constant F, with the current year's selectivity and productivity. */
public final class Equilibrium {
    private static final int SCAN = 12;

    /** A stock at equilibrium. */
    public record Point(double f, double yield, double spawningBiomass, double exploitableBiomass) {}

    private final Biology biology;
    private final StockRecruitment recruitment;
    private final CatchEquation equation;
    private final int year;
    private final double limit;
    private final double[] selectivity;
    private final double[] ones;
    private final double[] perRecruit;
    private final double[] scratch;
    private final double mostSustainable;

    /** For a stock with a recruitment curve, whose history has been run. */
    public Equilibrium(Stock stock) {
        this.biology = stock.usualBiology();
        this.recruitment = (StockRecruitment) stock.recruitment();
        this.year = stock.currentYear();
        this.equation = stock.year(year).equation;
        this.limit = stock.year(year).limit();
        this.selectivity = stock.selectivity(year).clone();
        this.ones = new double[biology.ages];
        this.perRecruit = new double[biology.ages];
        this.scratch = new double[biology.ages];
        Arrays.fill(ones, 1);
        this.mostSustainable = recruits(limit) >= 0 ? limit : root(this::recruits, 0, limit);
    }

    /** The F beyond which the stock dies out, or else the limit on F. */
    public double mostSustainableF() {
        return mostSustainable;
    }

    private double recruits(double f) {
        settle(f);
        return recruitment.equilibriumRecruits(spawningPerRecruit(), year);
    }

    private void settle(double f) {
        equation.alive(biology.loops, ones, biology.survival.value, f, selectivity, scratch);
        biology.survivorship(scratch, perRecruit);
    }

    private double spawningPerRecruit() {
        return biology.loops.dot(perRecruit, biology.fecundity.value);
    }

    private double settledYieldPerRecruit(double f) {
        return equation.catchAt(biology, perRecruit, f, selectivity, scratch);
    }

    private double yieldPerRecruit(double f) {
        settle(f);
        return settledYieldPerRecruit(f);
    }

    private double totalYield(double f) {
        return recruits(f) * settledYieldPerRecruit(f);
    }

    public Point at(double f) {
        double recruits = Math.max(0, recruits(f));
        double caught = recruits * settledYieldPerRecruit(f);
        equation.alive(biology.loops, perRecruit, biology.halfSurvival.value, f / 2, selectivity, scratch);
        double exploitable = biology.loops.dot(selectivity, biology.midWeight.value, scratch);
        return new Point(f, caught, recruits * spawningPerRecruit(), recruits * exploitable);
    }

    /** The largest yield with F within its limit. A domed selectivity can give two peaks, so the range is scanned first. */
    public Point msy() {
        int best = 1;
        double most = 0;
        for (int i = 1; i <= SCAN; i++) {
            double caught = totalYield(scanned(i, mostSustainable));
            if (caught > most) {
                best = i;
                most = caught;
            }
        }
        UnivariateFunction slope = f -> slope(this::totalYield, f, mostSustainable);
        double middle = scanned(best, mostSustainable);
        int other = slope.value(middle) > 0 ? Math.min(best + 1, SCAN) : best - 1;
        return at(other == best ? middle : root(slope, middle, scanned(other, mostSustainable)));
    }

    /** Where the slope of equilibrium yield is a tenth of that at zero. */
    public Point tenthOfYieldSlope() {
        return at(tenthOfSlope(this::totalYield, mostSustainable));
    }

    /** The usual F₀.₁: where the slope of yield per recruit is a tenth of that at zero. */
    public double tenthOfYieldPerRecruitSlope() {
        return tenthOfSlope(this::yieldPerRecruit, limit);
    }

    private static double tenthOfSlope(UnivariateFunction curve, double most) {
        double tenth = slope(curve, 0, most) / 10;
        UnivariateFunction excess = f -> slope(curve, f, most) - tenth;
        for (int i = 1; i <= SCAN; i++) {
            if (excess.value(scanned(i, most)) <= 0) {
                return root(excess, scanned(i - 1, most), scanned(i, most));
            }
        }
        return most;
    }

    /** Points that lie closer together at low F, where the peaks of long-lived stocks are. */
    private static double scanned(int i, double most) {
        return most * i * i / (SCAN * SCAN);
    }

    /** By central differences, with a step that leaves about ten digits. */
    private static double slope(UnivariateFunction curve, double f, double most) {
        double step = 1e-5 * (f + 0.01 * most);
        return (curve.value(f + step) - curve.value(f - step)) / (2 * step);
    }

    /** The root between two points, or the first of them if the sign doesn't change. */
    private static double root(UnivariateFunction function, double one, double other) {
        if (!(function.value(one) * function.value(other) <= 0) || one == other) {
            return one;
        }
        return new BrentSolver(1e-11, 1e-14, 0).solve(500, function, Math.min(one, other), Math.max(one, other));
    }
}
