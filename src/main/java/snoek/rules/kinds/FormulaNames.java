package snoek.rules.kinds;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import snoek.input.InputException;
import snoek.input.Limits;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.rules.Assessment.Reference;
import snoek.rules.Assessment.Yearly;
import snoek.rules.HarvestRule;
import snoek.rules.Series;
import snoek.rules.Situation;

/** What the names and functions of a formula mean. A name that is none of these is taken for a series of the model. */
final class FormulaNames {
    private static final List<String> OF_SERIES = List.of("last", "mean", "slope", "at");
    private static final List<String> FUNCTIONS = List.of(
            "last", "mean", "slope", "at", "min", "max", "ifelse", "pow", "abs", "exp", "log", "sqrt", "catch_at");
    private static final Map<String, DoubleUnaryOperator> OF_ONE =
            Map.of("abs", Math::abs, "exp", Math::exp, "log", Math::log, "sqrt", Math::sqrt);

    private final Node formula;
    private final Map<String, Node> parameters;
    private final Needs needs;
    private final Problems problems;
    private final Set<String> used = new HashSet<>();

    FormulaNames(Node rule, Needs needs, Problems problems) {
        this.formula = rule.get("tac");
        this.parameters = rule.get("parameters").entries();
        this.needs = needs;
        this.problems = problems;
        parameters.forEach((name, node) -> {
            if (List.of("year", "last_tac", "catch", "tac").contains(name)
                    || find(Yearly.values(), name).isPresent()
                    || find(Reference.values(), name).isPresent()) {
                problems.error(node, "this name already means something in a formula; choose another");
            }
        });
    }

    static boolean takesSeries(String function) {
        return OF_SERIES.contains(function);
    }

    private static <T extends Enum<T>> Optional<T> find(T[] choices, String name) {
        return Stream.of(choices)
                .filter(choice -> choice.name().toLowerCase(Locale.ROOT).equals(name))
                .findFirst();
    }

    /** A series' name alone stands for its newest value. */
    HarvestRule value(String name) {
        Node parameter = parameters.get(name);
        if (parameter != null) {
            used.add(name);
            double number = parameter.number(Double.NaN);
            return situation -> number;
        }
        if (name.equals("year") || name.equals("last_tac")) {
            return name.equals("year") ? Situation::year : Situation::lastTac;
        }
        Reference point = find(Reference.values(), name).orElse(null);
        if (point != null) {
            needs.referencePoints(formula);
            return situation -> situation.assessment().value(point);
        }
        return call("last", name, List.of());
    }

    private Function<Situation, Series> series(String name) {
        if (name.equals("catch") || name.equals("tac")) {
            return name.equals("catch") ? Situation::catches : Situation::tacs;
        }
        Yearly quantity = find(Yearly.values(), name).orElse(null);
        if (quantity == null) {
            needs.observations(name, formula);
            return situation -> situation.observations(name);
        }
        needs.estimates(formula);
        if (quantity == Yearly.DEPLETION || quantity == Yearly.RECRUITS) {
            needs.referencePoints(formula);
        }
        return situation -> situation.assessment().series(quantity);
    }

    HarvestRule call(String function, String seriesName, List<HarvestRule> arguments) {
        if (!FUNCTIONS.contains(function)) {
            throw new InputException(
                    "there is no function " + Text.quoted(function) + "; " + Text.suggest(function, FUNCTIONS));
        }
        boolean any = function.equals("min") || function.equals("max");
        int wanted = Map.of("last", 0, "ifelse", 3, "pow", 2)
                .getOrDefault(function, any ? Math.max(2, arguments.size()) : 1);
        if (arguments.size() != wanted) {
            throw new InputException(function + " takes " + (takesSeries(function) ? "a series and " : "")
                    + (any ? "at least " : "") + wanted + (wanted == 1 ? " number" : " numbers"));
        }
        if (takesSeries(function)) {
            return ofSeries(function, series(seriesName), arguments);
        }
        HarvestRule first = arguments.get(0);
        return switch (function) {
            case "min" ->
                arguments.stream()
                        .reduce((a, b) -> Formula.combine(a, Math::min, b))
                        .orElseThrow();
            case "max" ->
                arguments.stream()
                        .reduce((a, b) -> Formula.combine(a, Math::max, b))
                        .orElseThrow();
            case "pow" -> Formula.combine(first, Math::pow, arguments.get(1));
            case "ifelse" -> Formula.choice(first, arguments.get(1), arguments.get(2));
            case "catch_at" -> {
                needs.estimates(formula);
                yield situation -> situation.assessment().catchAt(first.tac(situation));
            }
            default -> {
                DoubleUnaryOperator operator = requireNonNull(OF_ONE.get(function));
                yield situation -> operator.applyAsDouble(first.tac(situation));
            }
        };
    }

    private static HarvestRule ofSeries(
            String function, Function<Situation, Series> series, List<HarvestRule> arguments) {
        if (function.equals("last")) {
            return situation -> series.apply(situation).last();
        }
        HarvestRule years = arguments.get(0);
        return situation -> {
            double number = years.tac(situation);
            if (number != Math.rint(number) || Math.abs(number) > Limits.LATEST_YEAR) {
                throw new RuleFailure(function + " needs a whole number of years, but got " + Text.number(number));
            }
            Series values = series.apply(situation);
            return switch (function) {
                case "mean" -> values.mean((int) number);
                case "slope" -> values.slope((int) number);
                default -> values.at((int) number);
            };
        };
    }

    void warnOfUnused() {
        parameters.forEach((name, node) -> {
            if (!used.contains(name)) {
                problems.warn(node, "the formula doesn't use this parameter");
            }
        });
    }
}
