package snoek.rules.kinds;

import snoek.rules.HarvestRule;

/** Makes the rules of one thread. */
public interface RuleSource extends AutoCloseable {

    /** The rule for one replicate. */
    HarvestRule next();

    /** Says that a new unit of work begins, which must not depend on those before it. */
    default void startUnit() {}

    @Override
    default void close() {}
}
