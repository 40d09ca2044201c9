package snoek.assessment.format;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import snoek.input.Inputs;
import snoek.input.Limits;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;

/** What the readers of one model file share: its content, its numbers, and the ways of checking a name or a list. */
final class Reading {
    final Node root;
    final Inputs inputs;
    final Problems problems;
    final Quantities quantities;
    /** Each stock's keys, by name; the file itself, under no name, where it has no {@code stocks}. */
    final Map<String, Node> stocks;

    Reading(Node root, Inputs inputs) {
        this.root = root;
        this.inputs = inputs;
        this.problems = inputs.problems();
        this.quantities = new Quantities(root, problems);
        this.stocks = root.has("stocks") ? named("stocks") : Map.of("", root);
    }

    boolean ageStructured() {
        return !root.get("dynamics").text("").equals("replacement_yield");
    }

    Map<String, Node> named(String section) {
        return named(root.get(section));
    }

    Map<String, Node> named(Node section) {
        section.entries().forEach((name, node) -> {
            if (name.isBlank() || name.contains(".")) {
                problems.error(node, "a name can't be empty or hold a dot, which parts the steps of a path");
            }
        });
        return section.entries();
    }

    /** The place of a name among those of a section; -1, reported, where it isn't one. */
    int find(Node name, Node section, String what) {
        List<String> names = List.copyOf(section.entries().keySet());
        int found = names.indexOf(name.text(""));
        if (found < 0 && !section.broken()) {
            problems.error(
                    name,
                    "there is no " + what + " " + Text.quoted(name.text("")) + "; "
                            + Text.suggest(name.text(""), names));
        }
        return found;
    }

    /** The stock that a fleet or series names; -1 after a mistake. */
    int stockOf(Node owner) {
        if (owner.has("stock")) {
            return find(owner.get("stock"), root.get("stocks"), "stock");
        }
        if (stocks.size() > 1) {
            problems.error(owner, "must say which stock: one of " + String.join(", ", stocks.keySet()));
        }
        return stocks.size() == 1 ? 0 : -1;
    }

    Node stock(int index) {
        return List.copyOf(stocks.values()).get(index);
    }

    /** A stock's first year; the model's where that is a mistake, so that nothing more is reported for it. */
    int firstYear(int stock, Years years) {
        int year = stock < 0 ? years.first() : stock(stock).get("first_year").integer(years.first());
        return years.known() && (year < years.first() || year > years.last()) ? years.first() : year;
    }

    int firstAge(int stock) {
        return stock(stock).find("ages.first").integer(0);
    }

    int plusGroup(int stock) {
        return stock(stock).find("ages.plus_group").integer(Limits.AGE);
    }

    boolean knowsAges(int stock) {
        return stock >= 0 && stock(stock).get("ages").ok() && plusGroup(stock) > firstAge(stock);
    }

    void checkLength(Node list, int stock) {
        if (knowsAges(stock)) {
            checkLength(list, firstAge(stock), plusGroup(stock));
        }
    }

    void checkLength(Node list, int firstAge, int lastAge) {
        int ages = lastAge - firstAge + 1;
        if (list.isList() && list.items().size() != ages) {
            problems.error(
                    list,
                    "has " + list.items().size() + " entries, but needs " + ages + ": one for each age from " + firstAge
                            + " to " + lastAge);
        }
    }

    /** The one of these keys that is given; empty, and reported, where none or several are. */
    String exactlyOne(Node owner, String... keys) {
        List<String> given = Stream.of(keys).filter(owner::has).toList();
        if (given.size() != 1) {
            problems.error(
                    owner,
                    "needs exactly one of " + String.join(", ", keys)
                            + (given.isEmpty() ? "" : ", but has " + String.join(" and ", given)));
        }
        return given.size() == 1 ? given.get(0) : "";
    }

    /** Reports a key that has no meaning where it stands. */
    void refuse(Node node, String why) {
        if (node.given()) {
            problems.error(node, why);
        }
    }
}
