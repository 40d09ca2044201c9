package snoek.population;

import org.jspecify.annotations.Nullable;
import snoek.population.gradient.AgeLoops;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Row;

/** Recruits from spawning biomass, scaled by K and R₀, and the equilibrium that the stock starts from. */
public final class StockRecruitment implements Recruitment {
    /** Keeps logarithms and ratios finite in a stock that has crashed. */
    private static final double LEAST = 1e-150;

    private final RecruitmentCurve curve;
    private final Expr unfishedBiomass;
    private final boolean givenAsExploitable;
    private final Expr initialDepletion;
    private final Row firstSelectivity;
    private final Row productivity;
    private final int firstYear;
    private final Biology biology;

    private final Row unfished;
    private final InitialAges initialAges;
    private final double[] scratch;

    private double unfishedPerRecruit;
    private double givenPerRecruit;
    private double k;
    private double usualPerK;
    private double r0;
    private double firstRecruits;
    private double kAdjoint;
    private double logR0Adjoint;

    /**
     * @param unfishedBiomass K, or with {@code givenAsExploitable} the unfished exploitable biomass
     * @param productivity the factor on K and R₀ inside the curve, for each year from {@code firstYear}
     */
    public StockRecruitment(
            Biology biology,
            RecruitmentCurve curve,
            Expr unfishedBiomass,
            boolean givenAsExploitable,
            Expr initialDepletion,
            Row firstSelectivity,
            int firstYear,
            Row productivity) {
        this.biology = biology;
        this.curve = curve;
        this.unfishedBiomass = unfishedBiomass;
        this.givenAsExploitable = givenAsExploitable;
        this.initialDepletion = initialDepletion;
        this.firstSelectivity = firstSelectivity;
        this.firstYear = firstYear;
        this.productivity = productivity;
        this.unfished = new Row(biology.ages);
        this.initialAges = new InitialAges(biology, firstSelectivity);
        this.scratch = new double[biology.ages];
    }

    /** K. */
    public double unfishedSpawningBiomass() {
        return k;
    }

    public double unfishedRecruits() {
        return r0;
    }

    public double unfishedTotalBiomass() {
        return r0 * biology.loops.dot(unfished.value, biology.biomassWeight.value);
    }

    public double unfishedExploitableBiomass(double[] selectivity) {
        return r0 * exploitablePerRecruit(selectivity);
    }

    private double exploitablePerRecruit(double[] selectivity) {
        biology.loops.multiply(unfished.value, biology.halfSurvival.value, scratch);
        return biology.loops.dot(scratch, selectivity, biology.midWeight.value);
    }

    /** Grows from zero where no fishing can bring the first year down to its depletion. */
    public double initialPenalty() {
        return initialAges.penalty();
    }

    @Override
    public void start(StockYear first) {
        curve.update();
        biology.survivorship(biology.survival.value, unfished.value);
        unfishedPerRecruit = biology.loops.dot(unfished.value, biology.fecundity.value);
        givenPerRecruit = givenAsExploitable ? exploitablePerRecruit(firstSelectivity.value) : unfishedPerRecruit;
        r0 = unfishedBiomass.value() / givenPerRecruit;
        k = givenAsExploitable ? r0 * unfishedPerRecruit : unfishedBiomass.value();
        usualPerK = 1 / k;
        firstRecruits = expected(earlierSpawningBiomass(), firstYear);
        initialAges.solve(earlierSpawningBiomass() / firstRecruits, startsUnfished());
        biology.loops.scale(firstRecruits, initialAges.perRecruit.value, first.numbers.value);
    }

    private boolean startsUnfished() {
        return !initialDepletion.varies() && initialDepletion.value() == 1 && productivity.value[0] == 1;
    }

    @Override
    public double earlierSpawningBiomass() {
        return initialDepletion.value() * k;
    }

    @Override
    public double expected(double spawningBiomass, int year) {
        return expectedAt(spawningBiomass, productivity.value[year - firstYear]);
    }

    /** The same for many spawning biomasses. */
    void expected(double[] spawningBiomass, int year, double[] out) {
        double p = productivity.value[year - firstYear];
        for (int i = 0; i < out.length; i++) {
            out[i] = expectedAt(spawningBiomass[i], p);
        }
    }

    private double expectedAt(double spawningBiomass, double p) {
        return p * r0 * curve.at(spawningBiomass * perK(p) + LEAST) + LEAST * r0;
    }

    /** Most years have the usual productivity, and are spared a division. */
    private double perK(double p) {
        return p == 1 ? usualPerK : 1 / (p * k);
    }

    /** The recruits that sustain themselves at this spawning biomass per recruit; negative where the stock dies out. */
    double equilibriumRecruits(double spawningPerRecruit, int year) {
        return curve.equilibrium(spawningPerRecruit / unfishedPerRecruit)
                * productivity.value[year - firstYear]
                * k
                / spawningPerRecruit;
    }

    @Override
    public void reverseExpected(double adjoint, double logAdjoint, StockYear year, @Nullable StockYear parents) {
        double total = logAdjoint + adjoint * year.expectedRecruits;
        if (parents == null) {
            reverseEarlier(reverseLog(earlierSpawningBiomass(), year.year, total));
        } else {
            parents.spawningAdjoint += reverseLog(parents.spawning, year.year, total);
        }
    }

    /** From the adjoint of ln(expected recruits), returns that of the spawning biomass. */
    private double reverseLog(double spawningBiomass, int year, double adjoint) {
        double p = productivity.value[year - firstYear];
        double perK = perK(p);
        double x = spawningBiomass * perK + LEAST;
        double byLogX = curve.reverseLog(x, adjoint);
        logR0Adjoint += adjoint;
        kAdjoint -= byLogX * perK * p;
        productivity.adjoint[year - firstYear] += (adjoint - byLogX) * perK * k;
        return byLogX * (perK / x);
    }

    private void reverseEarlier(double adjoint) {
        initialDepletion.addAdjoint(adjoint * k);
        kAdjoint += adjoint * initialDepletion.value();
    }

    @Override
    public void reverseStart(StockYear first) {
        AgeLoops loops = biology.loops;
        double earlier = earlierSpawningBiomass();
        loops.addScaled(firstRecruits, first.numbers.adjoint, initialAges.perRecruit.adjoint);
        double byTarget = initialAges.reverse();
        double byLogRecruits = firstRecruits * loops.dot(first.numbers.adjoint, initialAges.perRecruit.value)
                - byTarget * earlier / firstRecruits;
        reverseEarlier(byTarget / firstRecruits + reverseLog(earlier, firstYear, byLogRecruits));

        // K is R₀ times spawning biomass per recruit, and R₀ the given biomass over its own per recruit.
        double byLogR0 = logR0Adjoint + kAdjoint * k;
        double bySpawning = kAdjoint * r0;
        double byGiven = -byLogR0 / givenPerRecruit;
        unfishedBiomass.addAdjoint(byLogR0 / unfishedBiomass.value());
        if (givenAsExploitable) {
            reverseExploitablePerRecruit(byGiven);
        } else {
            bySpawning += byGiven;
        }
        loops.addScaled(bySpawning, biology.fecundity.value, unfished.adjoint);
        loops.addScaled(bySpawning, unfished.value, biology.fecundity.adjoint);
        biology.reverseSurvivorship(biology.survival.value, unfished, scratch);
        loops.addScaled(1, scratch, biology.mortality.adjoint);
        kAdjoint = 0;
        logR0Adjoint = 0;
    }

    private void reverseExploitablePerRecruit(double adjoint) {
        AgeLoops loops = biology.loops;
        loops.multiply(firstSelectivity.value, biology.midWeight.value, scratch);
        loops.reverseDot(adjoint, unfished, biology.halfSurvival, scratch);
        loops.multiply(unfished.value, biology.halfSurvival.value, scratch);
        loops.reverseDot(adjoint, firstSelectivity, biology.midWeight, scratch);
    }
}
