package snoek.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;
import snoek.assessment.spec.Values;
import snoek.assessment.spec.View;
import snoek.input.Text;
import snoek.rules.Series;

/** What has been observed, caught and allowed so far in one replicate: all that a manager could have on file. */
final class Ledger {

    /** One series: its real rows, and then those that are simulated. */
    static final class Entries {
        final SeriesSpec spec;
        /** For each projected year, its simulated cells; NaN in the first where there are none. */
        final double[][] simulated;

        private final double[] lengths;
        private final int current;
        private final int[] years;
        private final boolean[] atStart;
        private final double[] values;
        private int size;

        Entries(ModelSpec model, SeriesSpec spec, int projected) {
            this.spec = spec;
            this.current = model.currentYear();
            this.simulated = new double[projected][spec.cells()];
            this.lengths = lengthsOfCells(model, spec);
            this.years = new int[spec.rows().size() + projected];
            this.atStart = new boolean[years.length];
            this.values = new double[years.length];
            spec.rows().forEach(row -> add(row.year(), spec.timing().fraction(row.month()) == 0, row.cells()));
            clear();
        }

        private void add(int year, boolean takenAtStart, double[] cells) {
            years[size] = year;
            atStart[size] = takenAtStart;
            values[size++] = lengths.length == 0 ? cells[0] : meanLength(cells);
        }

        private double meanLength(double[] cells) {
            double sum = 0;
            double total = 0;
            for (int k = 0; k < cells.length; k++) {
                sum += cells[k] * lengths[k];
                total += cells[k];
            }
            return sum / total;
        }

        /** Files the cells that have been written for a year. */
        void file(int year, boolean takenAtStart) {
            add(year, takenAtStart, simulated[year - current]);
        }

        void clear() {
            size = spec.rows().size();
            for (double[] cells : simulated) {
                cells[0] = Double.NaN;
            }
        }

        /** The values that had been taken by the start of a year. */
        Series takenBy(int year) {
            int count = size;
            while (count > 0 && (years[count - 1] > year || (years[count - 1] == year && !atStart[count - 1]))) {
                count--;
            }
            return new ArraySeries(years, values, count);
        }
    }

    /** The first values of an array that goes on growing. */
    private record ArraySeries(int[] years, double[] values, int size) implements Series {
        @Override
        public int year(int index) {
            return years[Objects.checkIndex(index, size)];
        }

        @Override
        public double value(int index) {
            return values[Objects.checkIndex(index, size)];
        }
    }

    final Entries[] series;
    final ModelSpec model;

    private final Map<String, Entries> byName = new LinkedHashMap<>();
    private final int first;
    private final int current;
    private final int[] catchYears;
    private final double[] catches;
    private final double[][] fleetCatches;
    private final int[] tacYears;
    private final double[] tacs;

    Ledger(ModelSpec model, int projected) {
        this.model = model;
        this.first = model.firstYear();
        this.current = model.currentYear();
        this.series = model.series().stream()
                .map(spec -> new Entries(model, spec, projected))
                .toArray(Entries[]::new);
        Stream.of(series)
                .filter(entries -> !entries.spec.sort().equals("catch"))
                .forEach(entries -> byName.put(entries.spec.name(), entries));
        this.catchYears = IntStream.range(first, current + projected).toArray();
        this.catches = new double[catchYears.length];
        this.fleetCatches = new double[model.fleets().size()][projected];
        this.tacYears = IntStream.range(current - 1, current + projected).toArray();
        this.tacs = new double[tacYears.length];
    }

    /** The length that each cell of a composition stands for, NaN where the model has no lengths; none for an index. */
    static double[] lengthsOfCells(ModelSpec model, SeriesSpec series) {
        if (!(series.kind() instanceof SeriesSpec.Composition cells)) {
            return new double[0];
        }
        if (cells.byLength()) {
            return cells.middles();
        }
        List<StockSpec> stocks = series.views().stream()
                .map(View::stock)
                .distinct()
                .map(model.stocks()::get)
                .toList();
        return DoubleStream.of(cells.bins())
                .map(age -> stocks.stream()
                        .mapToDouble(stock -> stock.length() == null
                                ? Double.NaN
                                : stock.length()
                                        .at(Values.AS_WRITTEN, Math.max(stock.firstAge(), (int) age), 0)
                                        .value())
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** Takes the catches of history; a last TAC of NaN is the last of them. */
    void open(Fishing history, double lastTac) {
        for (int year = first; year < current; year++) {
            catches[year - first] = history.reported(year);
        }
        tacs[0] = Double.isNaN(lastTac) ? catches[current - 1 - first] : lastTac;
    }

    void fileCatches(int year, Fishing fishing) {
        double total = 0;
        for (int f = 0; f < fleetCatches.length; f++) {
            fleetCatches[f][year - current] = fishing.caught(f, year);
            total += fleetCatches[f][year - current];
        }
        catches[year - first] = total;
    }

    void fileTac(int year, double tac) {
        tacs[year - current + 1] = tac;
    }

    double tac(int year) {
        return tacs[year - current + 1];
    }

    double caught(int year) {
        return catches[year - first];
    }

    double caught(int fleet, int year) {
        return fleetCatches[fleet][year - current];
    }

    /** What a forecast takes in a year: its TAC, or the real catch of a year that has none on file. */
    double tacOrCatch(int year) {
        return year >= current - 1 ? tac(year) : caught(year);
    }

    Series catchesBefore(int year) {
        return new ArraySeries(catchYears, catches, year - first);
    }

    Series tacsBefore(int year) {
        return new ArraySeries(tacYears, tacs, year - current + 1);
    }

    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    Entries named(String name) {
        Entries entries = byName.get(name);
        if (entries == null) {
            throw new IllegalArgumentException(
                    "there is no series " + Text.quoted(name) + "; " + Text.suggest(name, byName.keySet()));
        }
        return entries;
    }
}
