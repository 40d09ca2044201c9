package snoek.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Estimates;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.Model;
import snoek.assessment.PosteriorSample;
import snoek.assessment.Uncertainty;
import snoek.assessment.YearlyQuantity;
import snoek.assessment.spec.StockSpec;
import snoek.study.scenario.Scenario;

/**
 * One operating model, fitted: all that its replicates and the result files need of the fit.
 *
 * @param usable false for a model that is left out
 * @param chainDraws under MCMC, each replicate's parameters; else none
 * @param effectiveShare the effective number of those draws over their number
 */
public record Conditioned(
        double[] point,
        double nll,
        double aic,
        boolean usable,
        List<String> failures,
        List<String> remarks,
        List<Estimate> estimates,
        List<History> history,
        double[][] chainDraws,
        double effectiveShare)
        implements Serializable {

    /** Chains shorter than this can't show whether they have mixed, so fewer replicates are spread over this many draws. */
    private static final int FEWEST_CHAIN_DRAWS = 1000;

    /** Chains that haven't mixed are run again, each time this much longer. */
    private static final int LENGTHENING = 4;

    /** Chains with this many draws in all are not lengthened. */
    private static final int LONG_ENOUGH = 16_000;

    private static final List<YearlyQuantity> HISTORY =
            List.of(YearlyQuantity.SPAWNING_BIOMASS, YearlyQuantity.DEPLETION, YearlyQuantity.CATCH, YearlyQuantity.F);

    /** One row of {@code estimates.csv}. */
    public record Estimate(String quantity, double value, double sd, String flag) implements Serializable {}

    /** One fitted quantity of a stock, year by year. */
    public record History(int stock, String quantity, int firstYear, double[] values) implements Serializable {}

    static Conditioned of(Scenario scenario, Scenario.OperatingModel model, @Nullable Fit unchanged) {
        Fit fit = Fitter.fit(model.reader().get(), unchanged);
        List<String> failures = new ArrayList<>(fit.failures());
        List<String> remarks = new ArrayList<>(fit.remarks());
        double[][] draws = new double[0][];
        double effectiveShare = 1;
        if (fit.trusted() && scenario.uncertainty() == Uncertainty.MCMC) {
            PosteriorSample posterior = sample(fit, scenario, model.key());
            List<double[]> points = posterior.points();
            draws = IntStream.range(0, scenario.replicates())
                    .mapToObj(i -> points.get((int) ((long) i * points.size() / scenario.replicates())))
                    .toArray(double[][]::new);
            effectiveShare = Math.min(1, posterior.effectiveSize() / scenario.replicates());
            if (points.size() > firstLength(scenario)) {
                remarks.add(
                        "the chains were lengthened to " + points.size() + " draws, since shorter ones hadn't mixed");
            }
            posterior.failure().ifPresent(failures::add);
            posterior.remark().ifPresent(remarks::add);
        }
        return new Conditioned(
                fit.optimum().point(),
                fit.nll(),
                fit.aic(),
                fit.trusted(),
                failures,
                remarks,
                estimates(fit),
                history(fit),
                draws,
                effectiveShare);
    }

    private static int firstLength(Scenario scenario) {
        return Math.max(FEWEST_CHAIN_DRAWS, scenario.replicates());
    }

    private static PosteriorSample sample(Fit fit, Scenario scenario, long key) {
        for (int count = firstLength(scenario); ; count *= LENGTHENING) {
            PosteriorSample posterior = new PosteriorSample(fit, scenario.mcmc(), count, key, 1);
            if (posterior.failure().isEmpty() || count >= LONG_ENOUGH) {
                return posterior;
            }
        }
    }

    private static List<Estimate> estimates(Fit fit) {
        Estimates estimates = Estimates.withoutSeries(fit);
        return IntStream.range(0, estimates.values().length)
                .mapToObj(i -> new Estimate(
                        estimates.labels().get(i).quantity(),
                        estimates.values()[i],
                        estimates.sds()[i],
                        estimates.flag(i)))
                .toList();
    }

    private static List<History> history(Fit fit) {
        Model model = fit.model();
        int current = fit.spec().currentYear();
        List<History> history = new ArrayList<>();
        for (int s = 0; s < model.stockCount(); s++) {
            int stock = s;
            StockSpec spec = fit.spec().stocks().get(s);
            for (YearlyQuantity quantity : HISTORY) {
                if (quantity.existsFor(spec)) {
                    double[] values = IntStream.rangeClosed(
                                    spec.firstYear(), current - (quantity.needsFishing() ? 1 : 0))
                            .mapToDouble(year -> quantity.of(model, stock, year, true))
                            .toArray();
                    history.add(new History(s, quantity.word(), spec.firstYear(), values));
                }
            }
        }
        return history;
    }
}
