package snoek.rules.kinds;

import java.util.LinkedHashMap;
import java.util.Map;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.rules.HarvestRule;
import snoek.rules.Series;

/** The built-in rules that work from data alone. */
public final class IndexRules {
    private IndexRules() {}

    /** Last TAC × (1 + gain·(s − target slope)), with s the weighted mean of the indices' slopes. */
    public static HarvestRule slope(Node rule, Needs needs, Problems problems) {
        Node index = rule.get("index");
        Map<String, Double> weights = new LinkedHashMap<>();
        if (index.isScalar()) {
            weights.put(needs.index(index.text(), index), 1.0);
        }
        index.entries().forEach((name, weight) -> weights.put(needs.index(name, weight), weight.number(1)));
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        if (total == 0) {
            problems.error(index, "needs at least one index with a weight above 0");
        }
        weights.values().removeIf(weight -> weight == 0);
        int years = rule.get("years").integer(2);
        double gain = rule.get("gain").number(1);
        double target = rule.get("target_slope").number(0);
        return situation -> {
            double slope = 0;
            for (Map.Entry<String, Double> entry : weights.entrySet()) {
                slope += entry.getValue()
                        / total
                        * situation.observations(entry.getKey()).slope(years);
            }
            situation.explain("slope", slope);
            return situation.lastTac() * (1 + gain * (slope - target));
        };
    }

    /** A line through the target down to the floor at the threshold, and below that a parabola to zero. */
    public static HarvestRule target(Node rule, String series, Problems problems) {
        int years = rule.get("years").integer(1);
        double threshold = rule.get("threshold").number(Double.NaN);
        double target = rule.get("target").number(Double.NaN);
        double targetTac = rule.get("target_tac").number(Double.NaN);
        double floor = rule.get("floor").number(Double.NaN);
        if (target <= threshold) {
            problems.error(rule.get("target"), "must be above the threshold, " + Text.number(threshold));
        }
        return situation -> {
            double mean = situation.observations(series).mean(years);
            situation.explain("recent_mean", mean);
            return mean >= threshold
                    ? targetTac * (floor + (1 - floor) * (mean - threshold) / (target - threshold))
                    : targetTac * floor * (mean / threshold) * (mean / threshold);
        };
    }

    /** Last TAC × the mean of the recent values over that of the earlier ones before them. */
    public static HarvestRule ratio(Node rule, String index) {
        int recent = rule.get("recent").integer(2);
        int earlier = rule.get("earlier").integer(3);
        return situation -> {
            Series series = situation.observations(index);
            int split = series.size() - recent;
            if (split < earlier) {
                throw new RuleFailure(
                        index + " has " + series.size() + " values, and the rule needs " + (recent + earlier));
            }
            double ratio = mean(series, split, recent) / mean(series, split - earlier, earlier);
            situation.explain("ratio", ratio);
            return situation.lastTac() * ratio;
        };
    }

    private static double mean(Series series, int from, int count) {
        double sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += series.value(i);
        }
        return sum / count;
    }
}
