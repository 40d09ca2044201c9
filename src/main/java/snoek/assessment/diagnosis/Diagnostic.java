package snoek.assessment.diagnosis;

import java.util.List;
import java.util.Optional;
import snoek.estimation.Finding;

/** One check of a fit. */
public interface Diagnostic {
    /**
     * How many of a check's refits failed.
     *
     * @param what what was refitted, in the plural
     */
    record Refits(long failed, long tried, String what) {
        public String sentence() {
            return failed + " of " + tried + " " + what + " couldn't be fitted, and are left out.";
        }

        /** To follow a verdict: nothing where all is well. */
        String caveat() {
            return failed == 0 ? "" : " " + sentence();
        }
    }

    List<Finding> findings();

    /** Empty where the check makes no refits, or where their failing is itself the finding. */
    default Optional<Refits> refits() {
        return Optional.empty();
    }

    /** The lowest nll that the check came across for the unchanged model and data. */
    default double lowestNll() {
        return Double.POSITIVE_INFINITY;
    }
}
