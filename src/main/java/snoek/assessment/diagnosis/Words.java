package snoek.assessment.diagnosis;

import snoek.input.Text;

/** Numbers as a verdict says them. */
final class Words {
    private Words() {}

    static String percent(double share) {
        return Text.rounded(Math.round(1000 * share) / 10.0, 3) + "%";
    }

    static String count(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
