package snoek.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Draw;
import snoek.assessment.Model;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.population.Stock;
import snoek.population.StockLanes;
import snoek.population.StockYear;
import snoek.rules.kinds.RuleSource;
import snoek.rules.plan.Procedure;
import snoek.simulation.tally.Tally;

/** One operating model with its rules, for one thread. Every rule meets the same futures. */
public final class ClosedLoop {

    /** A procedure with what it needs to run on this thread. {@code assessment} is the model that it refits, if it does. */
    public record Candidate(Procedure procedure, RuleSource source, AssessmentModel assessment) {}

    /** How many replicates {@link #run} takes at once. */
    public static final int BLOCK = StockLanes.LANES;

    /** Replicates that are projected one at a time are scored in blocks of so many. */
    private static final int SCORED_TOGETHER = 32;

    private final Model model;
    private final Stock[] stocks;
    private final Projection projection;
    private final int current;
    private final Ledger ledger;
    private final Fishing fishing;
    private final Chance chance;
    private final Manager[] managers;
    /** For each rule, the series that it or the scenario looks at. No other is simulated. */
    private final Observer[][] observers;

    private final Recorder[] recorders;
    private final List<Candidate> candidates;
    private final Layout layout;
    private @Nullable SideBySide sideBySide;
    private @Nullable Draw adopted;
    private long key;

    public ClosedLoop(ModelSpec spec, Projection projection, Layout layout, List<Candidate> candidates) {
        this.projection = projection;
        this.current = spec.currentYear();
        this.model = new Model(
                spec.withSeries(spec.series().stream()
                        .map(series -> withFutureRows(spec, series, projection))
                        .toList()),
                projection.years(),
                projection.events());
        this.stocks =
                IntStream.range(0, model.stockCount()).mapToObj(model::stock).toArray(Stock[]::new);
        this.ledger = new Ledger(spec, projection.years());
        this.fishing = new Fishing(model, projection.allocation());
        this.chance = new Chance(model, projection);
        this.candidates = candidates;
        this.layout = layout;
        this.recorders = candidates.stream()
                .map(one -> new Recorder(model, ledger, chance, layout, one.procedure(), SCORED_TOGETHER))
                .toArray(Recorder[]::new);
        this.managers = candidates.stream()
                .map(one -> new Manager(one.procedure(), one.source(), assessor(one), ledger))
                .toArray(Manager[]::new);
        this.observers = candidates.stream()
                .map(one -> observers(one, spec, layout.yardsticks()))
                .toArray(Observer[][]::new);
    }

    private static SeriesSpec withFutureRows(ModelSpec spec, SeriesSpec series, Projection projection) {
        return projection.sampling(spec, series) == null
                ? series
                : FutureRows.extended(
                        series,
                        Double.NaN,
                        IntStream.range(spec.currentYear(), spec.currentYear() + projection.years()));
    }

    private @Nullable Assessor assessor(Candidate candidate) {
        return switch (candidate.procedure().method()) {
            case NONE -> null;
            case PERFECT, NOISY -> new TruthAssessor(candidate.procedure(), model, ledger, projection);
            case REFIT -> new RefitAssessor(candidate.procedure(), candidate.assessment(), ledger, projection);
        };
    }

    private Observer[] observers(Candidate candidate, ModelSpec spec, Yardsticks yardsticks) {
        List<Observer> wanted = new ArrayList<>();
        for (int s = 0; s < spec.series().size(); s++) {
            String name = spec.series().get(s).name();
            Projection.Sampling sampling =
                    projection.sampling(spec, spec.series().get(s));
            boolean refitted = candidate.procedure().method() == Procedure.Method.REFIT
                    && candidate.assessment().spec().seriesIndex(name) >= 0;
            if (sampling != null
                    && (refitted
                            || candidate.procedure().needs().wants(name)
                            || yardsticks.tracked().contains(name))) {
                wanted.add(new Observer(model, s, ledger, sampling));
            }
        }
        return wanted.toArray(Observer[]::new);
    }

    /** Projects a block of replicates under every rule, into that rule's tally. {@code done} is told of some at a time. */
    public void run(List<Replicate> replicates, List<Tally> tallies, IntConsumer done) {
        SideBySide together = sideBySide(replicates);
        List<Integer> singly = new ArrayList<>();
        for (int rule = 0; rule < candidates.size(); rule++) {
            if (together != null && SideBySide.suits(candidates.get(rule).procedure())) {
                together.project(candidates.get(rule), replicates, tallies.get(rule));
            } else {
                singly.add(rule);
            }
        }
        if (singly.isEmpty()) {
            done.accept(replicates.size());
            return;
        }
        for (int from = 0; from < replicates.size(); from += SCORED_TOGETHER) {
            List<Replicate> some = replicates.subList(from, Math.min(replicates.size(), from + SCORED_TOGETHER));
            for (int lane = 0; lane < some.size(); lane++) {
                begin(some.get(lane));
                for (int rule : singly) {
                    project(rule, lane, null);
                    recorders[rule].read(lane);
                }
            }
            singly.forEach(rule -> recorders[rule].scorer.score(some, tallies.get(rule)));
            done.accept(some.size());
        }
    }

    /** Made ready for these replicates; null where they can't be projected side by side. */
    private @Nullable SideBySide sideBySide(List<Replicate> replicates) {
        if (replicates.size() < SideBySide.FEWEST
                || !SideBySide.suits(model, projection, layout)
                || candidates.stream().noneMatch(candidate -> SideBySide.suits(candidate.procedure()))
                || !shareTheirDraw(replicates)) {
            return null;
        }
        if (sideBySide == null) {
            sideBySide = new SideBySide(model, ledger, chance, projection, layout);
            adopted = null;
        }
        adopt(replicates.get(0).draw());
        sideBySide.drawChances(replicates);
        return sideBySide;
    }

    private static boolean shareTheirDraw(List<Replicate> replicates) {
        Draw first = replicates.get(0).draw();
        return replicates.stream().allMatch(replicate -> replicate.draw().equals(first));
    }

    /** Each rule's steps in one replicate.  */
    public List<Trace> trace(Replicate replicate) {
        begin(replicate);
        List<Trace> traces = new ArrayList<>();
        for (int rule = 0; rule < candidates.size(); rule++) {
            traces.add(new Trace());
            project(rule, 0, traces.get(rule));
        }
        return traces;
    }

    /** Sets up one replicate: its parameters, its chances, and the stock at the start of the current year. */
    private void begin(Replicate replicate) {
        key = replicate.key();
        adopt(replicate.draw());
        chance.draw(key);
        for (int s = 0; s < stocks.length; s++) {
            int from = Math.max(chance.restartYear(), stocks[s].firstYear());
            for (int year = from; year < current; year++) {
                stocks[s].recruit(year, chance.recruitFactor(s, year));
                stocks[s].year(year).fish();
                stocks[s].age(year);
            }
            stocks[s].recruit(current, chance.recruitFactor(s, current));
        }
    }

    private void adopt(Draw draw) {
        if (draw.equals(adopted)) {
            return;
        }
        adopted = draw;
        model.adopt(draw);
        fishing.followHistory();
        ledger.open(fishing, projection.lastTac());
        References[] references = References.of(model);
        for (Recorder recorder : recorders) {
            recorder.scorer.adopt(references);
        }
        if (sideBySide != null) {
            sideBySide.adopt(references);
        }
        for (Manager manager : managers) {
            manager.adopt(draw, references);
        }
        for (int s = 0; s < stocks.length; s++) {
            for (int year = Math.max(chance.restartYear(), stocks[s].firstYear()); year <= current; year++) {
                StockYear past = stocks[s].year(year);
                if (year > chance.lastFittedYear(s)) {
                    past.giveRecruits(Double.NaN);
                }
                for (int c = 0; year < current && c < past.components(); c++) {
                    past.harvest(c).demandCatch(past.demandedCatch(c));
                }
            }
        }
    }

    /** Projects the replicate under one rule. */
    private void project(int rule, int lane, @Nullable Trace trace) {
        Manager manager = managers[rule];
        Observer[] watching = observers[rule];
        manager.begin(key, chance.restartYear(), trace);
        for (Observer observer : watching) {
            observer.begin(key);
        }
        for (int year = current; year < current + projection.years(); year++) {
            observe(watching, year, true);
            double tac = manager.decide(year);
            if (trace == null) {
                recorders[rule].noteDecision(year, lane, tac, manager);
            }
            fishing.take(year, tac * chance.catchFactor(year), chance.drift(year));
            ledger.fileCatches(year, fishing);
            observe(watching, year, false);
            if (trace != null) {
                traceTruth(trace, year);
            }
            moveOn(year);
        }
    }

    private static void observe(Observer[] watching, int year, boolean atStart) {
        for (Observer observer : watching) {
            if (observer.atStart == atStart) {
                observer.observe(year);
            }
        }
    }

    private void moveOn(int year) {
        for (int s = 0; s < stocks.length; s++) {
            stocks[s].age(year);
            stocks[s].recruit(year + 1, chance.recruitFactor(s, year + 1));
        }
    }

    private void traceTruth(Trace trace, int year) {
        trace.add(year, "catch", ledger.caught(year));
        for (int s = 0; s < stocks.length; s++) {
            trace.add(
                    year,
                    "true_" + model.spec().stocks().get(s).prefix() + "spawning_biomass",
                    stocks[s].year(year).spawningBiomass());
        }
    }
}
