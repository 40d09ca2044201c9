package snoek.assessment;

import java.util.Locale;

/** Where the parameters of each replicate come from. */
public enum Uncertainty {
    NONE,
    HESSIAN,
    BOOTSTRAP,
    MCMC;

    /** As files and flags write it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
