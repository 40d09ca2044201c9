package snoek.report.page;

/**
 * A number for a reader, with no more digits than its standard error supports. {@code numbers.js} does the same for the
 * tables that the choosers redraw.
 */
record Digits(String value, String error) {
    static final String NONE = "–";

    private static final int MOST = 4;
    private static final int WITHOUT_ERROR = 3;

    /** Rounds at the error's first digit, or at its second where the first is 1 or 2. */
    static Digits of(double value, double se) {
        return of(value, se, Integer.MIN_VALUE);
    }

    /** A share as a percentage, which is never shown as none or all unless it is. */
    static Digits percent(double share, double se) {
        Digits digits = of(100 * share, 100 * se, -1);
        if (!Double.isFinite(share)) {
            return digits;
        }
        String shown = digits.value;
        boolean tenths = shown.contains(".") || !(se > 0);
        if (share > 0 && shown.matches("0(\\.0)?")) {
            shown = tenths ? "<0.1" : "<1";
        } else if (share < 1 && shown.matches("100(\\.0)?")) {
            shown = tenths ? ">99.9" : ">99";
        }
        return new Digits(shown + "%", digits.error);
    }

    private static Digits of(double value, double se, int finest) {
        if (!Double.isFinite(value)) {
            return new Digits(NONE, "");
        }
        if (!(se > 0 && Double.isFinite(se))) {
            return new Digits(trimmed(value, Math.max(finest, power(value) + 1 - WITHOUT_ERROR)), "");
        }
        int place = power(se) - (se < 2.95 * Math.pow(10, power(se)) ? 1 : 0);
        place = Math.max(Math.max(place, finest), value == 0 ? place : power(value) + 1 - MOST);
        // A huge error mustn't round the value itself away, nor a percentage to tens.
        place = Math.min(place, finest == -1 ? 0 : Math.max(0, power(value)));
        boolean visible = se >= Math.pow(10, place) / 2;
        return new Digits(fixed(value, place), visible ? fixed(se, place) : "");
    }

    /** To so many significant digits, without trailing zeros. */
    static String significant(double value, int digits) {
        return Double.isFinite(value) ? trimmed(value, power(value) + 1 - digits) : NONE;
    }

    private static int power(double value) {
        return value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
    }

    private static String trimmed(double value, int place) {
        String text = fixed(value, place);
        int end = text.length();
        while (text.indexOf('e') < 0
                && text.lastIndexOf('.', end - 1) >= 0
                && "0.".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    /** Rounded to a power of ten, with commas between thousands. */
    static String fixed(double value, int place) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        int power = power(value);
        if (value != 0 && (power >= 15 || (power < -6 && place <= power))) {
            return trimmed(value / Math.pow(10, power), Math.min(0, Math.max(-MOST, place - power))) + "e" + power;
        }
        long units =
                Math.round(place < 0 ? Math.abs(value) * Math.pow(10, -place) : Math.abs(value) / Math.pow(10, place));
        StringBuilder text = new StringBuilder(units + (units == 0 ? "" : "0".repeat(Math.max(0, place))));
        int decimals = Math.max(0, -place);
        text.insert(0, "0".repeat(Math.max(0, decimals + 1 - text.length())));
        int point = text.length() - decimals;
        if (decimals > 0) {
            text.insert(point, '.');
        }
        for (int comma = point - 3; comma > 0; comma -= 3) {
            text.insert(comma, ',');
        }
        return (value < 0 && units > 0 ? "−" : "") + text;
    }
}
