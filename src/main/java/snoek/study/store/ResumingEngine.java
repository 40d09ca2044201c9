package snoek.study.store;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import snoek.study.Conditioned;
import snoek.study.Engine;
import snoek.study.Study;
import snoek.study.Unit;
import snoek.study.UnitResult;

/** Takes from a journal what it holds, and leaves only the rest to another engine. */
public final class ResumingEngine implements Engine {
    private final Journal journal;
    private final Engine engine;
    private final Consumer<String> log;

    public ResumingEngine(Journal journal, Engine engine, Consumer<String> log) {
        this.journal = journal;
        this.engine = engine;
        this.log = log;
    }

    @Override
    public void condition(Study study, List<Integer> models, Consumer<Conditioned> results) {
        resume(
                "fits",
                models,
                model -> journal.has(Journal.fitOf(model)),
                journal::fit,
                (missing, fresh) -> engine.condition(study, missing, fresh),
                results);
    }

    @Override
    public void project(Study study, List<Unit> units, IntFunction<Conditioned> fitted, Consumer<UnitResult> results) {
        resume(
                "units",
                units,
                journal::has,
                unit -> journal.result(study.scenario(), unit),
                (missing, fresh) -> engine.project(study, missing, fitted, fresh),
                results);
    }

    private <P, R> void resume(
            String what,
            List<P> pieces,
            Predicate<P> isKept,
            Function<P, R> kept,
            BiConsumer<List<P>, Consumer<R>> work,
            Consumer<R> results) {
        List<P> missing = pieces.stream().filter(isKept.negate()).toList();
        if (missing.size() < pieces.size()) {
            log.accept("Resuming: " + (pieces.size() - missing.size()) + " of " + pieces.size() + " " + what
                    + " are done already.");
        }
        Deque<P> due = new ArrayDeque<>(pieces);
        Deque<P> awaited = new ArrayDeque<>(missing);
        if (!missing.isEmpty()) {
            work.accept(missing, fresh -> {
                P piece = awaited.remove();
                for (P next = due.remove(); !next.equals(piece); next = due.remove()) {
                    results.accept(kept.apply(next));
                }
                results.accept(fresh);
            });
        }
        due.forEach(piece -> results.accept(kept.apply(piece)));
    }

    @Override
    public void close() throws IOException {
        engine.close();
    }
}
