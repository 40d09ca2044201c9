package snoek.rules.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.input.Change;
import snoek.input.Document;
import snoek.input.Inputs;
import snoek.input.Limits;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.rules.Assessment.Yearly;
import snoek.rules.HarvestRule;
import snoek.rules.Series;
import snoek.rules.kinds.ClassRule;
import snoek.rules.kinds.ExternalRule;
import snoek.rules.kinds.Formula;
import snoek.rules.kinds.IndexRules;
import snoek.rules.kinds.ModelRules;
import snoek.rules.kinds.Needs;
import snoek.rules.kinds.RuleSource;

/** Reads a rule file, or a rule written in place. */
public final class ProcedureReader {
    private static final double LIKELY_PERCENT = 5;

    private final Inputs inputs;
    private final Problems problems;
    private final boolean allowExternal;

    public ProcedureReader(Inputs inputs, boolean allowExternal) {
        this.inputs = inputs;
        this.problems = inputs.problems();
        this.allowExternal = allowExternal;
    }

    /** A scenario's entry: a file, {@code {file, set}}, or the rule itself, already checked. */
    public Optional<Procedure> readEntry(String key, Node entry) {
        if (entry.isMap() && !entry.has("file")) {
            return read(key, entry);
        }
        return read(key, inputs.document(entry.isMap() ? entry.get("file") : entry), Change.all(entry.get("set")));
    }

    public Optional<Procedure> read(String key, Document document, List<Change> changes) {
        return read(key, document.with(changes, RuleFormat.SHAPE, problems).checked(RuleFormat.SHAPE, problems));
    }

    private Optional<Procedure> read(String key, Node rule) {
        if (!rule.get("type").isScalar()) {
            return Optional.empty();
        }
        Needs needs = new Needs();
        Optional<Supplier<RuleSource>> sources = sources(rule, needs);
        TacLimits limits = limits(rule, needs);
        Node assessment = rule.get("assessment");
        Procedure.Method method = Procedure.Method.valueOf(assessment
                .get("method")
                .text(assessment.given() ? "perfect" : "none")
                .toUpperCase(Locale.ROOT));
        if (method == Procedure.Method.NONE && !needs.assessment().isEmpty()) {
            problems.error(
                    needs.assessment().get(0),
                    "needs estimates, so the rule needs an assessment: {method: perfect}, noisy or refit");
        }
        assessment.entries().forEach((option, node) -> {
            Procedure.Method user = option.equals("model") ? Procedure.Method.REFIT : Procedure.Method.NOISY;
            if (!option.equals("method") && method != user) {
                problems.warn(node, "has no effect: only the " + user.word() + " method uses it");
            }
        });
        boolean namesModel = method == Procedure.Method.REFIT && assessment.has("model");
        Optional<ModelSpec> model = namesModel
                ? ModelReader.read(ModelReader.referenced(assessment.get("model"), inputs), List.of(), inputs)
                : Optional.empty();
        return namesModel && model.isEmpty()
                ? Optional.empty()
                : sources.map(found -> new Procedure(key, rule, found, needs, limits, method, model.orElse(null)));
    }

    private Optional<Supplier<RuleSource>> sources(Node rule, Needs needs) {
        String type = rule.get("type").text();
        Map<String, Double> parameters = new LinkedHashMap<>();
        rule.get("parameters").entries().forEach((name, value) -> parameters.put(name, value.number(Double.NaN)));
        Map<String, Double> fixed = Collections.unmodifiableMap(parameters);
        if (type.equals("external")) {
            needs.anything();
            return Optional.of(external(rule, fixed));
        }
        if (!RuleFormat.SHAPE.forms().containsKey(type)) {
            needs.anything();
            return ClassRule.find(rule, fixed, RuleFormat.SHAPE.forms().keySet(), problems)
                    .map(source -> () -> source);
        }
        HarvestRule builtIn =
                switch (type) {
                    case "replacement_yield" -> ModelRules.replacementYield(rule, needs);
                    case "constant_catch" -> ModelRules.constantCatch(rule, needs);
                    case "constant_f" -> ModelRules.constantF(rule, needs);
                    case "hockey_stick" -> ModelRules.hockeyStick(rule, needs, problems);
                    case "index_slope" -> IndexRules.slope(rule, needs, problems);
                    case "index_target" -> IndexRules.target(rule, index(rule, needs), problems);
                    case "length_target" ->
                        IndexRules.target(
                                rule,
                                needs.composition(rule.get("composition").text(), rule.get("composition")),
                                problems);
                    case "index_ratio" -> IndexRules.ratio(rule, index(rule, needs));
                    default -> Formula.read(rule, needs, problems);
                };
        RuleSource source = () -> builtIn;
        return Optional.of(() -> source);
    }

    private static String index(Node owner, Needs needs) {
        return needs.index(owner.get("index").text(), owner.get("index"));
    }

    private Supplier<RuleSource> external(Node rule, Map<String, Double> parameters) {
        Node words = rule.get("command");
        List<String> command = words.items().stream().map(Node::text).toList();
        if (!allowExternal) {
            problems.error(
                    words,
                    "would run the program " + Text.quoted(String.join(" ", command))
                            + ". If you trust it, add --allow-external");
        }
        // Inputs that travelled were checked where they came from.
        if (!inputs.travelled()) {
            words.items()
                    .forEach(word -> checkFile(word, word.equals(words.items().get(0))));
        }
        Optional<Path> program = words.items().stream()
                .limit(1)
                .filter(ProcedureReader::isPath)
                .findFirst()
                .flatMap(inputs::resolve);
        return () -> {
            List<String> placed = new ArrayList<>(command);
            program.filter(path -> !Path.of(command.get(0)).isAbsolute())
                    .ifPresent(path -> placed.set(0, inputs.onDisk(path).toString()));
            return new ExternalRule(
                    placed,
                    inputs.onDisk(rule.home()).resolveSibling(""),
                    rule.get("timeout").number(60),
                    parameters);
        };
    }

    private static boolean isPath(Node word) {
        return word.text().matches(".*[/\\\\].*");
    }

    private void checkFile(Node word, boolean isProgram) {
        // A script is an input like any other: its hash belongs in the manifest.
        Optional<Path> file = inputs.resolve(word).filter(Files::isRegularFile);
        file.filter(path -> path.toFile().length() <= Limits.TABLE_BYTES)
                .ifPresent(path -> inputs.bytes(path, word, Limits.TABLE_BYTES));
        if (file.isEmpty() && isProgram && isPath(word)) {
            problems.error(word, "there is no such program beside the rule");
        } else if (file.isEmpty() && !isProgram && word.text().matches("[^-\\s]\\S*\\.(R|r|py|jl|sh)")) {
            problems.error(word, "there is no file " + Text.quoted(word.text()) + " beside the rule");
        }
    }

    private TacLimits limits(Node rule, Needs needs) {
        Node limits = rule.get("limits");
        double least = limits.get("min_tac").number(0);
        double most = limits.get("max_tac").number(Double.POSITIVE_INFINITY);
        if (most < least) {
            problems.error(limits.get("max_tac"), "must be at least min_tac, " + Text.number(least));
        }
        if (limits.get("max_increase").number(0) >= LIKELY_PERCENT) {
            problems.warn(limits.get("max_increase"), "is a fraction of the last TAC, so 15% is written 0.15");
        }
        Node exceptional = rule.get("exceptional_circumstances");
        return new TacLimits(
                limits.get("max_increase").number(Double.POSITIVE_INFINITY),
                limits.get("max_decrease").number(1),
                least,
                most,
                exceptional.get("when").isMap() ? condition(exceptional.get("when"), needs) : null,
                exceptional.get("max_decrease").number(1));
    }

    private static HarvestRule condition(Node when, Needs needs) {
        if (when.has("total_biomass_below_year")) {
            needs.estimates(when);
            int year = when.get("total_biomass_below_year").integer(0);
            return situation -> {
                Series biomass = situation.assessment().series(Yearly.TOTAL_BIOMASS);
                return below(biomass.last(), biomass.at(year));
            };
        }
        if (when.has("depletion_below")) {
            needs.referencePoints(when);
            double depletion = when.get("depletion_below").number(0);
            return situation ->
                    below(situation.assessment().series(Yearly.DEPLETION).last(), depletion);
        }
        String index = index(when, needs);
        double level = when.get("below").number(0);
        return situation -> below(situation.observations(index).last(), level);
    }

    /** 1 or 0, and NaN if either is. */
    private static double below(double value, double level) {
        return Math.max(0, Math.signum(level - value));
    }
}
