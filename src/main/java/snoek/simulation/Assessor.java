package snoek.simulation;

import snoek.assessment.Draw;
import snoek.assessment.Model;

/** Gives a rule its estimates, year after year. */
interface Assessor {

    /** Says that the operating model has adopted a draw, whose reference points these are. */
    default void adopt(Draw draw, References[] references) {}

    /** Starts a replicate, whose operating model is new from {@code restartYear} on. */
    void begin(long replicateKey, int restartYear);

    /**
     * The estimates at the start of a year.
     *
     * @throws RuleFailure if there are none
     */
    Estimated assess(int year);

    /** Carries a model from the start of its last year of data to the start of a later one, on TACs and expected recruits. */
    static void carryForward(Model model, Fishing fishing, Ledger ledger, int from, int to) {
        for (int year = from; year < to; year++) {
            fishing.take(year, ledger.tacOrCatch(year), null);
            for (int s = 0; s < model.stockCount(); s++) {
                model.stock(s).age(year);
                model.stock(s).year(year + 1).giveRecruits(Double.NaN);
                model.stock(s).recruit(year + 1, 1);
            }
        }
    }
}
