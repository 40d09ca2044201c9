package snoek.study;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import snoek.simulation.tally.Pool;
import snoek.simulation.tally.Tally;
import snoek.study.scenario.Scenario;

/** Adds up units in their fixed order, and hands on each model's outcome as soon as it is whole, so that none is held. */
public final class Merger implements Consumer<UnitResult> {
    private final Scenario scenario;
    private final List<Conditioned> fitted;
    private final Iterator<Unit> units;
    private final Consumer<Outcome> models;
    private final List<Outcome> trials = new ArrayList<>();

    private double[] weights = new double[0];
    private List<Pool> pooled = List.of();
    private long trialFailedDraws;
    private List<Tally> tallies = List.of();
    private int failedDraws;

    private Merger(Scenario scenario, List<Conditioned> fitted, List<Unit> units, Consumer<Outcome> models) {
        this.scenario = scenario;
        this.fitted = fitted;
        this.units = units.iterator();
        this.models = models;
    }

    /** Projects the units, which must be those of whole trials, and returns each trial's pooled outcome. */
    public static List<Outcome> project(
            Study study, Engine engine, List<Conditioned> fitted, List<Unit> units, Consumer<Outcome> models) {
        Merger merger = new Merger(study.scenario(), fitted, units, models);
        engine.project(study, units, fitted::get, merger);
        if (merger.units.hasNext()) {
            throw new IllegalStateException("the engine ended without the result of " + merger.units.next());
        }
        return merger.trials;
    }

    /** Fits every model. */
    public static List<Conditioned> condition(Study study, Engine engine) {
        List<Conditioned> fitted = new ArrayList<>();
        engine.condition(
                study,
                IntStream.range(0, study.scenario().models().size()).boxed().toList(),
                fitted::add);
        return fitted;
    }

    @Override
    public void accept(UnitResult result) {
        Unit unit = units.next();
        Scenario.Trial trial = scenario.trials().get(unit.trial());
        int place = unit.model() - trial.firstModel();
        if (unit.firstReplicate() == 0) {
            if (place == 0) {
                weights = weights(trial);
                pooled = pools(trial);
                trialFailedDraws = 0;
            }
            tallies = UnitResult.emptyTallies(scenario, unit);
            failedDraws = 0;
        }
        for (int rule = 0; rule < tallies.size(); rule++) {
            tallies.get(rule).add(result.byRule().get(rule));
        }
        failedDraws += result.failedDraws();
        if (unit.firstReplicate() + unit.replicates() == scenario.replicates()) {
            finishModel(trial, unit.model(), weights[place]);
            if (place == weights.length - 1) {
                trials.add(new Outcome(trial, -1, 1, trialFailedDraws, pooled, List.of()));
            }
        }
    }

    private void finishModel(Scenario.Trial trial, int model, double weight) {
        List<Pool> own = pools(trial);
        for (int rule = 0; rule < tallies.size(); rule++) {
            own.get(rule).add(tallies.get(rule), 1, fitted.get(model).effectiveShare());
            pooled.get(rule).add(tallies.get(rule), weight, fitted.get(model).effectiveShare());
        }
        trialFailedDraws += failedDraws;
        models.accept(new Outcome(
                trial,
                model,
                weight,
                failedDraws,
                own,
                tallies.stream().map(Tally::examples).toList()));
    }

    private List<Pool> pools(Scenario.Trial trial) {
        return scenario.rules().stream().map(rule -> trial.layout().newPool()).toList();
    }

    /** The weights of a trial's models, which add up to one over those that could be fitted. */
    private double[] weights(Scenario.Trial trial) {
        int first = trial.firstModel();
        IntPredicate counts = model ->
                fitted.get(model).usable() && scenario.models().get(model).weight() > 0;
        double bestAic = IntStream.range(first, first + scenario.gridSize())
                .filter(counts)
                .mapToDouble(model -> fitted.get(model).aic())
                .min()
                .orElse(0);
        double[] raw = IntStream.range(first, first + scenario.gridSize())
                .mapToDouble(model -> !counts.test(model)
                        ? 0
                        : scenario.models().get(model).weight()
                                * (scenario.weightsByAic()
                                        ? Math.exp((bestAic - fitted.get(model).aic()) / 2)
                                        : 1))
                .toArray();
        double total = DoubleStream.of(raw).sum();
        return DoubleStream.of(raw)
                .map(weight -> weight == 0 ? 0 : weight / total)
                .toArray();
    }
}
