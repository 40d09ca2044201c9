package snoek.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import snoek.input.Text;
import snoek.simulation.tally.Figure;

/** Solves a rule's parameter for a target. Every step meets the same futures, so the statistic is a fixed function. */
public final class Tuner {
    private static final int SCAN = 8;

    /** One value that was tried. */
    public record Step(double value, Figure figure) {}

    private final DoubleFunction<Figure> statistic;
    private final double target;
    private final Map<Double, Step> steps = new LinkedHashMap<>();
    private boolean bracketed;

    public Tuner(DoubleFunction<Figure> statistic, double target) {
        this.statistic = statistic;
        this.target = target;
    }

    /** The value within the range whose statistic is nearest the target. */
    public Step solve(double low, double high) {
        double from = low;
        double to = high;
        // Where both ends miss on one side, the statistic may still cross in between: catch rises and then falls.
        for (int i = 1; i < SCAN && !(miss(from) * miss(to) <= 0); i++) {
            from = low + (high - low) * (i - 1) / SCAN;
            to = low + (high - low) * i / SCAN;
        }
        bracketed = miss(from) * miss(to) <= 0;
        if (bracketed && miss(from) != 0 && miss(to) != 0) {
            new BrentSolver(1e-9, 1e-5 * (high - low), 1e-7 * Math.abs(target)).solve(200, this::miss, from, to);
        }
        return Collections.min(
                steps.values(),
                Comparator.comparingDouble(step -> Math.abs(step.figure().mean() - target)));
    }

    private double miss(double value) {
        // Rounded as it will be written, so that the value in tuned.csv gives exactly the statistic beside it.
        double written = Double.parseDouble(Text.number(value));
        return steps.computeIfAbsent(written, tried -> new Step(tried, statistic.apply(tried)))
                        .figure()
                        .mean()
                - target;
    }

    /** A probability moves in jumps, so within its standard error is as near as a target can be met. */
    public boolean reached(Step step) {
        double error = Double.isNaN(step.figure().se()) || !bracketed
                ? 0
                : step.figure().se();
        return Math.abs(step.figure().mean() - target) <= Math.max(error, (bracketed ? 1e-3 : 1e-7) * Math.abs(target));
    }

    /** Whether the statistic was found on both sides of the target. */
    public boolean crossed() {
        return bracketed;
    }

    /** In the order that they were tried. */
    public List<Step> steps() {
        return List.copyOf(steps.values());
    }
}
