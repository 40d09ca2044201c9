package snoek.input.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import snoek.input.Inputs;
import snoek.input.Node;
import snoek.input.Shape;

/** Reads each kind of data table. An empty result means that the mistakes are reported. */
public final class Tables {
    /** What a key that names a table takes. */
    public static final Shape SOURCE = Source.SHAPE;

    /** A result, or the mistake to repeat to each later model that names the same table. */
    private record Outcome<T>(Optional<T> result, Report report) {}

    private Tables() {}

    /** The fleet's name picks its column, in a table that has several. */
    public static Optional<CatchTable> catches(Node source, String fleetName, Inputs inputs) {
        return read(
                "catches of " + fleetName, source, inputs, (from, report) -> Series.catches(from, fleetName, report));
    }

    /** At least one row, in order of year and month. The series' name picks its column, in a table that has several. */
    public static Optional<List<IndexRow>> index(Node source, String seriesName, Inputs inputs) {
        return read("index " + seriesName, source, inputs, (from, report) -> Series.index(from, seriesName, report));
    }

    public static Optional<CompositionTable> composition(Node source, Inputs inputs) {
        return read("composition", source, inputs, Compositions::read);
    }

    /** At least one class, shortest first. */
    public static Optional<List<LengthClass>> lengthClasses(Node source, Inputs inputs) {
        return read("length classes", source, inputs, LengthClasses::read);
    }

    /** Once all is read: warns of each series in a wide table that nothing took. */
    public static void warnOfUnusedColumns(Inputs inputs) {
        WideColumns.of(inputs).warnOfUnused(inputs.problems());
    }

    private static <T> Optional<T> read(String what, Node node, Inputs inputs, BiFunction<Source, Report, T> reader) {
        Optional<Source> source = Source.of(node, inputs);
        if (source.isEmpty()) {
            return Optional.empty();
        }
        Outcome<T> outcome = inputs.<Outcome<T>>once(
                        "table " + what + "\n" + source.get().key(),
                        () -> Optional.of(attempt(source.get(), new Report(inputs), reader)))
                .orElseThrow();
        outcome.report().repeatMistake();
        return outcome.result();
    }

    private static <T> Outcome<T> attempt(Source source, Report report, BiFunction<Source, Report, T> reader) {
        try {
            T result = reader.apply(source, report);
            return new Outcome<>(report.failed() ? Optional.empty() : Optional.of(result), report);
        } catch (Refusal refusal) {
            report.error(refusal.location(), refusal.reason());
            return new Outcome<>(Optional.empty(), report);
        }
    }
}
