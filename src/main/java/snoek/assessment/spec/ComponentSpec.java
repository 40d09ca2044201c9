package snoek.assessment.spec;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;

/**
 * One fleet's fishing of one stock in one region.
 *
 * @param name the fleet's, followed by a dot and its own where the fleet has components
 * @param slot its place among the components of its stock
 * @param walkSd by first year of each period: the sd of the yearly steps of its ln θ
 * @param lambda its catchability over that of the fleet's first component
 */
public record ComponentSpec(
        String name,
        int stock,
        int slot,
        String region,
        int firstYear,
        List<Block> blocks,
        NavigableMap<Integer, Double> walkSd,
        Quantity lambda) {

    /** The years that use one selectivity. */
    public record Block(int from, int to, Selectivity selectivity) {}

    /** The sd of the step into a year. */
    public double walkSd(int year) {
        return requireNonNull(Objects.requireNonNullElse(walkSd.floorEntry(year), walkSd.firstEntry()))
                .getValue();
    }
}
