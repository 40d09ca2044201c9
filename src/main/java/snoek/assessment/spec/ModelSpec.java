package snoek.assessment.spec;

import java.util.List;
import snoek.input.Node;
import snoek.population.CatchEquation;

/**
 * A model file, read and checked.
 *
 * @param source the file's content after any changes
 * @param provenance {@code real}, {@code partly_assumed} or {@code simulated}
 * @param quantities every number that could be estimated, in the order of reading
 */
public record ModelSpec(
        Node source,
        String name,
        String unit,
        String provenance,
        CatchEquation equation,
        int firstYear,
        int lastCatchYear,
        List<StockSpec> stocks,
        List<FleetSpec> fleets,
        List<SeriesSpec> series,
        List<Quantity> quantities) {

    public int currentYear() {
        return lastCatchYear + 1;
    }

    /** False for the replacement-yield model, which has no K and no MSY. */
    public boolean ageStructured() {
        return stocks.get(0).renewal() instanceof StockSpec.Spawning;
    }

    public List<ComponentSpec> components(int stock) {
        return fleets.stream()
                .flatMap(fleet -> fleet.components().stream())
                .filter(c -> c.stock() == stock)
                .toList();
    }

    /** The place of a series, or -1. */
    public int seriesIndex(String seriesName) {
        return series.stream().map(SeriesSpec::name).toList().indexOf(seriesName);
    }

    public ModelSpec withSeries(List<SeriesSpec> newSeries) {
        return new ModelSpec(
                source,
                name,
                unit,
                provenance,
                equation,
                firstYear,
                lastCatchYear,
                stocks,
                fleets,
                newSeries,
                quantities);
    }

    /**
     * The model as it would stand with another last catch year. Later rows are dropped, new catches are zero until they
     * are set, and the deviations keep their distance from the end.
     */
    public ModelSpec endingIn(int year) {
        return new ModelSpec(
                source,
                name,
                unit,
                provenance,
                equation,
                firstYear,
                year,
                stocks.stream()
                        .map(stock -> stock.shifted(year - lastCatchYear))
                        .toList(),
                fleets.stream()
                        .map(fleet -> fleet.lasting(year - firstYear + 1))
                        .toList(),
                series.stream().map(one -> one.takenBy(year + 1)).toList(),
                quantities);
    }
}
