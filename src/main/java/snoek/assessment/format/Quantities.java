package snoek.assessment.format;

import static snoek.input.Field.optional;
import static snoek.input.Field.required;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import snoek.assessment.spec.Prior;
import snoek.assessment.spec.Quantity;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Range;
import snoek.input.Shape;
import snoek.input.Shapes;
import snoek.input.Text;

/** Reads the three forms of a number (fixed, estimated, the same as another), and lists every one that it reads. */
final class Quantities {
    private final Node root;
    private final Problems problems;
    private final List<Quantity> all = new ArrayList<>();

    Quantities(Node root, Problems problems) {
        this.root = root;
        this.problems = problems;
    }

    static Shape shape(Range range) {
        Shape number = Shapes.number(range);
        Shape prior = Shapes.keys(
                required(
                        "type",
                        Shapes.oneOf("normal", "flattened_normal", "lognormal", "log_uniform"),
                        "The prior's form."),
                optional("mean", Shapes.number(Range.ANY), "The mean of a normal or flattened normal."),
                optional("median", Shapes.number(Range.POSITIVE), "The median of a lognormal."),
                optional("sd", Shapes.number(Range.POSITIVE), "The sd; for a lognormal, on the log scale."));
        return Shapes.either(
                number,
                Shapes.keys(
                        required("estimate", number, "Where the search starts."),
                        required(
                                "bounds",
                                new Shape.ListOf(number, 2, 2),
                                "The lowest and highest values: [low, high]."),
                        optional("prior", prior, "A prior (default: uniform within the bounds).")),
                Shapes.keys(required("same_as", Shapes.TEXT, "The dotted path of the number that this one shares.")));
    }

    List<Quantity> all() {
        return List.copyOf(all);
    }

    Quantity read(Node node) {
        return read(node, Quantity.Role.PLAIN);
    }

    Quantity read(Node node, double otherwise) {
        return node.given() ? read(node) : Quantity.fixed(node.path(), otherwise);
    }

    List<Quantity> readAll(Node list) {
        return list.items().stream().map(this::read).toList();
    }

    /** Lists a default that users expect to find among the estimates. */
    Quantity readOrList(Node node, double otherwise) {
        if (!node.given()) {
            all.add(Quantity.fixed(node.path(), otherwise));
        }
        return read(node, otherwise);
    }

    Quantity read(Node node, Quantity.Role role) {
        Node owner = owner(node);
        Quantity quantity = owner.has("estimate") && owner.ok()
                ? estimate(node, owner, role)
                : Quantity.fixed(node.path(), owner.number(Double.NaN));
        if (node.has("same_as") && Double.isFinite(quantity.value())) {
            Range range = rangeAt(node.path());
            if (!range.contains(quantity.lower()) || !range.contains(quantity.upper())) {
                problems.error(node, "is the same as " + owner.path() + ", which can take values that this key can't");
            }
        }
        all.add(quantity);
        return quantity;
    }

    private Node owner(Node node) {
        Set<String> visited = new HashSet<>();
        Node owner = node;
        while (owner.get("same_as").isScalar()) {
            Node target = root.find(owner.get("same_as").text());
            if (!visited.add(owner.path())) {
                problems.error(
                        node.get("same_as"),
                        "leads round in a circle; one of these numbers must be fixed or estimated");
                return target.get("");
            }
            if (!target.isNumber() && !target.has("estimate") && !target.has("same_as")) {
                String wanted = owner.get("same_as").text();
                problems.error(
                        owner.get("same_as"),
                        "there is no number at " + Text.quoted(wanted) + "; "
                                + Text.suggest(wanted, estimatePaths(root)));
            }
            owner = target;
        }
        return owner;
    }

    private static List<String> estimatePaths(Node node) {
        if (node.entries().containsKey("estimate")) {
            return List.of(node.path());
        }
        return Stream.concat(node.entries().values().stream(), node.items().stream())
                .flatMap(child -> estimatePaths(child).stream())
                .toList();
    }

    private Range rangeAt(String path) {
        Shape shape = ModelFormat.SHAPE;
        Node node = root;
        for (String key : path.split("\\.", -1)) {
            shape = shape.child(key, node).orElse(Shapes.TEXT);
            node = node.get(key);
        }
        return shape.formsFor(node).get(0) instanceof Shape.Numeric numeric ? numeric.range() : Range.ANY;
    }

    private Quantity estimate(Node node, Node owner, Quantity.Role role) {
        double start = owner.get("estimate").number(Double.NaN);
        double lower = owner.find("bounds.0").number(Double.NaN);
        double upper = owner.find("bounds.1").number(Double.NaN);
        if (lower > upper) {
            problems.error(owner.get("bounds"), "must be [low, high], with the lower bound first");
        } else if (start < lower || start > upper) {
            problems.error(
                    owner.get("estimate"),
                    "must lie within its bounds, " + Text.number(lower) + " to " + Text.number(upper));
        }
        Prior prior = owner.has("prior") ? prior(owner.get("prior"), lower) : null;
        return new Quantity(node.path(), owner.path(), start, lower, upper, prior, role);
    }

    private Prior prior(Node node, double lower) {
        Prior.Type type = Prior.Type.valueOf(node.get("type").text().toUpperCase(Locale.ROOT));
        List<String> needs =
                switch (type) {
                    case NORMAL, FLATTENED_NORMAL -> List.of("mean", "sd");
                    case LOGNORMAL -> List.of("median", "sd");
                    case LOG_UNIFORM -> List.of();
                };
        for (String key : List.of("mean", "median", "sd")) {
            if (node.has(key) != needs.contains(key)) {
                problems.error(
                        node.get(key),
                        (node.has(key) ? "has no meaning for" : "is needed by") + " a "
                                + node.get("type").text() + " prior");
            }
        }
        if (!needs.contains("mean") && lower <= 0) {
            problems.error(node, "a " + node.get("type").text() + " prior needs a lower bound above 0");
        }
        double centre = type == Prior.Type.LOGNORMAL
                ? Math.log(node.get("median").number(1))
                : node.get("mean").number(0);
        return new Prior(type, centre, node.get("sd").number(1));
    }
}
