package snoek.assessment.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Draw;
import snoek.assessment.Draws;
import snoek.assessment.Estimates;
import snoek.assessment.Fit;
import snoek.assessment.Outputs;
import snoek.assessment.Uncertainty;
import snoek.assessment.spec.StockSpec;
import snoek.estimation.Finding;
import snoek.estimation.KeyedRandom;
import snoek.work.Parallel;

/** Takes the fit for the truth, and sees whether the bootstrap's refits to simulated data give it back. */
public final class SelfTest implements Diagnostic {
    private static final double TOLERATED_BIAS = 0.1;
    private static final List<String> STATUS = List.of(
            "spawning_biomass",
            "depletion",
            "unfished_spawning_biomass",
            "initial_biomass",
            "replacement_yield",
            "msy");

    private final Map<String, Double> truth = new LinkedHashMap<>();
    private final List<Map<String, Double>> estimates = new ArrayList<>();
    private final List<String> onBounds;
    private final Estimates fitted;

    public SelfTest(Fit fit, int count, long seed, int threads) {
        this.onBounds = Profiles.usualOnBounds(fit);
        this.fitted = Estimates.withoutSeries(fit);
        for (StockSpec stock : fit.spec().stocks()) {
            for (String quantity : STATUS) {
                if (fitted.indexOf(stock.prefix() + quantity) >= 0) {
                    truth.put(stock.prefix() + quantity, fitted.value(stock.prefix() + quantity));
                }
            }
        }
        long key = KeyedRandom.key(seed, "self-test");
        Parallel.<Map<String, Double>>inOrder(
                threads,
                fit.optimum().parameters().isEmpty() ? 0 : count,
                () -> {
                    Draws draws = new Draws(fit);
                    Outputs outputs = new Outputs(fit.spec());
                    return i -> estimate(draws.next(Uncertainty.BOOTSTRAP, Draws.key(key, i)), outputs);
                },
                estimates::add);
    }

    private Map<String, Double> estimate(@Nullable Draw draw, Outputs outputs) {
        Map<String, Double> found = new HashMap<>();
        double[] values = draw == null ? new double[0] : outputs.of(draw);
        for (int i = 0; i < values.length; i++) {
            Outputs.Label label = outputs.labels().get(i);
            if (label.year() == Outputs.NO_YEAR && truth.containsKey(label.quantity())) {
                found.put(label.quantity(), values[i]);
            }
        }
        return found;
    }

    public Map<String, Double> truth() {
        return truth;
    }

    /** By replicate; empty where the refit failed. */
    public List<Map<String, Double>> estimates() {
        return estimates;
    }

    @Override
    public Optional<Refits> refits() {
        return Optional.of(
                new Refits(estimates.stream().filter(Map::isEmpty).count(), estimates.size(), "simulated data sets"));
    }

    @Override
    public List<Finding> findings() {
        return truth.entrySet().stream()
                .map(one -> bias(one.getKey(), one.getValue()))
                .toList();
    }

    /** A refit starts from the truth, so it would seem to recover whatever the data say nothing of. */
    private boolean untestable(String quantity) {
        int i = fitted.indexOf(quantity);
        return fitted.labels().get(i).varies()
                && Double.isNaN(fitted.sds()[i])
                && !fitted.flag(i).equals("at_bound");
    }

    private Finding bias(String quantity, double value) {
        if (untestable(quantity)) {
            return new Finding(
                    "self_test", quantity, Double.NaN, "The fit doesn't determine it, so there is nothing to recover.");
        }
        String caveat = refits().orElseThrow().caveat();
        double[] errors = estimates.stream()
                .filter(found -> !found.isEmpty())
                .mapToDouble(found -> requireNonNull(found.get(quantity)) / value - 1)
                .toArray();
        if (errors.length == 0 || !(value > 0)) {
            String why = errors.length == 0
                    ? "There is no refit to judge."
                    : "The truth is zero, so there is no relative error.";
            return new Finding("self_test", quantity, Double.NaN, why + caveat);
        }
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double median = percentile.evaluate(errors, 50);
        // A sign test at two standard errors keeps a few noisy refits from being called a bias.
        double imbalance = Math.abs(DoubleStream.of(errors).map(Math::signum).sum());
        String opening;
        if (Math.abs(median) <= TOLERATED_BIAS) {
            opening = "Recovered to within " + Words.percent(TOLERATED_BIAS);
        } else {
            opening = imbalance > 2 * Math.sqrt(errors.length) ? "Biased" : "Too scattered to tell";
        }
        String cause = opening.equals("Biased") && !onBounds.isEmpty()
                ? " The truth has " + String.join(" and ", onBounds) + " on a bound, where refits can err only one way."
                : "";
        return new Finding(
                "self_test",
                quantity,
                median,
                opening + ": the median of " + Words.count(errors.length, "refit") + " is "
                        + Words.percent(Math.abs(median))
                        + (median < 0 ? " below" : " above") + " the truth, and 90% of the errors are from "
                        + Words.percent(percentile.evaluate(errors, 5)) + " to "
                        + Words.percent(percentile.evaluate(errors, 95))
                        + "." + cause + caveat);
    }
}
