package snoek.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects mistakes and warnings, so that all are reported together and each only once. */
public final class Problems {
    private static final int MOST_KEPT = 200;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int reported;
    private boolean cut;

    public synchronized void error(Location at, String message) {
        reported++;
        if (errors.size() < MOST_KEPT) {
            errors.add(at + ": " + message);
        } else {
            cut |= !errors.contains(at + ": " + message);
        }
    }

    /** Says nothing of a node whose mistake is already reported. */
    public void error(Node node, String message) {
        if (!node.broken()) {
            error(node.location(), about(node, message));
        }
    }

    public synchronized void warn(Location at, String message) {
        if (warnings.size() < MOST_KEPT) {
            warnings.add(at + ": " + message);
        }
    }

    public void warn(Node node, String message) {
        warn(node.location(), about(node, message));
    }

    public synchronized void includeWarnings(Problems other) {
        warnings.addAll(other.warnings());
    }

    private static String about(Node node, String message) {
        return node.path().isEmpty() ? message : node.path() + ": " + message;
    }

    /** Grows with every report, repeats included: compare two counts to learn whether a step went wrong. */
    public synchronized int count() {
        return reported;
    }

    public synchronized boolean any() {
        return !errors.isEmpty();
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    public synchronized void throwIfAny() {
        if (!errors.isEmpty()) {
            List<String> all = new ArrayList<>(errors);
            if (cut) {
                all.add("There are more mistakes; these are the first " + MOST_KEPT + ".");
            }
            throw new InputException(all);
        }
    }
}
