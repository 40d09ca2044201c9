package snoek.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.study.scenario.Scenario;

/**
 * A scenario as work: models to condition, then units to project. Each piece is a pure function of the scenario and its
 * number, so threads, shards, Spark and resuming are only ways of mapping those functions.
 */
public final class Study {
    private static final int SMALLEST_BLOCK = 50;
    private static final int MOST_BLOCKS = 64;

    private final Scenario scenario;
    private @Nullable Fit unchanged;

    public Study(Scenario scenario) {
        this.scenario = scenario;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** Fits one of {@link Scenario#models()}. Any thread may call it. */
    public Conditioned condition(int model) {
        return Conditioned.of(scenario, scenario.models().get(model), unchanged());
    }

    private synchronized @Nullable Fit unchanged() {
        if (unchanged == null && scenario.unchanged() != null) {
            unchanged = Fitter.fit(scenario.unchanged());
        }
        return unchanged;
    }

    /** Every unit, in the order that they are merged in. The blocks depend on the number of replicates alone. */
    public List<Unit> units() {
        int replicates = scenario.replicates();
        int block = Math.max(SMALLEST_BLOCK, (replicates + MOST_BLOCKS - 1) / MOST_BLOCKS);
        List<Unit> units = new ArrayList<>();
        for (int trial = 0; trial < scenario.trials().size(); trial++) {
            int firstModel = scenario.trials().get(trial).firstModel();
            for (int model = firstModel; model < firstModel + scenario.gridSize(); model++) {
                for (int first = 0; first < replicates; first += block) {
                    units.add(new Unit(trial, model, first, Math.min(block, replicates - first)));
                }
            }
        }
        return units;
    }
}
