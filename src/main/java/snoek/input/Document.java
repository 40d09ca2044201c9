package snoek.input;

import java.nio.file.Path;
import java.util.List;

/** A YAML file's content as written or as changed, not yet checked. */
public record Document(Path file, Node root) {

    public Document with(List<Change> changes, Shape shape, Problems problems) {
        Node changed = root;
        for (Change change : changes) {
            changed = change.applyTo(changed, shape, problems);
        }
        return new Document(file, changed);
    }

    /** The content with every mistake of form reported, and marked broken. */
    public Node checked(Shape shape, Problems problems) {
        return shape.check(root.placed("", file), problems);
    }
}
