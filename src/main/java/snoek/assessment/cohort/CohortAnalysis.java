package snoek.assessment.cohort;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import snoek.input.table.LengthClass;

/** Jones's length cohort analysis of a model, and what follows from it. */
public final class CohortAnalysis {
    private final CohortModel model;
    private final List<CohortClass> classes;
    private final ThompsonBell prediction;
    private final YieldPoint msy;

    CohortAnalysis(CohortModel model) {
        this.model = model;
        this.classes = backCalculate(model);
        this.prediction = new ThompsonBell(model, classes);
        this.msy = prediction.maximum();
    }

    /** Whether every class stays within the range of the arithmetic. */
    static boolean computable(CohortModel model) {
        List<CohortClass> classes = backCalculate(model);
        double unfishedBiomass = new ThompsonBell(model, classes).at(0).meanBiomass();
        return Double.isFinite(unfishedBiomass)
                && classes.stream()
                        .allMatch(row -> row.meanBiomass() > 0 && Double.isFinite(row.f() + row.meanBiomass()));
    }

    /** From the last class down: N = (N_next·H + C)·H, and the natural deaths D − C are M times the mean numbers. */
    private static List<CohortClass> backCalculate(CohortModel model) {
        CohortClass[] classes = new CohortClass[model.classes().size()];
        double mortality = model.naturalMortality();
        for (int i = classes.length - 1; i >= 0; i--) {
            LengthClass row = model.classes().get(i);
            double caught = row.number();
            double numbers;
            double meanNumbers;
            double f;
            if (i == classes.length - 1) {
                f = model.terminalF();
                meanNumbers = caught / f;
                numbers = meanNumbers * (f + mortality);
            } else {
                double decline = model.halfwayDecline(i);
                double survivors = classes[i + 1].numbers();
                numbers = (survivors * decline + caught) * decline;
                meanNumbers = (numbers - survivors - caught) / mortality;
                f = caught / meanNumbers;
            }
            classes[i] =
                    new CohortClass(row.from(), model.end(i), caught, numbers, f, meanNumbers, model.meanWeight(i));
        }
        return List.of(classes);
    }

    public List<CohortClass> classes() {
        return classes;
    }

    /** The quantities of {@code estimates.csv}, in order. */
    public Map<String, Double> estimates() {
        YieldPoint halved = prediction.at(0.5);
        Map<String, Double> estimates = model.parameters();
        estimates.put("recruits", classes.get(0).numbers());
        estimates.put("mean_numbers", total(CohortClass::meanNumbers));
        estimates.put("mean_biomass", total(CohortClass::meanBiomass));
        estimates.put("mean_f", prediction.meanF());
        estimates.put("yield", total(CohortClass::catchWeight));
        estimates.put("msy", msy.yield());
        estimates.put("f_factor_msy", msy.factor());
        estimates.put("mean_biomass_msy", msy.meanBiomass());
        estimates.put("yield[0.5]", halved.yield());
        estimates.put("mean_biomass[0.5]", halved.meanBiomass());
        return estimates;
    }

    /** Whether yield is still rising at the largest factor searched, so that the MSY is only the yield there. */
    public boolean msyAtBound() {
        return msy.factor() == prediction.largestFactor();
    }

    /** Factors from 0 to 3 by 0.05, and then in wider steps to half as far again as that of MSY. */
    public List<YieldPoint> yieldCurve() {
        double end = Math.min(1.5 * msy.factor(), prediction.largestFactor());
        double usual = ThompsonBell.USUAL_FACTORS;
        DoubleStream near = IntStream.rangeClosed(0, (int) (20 * usual)).mapToDouble(i -> i / 20.0);
        DoubleStream far =
                IntStream.rangeClosed(1, end > usual ? 30 : 0).mapToDouble(i -> usual + (end - usual) * i / 30);
        return DoubleStream.concat(near, far).mapToObj(prediction::at).toList();
    }

    private double total(ToDoubleFunction<CohortClass> quantity) {
        return classes.stream().mapToDouble(quantity).sum();
    }
}
