package snoek.report.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lists and counts, cut to what a reader can take in. */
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

    /** At most so many items, at even steps from the first to the last. */
    static List<String> spread(List<String> items, int most) {
        int count = Math.min(most, items.size());
        List<String> some = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            some.add(items.get((int) (i * (items.size() - 1) / Math.max(1, count - 1))));
        }
        return some;
    }

    static String count(long count, String noun) {
        return Digits.fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }
}
