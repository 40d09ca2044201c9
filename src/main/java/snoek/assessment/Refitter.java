package snoek.assessment;

import snoek.estimation.KeyedRandom;
import snoek.estimation.QuasiNewton;
import snoek.work.Stage;

/** Refits a model whose data have changed a little, from a known optimum and its inverse Hessian. */
public final class Refitter {
    private static final int RESTARTS = 3;

    private final Model model;
    private final QuasiNewton search;
    private final KeyedRandom random = new KeyedRandom();

    public Refitter(Model model) {
        this.model = model;
        this.search = new QuasiNewton(model);
    }

    public QuasiNewton search() {
        return search;
    }

    /**
     * Moves x to the optimum that is reached from it, with the inverse Hessian that {@link #search} holds, and says
     * whether it converged. If so, the model is left evaluated there.
     */
    public boolean refit(double[] x) {
        Stage.Span span = Stage.REFIT.begin(model.spec().name());
        boolean converged = converges(x);
        for (int i = 0; i < RESTARTS && !converged; i++) {
            // First on from where it stuck, then from the file's start, then from a jitter of that.
            Starts starts = new Starts(model);
            double[] start = i == 0 ? x : starts.fromFile();
            System.arraycopy(i == 2 ? starts.jittered(start, random.at(0)) : start, 0, x, 0, x.length);
            search.forget();
            converged = converges(x);
        }
        span.close();
        return converged;
    }

    private boolean converges(double[] x) {
        return search.minimise(x, QuasiNewton.CONVERGED) && model.feasible();
    }
}
