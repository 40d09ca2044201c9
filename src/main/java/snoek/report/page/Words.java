package snoek.report.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lists and counts as a sentence has them. */
final class Words {
    private static final int LONGEST_LIST = 8;

    private Words() {}

    /** "a, b and c"; a long list ends with how many more there are. */
    static String list(Collection<String> items) {
        List<String> all = new ArrayList<>(items);
        if (all.size() > LONGEST_LIST) {
            return String.join(", ", all.subList(0, LONGEST_LIST - 2)) + " and " + (all.size() - LONGEST_LIST + 2)
                    + " more";
        }
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    static String count(long count, String noun) {
        return Digits.fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }
}
