package snoek.assessment.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.Model;
import snoek.assessment.Starts;
import snoek.estimation.Finding;
import snoek.estimation.KeyedRandom;
import snoek.estimation.Optimum;
import snoek.estimation.QuasiNewton;
import snoek.input.Text;
import snoek.work.Parallel;

/** Single searches from random starts, to see whether any finds a better optimum than the fit's. */
public final class Jitter implements Diagnostic {
    /** Where one search ended. */
    public record End(double nll, boolean converged) {}

    private final Fit fit;
    private final List<End> ends = new ArrayList<>();

    /** The starts are of the kinds that a fit tries, with other random numbers. */
    public Jitter(Fit fit, int count, long seed, int threads) {
        this.fit = fit;
        long key = KeyedRandom.key(seed, "jitter");
        Parallel.<End>inOrder(
                threads,
                fit.optimum().parameters().isEmpty() ? 0 : count,
                () -> {
                    Model model = new Model(fit.spec());
                    return i -> search(model, i, KeyedRandom.key(key, i));
                },
                ends::add);
    }

    private End search(Model model, int number, long key) {
        double[] x = new Starts(model).scattered(number, fit.optimum().point(), new KeyedRandom().at(key));
        new QuasiNewton(model).minimise(x, QuasiNewton.CONVERGED);
        Optimum optimum = Optimum.near(model, x);
        return new End(optimum.value(), optimum.converged() && optimum.value() < Model.INFEASIBLE);
    }

    public List<End> ends() {
        return ends;
    }

    @Override
    public double lowestNll() {
        return ends.stream()
                .mapToDouble(End::nll)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Finding> findings() {
        if (ends.isEmpty()) {
            return List.of(new Finding("jitter", "nll", Double.NaN, "No other start was tried."));
        }
        double[] above = ends.stream()
                .filter(End::converged)
                .mapToDouble(end -> end.nll() - fit.nll())
                .toArray();
        long same = DoubleStream.of(above)
                .filter(gap -> Math.abs(gap) <= Fitter.SAME_NLL)
                .count();
        double[] worse = DoubleStream.of(above)
                .filter(gap -> gap > Fitter.SAME_NLL)
                .sorted()
                .toArray();
        StringBuilder verdict = new StringBuilder(
                lowestNll() < fit.nll() - Fitter.SAME_NLL
                        ? "The fit is not the best: a start reached an nll " + Text.rounded(fit.nll() - lowestNll(), 2)
                                + " lower; "
                        : "No start beat the fit: ");
        verdict.append(same).append(" of ").append(ends.size()).append(" reached its optimum");
        if (worse.length > 0) {
            verdict.append(", ")
                    .append(worse.length)
                    .append(" a worse one (the nearest by ")
                    .append(Text.rounded(worse[0], 2))
                    .append(" in nll)");
        }
        if (above.length < ends.size()) {
            verdict.append(", and ").append(ends.size() - above.length).append(" didn't converge");
        }
        return List.of(new Finding("jitter", "nll", same / (double) ends.size(), verdict + "."));
    }
}
