package snoek.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snoek.input.Text;
import snoek.rules.Assessment;

/**
 * What a scenario measures its rules by.
 *
 * @param limit null where there is none, as for a replacement-yield model by default
 * @param referenceYear null where there is none
 * @param tracked further quantities of {@code trajectories.csv}: those of {@code series.csv}, or indices
 * @param equilibria whether every model has K and MSY
 */
public record Yardsticks(
        List<Period> periods,
        @Nullable Limit limit,
        @Nullable Integer referenceYear,
        List<String> tracked,
        boolean equilibria) {

    /** Some projected years, both ends included. */
    public record Period(String name, int first, int last) {}

    /** The limit on spawning biomass: {@code kind} is its key in the scenario. */
    public record Limit(String kind, double value) {
        double biomass(References references) {
            return value
                    * switch (kind) {
                        case "depletion" -> references.value(Assessment.Reference.UNFISHED_SPAWNING_BIOMASS);
                        case "fraction_of_bmsy" -> references.value(Assessment.Reference.SPAWNING_BIOMASS_MSY);
                        default -> 1;
                    };
        }

        public String words(String unit) {
            return switch (kind) {
                case "depletion" -> Text.number(100 * value) + "% of unfished spawning biomass";
                case "fraction_of_bmsy" -> Text.number(100 * value) + "% of the spawning biomass at MSY";
                default -> ("a spawning biomass of " + Text.number(value) + " " + unit).strip();
            };
        }
    }

    public boolean has(Statistic statistic) {
        return switch (statistic.need()) {
            case CATCH, BIOMASS -> true;
            case EQUILIBRIA -> equilibria;
            case LIMIT -> limit != null;
            case REFERENCE_YEAR -> referenceYear != null;
        };
    }
}
