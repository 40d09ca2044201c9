package snoek.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Draw;
import snoek.work.Parallel;
import snoek.work.Progress;

/** Runs a study on this machine's threads. */
public final class ThreadEngine implements Engine {
    private final int threads;
    private final Progress progress;
    private final Keeper keeper;
    private final @Nullable Map<Unit, List<Optional<Draw>>> keptDraws;

    public ThreadEngine(int threads, Progress progress) {
        this(threads, progress, Keeper.NONE);
    }

    public ThreadEngine(int threads, Progress progress, Keeper keeper) {
        this(threads, progress, keeper, null);
    }

    private ThreadEngine(
            int threads, Progress progress, Keeper keeper, @Nullable Map<Unit, List<Optional<Draw>>> keptDraws) {
        this.threads = threads;
        this.progress = progress;
        this.keeper = keeper;
        this.keptDraws = keptDraws;
    }

    /** One that makes each draw only once, for scenarios that differ in nothing but their rules. */
    public static ThreadEngine keepingDraws(int threads, Progress progress) {
        return new ThreadEngine(threads, progress, Keeper.NONE, new ConcurrentHashMap<>());
    }

    @Override
    public void condition(Study study, List<Integer> models, Consumer<Conditioned> results) {
        try (Progress.Task task = progress.start("Fitting", models.size())) {
            Parallel.<Conditioned>inOrder(
                    threads,
                    models.size(),
                    () -> i -> {
                        Conditioned fit = study.condition(models.get(i));
                        keeper.fitted(models.get(i), fit);
                        return fit;
                    },
                    results.andThen(done -> task.advance(1)));
        }
    }

    @Override
    public void project(Study study, List<Unit> units, IntFunction<Conditioned> fitted, Consumer<UnitResult> results) {
        AtomicBoolean abandoned = new AtomicBoolean();
        List<Worker> workers = Collections.synchronizedList(new ArrayList<>());
        try (Progress.Task task = progress.start(
                "Projecting", units.stream().mapToLong(Unit::replicates).sum())) {
            Parallel.inOrder(
                    threads,
                    units.size(),
                    () -> {
                        Worker worker = new Worker(study.scenario(), keptDraws);
                        workers.add(worker);
                        return i -> {
                            Unit unit = units.get(i);
                            UnitResult result = worker.run(unit, fitted.apply(unit.model()), task);
                            if (!abandoned.get()) {
                                keeper.projected(unit, result);
                            }
                            return result;
                        };
                    },
                    results);
        } finally {
            // Closing a worker ends its external rules, which a unit still under way would count as their failure.
            abandoned.set(true);
            List.copyOf(workers).forEach(Worker::close);
        }
    }
}
