package snoek.assessment;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import snoek.assessment.spec.ModelSpec;
import snoek.estimation.KeyedRandom;
import snoek.estimation.Optimum;
import snoek.estimation.QuasiNewton;
import snoek.work.Stage;

/** Fits a model from several starts, and keeps the best. */
public final class Fitter {
    private static final int JITTERS = 10;
    /** A large model takes long to fit, so it gets fewer jitters: about this many parameters' worth. */
    private static final int JITTERED_PARAMETERS = 1200;

    /** While fewer searches than this agree on the best optimum, more are made. */
    private static final int AGREEING = 3;

    /** Even so, there are at most this many times the usual number. */
    private static final int MOST_ROUNDS = 3;

    /** Two values of the nll that differ by less than this belong to one optimum. */
    public static final double SAME_NLL = 1e-3;

    private Fitter() {}

    public static Fit fit(ModelSpec spec) {
        return fit(spec, null);
    }

    /** {@code unchanged} is the fit of the model before its changes, whose optimum is one of the starts. */
    public static Fit fit(ModelSpec spec, @Nullable Fit unchanged) {
        Model model = new Model(spec);
        int size = Math.max(1, model.parameters().size());
        int jitters = size < 10 ? 2 * JITTERS : Math.min(JITTERS, JITTERED_PARAMETERS / size);
        return Stage.FIT.time(spec.name(), () -> fit(model, unchanged, jitters));
    }

    public static Fit fit(Model model, @Nullable Fit unchanged, int jitters) {
        Starts starts = new Starts(model);
        QuasiNewton search = new QuasiNewton(model);
        KeyedRandom random = new KeyedRandom();
        double[] best = starts.fromFile();
        search.minimise(best, QuasiNewton.CONVERGED);
        double lowest = search.value();
        int agreeing = 1;
        for (int i = unchanged == null ? 0 : -1;
                i < (agreeing < Math.min(AGREEING, jitters) ? MOST_ROUNDS : 1) * jitters;
                i++) {
            double[] x = i < 0
                    ? starts.from(
                            requireNonNull(unchanged).optimum().parameters(),
                            unchanged.optimum().point())
                    : starts.scattered(i, best, random.at(KeyedRandom.key(0, i)));
            search.forget();
            search.minimise(x, QuasiNewton.CONVERGED);
            if (search.value() < lowest + SAME_NLL) {
                agreeing = search.value() < lowest - SAME_NLL ? 1 : agreeing + 1;
            }
            if (search.value() < lowest - 10 * QuasiNewton.CONVERGED) {
                lowest = search.value();
                best = x;
            }
        }
        return new Fit(model, Optimum.near(model, best));
    }
}
