package snoek.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Holds a value to its declared form, reporting every mistake. */
final class ShapeCheck {
    private final Problems problems;

    ShapeCheck(Problems problems) {
        this.problems = problems;
    }

    Node check(Shape shape, Node node) {
        if (node.broken()) {
            return node;
        }
        List<Shape> forms = shape.formsFor(node);
        Shape best = null;
        for (Shape form : forms) {
            if (fit(form, node) > (best == null ? Integer.MIN_VALUE : fit(best, node))) {
                best = form;
            }
        }
        if (best instanceof Shape.Keys keys) {
            return checkKeys(keys, node, shape.keyNames(node));
        }
        int most = best instanceof Shape.Named named ? named.most() : Limits.NAMES;
        if ((best instanceof Shape.Named || best instanceof Shape.Changes)
                && node.entries().size() > most) {
            return refuse(node, "has " + node.entries().size() + " entries, more than the limit of " + most);
        }
        if (best instanceof Shape.Named named) {
            return checkNamed(named, node);
        }
        if (best instanceof Shape.ListOf list) {
            return checkList(list, node);
        }
        if (best instanceof Shape.Changes) {
            return node.isMap() ? node : node.withEntries(Map.of());
        }
        if (best != null && accepts(best, node)) {
            return best instanceof Shape.Numeric ? checkMagnitude(node) : node;
        }
        // R writes its logical values so. Elsewhere they stay text, for a fleet called NO.
        if (forms.contains(Shapes.FLAG) && node.text().matches("(?i)yes|no")) {
            return node.asFlag(node.text().equalsIgnoreCase("yes"));
        }
        String right = forms.stream().map(ShapeCheck::words).distinct().collect(Collectors.joining(", or "));
        String hint = best instanceof Shape.Words words ? "; " + Text.suggest(node.text(), words.choices()) : "";
        if (node.kind() == Node.Kind.TEXT && forms.stream().anyMatch(Shape.Numeric.class::isInstance)) {
            return refuse(node, "must be " + right + ", but is " + words(node) + whyNoNumber(node.text()));
        }
        return refuse(node, "must be " + right + ", but is " + words(node) + (hint.contains("did you") ? hint : ""));
    }

    private static String whyNoNumber(String text) {
        if (Yaml.kindOf(text) == Node.Kind.NUMBER) {
            return "; take the quotes off, which make it text";
        }
        return text.matches("-?[0-9][0-9,._' ]*%?") ? "; write it with a decimal point, and no other mark" : "";
    }

    private Node checkMagnitude(Node node) {
        double size = Math.abs(node.number(0));
        return size > Limits.MAGNITUDE || (size > 0 && size < 1 / Limits.MAGNITUDE)
                ? refuse(
                        node,
                        "passes the limit: a number other than 0 must be from " + Text.number(1 / Limits.MAGNITUDE)
                                + " to " + Text.number(Limits.MAGNITUDE) + " in size")
                : node;
    }

    /** How well a form suits a value; the least integer where it is the wrong kind altogether. */
    private static int fit(Shape form, Node node) {
        boolean mapOrEmpty = node.isMap() || node.kind() == Node.Kind.NULL;
        if (form instanceof Shape.Keys keys && mapOrEmpty) {
            int score = 0;
            for (Field field : keys.fields()) {
                score += node.has(field.name()) ? 100 : (field.required() ? -1 : 0);
            }
            return score;
        }
        boolean suits = ((form instanceof Shape.Named || form instanceof Shape.Changes) && mapOrEmpty)
                || form instanceof Shape.Anything
                || (form instanceof Shape.ListOf && node.isList())
                || (form instanceof Shape.Numeric && node.isNumber())
                || (form instanceof Shape.Flag && node.kind() == Node.Kind.FLAG)
                || (form instanceof Shape.Words && node.isScalar());
        return suits ? (accepts(form, node) ? 1 : 0) : Integer.MIN_VALUE;
    }

    private static boolean accepts(Shape form, Node node) {
        if (form instanceof Shape.Numeric numeric) {
            double value = node.number(Double.NaN);
            return numeric.range().contains(value) && (!numeric.whole() || value == Math.rint(value));
        }
        return !(form instanceof Shape.Words words)
                || words.choices().isEmpty()
                || words.choices().contains(node.text());
    }

    private Node checkKeys(Shape.Keys keys, Node node, List<String> keysOfAnyForm) {
        Map<String, Field> fields = new LinkedHashMap<>();
        keys.fields().forEach(field -> fields.put(field.name(), field));
        Map<String, Node> checked = new LinkedHashMap<>();
        node.entries().forEach((key, value) -> {
            Node child = value.placed(node.pathOf(key), node.home());
            Field field = fields.get(key);
            if (field == null && keysOfAnyForm.contains(key)) {
                refuse(
                        child,
                        "doesn't go with the other keys here; this form takes " + String.join(", ", fields.keySet()));
            } else if (field == null && !child.given() && Character.isDigit((key + " ").charAt(0))) {
                refuse(
                        child,
                        "a comma ends a value inside { }. Write a number with no comma, and put text that has one in quotes");
            } else if (field == null) {
                String suggestion = Text.suggest(key, keysOfAnyForm);
                refuse(child, "unknown key; " + suggestion);
                // The key that was meant is not also reported as missing.
                fields.keySet().stream()
                        .filter(meant ->
                                suggestion.equals("did you mean " + Text.quoted(meant) + "?") && !node.has(meant))
                        .forEach(meant -> checked.put(meant, child.asBroken()));
            } else if (child.given()) {
                checked.put(key, check(field.shape(), child));
            }
        });
        for (Field field : keys.fields()) {
            if (field.required() && !checked.containsKey(field.name())) {
                checked.put(field.name(), refuse(node.get(field.name()), "is missing. " + field.meaning()));
            }
        }
        return node.withEntries(checked);
    }

    private Node checkNamed(Shape.Named named, Node node) {
        Map<String, Node> checked = new LinkedHashMap<>();
        node.entries()
                .forEach((key, value) ->
                        checked.put(key, check(named.item(), value.placed(node.pathOf(key), node.home()))));
        return node.withEntries(checked);
    }

    @SuppressWarnings("ReferenceEquality") // only that one shape is a period
    private Node checkList(Shape.ListOf list, Node node) {
        int size = node.items().size();
        if (size < list.fewest() || size > list.most()) {
            return refuse(node, "must be " + words(list) + ", but has " + size + (size == 1 ? " entry" : " entries"));
        }
        List<Node> checked = new ArrayList<>();
        for (Node item : node.items()) {
            checked.add(check(list.item(), item.placed(node.pathOf(Integer.toString(checked.size())), node.home())));
        }
        Node result = node.withItems(checked);
        if (list == Shapes.YEARS
                && result.ok()
                && checked.get(0).integer(0) > checked.get(1).integer(0)) {
            return refuse(node, "must be [first year, last year], with the earlier year first");
        }
        return result;
    }

    private Node refuse(Node node, String message) {
        problems.error(node, message);
        return node.asBroken();
    }

    /** A plain form in words. */
    static String words(Shape form) {
        if (form instanceof Shape.Numeric numeric) {
            return (numeric.whole() ? "a whole number" : "a number")
                    + numeric.range().words();
        }
        if (form instanceof Shape.Words words) {
            return words.choices().isEmpty() ? "text" : "one of " + String.join(", ", words.choices());
        }
        if (form instanceof Shape.ListOf list) {
            return list.fewest() == list.most() ? "a list of " + list.most() : "a list of at least " + list.fewest();
        }
        if (form instanceof Shape.Keys keys) {
            return keys.fields().stream().map(Field::name).collect(Collectors.joining(", ", "{", "}"));
        }
        if (form instanceof Shape.Flag) {
            return "true or false";
        }
        return form instanceof Shape.Changes ? "a map of dotted.path: value" : "a map by name";
    }

    private static String words(Node node) {
        return switch (node.kind()) {
            case MAP -> "a map";
            case LIST -> "a list";
            case NULL, ABSENT, BROKEN -> "empty";
            case NUMBER, FLAG, TEXT -> Text.quoted(node.text());
        };
    }
}
