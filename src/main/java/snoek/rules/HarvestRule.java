package snoek.rules;

/**
 * A harvest control rule: from what is known at the start of a year, the TAC.
 *
 * <p>A rule file names a class as its {@code type}. The class needs a public constructor that takes the file's {@code
 * parameters} as a {@code Map<String, Double>}, or one that takes nothing. Each replicate gets an instance of its own,
 * which is called year after year from one thread, so it may remember earlier years.
 */
@FunctionalInterface
public interface HarvestRule {

    /**
     * Gives the TAC, before the limits of the rule file. An exception, or a TAC that isn't finite, is counted as a
     * failure, and last year's TAC stands.
     *
     * @param situation what is known; good only during this call
     * @return the TAC, in the unit of the catches
     */
    double tac(Situation situation);
}
