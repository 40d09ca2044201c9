package snoek.estimation.mcmc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import snoek.estimation.KeyedRandom;
import snoek.estimation.Objective;

/** Samples exp(−objective), uniform in the parameters as the file writes them, within their bounds. */
public final class Nuts {
    private Nuts() {}

    /**
     * Runs the chains, with the same result on any number of threads.
     *
     * @param objectives gives a new objective at each call, and is called only on the caller's thread
     * @param covariance a positive-definite inverse Hessian at the mode, from which warm-up starts
     * @param draws the total that is kept; with fewer draws than chains, the spare chains aren't run
     */
    public static Chains sample(
            Supplier<Objective> objectives,
            double[] mode,
            double[][] covariance,
            McmcSettings settings,
            int draws,
            long key,
            int threads) {
        if (draws < 1 || threads < 1) {
            throw new IllegalArgumentException("draws and threads must be at least 1");
        }
        int chains = Math.min(settings.chains(), draws);
        List<Callable<Chain.Result>> work = new ArrayList<>();
        Metric start = mode.length == 0 ? null : FirstMetric.at(objectives.get(), mode, covariance);
        for (int c = 0; c < chains; c++) {
            int kept = draws / chains + (c < draws % chains ? 1 : 0);
            if (start == null) {
                work.add(() -> new Chain.Result(Collections.nCopies(kept, mode), 0, 0, 0));
            } else {
                KeyedRandom random = new KeyedRandom().at(KeyedRandom.key(key, c));
                Chain chain = new Chain(new Posterior(objectives.get()), start, random);
                work.add(() -> chain.run(settings, kept));
            }
        }
        return new Chains(runAll(work, Math.min(threads, chains)));
    }

    private static List<Chain.Result> runAll(List<Callable<Chain.Result>> work, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Chain.Result> results = new ArrayList<>();
            for (Future<Chain.Result> chain : work.stream().map(pool::submit).toList()) {
                results.add(chain.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("sampling was interrupted", e);
        } catch (ExecutionException e) {
            throw new IllegalStateException("a chain failed: " + e.getCause(), e);
        } finally {
            pool.shutdownNow();
        }
    }
}
