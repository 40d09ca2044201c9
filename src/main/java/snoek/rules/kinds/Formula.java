package snoek.rules.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import snoek.input.InputException;
import snoek.input.Limits;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.rules.HarvestRule;

/**
 * Compiles a formula into a rule. The language has numbers and series and nothing else, so it can reach no file, class
 * or process. It is parsed here since in Java's expression languages 1/2 is 0 and ^ is not a power: a scientist's
 * formula would give a wrong TAC without a word. A NaN passes through comparisons and choices, and so fails the rule.
 */
public final class Formula {
    private static final Pattern TOKEN = Pattern.compile(
            "\\G\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[\\p{L}_][\\p{L}\\d_]*|`[^`]+`|&&|\\|\\||[<>=!]=|\\*\\*|\\S)");
    private static final int DEEPEST = 100;

    /** The operators, the loosest first. */
    private static final List<Map<String, DoubleBinaryOperator>> OPERATORS = List.of(
            Map.of("||", (a, b) -> truth(a != 0 || b != 0, a, b)),
            Map.of("&&", (a, b) -> truth(a != 0 && b != 0, a, b)),
            Map.of(
                    "<",
                    (a, b) -> truth(a < b, a, b),
                    "<=",
                    (a, b) -> truth(a <= b, a, b),
                    ">",
                    (a, b) -> truth(a > b, a, b),
                    ">=",
                    (a, b) -> truth(a >= b, a, b),
                    "==",
                    (a, b) -> truth(a == b, a, b),
                    "!=",
                    (a, b) -> truth(a != b, a, b)),
            Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b),
            Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b));

    private final FormulaNames names;
    private final List<String> tokens = new ArrayList<>();
    private int position;
    private int depth;

    private Formula(String text, FormulaNames names) {
        this.names = names;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            tokens.add(token.group(1));
        }
    }

    public static HarvestRule read(Node rule, Needs needs, Problems problems) {
        Node text = rule.get("tac");
        FormulaNames names = new FormulaNames(rule, needs, problems);
        try {
            if (text.text().length() > Limits.FORMULA_CHARACTERS) {
                throw new InputException("is longer than the limit of " + Limits.FORMULA_CHARACTERS + " characters");
            }
            Formula formula = new Formula(text.text(), names);
            HarvestRule compiled = formula.expression();
            if (formula.position < formula.tokens.size()) {
                throw formula.unexpected("an operator");
            }
            names.warnOfUnused();
            return compiled;
        } catch (InputException e) {
            problems.error(text, e.mistakes().get(0));
            return situation -> Double.NaN;
        }
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : (holds ? 1 : 0);
    }

    static HarvestRule choice(HarvestRule test, HarvestRule yes, HarvestRule no) {
        return situation -> {
            double holds = test.tac(situation);
            return Double.isNaN(holds) ? holds : (holds != 0 ? yes : no).tac(situation);
        };
    }

    static HarvestRule combine(HarvestRule left, DoubleBinaryOperator operator, HarvestRule right) {
        return situation -> operator.applyAsDouble(left.tac(situation), right.tac(situation));
    }

    private String peek() {
        return position < tokens.size() ? tokens.get(position) : "";
    }

    private boolean take(String token) {
        boolean found = peek().equals(token);
        position += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected(Text.quoted(token));
        }
    }

    private InputException unexpected(String wanted) {
        String after = position == 0
                ? "at its start"
                : "after " + Text.quoted(String.join(" ", tokens.subList(Math.max(0, position - 4), position)));
        return new InputException("the formula needs " + wanted + " " + after + ", but "
                + (peek().isEmpty() ? "ends there" : "has " + Text.quoted(peek())));
    }

    private HarvestRule nested(Supplier<HarvestRule> part) {
        if (++depth > DEEPEST) {
            throw new InputException("the formula nests deeper than the limit of " + DEEPEST);
        }
        HarvestRule parsed = part.get();
        depth--;
        return parsed;
    }

    private HarvestRule expression() {
        return nested(() -> {
            HarvestRule test = operators(0);
            if (!take("?")) {
                return test;
            }
            HarvestRule yes = expression();
            expect(":");
            return choice(test, yes, expression());
        });
    }

    private HarvestRule operators(int level) {
        if (level == OPERATORS.size()) {
            return signed();
        }
        HarvestRule left = operators(level + 1);
        for (DoubleBinaryOperator operator; (operator = OPERATORS.get(level).get(peek())) != null; ) {
            position++;
            left = combine(left, operator, operators(level + 1));
        }
        return left;
    }

    private HarvestRule signed() {
        if (take("-")) {
            return combine(situation -> 0, (zero, a) -> -a, nested(this::signed));
        }
        if (take("!")) {
            return combine(situation -> 0, (zero, a) -> truth(a == 0, zero, a), nested(this::signed));
        }
        if (take("+")) {
            return nested(this::signed);
        }
        HarvestRule base = atom();
        return take("^") || take("**") ? combine(base, Math::pow, nested(this::signed)) : base;
    }

    private HarvestRule atom() {
        if (take("(")) {
            HarvestRule inner = expression();
            expect(")");
            return inner;
        }
        if (peek().matches("\\.?\\d.*")) {
            double number = Double.parseDouble(tokens.get(position++));
            return situation -> number;
        }
        String name = name("a number, a name or '('");
        if (!take("(")) {
            return names.value(name);
        }
        String series = FormulaNames.takesSeries(name) ? name("the name of a series") : "";
        List<HarvestRule> arguments = new ArrayList<>();
        if (series.isEmpty() && !peek().equals(")")) {
            arguments.add(expression());
        }
        while (take(",")) {
            arguments.add(expression());
        }
        expect(")");
        return names.call(name, series, arguments);
    }

    private String name(String wanted) {
        if (!peek().matches("(?s)[\\p{L}_].*|`.+`")) {
            throw unexpected(wanted);
        }
        return tokens.get(position++).replace("`", "");
    }
}
