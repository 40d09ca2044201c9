package snoek.study.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snoek.estimation.KeyedRandom;
import snoek.input.Change;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;

/** Reads the factors of a grid, and crosses them. */
final class Grid {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\d._-]+");

    private record Level(String name, double weight, List<Change> changes) {}

    /** One combination of levels. */
    record Point(List<String> levels, double weight, List<Change> changes) {
        String label() {
            return String.join(" ", levels);
        }

        /** The same whatever the order of the factors, and whatever else is in the grid. */
        long key(long seed) {
            return KeyedRandom.key(seed, levels.stream().sorted().collect(Collectors.joining(" ")));
        }
    }

    private final Problems problems;
    private final Map<String, List<Level>> factors = new LinkedHashMap<>();

    Grid(Node grid, Problems problems) {
        this.problems = problems;
        grid.entries().forEach((name, factor) -> {
            checkName(name, factor);
            List<Level> levels = levels(factor);
            if (!levels.isEmpty()) {
                factors.put(name, levels);
            }
        });
    }

    private void checkName(String name, Node at) {
        if (!NAME.matcher(name).matches()) {
            problems.error(
                    at,
                    "the name " + Text.quoted(name)
                            + " may hold only letters, digits, '.', '_' and '-'; for such a value, write levels as name: {path: value}");
        }
    }

    private List<Level> levels(Node factor) {
        Map<String, List<Change>> changes = new LinkedHashMap<>();
        Node levels = factor.get("levels");
        levels.entries().forEach((name, level) -> {
            checkName(name, level);
            changes.put(name, Change.all(level));
        });
        for (Node value : levels.items()) {
            String name = value.given() ? value.text() : "null";
            if (value.isMap() || value.isList()) {
                problems.error(
                        value, "a map or a list has no name to be reported by; write levels as name: {path: value}");
                continue;
            }
            checkName(name, value);
            if (changes.put(
                            name,
                            factor.get("set").isScalar()
                                    ? List.of(new Change(factor.get("set").text(), value))
                                    : List.of())
                    != null) {
                problems.error(value, "the level " + name + " is repeated");
            }
        }
        if (changes.isEmpty() && !levels.isList()) {
            problems.error(levels, "needs at least one level");
        }
        return weighted(changes, factor.get("weights"));
    }

    private List<Level> weighted(Map<String, List<Change>> changes, Node weights) {
        if (weights.isList() && weights.items().size() != changes.size() && !changes.isEmpty()) {
            problems.error(
                    weights,
                    "has " + weights.items().size() + " entries, but needs " + changes.size() + ": one for each level");
        }
        if (weights.isMap() && !weights.entries().keySet().equals(changes.keySet())) {
            problems.error(
                    weights, "needs a weight for each level, and no other: " + String.join(", ", changes.keySet()));
        }
        List<Level> levels = new ArrayList<>();
        changes.forEach((name, own) -> levels.add(new Level(
                name,
                weights.get(weights.isList() ? Integer.toString(levels.size()) : name)
                        .number(1),
                own)));
        if (!levels.isEmpty() && levels.stream().allMatch(level -> level.weight() == 0)) {
            problems.error(weights, "can't all be 0");
        }
        return levels;
    }

    /** As a double, since a careless grid has more models than an integer holds. */
    double size() {
        return factors.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    }

    Map<String, List<String>> names() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        factors.forEach((name, levels) ->
                names.put(name, levels.stream().map(Level::name).toList()));
        return names;
    }

    /** The last factor varies fastest. */
    List<Point> points() {
        List<Point> points = List.of(new Point(List.of(), 1, List.of()));
        for (Map.Entry<String, List<Level>> factor : factors.entrySet()) {
            points = points.stream()
                    .flatMap(point -> factor.getValue().stream()
                            .map(level -> new Point(
                                    joined(point.levels(), List.of(factor.getKey() + "=" + level.name())),
                                    point.weight() * level.weight(),
                                    joined(point.changes(), level.changes()))))
                    .toList();
        }
        return points;
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
