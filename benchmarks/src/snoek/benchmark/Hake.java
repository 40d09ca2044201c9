package snoek.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Draw;
import snoek.assessment.Draws;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.Model;
import snoek.assessment.Starts;
import snoek.assessment.Uncertainty;
import snoek.assessment.format.ModelReader;
import snoek.estimation.QuasiNewton;
import snoek.input.Change;
import snoek.input.Inputs;
import snoek.study.Conditioned;
import snoek.study.Study;
import snoek.study.Unit;
import snoek.study.UnitResult;
import snoek.study.Worker;
import snoek.study.scenario.Scenario;
import snoek.study.scenario.ScenarioReader;
import snoek.work.Progress;

/** The pieces of work that are timed, on the shipped hake, through the classes that the commands use. */
final class Hake {
    static final Path MODEL = Path.of("operating-models/namibian-hake/model.yaml");
    static final Path PROJECTION = Path.of("benchmarks/projection.yaml");

    /** In one unit of work, as a run of a million replicates has them. */
    static final int REPLICATES = 16_384;

    static final int YEARS = 20;

    private final Model model;
    private final QuasiNewton search;
    private final Starts starts;
    private final Draws draws;
    private final double[] optimum;
    private final double[] gradient;
    private int replicate;

    Hake() {
        Fit fit = Fitter.fit(ModelReader.read(MODEL));
        this.model = new Model(fit.spec());
        this.search = new QuasiNewton(model);
        this.starts = new Starts(model);
        this.draws = new Draws(fit);
        this.optimum = fit.optimum().point();
        this.gradient = new double[optimum.length];
    }

    double gradient() {
        return model.evaluate(optimum, gradient);
    }

    /** From the file's start and no knowledge of the curvature. Returns the nll that it reaches. */
    double coldFit() {
        search.forget();
        if (!search.minimise(starts.fromFile(), QuasiNewton.CONVERGED)) {
            throw new IllegalStateException("the cold fit didn't converge");
        }
        return search.value();
    }

    /** Each call simulates new data. */
    @Nullable
    Draw bootstrapRefit() {
        return draws.next(Uncertainty.BOOTSTRAP, Draws.key(1, replicate++));
    }

    /** One unit of the C peer's scenario, with every statistic and quantile tallied. */
    static Supplier<UnitResult> projection(String... changes) {
        Inputs inputs = new Inputs();
        Optional<Scenario> read =
                ScenarioReader.read(PROJECTION, Change.parse(List.of(changes), inputs.problems()), inputs, false);
        inputs.problems().throwIfAny();
        Study study = new Study(read.orElseThrow());
        Conditioned fitted = study.condition(0);
        Worker worker = new Worker(study.scenario(), null);
        Progress.Task unseen = Progress.NONE.start("", 0);
        return () -> worker.run(new Unit(0, 0, 0, REPLICATES), fitted, unseen);
    }
}
