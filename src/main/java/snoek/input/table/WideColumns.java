package snoek.input.table;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import snoek.input.Inputs;
import snoek.input.Problems;

/** The series that tables with a column for each one offer, and those that were read. */
final class WideColumns {
    private final Set<Cell> offered = new LinkedHashSet<>();
    private final Set<Cell> read = new HashSet<>();

    private WideColumns() {}

    static WideColumns of(Inputs inputs) {
        return inputs.once("wide columns", () -> Optional.of(new WideColumns())).orElseThrow();
    }

    synchronized void offered(Column column) {
        offered.add(column.header());
    }

    synchronized void read(Column column) {
        read.add(column.header());
    }

    synchronized void warnOfUnused(Problems problems) {
        offered.stream()
                .filter(header -> !read.contains(header))
                .forEach(header ->
                        problems.warn(header.location(), header.about("nothing uses the series " + header.quoted())));
    }
}
