package snoek.assessment.spec;

import org.jspecify.annotations.Nullable;

/**
 * A number of a model file: fixed, estimated, or the same as another.
 *
 * @param path where it stands in the file
 * @param owner the path of the number that it is the same as, or else its own
 * @param value the fixed value, or the start of an estimate
 */
public record Quantity(
        String path,
        String owner,
        double value,
        double lower,
        double upper,
        @Nullable Prior prior,
        Role role) {

    /** What a number is used as, which decides the scale that it is estimated on. */
    public enum Role {
        PLAIN,
        /** Known only to within a factor. */
        MAGNITUDE,
        /** Enters only as its square. */
        ADDED_SD
    }

    public static Quantity fixed(String path, double value) {
        return new Quantity(path, path, value, value, value, null, Role.PLAIN);
    }

    public boolean estimated() {
        return lower < upper;
    }
}
