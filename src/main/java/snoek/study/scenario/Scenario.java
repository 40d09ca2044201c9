package snoek.study.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Uncertainty;
import snoek.assessment.spec.ModelSpec;
import snoek.estimation.mcmc.McmcSettings;
import snoek.input.Node;
import snoek.rules.plan.Procedure;
import snoek.simulation.AssessmentModel;
import snoek.simulation.Layout;
import snoek.simulation.Projection;
import snoek.simulation.Statistic;

/**
 * A scenario file, read and checked with every model and rule that it leads to.
 *
 * @param models every distinct operating model; trials that change no model share the reference's
 * @param base the first model, whose name, unit and stocks are those of all
 */
public record Scenario(
        Node source,
        ModelSpec base,
        @Nullable ModelSpec unchanged,
        List<OperatingModel> models,
        Map<String, List<String>> factors,
        List<Trial> trials,
        List<Candidate> rules,
        List<Requirement> requirements) {

    public static final String REFERENCE = "reference";

    /**
     * One model of the grid, under a trial's changes.
     *
     * @param label its levels, as {@code factor=level} with spaces between; empty without a grid
     * @param trial the trial that changes it, or the reference
     * @param reader reads it, which a large grid does anew each time so as not to hold every model
     */
    public record OperatingModel(String label, String trial, double weight, long key, Supplier<ModelSpec> reader) {
        /** What the {@code case} column and messages call it. */
        public String name() {
            String name = ((trial.equals(REFERENCE) ? "" : "trial=" + trial + " ") + label).strip();
            return name.isEmpty() ? "base" : name;
        }
    }

    /** The grid under some changes: the models from {@code firstModel} on, and a projection. */
    public record Trial(String name, int firstModel, Projection projection, Layout layout) {}

    /** A rule, and the model that it refits if it does. */
    public record Candidate(Procedure procedure, AssessmentModel assessment) {}

    /** What a pooled statistic must meet. An empty rule, trial or stock means every one. */
    public record Requirement(
            Statistic statistic,
            String period,
            double atMost,
            double atLeast,
            String rule,
            String trial,
            String stock) {
        public boolean isMetBy(double value) {
            return value <= atMost && value >= atLeast;
        }
    }

    /** The reference trial alone, under one rule alone. That rule's figures stay as they were. */
    public Scenario only(String rule) {
        List<Candidate> chosen =
                rules.stream().filter(one -> one.procedure().key().equals(rule)).toList();
        return new Scenario(source, base, unchanged, models, factors, trials.subList(0, 1), chosen, List.of());
    }

    public String name() {
        return source.get("name").text(base.name());
    }

    public int gridSize() {
        return factors.values().stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
    }

    public int replicates() {
        return source.get("replicates").integer(100);
    }

    public long seed() {
        return (long) source.get("seed").number(1);
    }

    public boolean weightsByAic() {
        return source.get("weighting").text("").equals("aic");
    }

    public Uncertainty uncertainty() {
        return Uncertainty.valueOf(source.get("uncertainty").text("bootstrap").toUpperCase(Locale.ROOT));
    }

    public McmcSettings mcmc() {
        Node chains = source.get("mcmc");
        McmcSettings usual = McmcSettings.DEFAULT;
        return new McmcSettings(
                chains.get("chains").integer(usual.chains()),
                chains.get("warmup").integer(usual.warmup()),
                chains.get("thin").integer(usual.thin()));
    }
}
