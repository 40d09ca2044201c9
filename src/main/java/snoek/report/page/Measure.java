package snoek.report.page;

import java.util.EnumSet;
import java.util.Set;
import snoek.simulation.Statistic;

/** A statistic's value with its Monte Carlo standard error, and how a reader is shown it. */
record Measure(Statistic statistic, double value, double se) {
    /** A difference of no more than so many standard errors may be luck. */
    static final double ERRORS = 2;

    /** What is left of a dead stock. */
    private static final double NEGLIGIBLE = 1e-6;

    private static final Set<Statistic> AMOUNTS = EnumSet.of(Statistic.MEAN_CATCH, Statistic.MIN_CATCH);
    private static final Set<Statistic> RATIOS = EnumSet.of(Statistic.END_OVER_BMSY, Statistic.EXPLOITABLE_OVER_01);
    private static final Set<Statistic> WANTED = EnumSet.of(
            Statistic.MEAN_CATCH,
            Statistic.MIN_CATCH,
            Statistic.END_DEPLETION,
            Statistic.MIN_DEPLETION,
            Statistic.END_OVER_BMSY,
            Statistic.P_KOBE_GREEN,
            Statistic.P_END_ABOVE_BMSY,
            Statistic.EXPLOITABLE_OVER_01);

    /** From a row with the columns statistic, value and se. */
    static Measure in(Rows row) {
        return new Measure(row.statistic(row.text("statistic")), row.number("value"), row.number("se"));
    }

    static boolean higherIsBetter(Statistic statistic) {
        return WANTED.contains(statistic);
    }

    /** An amount has the unit of catch, a share is shown as a percentage, and a ratio as it is. */
    static String scale(Statistic statistic) {
        if (AMOUNTS.contains(statistic)) {
            return "amount";
        }
        return RATIOS.contains(statistic) ? "ratio" : "share";
    }

    /** The statistic's title, for the middle of a sentence. */
    static String phrase(Statistic statistic) {
        return Character.toLowerCase(statistic.title().charAt(0))
                + statistic.title().substring(1);
    }

    /** A value that someone chose, such as a target, in the statistic's unit and with its own digits. */
    static String exactly(Statistic statistic, double value, String unit) {
        return scale(statistic).equals("share")
                ? Digits.significant(100 * value, 6) + "%"
                : Digits.significant(value, 6) + (AMOUNTS.contains(statistic) ? unit : "");
    }

    Cell cell() {
        if (scale(statistic).equals("share")) {
            return Cell.number(Digits.percent(value, se), value);
        }
        return value > 0 && value < NEGLIGIBLE ? Cell.number("≈0", value) : Cell.number(Digits.of(value, se), value);
    }

    String text(String unit) {
        return cell().text() + (AMOUNTS.contains(statistic) ? unit : "");
    }

    /** How much better this is than another: negative where it is worse. */
    double gainOver(Measure other) {
        return (higherIsBetter(statistic) ? 1 : -1) * (value - other.value);
    }

    /** False too where an error is unknown. */
    boolean differsFrom(Measure other) {
        return Math.abs(value - other.value) > ERRORS * Math.hypot(se, other.se);
    }

    Measure minus(Measure other) {
        return new Measure(statistic, value - other.value, Math.hypot(se, other.se));
    }
}
