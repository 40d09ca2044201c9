package snoek.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Draw;
import snoek.assessment.Draws;
import snoek.assessment.Fit;
import snoek.assessment.Uncertainty;
import snoek.estimation.KeyedRandom;
import snoek.simulation.ClosedLoop;
import snoek.simulation.Trace;
import snoek.simulation.tally.Tally;
import snoek.study.scenario.Scenario;
import snoek.work.Progress;
import snoek.work.Stage;

/** Runs units on one thread. It keeps the last model's working space, and any external rule's process. */
public final class Worker implements AutoCloseable {
    /** So many replicates of a model are kept whole, to be drawn as single futures. */
    private static final int EXAMPLES = 3;

    private final Scenario scenario;
    private final @Nullable Map<Unit, List<Optional<Draw>>> keptDraws;
    private final List<ClosedLoop.Candidate> candidates;

    private @Nullable Unit last;
    private @Nullable ClosedLoop loop;
    private @Nullable Draws draws;

    /** {@code keptDraws}, if given, is filled with each unit's draws and then serves them again. */
    public Worker(Scenario scenario, @Nullable Map<Unit, List<Optional<Draw>>> keptDraws) {
        this.scenario = scenario;
        this.keptDraws = keptDraws;
        this.candidates = scenario.rules().stream()
                .map(rule -> new ClosedLoop.Candidate(
                        rule.procedure(), rule.procedure().sources().get(), rule.assessment()))
                .toList();
    }

    /** A model that is left out gives empty tallies. The task advances by one for each replicate. */
    public UnitResult run(Unit unit, Conditioned fitted, Progress.Task task) {
        List<Tally> tallies = UnitResult.emptyTallies(scenario, unit);
        if (!fitted.usable()) {
            task.advance(unit.replicates());
            return new UnitResult(0, tallies);
        }
        Stage.Span span = Stage.BLOCK.begin(scenario.models().get(unit.model()).name());
        ClosedLoop running = prepare(unit);
        IntFunction<Optional<Draw>> source = source(unit, fitted);
        int failed = 0;
        int stride = 1 + unit.replicates() / 16;
        for (int done = 0; done < unit.replicates(); done += stride) {
            int count = Math.min(stride, unit.replicates() - done);
            for (int i = done; i < done + count; i++) {
                failed += replicate(
                                running,
                                unit,
                                unit.firstReplicate() + i,
                                source.apply(i).orElse(null),
                                tallies)
                        ? 0
                        : 1;
            }
            task.advance(count);
        }
        span.close();
        return new UnitResult(failed, tallies);
    }

    private boolean replicate(ClosedLoop running, Unit unit, int replicate, @Nullable Draw draw, List<Tally> tallies) {
        if (draw == null) {
            return false;
        }
        running.begin(draw, futureKey(unit, replicate));
        for (int rule = 0; rule < tallies.size(); rule++) {
            running.project(rule, null);
            running.score(rule, tallies.get(rule), replicate < EXAMPLES ? replicate : -1);
        }
        return true;
    }

    /** Each rule's steps in the unit's first replicate; none if its draw fails. */
    public List<Trace> trace(Unit unit, Conditioned fitted) {
        ClosedLoop running = prepare(unit);
        List<Trace> traces = new ArrayList<>();
        source(unit, fitted).apply(0).ifPresent(draw -> {
            running.begin(draw, futureKey(unit, unit.firstReplicate()));
            for (int rule = 0; rule < candidates.size(); rule++) {
                traces.add(new Trace());
                running.project(rule, traces.get(rule));
            }
        });
        return traces;
    }

    private long futureKey(Unit unit, int replicate) {
        return KeyedRandom.key(scenario.models().get(unit.model()).key(), replicate);
    }

    private ClosedLoop prepare(Unit unit) {
        if (last == null || last.model() != unit.model()) {
            draws = null;
        }
        if (loop == null || last == null || last.model() != unit.model() || last.trial() != unit.trial()) {
            Scenario.Trial trial = scenario.trials().get(unit.trial());
            loop = new ClosedLoop(
                    scenario.models().get(unit.model()).reader().get(), trial.projection(), trial.layout(), candidates);
        }
        last = unit;
        candidates.forEach(candidate -> candidate.source().startUnit());
        return loop;
    }

    /** From a replicate's place in the unit to its draw. */
    private IntFunction<Optional<Draw>> source(Unit unit, Conditioned fitted) {
        Uncertainty method = scenario.uncertainty();
        Scenario.OperatingModel model = scenario.models().get(unit.model());
        IntFunction<Optional<Draw>> fresh = i -> {
            if (draws == null) {
                draws = new Draws(Fit.at(model.reader().get(), fitted.point()));
            }
            int replicate = unit.firstReplicate() + i;
            return Optional.ofNullable(
                    method == Uncertainty.MCMC
                            ? draws.at(fitted.chainDraws()[replicate])
                            : draws.next(method, method == Uncertainty.NONE ? 0 : Draws.key(model.key(), replicate)));
        };
        if (keptDraws == null || method == Uncertainty.NONE) {
            return fresh;
        }
        Unit inAnyTrial = new Unit(0, unit.model(), unit.firstReplicate(), unit.replicates());
        List<Optional<Draw>> kept = keptDraws.get(inAnyTrial);
        if (kept == null) {
            kept = IntStream.range(0, unit.replicates()).mapToObj(fresh).toList();
            keptDraws.put(inAnyTrial, kept);
        }
        return kept::get;
    }

    @Override
    public void close() {
        candidates.forEach(candidate -> candidate.source().close());
    }
}
