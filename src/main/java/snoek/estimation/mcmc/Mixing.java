package snoek.estimation.mcmc;

/** Whether the chains of one quantity agree. */
public enum Mixing {
    MIXED,
    NOT_MIXED,
    /** Every draw is the same, as for a quantity that no estimated parameter moves. */
    CONSTANT,
    /** The chains are too short to tell, or hold a draw that isn't finite. */
    UNKNOWN
}
