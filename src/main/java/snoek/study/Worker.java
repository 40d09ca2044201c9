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
import snoek.simulation.Replicate;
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
        for (int from = 0; from < unit.replicates(); from += ClosedLoop.BLOCK) {
            int end = Math.min(unit.replicates(), from + ClosedLoop.BLOCK);
            List<Replicate> block = new ArrayList<>(end - from);
            for (int i = from; i < end; i++) {
                Optional<Draw> draw = source.apply(i);
                if (draw.isPresent()) {
                    block.add(replicate(unit, i, draw.get()));
                } else {
                    failed++;
                    task.advance(1);
                }
            }
            running.run(block, tallies, task::advance);
        }
        span.close();
        return new UnitResult(failed, tallies);
    }

    /** Each rule's steps in the unit's first replicate; none if its draw fails. */
    public List<Trace> trace(Unit unit, Conditioned fitted) {
        ClosedLoop running = prepare(unit);
        return source(unit, fitted)
                .apply(0)
                .map(draw -> running.trace(replicate(unit, 0, draw)))
                .orElse(List.of());
    }

    private Replicate replicate(Unit unit, int place, Draw draw) {
        int number = unit.firstReplicate() + place;
        return new Replicate(
                draw,
                KeyedRandom.key(scenario.models().get(unit.model()).key(), number),
                number < EXAMPLES ? number : -1);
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
