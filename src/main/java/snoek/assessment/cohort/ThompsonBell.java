package snoek.assessment.cohort;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Thompson and Bell's prediction: the same recruits and pattern of fishing, with every F scaled by one factor. */
final class ThompsonBell {
    /** Factors up to this are always searched and shown. */
    static final double USUAL_FACTORS = 3;

    private static final double LARGEST_MEAN_F = 10;

    /** The search scans down from the largest factor in steps of 2%, which span ten powers of ten. */
    private static final double SCAN_RATIO = 1.02;

    private static final int SCAN_STEPS = 1200;

    private final double naturalMortality;
    private final List<CohortClass> classes;
    private final double[] declines;

    ThompsonBell(CohortModel model, List<CohortClass> classes) {
        this.naturalMortality = model.naturalMortality();
        this.classes = classes;
        this.declines = IntStream.range(0, classes.size() - 1)
                .mapToDouble(model::halfwayDecline)
                .toArray();
    }

    /** N_next = N(1/H − F/Z)/(H − F/Z), at least 0. No fish outlives the last class. */
    YieldPoint at(double factor) {
        double numbers = classes.get(0).numbers();
        double caught = 0;
        double biomass = 0;
        for (int i = 0; i < classes.size(); i++) {
            double f = factor * classes.get(i).f();
            double z = f + naturalMortality;
            double survivors =
                    i < declines.length ? numbers * Math.max(0, 1 / declines[i] - f / z) / (declines[i] - f / z) : 0;
            double classBiomass = (numbers - survivors) / z * classes.get(i).meanWeight();
            biomass += classBiomass;
            caught += f * classBiomass;
            numbers = survivors;
        }
        return new YieldPoint(factor, caught, biomass);
    }

    double meanF() {
        return classes.stream().mapToDouble(CohortClass::f).sum() / classes.size();
    }

    double largestFactor() {
        return Math.max(USUAL_FACTORS, LARGEST_MEAN_F / meanF());
    }

    /** The curve has a kink wherever a class is fished out, and may have several peaks, so a scan comes first. */
    YieldPoint maximum() {
        double largest = largestFactor();
        YieldPoint scanned = IntStream.range(0, SCAN_STEPS)
                .mapToObj(i -> at(largest / Math.pow(SCAN_RATIO, i)))
                .max(Comparator.comparingDouble(YieldPoint::yield))
                .orElseThrow();
        double refined = new BrentOptimizer(1e-10, Double.MIN_NORMAL)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(factor -> at(factor).yield()),
                        GoalType.MAXIMIZE,
                        new SearchInterval(
                                scanned.factor() / SCAN_RATIO, Math.min(largest, scanned.factor() * SCAN_RATIO)))
                .getPoint();
        return at(refined).yield() > scanned.yield() ? at(refined) : scanned;
    }
}
