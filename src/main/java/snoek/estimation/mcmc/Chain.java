package snoek.estimation.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import snoek.estimation.KeyedRandom;

/** One chain: a dispersed start, the warm-up that adapts its metric and step, and then its draws. */
final class Chain {
    /** What a chain did after warm-up. */
    record Result(List<double[]> draws, long transitions, int divergences, int depthLimitHits) {}

    /** Starts lie this many guessed standard deviations out, so that chains which agree have forgotten them. */
    private static final double DISPERSION = 2;

    private static final int FIRST_WINDOW = 25;
    private static final int MOST_HALVINGS = 60;

    private final Posterior posterior;
    private final KeyedRandom random;
    private final Trajectory trajectory;
    private final Point point;
    private Metric metric;
    private Hamiltonian hamiltonian;

    Chain(Posterior posterior, Metric metric, KeyedRandom random) {
        this.posterior = posterior;
        this.metric = metric;
        this.random = random;
        this.hamiltonian = new Hamiltonian(posterior, metric);
        this.trajectory = new Trajectory(metric.size(), random);
        this.point = new Point(metric.size());
    }

    Result run(McmcSettings settings, int kept) {
        disperse();
        double step = warmUp(settings.warmup());
        List<double[]> draws = new ArrayList<>(kept);
        int divergences = 0;
        int depthLimitHits = 0;
        while (draws.size() < kept) {
            for (int i = 0; i < settings.thin(); i++) {
                Trajectory.End end = advance(step);
                divergences += end == Trajectory.End.DIVERGENCE ? 1 : 0;
                depthLimitHits += end == Trajectory.End.DEPTH_LIMIT ? 1 : 0;
            }
            draws.add(hamiltonian.coordinates(point));
        }
        return new Result(draws, (long) kept * settings.thin(), divergences, depthLimitHits);
    }

    private Trajectory.End advance(double step) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the chain was stopped");
        }
        return trajectory.advance(hamiltonian, point, step);
    }

    /** Leaves the centre in a random direction, less far where the density falls much faster than was guessed. */
    private void disperse() {
        hamiltonian.evaluate(point);
        double lowest = point.logDensity - DISPERSION * DISPERSION * (metric.size() + 5);
        Point start = new Point(metric.size());
        Arrays.setAll(start.position, i -> DISPERSION * random.normal());
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            hamiltonian.evaluate(start);
            if (start.logDensity > lowest) {
                point.copy(start);
                return;
            }
            Arrays.setAll(start.position, i -> start.position[i] / 2);
        }
    }

    /**
     * Spends a twentieth of the transitions reaching the posterior, then refines the metric in windows of doubling
     * length, and tunes the step alone for the last fifth. Returns that step.
     */
    private double warmUp(int transitions) {
        int done = transitions / 20;
        int windowsEnd = transitions - transitions / 5;
        StepSize step = firstStep();
        tune(step, done, visited -> {});
        for (long length = FIRST_WINDOW; done + length <= windowsEnd; length *= 2) {
            int taken = done + 3 * length > windowsEnd ? windowsEnd - done : (int) length;
            MetricWindow window = new MetricWindow(metric.size());
            tune(step, taken, window::add);
            done += taken;
            metric = window.refine(metric, point);
            hamiltonian = new Hamiltonian(posterior, metric);
            Arrays.fill(point.position, 0);
            hamiltonian.evaluate(point);
            step = firstStep();
        }
        tune(step, transitions - done, visited -> {});
        return step.settled();
    }

    private void tune(StepSize step, int transitions, Consumer<Point> visitor) {
        for (int i = 0; i < transitions; i++) {
            advance(step.trial());
            step.learn(trajectory.acceptance());
            visitor.accept(point);
        }
    }

    /** Halves the step that would suit a standard normal until one such step is likely to be accepted. */
    private StepSize firstStep() {
        double step = Math.pow(metric.size(), -0.25);
        for (int i = 0; i < MOST_HALVINGS && trajectory.acceptanceOfOneStep(hamiltonian, point, step) < 0.8; i++) {
            step /= 2;
        }
        return new StepSize(step);
    }
}
