package snoek.population;

import java.util.HashMap;
import java.util.Map;
import snoek.population.gradient.AgeLoops;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Graph;
import snoek.population.gradient.Row;

/** A stock's schedules by age in one year. Most years share one. Rows must be asked for before the graph is swept. */
public final class Biology {

    /** A quantity of fish of an age, a fraction t through the year. */
    public interface Schedule {
        Expr at(int age, double t);
    }

    public final int firstAge;
    public final int ages;
    public final AgeLoops loops;

    final Row mortality;
    /** exp(−M/2). */
    final Row halfSurvival;
    /** exp(−M). */
    final Row survival;

    final Row midWeight;
    /** What a fish of the start of the year weighs at mid-year, times its chance to escape natural death until then. */
    final Row survivingWeight;
    /** Maturity times weight, and nothing at age 0. */
    final Row fecundity;
    /** Weight at the start of the year, and nothing at age 0. */
    final Row biomassWeight;
    /** What a fish of each age adds to next year's spawning biomass, if none is caught. */
    final Row nextFecundity;

    private final Graph graph;
    private final Expr[] mortalityAtAge;
    private final Schedule weight;
    private final Map<Double, Row> weights = new HashMap<>();
    private final Map<Double, Row> survivals = new HashMap<>();

    public Biology(Graph graph, int firstAge, int plusGroup, Schedule mortality, Schedule maturity, Schedule weight) {
        this.graph = graph;
        this.firstAge = firstAge;
        this.ages = plusGroup - firstAge + 1;
        this.loops = AgeLoops.of(ages);
        this.weight = weight;
        this.mortalityAtAge = new Expr[ages];
        Expr[] startWeight = new Expr[ages];
        Expr[] spawning = new Expr[ages];
        for (int a = 0; a < ages; a++) {
            mortalityAtAge[a] = mortality.at(firstAge + a, 0);
            startWeight[a] = firstAge + a == 0 ? Expr.ZERO : weight.at(firstAge + a, 0);
            spawning[a] = startWeight[a].times(maturity.at(firstAge + a, 0));
        }
        this.mortality = graph.row(ages, a -> mortalityAtAge[a]);
        this.halfSurvival = survivalTo(0.5);
        this.survival = survivalTo(1);
        this.midWeight = weightAt(0.5);
        this.survivingWeight = times(halfSurvival, midWeight);
        this.biomassWeight = graph.row(ages, a -> startWeight[a]);
        this.fecundity = graph.row(ages, a -> spawning[a]);
        this.nextFecundity = graph.row(ages, a -> naturalSurvival(a, 1).times(spawning[Math.min(a + 1, ages - 1)]));
    }

    public Row weightAt(double t) {
        return weights.computeIfAbsent(t, time -> graph.row(ages, a -> weight.at(firstAge + a, time)));
    }

    /** The product of two schedules by age. */
    public Row times(Row one, Row other) {
        return graph.product(one, other);
    }

    /** exp(−Mt). */
    public Row survivalTo(double t) {
        return survivals.computeIfAbsent(t, time -> graph.row(ages, a -> naturalSurvival(a, time)));
    }

    private Expr naturalSurvival(int a, double t) {
        return mortalityAtAge[a].times(-t).exp();
    }

    /** Numbers at equilibrium for each recruit, from the share of each age that survives the year. */
    void survivorship(double[] yearlySurvival, double[] perRecruit) {
        perRecruit[0] = 1;
        for (int a = 1; a < ages; a++) {
            perRecruit[a] = perRecruit[a - 1] * yearlySurvival[a - 1];
        }
        perRecruit[ages - 1] /= 1 - yearlySurvival[ages - 1];
    }

    /** The adjoint of {@link #survivorship}, by each age's total mortality, −ln(survival). */
    void reverseSurvivorship(double[] yearlySurvival, Row perRecruit, double[] mortalityAdjoint) {
        int last = ages - 1;
        double older = perRecruit.adjoint[last] * perRecruit.value[last];
        mortalityAdjoint[last] = -older * yearlySurvival[last] / (1 - yearlySurvival[last]);
        for (int a = last - 1; a >= 0; a--) {
            mortalityAdjoint[a] = -older;
            older += perRecruit.adjoint[a] * perRecruit.value[a];
        }
        loops.clear(perRecruit.adjoint);
    }
}
