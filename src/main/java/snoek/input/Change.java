package snoek.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code dotted.path: value}: replaces the node at that path, creates a missing one, and with null removes one. */
public record Change(String path, Node value) {

    /** The changes of a YAML map. */
    public static List<Change> all(Node changes) {
        return changes.entries().entrySet().stream()
                .map(entry -> new Change(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The changes of {@code --set PATH=VALUE} flags. */
    public static List<Change> parse(List<String> flags, Problems problems) {
        List<Change> changes = new ArrayList<>();
        for (String flag : flags) {
            Location location = new Location("--set " + Text.quoted(flag), 0);
            int equals = flag.indexOf('=');
            if (equals <= 0 || flag.substring(equals + 1).isBlank()) {
                problems.error(
                        location, "write it as PATH=VALUE, such as recruitment.steepness=0.7; the value null removes");
            } else {
                Node value = Yaml.parseValue(flag.substring(equals + 1), location, problems);
                changes.add(new Change(flag.substring(0, equals).strip(), value.at(location)));
            }
        }
        return changes;
    }

    Node applyTo(Node root, Shape shape, Problems problems) {
        List<String> steps = List.of(path.split("\\.", -1));
        if (steps.contains("") || steps.size() > Limits.YAML_DEPTH) {
            return refuse(root, "is not a dotted path, such as recruitment.steepness", problems);
        }
        return apply(root, shape, steps, problems);
    }

    private Node apply(Node node, Shape shape, List<String> steps, Problems problems) {
        if (steps.isEmpty()) {
            return value;
        }
        if (node.broken()) {
            return node;
        }
        if (shape.holdsChanges(node)) {
            return put(node, String.join(".", steps), value);
        }
        if (shape instanceof Shape.FileOr fileOr && (node.isScalar() || node.has("file"))) {
            return applyToReference(node, fileOr, steps, problems);
        }
        int used = stepsInKey(node, steps);
        String key = String.join(".", steps.subList(0, used));
        List<String> rest = steps.subList(used, steps.size());
        Optional<Shape> inner = shape.child(key, node);
        if (inner.isEmpty()) {
            String right = shape.keyNames(node).isEmpty()
                    ? "nothing stands under that value"
                    : Text.suggest(key, shape.keyNames(node));
            return refuse(node, "unknown key " + Text.quoted(key) + "; " + right, problems);
        }
        if (node.isList()) {
            return applyToItem(node, inner.get(), key, rest, problems);
        }
        Node old = node.get(key);
        if (!value.given() && !old.given()) {
            int before = problems.count();
            apply(old, inner.get(), rest, problems);
            if (problems.count() == before) {
                problems.warn(value.location(), path + ": there is nothing here to remove");
            }
            return node;
        }
        if (node.isScalar() && !rest.isEmpty()) {
            return refuse(
                    node, "there is one value, " + Text.quoted(node.text()) + ", where this looks for a key", problems);
        }
        Node changed = apply(old, inner.get(), rest, problems);
        if (changed.given()) {
            return put(node, key, changed);
        }
        Map<String, Node> entries = new LinkedHashMap<>(node.entries());
        entries.remove(key);
        return node.isMap() ? node.withEntries(entries) : node;
    }

    /** A path that leads into another file becomes one of the changes to that file. */
    private Node applyToReference(Node node, Shape.FileOr shape, List<String> steps, Problems problems) {
        Node reference = node.isScalar() ? Node.map(Map.of("file", node), node.location()) : node;
        if (steps.get(0).equals("file") || steps.equals(List.of("set"))) {
            return apply(reference, shape.reference(), steps, problems);
        }
        String inner = String.join(".", steps.subList(steps.get(0).equals("set") ? 1 : 0, steps.size()));
        return put(reference, "set", put(reference.get("set"), inner, value));
    }

    private Node applyToItem(Node list, Shape shape, String key, List<String> rest, Problems problems) {
        int position = Node.position(key);
        List<Node> items = new ArrayList<>(list.items());
        if (position < 0 || position > items.size() || (position == items.size() && !value.given())) {
            return refuse(list, "the list's " + items.size() + " entries are numbered from 0", problems);
        }
        Node changed = apply(list.get(key), shape, rest, problems);
        if (position < items.size()) {
            items.remove(position);
        }
        if (changed.given()) {
            items.add(position, changed);
        }
        return list.withItems(items);
    }

    /** The names of a grid's factors and levels may hold dots, so an existing key can span several steps. */
    private static int stepsInKey(Node node, List<String> steps) {
        for (int used = steps.size(); used > 1; used--) {
            if (node.entries().containsKey(String.join(".", steps.subList(0, used)))) {
                return used;
            }
        }
        return 1;
    }

    private Node put(Node node, String key, Node child) {
        Map<String, Node> entries = new LinkedHashMap<>(node.entries());
        entries.put(key, child);
        return node.isMap() ? node.withEntries(entries) : Node.map(entries, value.location());
    }

    private Node refuse(Node unchanged, String message, Problems problems) {
        problems.error(value.location(), Text.quoted(path) + ": " + message);
        return unchanged;
    }
}
