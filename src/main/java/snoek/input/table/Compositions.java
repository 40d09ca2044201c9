package snoek.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import snoek.input.table.CompositionTable.Sample;
import snoek.input.table.Table.Dated;

/** Reads numbers by age or length: a column for each, or in long form a row for each. */
final class Compositions {
    private static final Set<String> ABOUT_THE_SAMPLE = Headers.words(
            "total totals sum n ess neff nsamp samples samplesize nsamples nfish trips hauls fleet sex gender season seas part id iter");
    /** Headers with no digit that are surely meant as an age. */
    private static final Pattern MEANT_AS_BIN = Pattern.compile("(age|x)?[oil]+|.*plus.*|gp|pg|older");

    private Compositions() {}

    static CompositionTable read(Source source, Report report) {
        source.forbidErrors("a composition", report);
        Table table = source.table("", report);
        table.require(Headers.YEAR, "year");
        List<Column> labels = table.where(column -> column.is(Headers.AGE) || column.is(Headers.LENGTH));
        boolean wide = labels.isEmpty()
                || table.where(column -> Bin.of(column.header()).isPresent()).size() > 1;
        if (wide && !source.column().isEmpty()) {
            report.error(
                    table.location(),
                    "the key 'column' is for a composition in long form, but this one has no column of ages or lengths");
        }
        if (!wide && labels.size() > 1) {
            throw labels.get(1)
                    .header()
                    .refusal("a composition is by age or by length, but this has " + Column.listed(labels));
        }
        CompositionTable result = wide ? wide(table) : fromLongForm(table, labels.get(0), source.column());
        if (result.rows().isEmpty() && !report.failed()) {
            report.error(table.location(), "no row has a number above zero");
        }
        return result;
    }

    private static CompositionTable wide(Table table) {
        Report report = table.report();
        NavigableMap<Double, Column> columns = new TreeMap<>();
        List<Bin> bins = new ArrayList<>();
        List<Column> others = table.where(other -> !other.is(Headers.YEAR) && !other.is(Headers.MONTH));
        int lastBin = IntStream.range(0, others.size())
                .filter(i -> Bin.of(others.get(i).header()).isPresent())
                .max()
                .orElse(-1);
        for (int i = 0; i < others.size(); i++) {
            Column column = others.get(i);
            boolean amongBins = !bins.isEmpty() && i < lastBin && !column.is(ABOUT_THE_SAMPLE);
            Cell header = column.header();
            Optional<Bin> bin = Bin.of(header);
            if (bin.isPresent()) {
                bins.add(bin.get());
                Column same = columns.putIfAbsent(bin.get().value(), column);
                if (same != null) {
                    report.error(
                            header,
                            header.quoted() + " is given twice; it is also in cell "
                                    + same.header().address());
                }
            } else if (Headers.hasDigit(header)
                    ? !column.holdsWords()
                    : column.holdsNumbers() && (amongBins || isMeantAsBin(header))) {
                Bin.refuse(header, report);
            } else if (column.holdsNumbers() && !column.is(ABOUT_THE_SAMPLE)) {
                report.warn(header, header.quoted() + " is not an age or a length, so its numbers are not read");
            }
        }
        if (columns.isEmpty()) {
            throw new Refusal(
                    table.location(),
                    "no header is an age or a length, such as 3, age3 or 8+; there are "
                            + Column.listed(table.columns()));
        }
        bins.forEach(bin -> bin.checkWithin(columns.firstKey(), columns.lastKey(), report));
        double[][] cells = new double[table.size()][];
        Arrays.setAll(
                cells,
                row -> columns.values().stream()
                        .mapToDouble(column -> number(table, column, row))
                        .toArray());
        List<Sample> samples = new ArrayList<>();
        for (Dated row : table.once(table.dated(true, at -> hasSomething(cells[at])))) {
            add(samples, row, cells[row.row()], report);
        }
        return new CompositionTable(values(columns.keySet()), List.copyOf(samples), table.location());
    }

    private static boolean isMeantAsBin(Cell header) {
        return header.text().contains("+")
                || MEANT_AS_BIN.matcher(Headers.word(header)).matches();
    }

    private static CompositionTable fromLongForm(Table table, Column labels, String header) {
        Report report = table.report();
        List<Column> candidates = table.measures().stream()
                .filter(column -> !column.header().equals(labels.header()))
                .toList();
        Column numbers = header.isEmpty()
                ? ValueColumn.choose(table, candidates, "", Headers.NUMBER)
                : ValueColumn.called(table, header);
        double[] values = new double[table.size()];
        Arrays.setAll(values, row -> number(table, numbers, row));
        NavigableMap<Dated, Map<Double, Dated>> times = new TreeMap<>(Dated.IN_ORDER);
        TreeSet<Double> distinct = new TreeSet<>();
        List<Bin> bins = new ArrayList<>();
        for (Dated row : table.dated(true, i -> values[i] > 0)) {
            Cell label = labels.cells().get(row.row());
            Optional<Bin> bin = Bin.of(label);
            if (bin.isEmpty()) {
                if (!Headers.is(label, Headers.TOTAL)) {
                    Bin.refuse(label, report);
                }
                continue;
            }
            bins.add(bin.get());
            distinct.add(bin.get().value());
            Dated same = times.computeIfAbsent(row, time -> new HashMap<>())
                    .putIfAbsent(bin.get().value(), row);
            if (same != null) {
                report.error(
                        label,
                        label.quoted() + " is given twice for " + row.when() + " here and on line "
                                + same.cell().location().line());
            }
        }
        Sheet.checkSize(times.size(), distinct.size(), table.location());
        bins.forEach(bin -> bin.checkWithin(distinct.first(), distinct.last(), report));
        List<Sample> samples = new ArrayList<>();
        times.forEach((time, rows) -> add(
                samples,
                time,
                distinct.stream()
                        .map(rows::get)
                        .mapToDouble(row -> row == null ? Double.NaN : values[row.row()])
                        .toArray(),
                report));
        return new CompositionTable(values(distinct), List.copyOf(samples), table.location());
    }

    private static double number(Table table, Column column, int row) {
        Cell cell = column.cells().get(row);
        // A cell left out in the middle would move every later one to the wrong age.
        if (cell.kind() == Cell.Kind.UNWRITTEN) {
            table.report()
                    .error(
                            cell.location(),
                            "the line ends before the header does; write 0 or NA in each cell that has nothing");
        }
        return table.numbers().optional(column, row);
    }

    private static void add(List<Sample> samples, Dated time, double[] cells, Report report) {
        if (hasSomething(cells)) {
            double[] filled = Arrays.stream(cells)
                    .map(cell -> Double.isNaN(cell) ? 0 : cell)
                    .toArray();
            samples.add(
                    new Sample(time.year(), time.month(), filled, time.cell().location()));
        } else if (Arrays.stream(cells).anyMatch(cell -> cell == 0)) {
            report.warn(time.cell(), time.when() + " has only zeros, so is taken as not sampled");
        }
    }

    private static boolean hasSomething(double[] cells) {
        return Arrays.stream(cells).anyMatch(cell -> cell > 0);
    }

    private static double[] values(Set<Double> bins) {
        return bins.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
