package snoek.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import snoek.assessment.Uncertainty;
import snoek.assessment.spec.ModelSpec;
import snoek.rules.plan.Procedure;
import snoek.simulation.Layout;
import snoek.simulation.Yardsticks;
import snoek.simulation.tally.Pool;
import snoek.study.Conditioned;
import snoek.study.Outcome;
import snoek.study.scenario.Scenario;

/** Tells the manifest what a run was, and whatever weakens it. */
public final class RunNotes {
    private final Scenario scenario;
    private final Manifest manifest;

    public RunNotes(Scenario scenario, Manifest manifest) {
        this.scenario = scenario;
        this.manifest = manifest;
    }

    public void describe() {
        Layout layout = scenario.trials().get(0).layout();
        Yardsticks.Limit limit = layout.yardsticks().limit();
        manifest.seed(scenario.seed());
        manifest.describe(scenario.base());
        manifest.about("name", scenario.name());
        manifest.about("model_name", scenario.base().name());
        manifest.about("reference_year", layout.yardsticks().referenceYear());
        manifest.about("years", List.of(layout.firstYear(), layout.firstYear() + layout.years() - 1));
        manifest.about("uncertainty", scenario.uncertainty().word());
        manifest.about("replicates", scenario.replicates());
        Map<String, List<Integer>> periods = new LinkedHashMap<>();
        layout.yardsticks()
                .periods()
                .forEach(period -> periods.put(period.name(), List.of(period.first(), period.last())));
        manifest.about("periods", periods);
        manifest.about("factors", scenario.factors());
        manifest.about(
                "trials", scenario.trials().stream().map(Scenario.Trial::name).toList());
        manifest.about(
                "limit", limit == null ? null : limit.words(scenario.base().unit()));
        manifest.about("limit_depletion", limit != null && limit.kind().equals("depletion") ? limit.value() : null);
        manifest.about(
                "limit_biomass", limit != null && limit.kind().equals("spawning_biomass") ? limit.value() : null);
        manifest.resolved("scenario", scenario.source());
        manifest.resolved(
                "model",
                Objects.requireNonNullElse(scenario.unchanged(), scenario.base())
                        .source());
        Map<String, Map<String, String>> rules = new LinkedHashMap<>();
        for (Scenario.Candidate candidate : scenario.rules()) {
            Procedure rule = candidate.procedure();
            rules.put(
                    rule.key(),
                    new TreeMap<>(Map.of(
                            "name",
                            rule.name(),
                            "type",
                            rule.type(),
                            "assessment",
                            rule.method().word())));
            manifest.resolved("rules." + rule.key(), rule.source());
        }
        manifest.about("rules", rules);
        noteShortCuts();
    }

    private void noteShortCuts() {
        List<String> perfect = scenario.rules().stream()
                .map(Scenario.Candidate::procedure)
                .filter(rule -> rule.method() == Procedure.Method.PERFECT)
                .map(Procedure::key)
                .toList();
        if (!perfect.isEmpty()) {
            manifest.remark("A perfect assessment understates risk: " + String.join(", ", perfect)
                    + (perfect.size() == 1 ? " knows" : " know")
                    + " the true stock, which no manager does. Test with assessment.method: refit.");
        }
        List<String> steady = scenario.trials().stream()
                .filter(this::hasSteadyRecruits)
                .map(Scenario.Trial::name)
                .toList();
        if (!steady.isEmpty()) {
            manifest.remark("Recruitment sigma is 0"
                    + (steady.size() == scenario.trials().size() ? "" : " in " + String.join(", ", steady))
                    + ", so the risks leave out the variation in recruitment.");
        }
        if (scenario.uncertainty() == Uncertainty.NONE) {
            manifest.remark("Uncertainty is none, so the risks leave out the error in each model's fitted parameters.");
        }
    }

    /** In any of a trial's models, since a grid or a trial may remove the deviations. A replacement-yield model has no recruits. */
    private boolean hasSteadyRecruits(Scenario.Trial trial) {
        return !(trial.projection().recruitmentSigma() > 0)
                && scenario.models().subList(trial.firstModel(), trial.firstModel() + scenario.gridSize()).stream()
                        .map(model -> model.reader().get())
                        .filter(ModelSpec::ageStructured)
                        .flatMap(model -> model.stocks().stream())
                        .anyMatch(stock -> trial.projection().sigmaOf(stock) == 0);
    }

    public void noteFits(List<Conditioned> fitted) {
        Map<String, Integer> remarked = new LinkedHashMap<>();
        for (int m = 0; m < fitted.size(); m++) {
            Conditioned fit = fitted.get(m);
            String name = scenario.models().get(m).name();
            fit.failures()
                    .forEach(failure -> manifest.failure("The model " + name
                            + (fit.usable() ? ": " : " is left out, and the others' weights rescaled: ") + failure
                            + "."));
            if (fitted.size() == 1) {
                fit.remarks().forEach(remark -> manifest.remark("The fit: " + remark + "."));
            }
            for (String flag : List.of("at_bound", "undetermined")) {
                if (fit.estimates().stream().anyMatch(row -> row.flag().equals(flag))) {
                    remarked.merge(
                            flag.equals("at_bound")
                                    ? "a parameter on a bound"
                                    : "a parameter that the data leave undetermined",
                            1,
                            Integer::sum);
                }
            }
            if (fit.estimates().stream()
                    .anyMatch(row -> row.quantity().equals("nll.catch_penalty") && row.value() > 0)) {
                remarked.merge("a catch that the stock can't supply", 1, Integer::sum);
            }
        }
        if (fitted.size() > 1) {
            remarked.forEach((what, count) -> manifest.remark(
                    count + " of the " + fitted.size() + " fits have " + what + "; models.csv names them."));
        }
        for (Scenario.Candidate rule : scenario.rules()) {
            if (rule.procedure().method() == Procedure.Method.REFIT) {
                rule.assessment()
                        .fit(rule.procedure().dataLag())
                        .failures()
                        .forEach(failure -> manifest.failure("The assessment of "
                                + rule.procedure().key() + ", on the real data: " + failure + "."));
            }
        }
    }

    public void noteModel(Outcome outcome) {
        if (outcome.failedDraws() > Manifest.MOST_FAILING * scenario.replicates()) {
            manifest.failure(
                    "The model " + scenario.models().get(outcome.model()).name() + ": " + outcome.failedDraws()
                            + " of its " + scenario.replicates() + " draws couldn't be fitted, and are left out.");
        }
    }

    public void noteTrial(Outcome outcome) {
        String in = scenario.trials().size() == 1
                ? ""
                : " in the trial " + outcome.trial().name();
        if (outcome.failedDraws() > 0) {
            manifest.remark(outcome.failedDraws() + " of "
                    + (outcome.failedDraws() + outcome.byRule().get(0).replicates()) + " draws" + in
                    + " couldn't be fitted, and are left out for every rule.");
        }
        Layout layout = outcome.trial().layout();
        for (int r = 0; r < scenario.rules().size(); r++) {
            Pool pool = outcome.byRule().get(r);
            String rule = scenario.rules().get(r).procedure().key();
            manifest.failing(
                    pool.failures(),
                    pool.calls(),
                    "The rule " + rule + " failed in " + pool.failures() + " of " + pool.calls() + " calls" + in
                            + ", and last year's TAC stood. The first time, " + pool.firstFailure() + ".");
            IntStream.range(0, layout.scores().size())
                    .filter(i -> !Double.isFinite(layout.figure(pool, i).mean()))
                    .findFirst()
                    .ifPresent(i -> manifest.failure(
                            pool.replicates() == 0
                                    ? "No model is left" + in + ", so there are no figures."
                                    : "The rule " + rule + in + " has no value for "
                                            + layout.scores().get(i).statistic().word()
                                            + ": it isn't a number in some replicate."));
        }
    }
}
