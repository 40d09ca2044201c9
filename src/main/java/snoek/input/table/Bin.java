package snoek.input.table;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import snoek.input.Text;

/**
 * An age or a length, as a header or a cell labels it.
 *
 * @param plus whether it takes in all above it
 * @param minus whether it takes in all below it
 */
record Bin(double value, boolean plus, boolean minus, Cell cell) {
    /** R turns the header 8+ into X8. */
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?:x|a|l|n|p|c|bin|(?:[npc][ _.]?)?(?:ages?|len|length|size)(?:[ _.]?(?:group|class))?)?[ _.]*"
                    + "(?<sign>>=|\u2265|<=|\u2264)? ?(?<value>[0-9]{1,6}(?:\\.[0-9]+|,[0-9]{1,2})?(?:e\\+0?[0-4])?)"
                    + "(?<early>\\+)?(?:[ _.]?(?:cm|mm|y|yrs?|years?))?[ _.]?(?<end>\\+|plus|p|-|minus)?");

    static Optional<Bin> of(Cell cell) {
        Matcher label = LABEL.matcher(Headers.withoutUnit(cell.text()));
        if (!label.matches() || cell.text().matches("(?i)x?\\.[0-9]+")) {
            return Optional.empty();
        }
        String sign = Objects.requireNonNullElse(label.group("sign"), "");
        String end = Objects.requireNonNullElse(label.group("end"), "").toLowerCase(Locale.ROOT);
        boolean minus = sign.equals("<=") || sign.equals("\u2264") || end.equals("-") || end.equals("minus");
        boolean plus = !minus && (!sign.isEmpty() || !end.isEmpty() || label.group("early") != null);
        return Optional.of(new Bin(Double.parseDouble(label.group("value").replace(',', '.')), plus, minus, cell));
    }

    static void refuse(Cell cell, Report report) {
        String cause = cell.text().matches(".*[0-9] ?(-|to) ?[0-9].*")
                ? "; for a class, write its lower edge or its centre"
                : (cell.text().matches("[0-9]*[Oo][0-9Oo]*\\+?")
                        ? ": it has a letter O for a zero"
                        : ", such as 3, age3 or 8+");
        report.error(cell, cell.quoted() + " is not an age or a length" + cause);
    }

    /** Reports a plus or minus group that isn't at its end of the range. */
    void checkWithin(double lowest, double highest, Report report) {
        if ((plus && value < highest) || (minus && value > lowest)) {
            report.error(
                    cell,
                    cell.quoted() + " is a " + (plus ? "plus" : "minus") + " group, but the table also has "
                            + Text.number(plus ? highest : lowest));
        }
    }
}
