package snoek.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import snoek.assessment.spec.ModelSpec;
import snoek.estimation.DeltaMethod;
import snoek.estimation.Optimum;
import snoek.estimation.QuasiNewton;
import snoek.input.Text;

/** A model at its optimum, and what is wrong with it. It is immutable, so threads may share it. */
public final class Fit {
    private static final int MOST_NAMED = 8;

    private final ModelSpec spec;
    private final Optimum optimum;
    private final List<String> failures = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    Fit(Model model, Optimum optimum) {
        this.spec = model.spec();
        this.optimum = optimum;
        String undetermined = names(optimum::undetermined);
        if (!(optimum.value() < Model.INFEASIBLE)) {
            failures.add(
                    Double.isFinite(optimum.value())
                            ? "no parameters within the bounds keep the biomass above zero"
                            : "the likelihood is not a number at any start");
        } else if (!optimum.converged()) {
            failures.add(
                    optimum.predictedGain() < QuasiNewton.CONVERGED
                            ? "it didn't converge: the likelihood still curves down"
                            : "it didn't converge: a further step is predicted to gain "
                                    + Text.rounded(optimum.predictedGain(), 2));
        } else if (!determinesBiomass(model)) {
            failures.add("the data can't determine current biomass"
                    + (undetermined.isEmpty() ? "" : "; the parameters at fault are " + undetermined));
        }
        new StockSplit(spec).failure(model, optimum).ifPresent(failure -> failures.add(0, failure));
        if (!undetermined.isEmpty() && failures.isEmpty()) {
            remarks.add("the data leave undetermined: " + undetermined);
        }
        String atBound = names(i -> optimum.atBound(i) && !optimum.undetermined(i));
        if (!atBound.isEmpty()) {
            remarks.add("on a bound: " + atBound);
        }
        model.run(optimum.point());
        if (model.catchPenalty() > 0) {
            remarks.add("it ends with a catch penalty of " + Text.rounded(model.catchPenalty(), 3)
                    + ": the stock can't supply every catch, or reach its first depletion");
        }
    }

    /** The fit whose optimum was found earlier at this point. */
    public static Fit at(ModelSpec spec, double[] point) {
        Model model = new Model(spec);
        return new Fit(model, new Optimum(model, point));
    }

    private boolean determinesBiomass(Model model) {
        double[] sd = DeltaMethod.standardErrors(optimum, x -> {
            model.run(x);
            return IntStream.range(0, model.stockCount())
                    .mapToDouble(s -> model.stock(s).year(spec.currentYear()).spawningBiomass())
                    .toArray();
        });
        return DoubleStream.of(sd).noneMatch(Double::isNaN);
    }

    private String names(IntPredicate chosen) {
        List<String> names = IntStream.range(0, optimum.parameters().size())
                .filter(chosen)
                .mapToObj(i -> optimum.parameters().get(i).name())
                .toList();
        String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size()))) + more;
    }

    public ModelSpec spec() {
        return spec;
    }

    public Optimum optimum() {
        return optimum;
    }

    public double nll() {
        return optimum.value();
    }

    public double aic() {
        return 2 * nll() + 2 * optimum.parameters().size();
    }

    /** Whether it converged, with current biomass determined. */
    public boolean trusted() {
        return failures.isEmpty();
    }

    /** Why it is not to be trusted, each a clause. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    /** What a reviewer should know that is no failure: bounds, flat parameters, a catch penalty. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** A new model, evaluated at the optimum. */
    public Model model() {
        Model model = new Model(spec);
        model.nll(optimum.point());
        return model;
    }
}
