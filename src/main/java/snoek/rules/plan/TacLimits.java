package snoek.rules.plan;

import org.jspecify.annotations.Nullable;
import snoek.rules.HarvestRule;
import snoek.rules.Situation;
import snoek.rules.kinds.RuleFailure;

/**
 * The limits on a TAC, and the circumstances that loosen them.
 *
 * @param exceptional 1 while exceptional circumstances hold, 0 while they don't, and NaN where that can't be told
 */
public record TacLimits(
        double maxIncrease,
        double maxDecrease,
        double minTac,
        double maxTac,
        @Nullable HarvestRule exceptional,
        double exceptionalDecrease) {

    public boolean isExceptional(Situation situation) {
        if (exceptional == null) {
            return false;
        }
        double holds = exceptional.tac(situation);
        if (Double.isNaN(holds)) {
            throw new RuleFailure("what the exceptional circumstances look at has no value");
        }
        situation.explain("exceptional_circumstances", holds);
        return holds > 0;
    }

    /** Explains each limit that binds, if there is a situation to tell. */
    public double apply(double advice, double last, boolean loosened, @Nullable Situation told) {
        double tac = advice < 0 ? explained(advice, 0, "tac_after_zero_floor", told) : advice;
        if (last > 0) {
            tac = explained(tac, Math.min(tac, last * (1 + maxIncrease)), "tac_after_max_increase", told);
            double least = last * (1 - (loosened ? exceptionalDecrease : maxDecrease));
            tac = explained(tac, Math.max(tac, least), "tac_after_max_decrease", told);
        }
        if (tac < minTac && !loosened) {
            tac = explained(tac, minTac, "tac_after_min_tac", told);
        }
        return tac > maxTac ? explained(tac, maxTac, "tac_after_max_tac", told) : tac;
    }

    private static double explained(double before, double after, String step, @Nullable Situation told) {
        if (told != null && after != before) {
            told.explain(step, after);
        }
        return after;
    }
}
