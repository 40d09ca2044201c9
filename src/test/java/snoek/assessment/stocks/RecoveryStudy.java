package snoek.assessment.stocks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.Model;
import snoek.assessment.Starts;
import snoek.assessment.diagnosis.SimulatedData;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.StockSpec;
import snoek.estimation.DeltaMethod;
import snoek.estimation.KeyedRandom;
import snoek.observation.Noise;

/** Prints the measured figures of docs/several-stocks.md. Its argument is the number of data sets. */
public final class RecoveryStudy {
    private static final double NORMAL_975 = 1.959964;

    private static final List<String> QUANTITIES = List.of("K", "h", "depletion");

    private record Estimate(double[] values, double[] sds) {}

    private RecoveryStudy() {}

    public static void main(String[] arguments) {
        int sets = Integer.parseInt(arguments[0]);
        Fit truth = Fitter.fit(ModelReader.read(SimulatedHake.TRUTH));
        ModelSpec spec = ModelReader.read(SimulatedHake.MODEL);
        printGradientCost(spec);
        study(truth, spec, sets, false);
        study(truth, spec, sets, true);
    }

    private static void study(Fit truth, ModelSpec spec, int sets, boolean redrawn) {
        System.out.println(
                redrawn ? "\nPenalties centred on the truth, with noise" : "\nPenalties as the file has them");
        double[] point = SimulatedHake.pointOf(truth, new Model(spec));
        List<Estimate> estimates = new ArrayList<>();
        for (int seed = 1; seed <= sets; seed++) {
            Model model = new Model(spec);
            if (redrawn) {
                KeyedRandom random = new KeyedRandom().at(KeyedRandom.key(seed, "penalties"));
                SimulatedHake.centrePenalties(model, point, new Noise(random, random::normal));
            }
            SimulatedHake.load(SimulatedData.around(truth.model(), seed), model);
            Fit fit = Fitter.fit(model, null, 0);
            if (fit.trusted()) {
                estimates.add(new Estimate(
                        headlines(model, fit.optimum().point()),
                        DeltaMethod.standardErrors(fit.optimum(), x -> headlines(model, x))));
            } else {
                System.out.println("seed " + seed + " is left out: " + String.join("; ", fit.failures()));
            }
        }
        System.out.println(estimates.size() + " of " + sets + " fits are trusted.");
        System.out.println("| Quantity | Truth | Bias (se) | Spread | Mean sd | Covered | On a bound |");
        double[] values = headlines(truth.model(), truth.optimum().point());
        for (int i = 0; i < values.length; i++) {
            printRow(i, values[i], estimates);
        }
    }

    /** The {@link #QUANTITIES} of each stock in turn. */
    private static double[] headlines(Model model, double[] x) {
        model.run(x);
        return IntStream.range(0, model.stockCount())
                .boxed()
                .flatMapToDouble(s -> {
                    StockSpec.Spawning spawning =
                            (StockSpec.Spawning) model.spec().stocks().get(s).renewal();
                    double unfished = model.stock(s).unfishedSpawningBiomass();
                    double current =
                            model.stock(s).year(model.spec().currentYear()).spawningBiomass();
                    return DoubleStream.of(unfished, model.value(spawning.steepness(), x), current / unfished);
                })
                .toArray();
    }

    private static void printRow(int i, double truth, List<Estimate> estimates) {
        DescriptiveStatistics errors = new DescriptiveStatistics();
        DescriptiveStatistics sds = new DescriptiveStatistics();
        int covered = 0;
        for (Estimate estimate : estimates) {
            double error = 100 * (estimate.values()[i] / truth - 1);
            double sd = 100 * estimate.sds()[i] / truth;
            errors.addValue(error);
            // A parameter on a bound has no sd, and so no interval to cover with.
            if (sd > 0) {
                sds.addValue(sd);
                covered += Math.abs(error) <= NORMAL_975 * sd ? 1 : 0;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s %s | %.4g | %+.1f%% (%.1f) | %.1f%% | %s | %d | %d |%n",
                SimulatedHake.STOCKS.get(i / QUANTITIES.size()),
                QUANTITIES.get(i % QUANTITIES.size()),
                truth,
                errors.getMean(),
                errors.getStandardDeviation() / Math.sqrt(estimates.size()),
                errors.getStandardDeviation(),
                sds.getN() == 0 ? "none" : String.format(Locale.ROOT, "%.1f%%", sds.getMean()),
                covered,
                estimates.size() - sds.getN());
    }

    /** Processor time in the fastest of many rounds, so that neither compilation nor other work on the machine counts. */
    private static void printGradientCost(ModelSpec spec) {
        Model model = new Model(spec);
        double[] x = new Starts(model).fromFile();
        double[] gradient = new double[x.length];
        double plain = Double.POSITIVE_INFINITY;
        double withGradient = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 200; round++) {
            plain = Math.min(plain, microseconds(() -> model.nll(x)));
            withGradient = Math.min(withGradient, microseconds(() -> model.evaluate(x, gradient)));
        }
        System.out.printf(
                Locale.ROOT,
                "%d parameters: an evaluation takes %.0f µs, and with its gradient %.0f µs, or %.1f times as long.%n",
                x.length,
                plain,
                withGradient,
                withGradient / plain);
    }

    private static double microseconds(Runnable work) {
        int calls = 100;
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        for (int call = 0; call < calls; call++) {
            work.run();
        }
        return (clock.getCurrentThreadCpuTime() - start) / 1e3 / calls;
    }
}
