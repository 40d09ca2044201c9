package snoek.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A YAML value that knows where it was written.
 *
 * <p>A value that is absent, or broken (its mistake is already reported), answers every question with the default that
 * the caller gives. So a reader can go on to find the rest of the mistakes.
 *
 * @param text a scalar as written
 * @param path the dotted path from the root; set by {@link Shape#check}
 * @param home the file that the value ended up in, which its file names are relative to; set by {@link Shape#check}
 */
public record Node(
        Kind kind,
        String text,
        List<Node> items,
        Map<String, Node> entries,
        Location location,
        String path,
        Path home) {

    /** What a node holds. */
    public enum Kind {
        MAP,
        LIST,
        NUMBER,
        FLAG,
        TEXT,
        NULL,
        ABSENT,
        BROKEN
    }

    private static final Path NOWHERE = Path.of("");

    public static Node scalar(Kind kind, String text, Location location) {
        return new Node(kind, text, List.of(), Map.of(), location, "", NOWHERE);
    }

    public static Node of(double number, Location location) {
        return scalar(Kind.NUMBER, Double.toString(number), location);
    }

    public static Node list(List<Node> items, Location location) {
        return new Node(Kind.LIST, "", items, Map.of(), location, "", NOWHERE);
    }

    public static Node map(Map<String, Node> entries, Location location) {
        return new Node(Kind.MAP, "", List.of(), entries, location, "", NOWHERE);
    }

    Node placed(String newPath, Path newHome) {
        return new Node(kind, text, items, entries, location, newPath, newHome);
    }

    Node at(Location newLocation) {
        return new Node(kind, text, items, entries, newLocation, path, home);
    }

    Node withEntries(Map<String, Node> newEntries) {
        return new Node(Kind.MAP, "", List.of(), newEntries, location, path, home);
    }

    Node withItems(List<Node> newItems) {
        return new Node(Kind.LIST, "", newItems, Map.of(), location, path, home);
    }

    Node asFlag(boolean value) {
        return new Node(Kind.FLAG, Boolean.toString(value), List.of(), Map.of(), location, path, home);
    }

    Node asBroken() {
        return new Node(Kind.BROKEN, "", List.of(), Map.of(), location, path, home);
    }

    String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    /** The value under a key, or of a list at that position. Under a broken node all is broken. */
    public Node get(String key) {
        Node found = entries.get(key);
        if (found != null) {
            return found;
        }
        int position = position(key);
        if (position >= 0 && position < items.size()) {
            return items.get(position);
        }
        return new Node(broken() ? Kind.BROKEN : Kind.ABSENT, "", List.of(), Map.of(), location, pathOf(key), home);
    }

    /** The position in a list that a step of a path names, or -1. */
    static int position(String key) {
        boolean digits = !key.isEmpty() && key.length() < 9;
        for (int i = 0; digits && i < key.length(); i++) {
            digits = key.charAt(i) >= '0' && key.charAt(i) <= '9';
        }
        return digits ? Integer.parseInt(key) : -1;
    }

    /** The value at a dotted path. */
    public Node find(String dottedPath) {
        Node node = this;
        for (String key : dottedPath.split("\\.", -1)) {
            node = node.get(key);
        }
        return node;
    }

    /** Whether the user wrote something here, right or wrong. */
    public boolean given() {
        return kind != Kind.ABSENT && kind != Kind.NULL;
    }

    public boolean has(String key) {
        return get(key).given();
    }

    public boolean broken() {
        return kind == Kind.BROKEN;
    }

    /** Whether there is a value here with no known mistake in it or under it. */
    public boolean ok() {
        boolean ok = given() && !broken();
        for (Node child : isMap() ? entries.values() : items) {
            ok &= !child.given() || child.ok();
        }
        return ok;
    }

    public boolean isMap() {
        return kind == Kind.MAP;
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isScalar() {
        return kind == Kind.TEXT || kind == Kind.NUMBER || kind == Kind.FLAG;
    }

    public String text(String otherwise) {
        return isScalar() ? text : otherwise;
    }

    public double number(double otherwise) {
        return isNumber() ? Double.parseDouble(text) : otherwise;
    }

    public int integer(int otherwise) {
        return (int) number(otherwise);
    }

    public boolean flag(boolean otherwise) {
        return kind == Kind.FLAG ? Boolean.parseBoolean(text) : otherwise;
    }

    /** The same as maps, lists, numbers, booleans and strings, for JSON and YAML. */
    public @Nullable Object plain() {
        return switch (kind) {
            case MAP -> {
                Map<String, @Nullable Object> map = new LinkedHashMap<>();
                entries.forEach((key, value) -> map.put(key, value.plain()));
                yield map;
            }
            case LIST -> items.stream().map(Node::plain).toList();
            case NUMBER -> {
                double number = number(0);
                yield number == Math.rint(number) && Math.abs(number) < 1e15 ? (Object) (long) number : (Object) number;
            }
            case FLAG -> flag(false);
            case TEXT -> text;
            case NULL, ABSENT, BROKEN -> null;
        };
    }
}
