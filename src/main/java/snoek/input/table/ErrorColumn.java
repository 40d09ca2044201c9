package snoek.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import snoek.input.Text;

/**
 * The errors of an index.
 *
 * @param relative whether they are cvs, and not standard errors in the unit of the values
 */
record ErrorColumn(Table table, Column column, boolean relative) {
    private static final Set<String> CV = Headers.words(
            "cv cvs cvpercent cvpct coefficientofvariation logse selog logsd sdlog lnse seln lnsd sdln selogscale sdlogscale");
    private static final Set<String> SE = Headers.words("se stderr stderror standarderror sterr");
    /** These may be on the log scale or not. */
    private static final Set<String> UNCLEAR = Headers.words("sd std stdev stddev standarddeviation sigma error err");

    private static final double LARGEST_LIKELY_CV = 5;
    private static final double SMALLEST_LIKELY_CV = 0.001;

    /** Whether the header is a word for errors, alone or joined to that of another column. */
    static boolean isErrors(Column column) {
        String[] parts = Headers.withoutUnit(column.header().text()).split("[ _.-]+", -1);
        return isWord(word(column)) || isWord(Headers.key(parts[0])) || isWord(Headers.key(parts[parts.length - 1]));
    }

    private static boolean isWord(String key) {
        return CV.contains(key) || SE.contains(key) || UNCLEAR.contains(key);
    }

    /** The brackets of "SE (log)" hold more than a unit. */
    private static String word(Column column) {
        String whole = Headers.key(column.header().text());
        String word = Headers.word(column.header());
        if (CV.contains(whole)) {
            return whole;
        }
        boolean notInTheValuesUnit = whole.contains("log") || whole.contains("ln") || isPercent(column);
        return SE.contains(word) && notInTheValuesUnit ? "error" : word;
    }

    private static boolean isPercent(Column column) {
        return column.header().text().toLowerCase(Locale.ROOT).matches(".*(%|percent|pct).*");
    }

    /** The errors that stand in the same table as the values, if there are any. */
    static Optional<ErrorColumn> beside(Table table, Column values, boolean severalSeries) {
        String own = Headers.word(values.header());
        Map<String, Column> found = new LinkedHashMap<>();
        List<Column> plain = new ArrayList<>();
        for (Column column : table.where(other -> !other.header().equals(values.header())
                && !other.cells().stream().allMatch(Cell::isBlank))) {
            String word = word(column);
            String rest = word.startsWith(own)
                    ? word.substring(own.length())
                    : (word.endsWith(own) ? word.substring(0, word.length() - own.length()) : "");
            if (isWord(word)) {
                plain.add(column);
            } else if (isWord(rest)) {
                found.put(rest, column);
            } else if (!severalSeries && isErrors(column)) {
                found.put("error", column);
            }
        }
        int after = table.columns().stream().map(Column::header).toList().indexOf(values.header()) + 1;
        for (Column column : found.isEmpty() || !severalSeries ? plain : List.<Column>of()) {
            boolean follows = table.columns().subList(after, table.columns().size()).stream()
                    .takeWhile(ErrorColumn::isErrors)
                    .anyMatch(next -> next.header().equals(column.header()));
            if ((follows || !severalSeries) && found.put(word(column), column) != null) {
                throw column.header()
                        .refusal("more than one column is headed "
                                + column.header().quoted());
            }
        }
        if (found.isEmpty() && plain.size() == 1) {
            table.report()
                    .warn(
                            plain.get(0).header(),
                            "these errors don't stand next to "
                                    + values.header().quoted()
                                    + ", so are not taken to be its own; if they are, say so with errors: {column: ..., type: ...}");
        }
        return best(table, found);
    }

    private static Optional<ErrorColumn> best(Table table, Map<String, Column> found) {
        for (Set<String> words : List.of(Set.of("cv"), CV, SE)) {
            for (Map.Entry<String, Column> entry : found.entrySet()) {
                if (words.contains(entry.getKey())) {
                    return Optional.of(new ErrorColumn(table, entry.getValue(), !SE.contains(entry.getKey())));
                }
            }
        }
        if (!found.isEmpty()) {
            Cell header = found.values().iterator().next().header();
            table.report()
                    .error(
                            header,
                            header.quoted()
                                    + " is ambiguous: cvs and log-scale errors are type cv, errors in the values' unit type se."
                                    + " Say which, with {file: ..., errors: {column: " + header.quoted()
                                    + ", type: cv}}");
        }
        return Optional.empty();
    }

    /** The errors that the key {@code errors} points to. */
    static ErrorColumn named(Source source, Column values, String name, Report report) {
        Table table = ValueColumn.rowsOf(source.table("", report), name);
        Column column;
        if (source.column().isEmpty()) {
            String header = values.header().text();
            Set<String> usual = new HashSet<>(source.type().equals("cv") ? CV : SE);
            usual.addAll(UNCLEAR);
            boolean same = table.columns().stream().anyMatch(other -> other.isCalled(header));
            column =
                    same ? ValueColumn.called(table, header) : ValueColumn.choose(table, table.measures(), name, usual);
        } else {
            column = ValueColumn.called(table, source.column());
        }
        if (column.header().equals(values.header())) {
            throw column.header()
                    .refusal(
                            "the errors would be the values themselves; under errors, give their file, sheet or column");
        }
        return new ErrorColumn(table, column, source.type().equals("cv"));
    }

    /** The cv of a value, or NaN where this row has none. */
    double cv(int row, double value) {
        Cell cell = column.cells().get(row);
        double error = table.numbers().optional(column, row);
        double cv = relative ? error / (isPercent(column) && !cell.text().endsWith("%") ? 100 : 1) : error / value;
        if (cv == 0 || Double.isInfinite(cv)) {
            table.report()
                    .error(
                            cell,
                            "an error of " + cell.quoted()
                                    + " can't weigh an observation; leave the cell empty if it isn't known");
        } else if (cv > LARGEST_LIKELY_CV) {
            table.report()
                    .warn(
                            cell,
                            "this makes a cv of " + Text.rounded(cv, 3)
                                    + ", where 0.2 means 20%; is it in the right unit?");
        } else if (!relative && cv < SMALLEST_LIKELY_CV) {
            table.report()
                    .warn(
                            cell,
                            "as a standard error this makes a cv of only " + Text.rounded(cv, 3)
                                    + "; if it is on the log scale, say errors: {column: ..., type: cv}");
        }
        return cv;
    }
}
