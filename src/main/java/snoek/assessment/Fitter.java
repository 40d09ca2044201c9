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
        double[] written = starts.fromFile();
        double[] best = written.clone();
        search.minimise(best, QuasiNewton.CONVERGED);
        double lowest = search.value();
        for (int i = unchanged == null ? 0 : -1; i < jitters; i++) {
            double[] x = i < 0
                    ? starts.from(
                            requireNonNull(unchanged).optimum().parameters(),
                            unchanged.optimum().point())
                    : starts.jittered(i % 2 == 0 ? written : best, random.at(KeyedRandom.key(0, i)));
            search.forget();
            search.minimise(x, QuasiNewton.CONVERGED);
            if (search.value() < lowest - 10 * QuasiNewton.CONVERGED) {
                lowest = search.value();
                best = x;
            }
        }
        return new Fit(model, Optimum.near(model, best));
    }
}
