package snoek.population;

import org.jspecify.annotations.Nullable;

/** Where a stock's first numbers and its recruits come from. */
public sealed interface Recruitment permits StockRecruitment, ConstantProduction {

    /** Takes up new parameters, and fills in the first year's numbers. */
    void start(StockYear first);

    /** The spawning biomass of the years before the first. */
    double earlierSpawningBiomass();

    double expected(double spawningBiomass, int year);

    /**
     * The adjoint of {@link #expected}.
     *
     * @param adjoint of the expected recruits
     * @param logAdjoint a further adjoint, of their logarithm
     * @param parents the year of the spawning biomass, or null for one before the first
     */
    void reverseExpected(double adjoint, double logAdjoint, StockYear year, @Nullable StockYear parents);

    void reverseStart(StockYear first);
}
