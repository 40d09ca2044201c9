package snoek.observation;

import org.jspecify.annotations.Nullable;
import snoek.population.Moment;
import snoek.population.gradient.AgeLoops;
import snoek.population.gradient.Row;

/**
 * One stock's numbers as a gear sees them: {@code numbers} times {@code selectivity}.
 *
 * @param moment what computes the numbers, where they aren't the year's own
 */
public record Sighting(
        AgeLoops loops,
        Row numbers,
        Row selectivity,
        @Nullable Moment moment) {

    void refresh() {
        if (moment != null) {
            moment.forward();
        }
    }
}
