package snoek.rules;

/**
 * An assessment's estimates, for the stock that the rule file names, or else summed over stocks. What its model doesn't
 * have, such as MSY in a replacement-yield model, is NaN. Only snoek implements this, so it may gain methods.
 */
public interface Assessment {

    /** What is estimated for each year, up to the start of the year of the TAC. */
    enum Yearly {
        /** At the start of the year. */
        SPAWNING_BIOMASS,
        /** At the start of the year, without age 0. */
        TOTAL_BIOMASS,
        /** At mid-year; in the year of the TAC, before any catch. */
        EXPLOITABLE_BIOMASS,
        /** Spawning biomass over K. */
        DEPLETION,
        /** The numbers of the first age. */
        RECRUITS,
        /** The catch that would leave spawning biomass as it is. */
        REPLACEMENT_YIELD
    }

    /** The reference points. Over several stocks, an F is the mean weighted by K. */
    enum Reference {
        /** K. */
        UNFISHED_SPAWNING_BIOMASS,
        /** The largest equilibrium yield. */
        MSY,
        /** The spawning biomass at MSY. */
        SPAWNING_BIOMASS_MSY,
        /** The equilibrium yield at {@link #F_01_EQUILIBRIUM}. */
        TAC_01,
        /** The F at MSY. */
        F_MSY,
        /** Where the slope of yield per recruit is a tenth of that at zero. */
        F_01_PER_RECRUIT,
        /** Where the slope of equilibrium yield is a tenth of that at zero. */
        F_01_EQUILIBRIUM
    }

    /**
     * Gives a yearly estimate.
     *
     * @param quantity which
     * @return its values, from the model's first year
     */
    Series series(Yearly quantity);

    /**
     * Gives a reference point.
     *
     * @param point which
     * @return its value
     */
    double value(Reference point);

    /**
     * Gives this year's catch at an F.
     *
     * @param f the F, which is held to the model's limit
     * @return the catch
     */
    double catchAt(double f);

    /**
     * Gives this year's catch where each stock is fished at a fraction of its own reference F.
     *
     * @param f which reference F
     * @param fraction the factor on it
     * @return the catch
     */
    double catchAt(Reference f, double fraction);
}
