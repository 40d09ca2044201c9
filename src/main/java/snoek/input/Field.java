package snoek.input;

/** One key of a file, declared once for the reader, the JSON Schemas and the manual. */
public record Field(String name, Shape shape, boolean required, String meaning) {

    public static Field required(String name, Shape shape, String meaning) {
        return new Field(name, shape, true, meaning);
    }

    public static Field optional(String name, Shape shape, String meaning) {
        return new Field(name, shape, false, meaning);
    }
}
