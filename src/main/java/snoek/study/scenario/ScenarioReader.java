package snoek.study.scenario;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.StockSpec;
import snoek.input.Change;
import snoek.input.Document;
import snoek.input.Inputs;
import snoek.input.Limits;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.rules.plan.Procedure;
import snoek.rules.plan.ProcedureReader;
import snoek.rules.plan.RuleSlips;
import snoek.simulation.AssessmentModel;
import snoek.simulation.Layout;
import snoek.simulation.ProcedureCheck;
import snoek.work.Stage;

/** Reads a scenario and all that it leads to, so that every mistake is known before any fit. */
public final class ScenarioReader {
    /** Up to this many models are kept once read; those of a larger grid are read again when they are needed. */
    private static final int MOST_KEPT = 250;

    private final Inputs inputs;
    private final Problems problems;
    private final Document document;
    private final Node root;
    private final Document model;
    private final YardstickReader yardsticks;
    private final List<Procedure> procedures = new ArrayList<>();
    private final List<Scenario.OperatingModel> models = new ArrayList<>();
    private final @Nullable ModelSpec unchanged;
    private @Nullable ModelSpec base;
    private boolean equilibria = true;

    private ScenarioReader(Document document, Inputs inputs, boolean allowExternal) {
        this.inputs = inputs;
        this.problems = inputs.problems();
        this.document = document;
        this.root = document.checked(ScenarioFormat.SHAPE, problems);
        this.model = ModelReader.referenced(root.get("model"), inputs);
        this.yardsticks = new YardstickReader(root, problems);
        ProcedureReader reader = new ProcedureReader(inputs, allowExternal);
        root.get("rules")
                .entries()
                .forEach((key, entry) -> reader.readEntry(key, entry).ifPresent(procedures::add));
        if (root.get("rules").entries().isEmpty()) {
            problems.error(root.get("rules"), "needs at least one rule");
        }
        // The model need be whole before the grid's changes only if a rule refits it.
        boolean refitted =
                procedures.stream().anyMatch(rule -> rule.method() == Procedure.Method.REFIT && rule.model() == null);
        this.unchanged = ModelReader.read(model, List.of(), refitted ? inputs : inputs.aside())
                .orElse(null);
    }

    /** Empty where there is a mistake, which is then among the inputs' problems. */
    public static Optional<Scenario> read(Path file, List<Change> changes, Inputs inputs, boolean allowExternal) {
        Problems problems = inputs.problems();
        Document document = inputs.document(file).with(changes, ScenarioFormat.SHAPE, problems);
        return Stage.READING.time(file.toString(), () -> new ScenarioReader(document, inputs, allowExternal).read());
    }

    private Optional<Scenario> read() {
        Grid grid = new Grid(root.get("grid"), problems);
        Map<String, Node> trialNodes = new LinkedHashMap<>(Map.of(Scenario.REFERENCE, root.get("")));
        root.get("trials").entries().forEach((name, trial) -> {
            if (trialNodes.putIfAbsent(name, trial) != null) {
                problems.error(
                        trial, "the trial reference always exists, and is the scenario unchanged; choose another name");
            }
        });
        double size = grid.size() * trialNodes.size();
        if (size > Limits.MODELS) {
            problems.error(
                    root.get("grid"),
                    "with its trials it has " + Text.rounded(size, 6) + " models, more than the limit of "
                            + Limits.MODELS);
            return Optional.empty();
        }
        if (root.get("uncertainty").text("").equals("mcmc")
                && root.get("replicates").number(0) * size > Limits.CHAIN_DRAWS) {
            problems.error(
                    root.get("replicates"),
                    "times the models, must be at most " + Limits.CHAIN_DRAWS
                            + " under mcmc, whose draws are all held at once");
        }
        List<Grid.Point> points = grid.points();
        Map<String, ProjectionReader> projections = new LinkedHashMap<>();
        trialNodes.forEach((name, trial) -> projections.put(name, projection(trial)));
        Map<String, Integer> firstModels = new HashMap<>();
        trialNodes.forEach((name, trial) -> {
            boolean own = name.equals(Scenario.REFERENCE) || changesModel(trial);
            firstModels.put(name, own ? models.size() : 0);
            if (own) {
                List<ProjectionReader> users = trialNodes.keySet().stream()
                        .filter(user -> user.equals(name)
                                || (name.equals(Scenario.REFERENCE)
                                        && !changesModel(requireNonNull(trialNodes.get(user)))))
                        .map(user -> requireNonNull(projections.get(user)))
                        .toList();
                readModels(name, points, Change.all(trial.get("model")), users, size <= MOST_KEPT);
            }
        });
        if (base == null && unchanged != null) {
            // The grid spoilt every model, but the rest of the scenario can still be checked.
            check(unchanged, List.copyOf(projections.values()));
        }
        List<Scenario.Trial> trials = new ArrayList<>();
        ModelSpec first = base;
        if (first != null) {
            projections.forEach((name, reader) -> {
                int years = reader.projection().years();
                Layout layout =
                        new Layout(first, years, yardsticks.read(first, reader.knowsYears() ? years : 0, equilibria));
                trials.add(new Scenario.Trial(name, firstModels.getOrDefault(name, 0), reader.projection(), layout));
            });
        }
        List<Scenario.Requirement> requirements =
                yardsticks.requirements(trials.isEmpty() ? null : trials.get(0).layout());
        if (first == null || problems.any()) {
            return Optional.empty();
        }
        return Optional.of(new Scenario(
                root,
                first,
                unchanged,
                models,
                grid.names(),
                trials,
                candidates(Objects.requireNonNullElse(unchanged, first)),
                requirements));
    }

    private static boolean changesModel(Node trial) {
        return !trial.get("model").entries().isEmpty();
    }

    private ProjectionReader projection(Node trial) {
        List<Change> changes = Change.all(trial.get("projection")).stream()
                .map(change -> new Change("projection." + change.path(), change.value()))
                .toList();
        Node changed = changes.isEmpty()
                ? root
                : document.with(changes, ScenarioFormat.SHAPE, problems).checked(ScenarioFormat.SHAPE, problems);
        if (!root.get("projection").has("observations")
                && changes.stream().anyMatch(change -> change.path().startsWith("projection.observations."))) {
            problems.warn(
                    trial,
                    "it starts a list of observations, so only the series that it names go on; to keep the others, list them under the scenario's projection.observations");
        }
        return new ProjectionReader(changed.get("projection"), problems);
    }

    private void readModels(
            String trial,
            List<Grid.Point> points,
            List<Change> more,
            List<ProjectionReader> projections,
            boolean keep) {
        Map<String, String> comparable = null;
        long seed = (long) root.get("seed").number(1);
        for (Grid.Point point : points) {
            List<Change> changes = Grid.joined(point.changes(), more);
            ModelSpec spec = ModelReader.read(model, changes, inputs).orElse(null);
            Supplier<ModelSpec> again =
                    () -> ModelReader.read(model, changes, inputs.aside()).orElseThrow();
            models.add(new Scenario.OperatingModel(
                    point.label(), trial, point.weight(), point.key(seed), keep ? kept(spec) : again));
            if (spec == null) {
                continue;
            }
            check(spec, projections);
            if (root.get("weighting").text("").equals("aic")) {
                Map<String, String> aspects = Comparability.of(spec);
                Map<String, String> others = Objects.requireNonNullElse(comparable, aspects);
                aspects.keySet().stream()
                        .filter(aspect -> !Objects.equals(aspects.get(aspect), others.get(aspect)))
                        .findFirst()
                        .ifPresent(aspect -> problems.error(
                                root.get("weighting"),
                                "aic can't weigh models that differ in " + aspect + ", as this grid's do; use given"));
                comparable = others;
            }
        }
    }

    private static Supplier<ModelSpec> kept(@Nullable ModelSpec spec) {
        return () -> requireNonNull(spec);
    }

    private void check(ModelSpec spec, List<ProjectionReader> projections) {
        ModelSpec first = Objects.requireNonNullElse(base, spec);
        base = first;
        equilibria &= spec.ageStructured();
        Function<ModelSpec, List<String>> stocks =
                one -> one.stocks().stream().map(StockSpec::name).toList();
        if (spec.currentYear() != first.currentYear() || !stocks.apply(spec).equals(stocks.apply(first))) {
            problems.error(
                    root.get(root.has("grid") ? "grid" : "trials"),
                    "every model must have the same stocks, and catches that end in the same year");
        }
        RuleSlips slips = new RuleSlips(spec, problems);
        slips.checkCatch(root.find("projection.last_tac"));
        procedures.forEach(slips::check);
        for (ProjectionReader reader : projections) {
            reader.check(spec, Objects.requireNonNullElse(unchanged, spec));
            yardsticks.check(spec, reader.projection());
            for (Procedure procedure : procedures) {
                ModelSpec refitted =
                        Objects.requireNonNullElse(procedure.model(), Objects.requireNonNullElse(unchanged, spec));
                ProcedureCheck.check(procedure, spec, refitted, reader.projection(), problems);
            }
        }
    }

    private List<Scenario.Candidate> candidates(ModelSpec usual) {
        AssessmentModel shared = new AssessmentModel(usual);
        return procedures.stream()
                .map(rule ->
                        new Scenario.Candidate(rule, rule.model() == null ? shared : new AssessmentModel(rule.model())))
                .toList();
    }
}
