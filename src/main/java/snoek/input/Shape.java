package snoek.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declared form of a YAML value. {@link ShapeCheck} holds a value to it. */
public sealed interface Shape {

    /** A number within a range. */
    record Numeric(Range range, boolean whole) implements Shape {}

    /** One of some words, or with no choices any text. */
    record Words(List<String> choices) implements Shape {}

    /** True or false. */
    record Flag() implements Shape {}

    /** A list of one kind of value. */
    record ListOf(Shape item, int fewest, int most) implements Shape {}

    /** A map whose keys are the user's own names. */
    record Named(Shape item, int most) implements Shape {}

    /** A map with declared keys. */
    record Keys(List<Field> fields) implements Shape {
        public Keys plus(List<Field> more) {
            return new Keys(Stream.concat(fields.stream(), more.stream()).toList());
        }
    }

    /** Any one of several forms, told apart by the kind of value and then by its keys. */
    record Either(List<Shape> forms) implements Shape {}

    /** A map whose keys depend on the word under {@code tag}; {@code otherwise} serves for any other word, or none. */
    record Tagged(String tag, Map<String, Keys> forms, Keys otherwise) implements Shape {}

    /** Any value at all: it is checked where it ends up. */
    record Anything() implements Shape {}

    /** A map from dotted paths to values, checked once they are applied. */
    record Changes() implements Shape {}

    /** A file's name, {@code {file, set}}, or where {@code inPlace} is given the content itself. */
    record FileOr(@Nullable Shape inPlace) implements Shape {
        public Shape reference() {
            return Shapes.keys(
                    Field.required("file", Shapes.TEXT, "The file, relative to this one."),
                    Field.optional("set", Shapes.CHANGES, "Changes to that file."));
        }

        /** The same as a choice of plain forms. */
        public Either forms() {
            return new Either(
                    inPlace == null ? List.of(Shapes.TEXT, reference()) : List.of(Shapes.TEXT, reference(), inPlace));
        }
    }

    /** Reports every mistake of form, and returns the value with those parts marked broken and its paths set. */
    default Node check(Node node, Problems problems) {
        return new ShapeCheck(problems).check(this, node);
    }

    /** The forms that this one is made of. */
    default List<Shape> parts() {
        if (this instanceof Keys keys) {
            return keys.fields().stream().map(Field::shape).toList();
        }
        if (this instanceof Tagged tagged) {
            return Stream.<Shape>concat(tagged.forms().values().stream(), Stream.of(tagged.otherwise()))
                    .toList();
        }
        if (this instanceof FileOr fileOr) {
            return fileOr.forms().forms();
        }
        if (this instanceof Either either) {
            return either.forms();
        }
        if (this instanceof ListOf list) {
            return List.of(list.item());
        }
        return this instanceof Named named ? List.of(named.item()) : List.of();
    }

    /** The plain forms that could describe this value. */
    default List<Shape> formsFor(Node node) {
        if (this instanceof Either either) {
            return either.forms().stream()
                    .flatMap(form -> form.formsFor(node).stream())
                    .toList();
        }
        if (this instanceof FileOr fileOr) {
            return fileOr.forms().formsFor(node);
        }
        if (this instanceof Tagged tagged) {
            return List.of(tagged.forms().getOrDefault(node.get(tagged.tag()).text(""), tagged.otherwise()));
        }
        return List.of(this);
    }

    /** The form of what stands one step further along a path, if the format knows that step. */
    default Optional<Shape> child(String key, Node node) {
        List<Shape> found = new ArrayList<>();
        for (Shape form : formsFor(node)) {
            if (form instanceof Keys keys && !node.isList()) {
                keys.fields().stream()
                        .filter(field -> field.name().equals(key))
                        .forEach(field -> found.add(field.shape()));
            } else if (form instanceof Named named && !node.isList()) {
                found.add(named.item());
            } else if (form instanceof ListOf list && node.isList()) {
                found.add(list.item());
            }
        }
        if (this instanceof Tagged tagged && found.isEmpty()) {
            // The tag may be changed by a later change; what is left over is refused when the result is checked.
            return new Either(List.copyOf(tagged.forms().values())).child(key, node);
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(found.size() == 1 ? found.get(0) : new Either(found));
    }

    /** The keys that may stand in this value. */
    default List<String> keyNames(Node node) {
        return formsFor(node).stream()
                .flatMap(form -> form instanceof Keys keys ? keys.fields().stream() : Stream.<Field>empty())
                .map(Field::name)
                .distinct()
                .toList();
    }

    default boolean holdsChanges(Node node) {
        return formsFor(node).stream().anyMatch(Changes.class::isInstance);
    }
}
