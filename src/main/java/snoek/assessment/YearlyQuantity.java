package snoek.assessment;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import snoek.assessment.spec.StockSpec;
import snoek.population.Stock;
import snoek.population.StockYear;

/** The quantities of {@code series.csv}, each worked out from a stock's year in one place. */
public enum YearlyQuantity {
    SPAWNING_BIOMASS,
    DEPLETION,
    TOTAL_BIOMASS,
    EXPLOITABLE_BIOMASS,
    RECRUITS,
    EXPECTED_RECRUITS,
    RECRUITMENT_DEVIATION,
    F,
    CATCH,
    REPLACEMENT_YIELD,
    MEAN_LENGTH,
    BIOMASS_SHARE_FROM_AGE;

    public static final int USUAL_REPORT_AGE = 4;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<YearlyQuantity> named(String word) {
        return Stream.of(values())
                .filter(quantity -> quantity.word().equals(word))
                .findFirst();
    }

    /** Whether a stock of this model has it. */
    public boolean existsFor(StockSpec stock) {
        return switch (this) {
            case SPAWNING_BIOMASS, TOTAL_BIOMASS, EXPLOITABLE_BIOMASS, F, CATCH, REPLACEMENT_YIELD -> true;
            case MEAN_LENGTH -> stock.length() != null;
            case DEPLETION, RECRUITS, EXPECTED_RECRUITS, RECRUITMENT_DEVIATION, BIOMASS_SHARE_FROM_AGE ->
                stock.renewal() instanceof StockSpec.Spawning;
        };
    }

    /** Whether it is known only once the year has been fished. */
    public boolean needsFishing() {
        return this == F || this == CATCH;
    }

    /** From a model that has been run, or projected, up to that year; NaN where there is none. */
    public double of(Model model, int index, int year, boolean fished) {
        Stock stock = model.stock(index);
        StockYear now = stock.year(year);
        return switch (this) {
            case SPAWNING_BIOMASS -> now.spawningBiomass();
            case DEPLETION -> now.spawningBiomass() / stock.unfishedSpawningBiomass();
            case TOTAL_BIOMASS -> now.totalBiomass();
            case EXPLOITABLE_BIOMASS -> stock.exploitableBiomass(year, fished);
            case RECRUITS -> now.recruits();
            case EXPECTED_RECRUITS -> now.expectedRecruits();
            case RECRUITMENT_DEVIATION -> {
                RecruitmentDeviations fitted = model.deviations(index);
                yield fitted != null && year >= fitted.firstYear() && year <= fitted.lastYear()
                        ? fitted.deviation(year)
                        : Double.NaN;
            }
            case F -> fished ? now.totalF() : Double.NaN;
            case CATCH -> fished ? now.totalCatch() : Double.NaN;
            case REPLACEMENT_YIELD -> stock.replacementYield(year);
            case MEAN_LENGTH -> stock.meanLength(year, model.lengths(index));
            case BIOMASS_SHARE_FROM_AGE ->
                stock.biomassShareFrom(
                        year, model.spec().source().get("report_age").integer(USUAL_REPORT_AGE));
        };
    }
}
