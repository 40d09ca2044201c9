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

    /** Explains each limit that binds. */
    public double apply(double advice, boolean loosened, Situation situation) {
        double last = situation.lastTac();
        double tac = atLeast(advice, 0, "tac_after_zero_floor", situation);
        if (last > 0) {
            tac = atMost(tac, last * (1 + maxIncrease), "tac_after_max_increase", situation);
            tac = atLeast(
                    tac,
                    last * (1 - (loosened ? exceptionalDecrease : maxDecrease)),
                    "tac_after_max_decrease",
                    situation);
        }
        tac = atLeast(tac, loosened ? 0 : minTac, "tac_after_min_tac", situation);
        return atMost(tac, maxTac, "tac_after_max_tac", situation);
    }

    private static double atLeast(double tac, double least, String step, Situation situation) {
        if (tac < least) {
            situation.explain(step, least);
            return least;
        }
        return tac;
    }

    private static double atMost(double tac, double most, String step, Situation situation) {
        if (tac > most) {
            situation.explain(step, most);
            return most;
        }
        return tac;
    }
}
