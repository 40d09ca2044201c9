package snoek.input;

/** The numbers that a key allows. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
    public static final Range ANY = closed(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = above(0);
    public static final Range NOT_NEGATIVE = closed(0, Double.POSITIVE_INFINITY);
    public static final Range FRACTION = closed(0, 1);
    public static final Range CORRELATION = new Range(-1, false, 1, false);

    public static Range closed(double low, double high) {
        return new Range(low, true, high, true);
    }

    public static Range above(double low) {
        return new Range(low, false, Double.POSITIVE_INFINITY, true);
    }

    public boolean contains(double x) {
        return (lowIncluded ? x >= low : x > low) && (highIncluded ? x <= high : x < high);
    }

    /** The range in words, to follow "a number": empty, or with a leading space. */
    String words() {
        if (Double.isInfinite(low)) {
            return "";
        }
        if (lowIncluded && highIncluded && Double.isFinite(high)) {
            return " from " + Text.number(low) + " to " + Text.number(high);
        }
        String lower = (lowIncluded ? " of at least " : " above ") + Text.number(low);
        return Double.isInfinite(high)
                ? lower
                : lower + (highIncluded ? " and at most " : " and below ") + Text.number(high);
    }
}
