package snoek.assessment.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.Model;
import snoek.assessment.YearlyQuantity;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.StockSpec;
import snoek.estimation.Finding;
import snoek.work.Parallel;

/** The fit made again with the last years taken off, one more each time, and Mohn's rho. */
public final class Retrospective implements Diagnostic {
    /** Hurtado-Ferro and others' (2015) rule of thumb for the spawning biomass of a long-lived stock. */
    private static final double LOWEST_USUAL = -0.15;

    private static final double HIGHEST_USUAL = 0.20;
    private static final int LEAST_YEARS = 3;
    private static final List<YearlyQuantity> SHOWN = List.of(
            YearlyQuantity.SPAWNING_BIOMASS, YearlyQuantity.DEPLETION, YearlyQuantity.RECRUITS, YearlyQuantity.F);

    /** One yearly value of one fit; peel 0 is the full fit. */
    public record Value(int peel, String quantity, int year, double value) {}

    private final Fit full;
    private final List<Fit> peels;
    private final List<Value> values = new ArrayList<>();

    /** Takes off up to so many years, as long as every stock keeps three. */
    public Retrospective(Fit full, int years, int threads) {
        ModelSpec spec = full.spec();
        int latestStart =
                spec.stocks().stream().mapToInt(StockSpec::firstYear).max().orElseThrow();
        int count = Math.max(0, Math.min(years, spec.currentYear() - latestStart - LEAST_YEARS));
        this.full = full;
        this.peels = Parallel.map(threads, count, i -> Fitter.fit(spec.endingIn(spec.lastCatchYear() - 1 - i), full));
        addValues(0, full);
        for (int i = 0; i < count; i++) {
            if (peels.get(i).trusted()) {
                addValues(i + 1, peels.get(i));
            }
        }
    }

    private void addValues(int peel, Fit fit) {
        Model model = fit.model();
        for (int s = 0; s < model.stockCount(); s++) {
            StockSpec stock = fit.spec().stocks().get(s);
            for (YearlyQuantity quantity : SHOWN) {
                int last = quantity.needsFishing()
                        ? fit.spec().lastCatchYear()
                        : fit.spec().currentYear();
                for (int year = stock.firstYear(); year <= last && quantity.existsFor(stock); year++) {
                    values.add(
                            new Value(peel, stock.prefix() + quantity.word(), year, quantity.of(model, s, year, true)));
                }
            }
        }
    }

    /** Those of a peel that failed are missing. */
    public List<Value> values() {
        return values;
    }

    /** The fits with one year off, with two, and so on. */
    List<Fit> peels() {
        return peels;
    }

    @Override
    public Optional<Refits> refits() {
        long failed = peels.stream().filter(peel -> !peel.trusted()).count();
        return Optional.of(new Refits(failed, peels.size(), "retrospective peels"));
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (StockSpec stock : full.spec().stocks()) {
            findings.add(rho(stock, YearlyQuantity.SPAWNING_BIOMASS));
            findings.add(rho(stock, YearlyQuantity.F));
        }
        for (int i = 0; i < peels.size(); i++) {
            Fit peel = peels.get(i);
            List<String> trouble = new ArrayList<>(peel.failures());
            Profiles.usualOnBounds(peel).stream()
                    .filter(name -> !Profiles.usualOnBounds(full).contains(name))
                    .forEach(name -> trouble.add(name + " runs to its bound"));
            if (!trouble.isEmpty()) {
                findings.add(new Finding(
                        "retrospective",
                        "peel " + (i + 1),
                        Double.NaN,
                        "With catches up to " + peel.spec().lastCatchYear() + ", " + String.join("; ", trouble) + "."));
            }
        }
        return findings;
    }

    /** The mean over peels of (peel − full)/full, in the peel's last year. */
    private Finding rho(StockSpec stock, YearlyQuantity quantity) {
        String name = stock.prefix() + quantity.word();
        Map<Integer, Double> fullByYear = new HashMap<>();
        Map<Integer, Value> lastByPeel = new TreeMap<>();
        for (Value value : values) {
            if (value.quantity().equals(name) && value.peel() == 0) {
                fullByYear.put(value.year(), value.value());
            } else if (value.quantity().equals(name)) {
                lastByPeel.put(value.peel(), value);
            }
        }
        // A year without a catch has an F of zero in every fit, and so no ratio.
        double[] errors = lastByPeel.values().stream()
                .filter(last -> requireNonNull(fullByYear.get(last.year())) > 0)
                .mapToDouble(last -> last.value() / requireNonNull(fullByYear.get(last.year())) - 1)
                .toArray();
        double rho = DoubleStream.of(errors).average().orElse(Double.NaN);
        String verdict = errors.length == 0
                ? "There is no peel to compare with the full fit."
                : "Over " + Words.count(errors.length, "peel") + ", the last year's estimate was on average "
                        + Words.percent(Math.abs(rho)) + (rho < 0 ? " lower" : " higher")
                        + " than it is with all the data"
                        + (quantity == YearlyQuantity.F ? "." : judgement(rho));
        return new Finding(
                "retrospective", name, rho, verdict + refits().orElseThrow().caveat());
    }

    private static String judgement(double rho) {
        return rho >= LOWEST_USUAL && rho <= HIGHEST_USUAL
                ? ", which is within the usual range of -15% to 20%."
                : ": a retrospective pattern, outside the usual range of -15% to 20%.";
    }
}
