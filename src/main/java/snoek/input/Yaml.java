package snoek.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from the parser's events: YAML 1.2 scalars, anchors and merge keys, within the limits. */
public final class Yaml {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]+)?");
    private static final Set<String> FLAGS = Set.of("true", "True", "TRUE", "false", "False", "FALSE");
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private record Anchored(Node node, int values, int depth) {}

    private final Iterator<Event> events;
    private final IntFunction<Location> locate;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int deepest;
    private int line;

    private Yaml(String text, IntFunction<Location> locate, Problems problems) {
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 1).build();
        this.events = new Parse(settings).parseString(text).iterator();
        this.locate = locate;
        this.problems = problems;
    }

    public static Node parse(String text, String file, Problems problems) {
        return parse(text, line -> new Location(file, line), problems);
    }

    /** Parses a value that stands on the command line, where lines mean nothing. */
    static Node parseValue(String text, Location location, Problems problems) {
        return parse(text, line -> location, problems);
    }

    private static Node parse(String text, IntFunction<Location> locate, Problems problems) {
        String lines = withPlainSpaces(text.replace("\r\n", "\n").replace('\r', '\n'));
        Yaml yaml = new Yaml(lines, locate, problems);
        try {
            return yaml.document();
        } catch (MarkedYamlEngineException e) {
            String context = e.getContextMark()
                    .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
            problems.error(locate.apply(line), "not valid YAML: " + cause(e.getProblem() + context));
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // The parser lets a bad escape, such as a backslash in a quoted Windows path, out as one of the last two.
            problems.error(locate.apply(Math.max(1, yaml.line)), "can't be read as YAML: " + e.getMessage());
        }
        return Node.scalar(Node.Kind.BROKEN, "", locate.apply(0));
    }

    /** The parser's words, but for two usual slips that it explains badly. */
    private static String cause(String problem) {
        if (problem.startsWith("found character '\\t")) {
            return "there is a tab here; indent with spaces";
        }
        return problem.startsWith("found character '`'") ? "take out the ``` line, which is Markdown" : problem;
    }

    /** Text copied from a web page has no-break spaces where YAML needs plain ones, and they look the same. */
    private static String withPlainSpaces(String text) {
        return text.indexOf('\u00A0') < 0
                ? text
                : Pattern.compile("(?m)(?<=^|[:,-])[ \u00A0]++")
                        .matcher(text)
                        .replaceAll(spaces -> " ".repeat(spaces.group().length()));
    }

    private Event next() {
        Event event = events.next();
        line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        return event;
    }

    private Node document() {
        Node root = Node.scalar(Node.Kind.NULL, "", locate.apply(1));
        while (events.hasNext()) {
            Event event = next();
            if (event instanceof NodeEvent) {
                Node node = node(event, 0);
                if (root.given() && node.given()) {
                    problems.error(node.location(), "a second YAML document starts here; a file holds one");
                } else if (node.given()) {
                    root = node;
                }
            }
        }
        return root;
    }

    private Node node(Event event, int depth) {
        Location location = locate.apply(line);
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw new YamlEngineException("no anchor &" + alias.getAlias().getValue() + " stands before its alias");
            }
            count(anchored.values(), depth + anchored.depth());
            return anchored.node();
        }
        int valuesBefore = values;
        int deepestBefore = deepest;
        deepest = depth;
        count(1, depth);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            boolean plain = scalar.isPlain() && !scalar.getTag().orElse("").endsWith(":str");
            node = Node.scalar(plain ? kindOf(scalar.getValue()) : Node.Kind.TEXT, scalar.getValue(), location);
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            node = Node.list(items(depth + 1), location);
        } else {
            node = Node.map(entries(depth + 1), location);
        }
        Anchored anchored = new Anchored(node, values - valuesBefore, deepest - depth);
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private List<Node> items(int depth) {
        List<Node> items = new ArrayList<>();
        int end = -1;
        boolean spaced = false;
        Node tight = null;
        for (Event event = next(); event instanceof NodeEvent; event = next()) {
            int gap = event.getStartMark().map(Mark::getIndex).orElse(0) - end;
            Node item = node(event, depth);
            if (!items.isEmpty() && item.isNumber()) {
                Node before = items.get(items.size() - 1);
                if (gap == 1 && (before.text() + "," + item.text()).matches("-?[0-9]{1,3},[0-9]+")) {
                    tight = Node.scalar(Node.Kind.TEXT, before.text() + "," + item.text(), item.location());
                }
                spaced |= gap > 1 || item.text().matches("0[0-9]+");
            }
            items.add(item);
            end = event.getEndMark().map(Mark::getIndex).orElse(0);
        }
        // [1,2,3] is a list as anyone means it, but [15,000, 14,000] and [0,5, 1,5] are not.
        if (spaced && tight != null) {
            problems.warn(
                    tight.location(),
                    Text.quoted(tight.text()) + " is read as two numbers. If it is one, write it with no comma;"
                            + " if two, with a space after the comma");
        }
        return items;
    }

    private void count(int more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > Limits.YAML_DEPTH) {
            throw new YamlEngineException("it nests deeper than the limit of " + Limits.YAML_DEPTH);
        }
        if (values > Limits.YAML_VALUES) {
            throw new YamlEngineException("with its aliases it passes the limit of " + Limits.YAML_VALUES + " values");
        }
    }

    private Map<String, Node> entries(int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Location> written = new HashMap<>();
        for (Event event = next(); event instanceof NodeEvent; event = next()) {
            Node key = node(event, depth);
            Node value = node(next(), depth);
            Location first = written.putIfAbsent(key.text(), key.location());
            if (key.isMap() || key.isList()) {
                problems.error(key.location(), "a key must be a word, not a list or a map");
            } else if (first != null) {
                problems.error(
                        key.location(),
                        "the key " + Text.quoted(key.text()) + " is repeated; it first stands on line " + first.line());
            } else if (key.text().equals("<<")) {
                merge(value, entries);
            } else {
                // A value is reported at its key, which is where a reader looks for it.
                entries.put(key.text(), value.at(key.location()));
            }
        }
        return entries;
    }

    private void merge(Node value, Map<String, Node> entries) {
        for (Node source : value.isList() ? value.items() : List.of(value)) {
            if (!source.isMap()) {
                problems.error(locate.apply(line), "'<<' merges a map or a list of maps");
            }
            source.entries().forEach(entries::putIfAbsent);
        }
    }

    static Node.Kind kindOf(String plain) {
        if (NULLS.contains(plain)) {
            return Node.Kind.NULL;
        }
        if (FLAGS.contains(plain)) {
            return Node.Kind.FLAG;
        }
        boolean number = plain.length() < 100 && NUMBER.matcher(plain).matches();
        return number && Double.isFinite(Double.parseDouble(plain)) ? Node.Kind.NUMBER : Node.Kind.TEXT;
    }
}
