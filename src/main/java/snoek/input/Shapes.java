package snoek.input;

import java.util.List;

/** The words that file formats are declared in. */
public final class Shapes {
    public static final Shape TEXT = new Shape.Words(List.of());
    public static final Shape FLAG = new Shape.Flag();
    public static final Shape CHANGES = new Shape.Changes();
    public static final Shape YEAR = integer(Limits.EARLIEST_YEAR, Limits.LATEST_YEAR);
    public static final Shape YEARS = new Shape.ListOf(YEAR, 2, 2);

    private Shapes() {}

    public static Shape number(Range range) {
        return new Shape.Numeric(range, false);
    }

    public static Shape integer(double low, double high) {
        return new Shape.Numeric(Range.closed(low, high), true);
    }

    public static Shape oneOf(String... choices) {
        return new Shape.Words(List.of(choices));
    }

    public static Shape listOf(Shape item) {
        return new Shape.ListOf(item, 1, Integer.MAX_VALUE);
    }

    public static Shape named(Shape item) {
        return new Shape.Named(item, Limits.NAMES);
    }

    /** Names that each stand for a model or more, which has a limit of its own. */
    public static Shape namedModels(Shape item) {
        return new Shape.Named(item, Limits.MODELS);
    }

    public static Shape.Keys keys(Field... fields) {
        return new Shape.Keys(List.of(fields));
    }

    public static Shape either(Shape... forms) {
        return new Shape.Either(List.of(forms));
    }
}
