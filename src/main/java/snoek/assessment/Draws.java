package snoek.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snoek.estimation.KeyedRandom;
import snoek.observation.Noise;

/** Draws a fit's parameters for one thread. Each draw is fixed by its key, whatever was drawn before it. */
public final class Draws {
    private static final int MOST_TRIES = 1000;

    private final Fit fit;
    private final Model fitted;
    private final Model real;
    private final Model working;
    private final KeyedRandom random = new KeyedRandom();
    private final Noise noise = new Noise(random, random::normal);
    private final Draw estimate;
    private @Nullable Refitter refitter;
    private @Nullable List<double[]> axes;

    public Draws(Fit fit) {
        this.fit = fit;
        this.fitted = fit.model();
        this.real = new Model(fit.spec());
        this.working = new Model(fit.spec());
        this.estimate = fitted.draw(fit.optimum().point());
    }

    /** The key of one replicate's draw, under the key of its model. */
    public static long key(long modelKey, int replicate) {
        return KeyedRandom.key(KeyedRandom.key(modelKey, "parameters"), replicate);
    }

    /** The fit itself: the same object every time. */
    public Draw estimate() {
        return estimate;
    }

    /** A draw by one of the methods that need no chain; null where it failed. */
    public @Nullable Draw next(Uncertainty method, long key) {
        return switch (method) {
            case NONE -> estimate;
            case HESSIAN -> normal(key);
            case BOOTSTRAP -> bootstrap(key);
            case MCMC -> throw new IllegalArgumentException("a chain's draws are made together, and passed to at()");
        };
    }

    /** These parameters, against the real data; null where they have no likelihood. */
    public @Nullable Draw at(double[] x) {
        return real.nll(x) < Model.INFEASIBLE ? real.draw(x) : null;
    }

    /** Normal, from the inverse Hessian. One that leaves the bounds is drawn again, and in the end moved onto them. */
    private @Nullable Draw normal(long key) {
        if (axes == null) {
            axes = fit.optimum().determinedAxes();
        }
        random.at(key);
        double[] move = new double[estimate.x().length];
        for (int tries = 1; ; tries++) {
            Arrays.fill(move, 0);
            for (double[] axis : axes) {
                double length = random.normal();
                Arrays.setAll(move, i -> move[i] + length * axis[i]);
            }
            double[] x = fit.optimum().along(move, 1);
            boolean inside = IntStream.range(0, x.length).allMatch(i -> x[i] == estimate.x()[i] + move[i]);
            Draw draw = inside || tries == MOST_TRIES ? at(x) : null;
            if (draw != null || tries == MOST_TRIES) {
                return draw;
            }
        }
    }

    /** Data simulated around the fit, then refitted. */
    private @Nullable Draw bootstrap(long key) {
        if (refitter == null) {
            refitter = new Refitter(working);
        }
        random.at(key);
        working.resample(fitted, noise);
        double[] x = fit.optimum().point();
        refitter.search().startWith(fit.optimum().inverseHessian());
        return refitter.refit(x) ? working.draw(x) : null;
    }

    /** How many gradients the last bootstrap refit took. */
    public int evaluations() {
        return refitter == null ? 0 : refitter.search().evaluations();
    }
}
