package snoek.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import snoek.input.Limits;
import snoek.input.Location;

/** The rows of a file that have something in them, before anything is known of their meaning. */
final class Sheet {
    /** The separator of cells that each have a place of their own, as in a workbook. */
    static final char NO_SEPARATOR = 0;

    /**
     * One row.
     *
     * @param cells up to the last that isn't empty
     * @param width the cells that were written, empty ones too
     */
    record Row(List<Cell> cells, int width, boolean comment, Location location) {
        Cell get(int column) {
            return column < cells.size()
                    ? cells.get(column)
                    : new Cell("", column < width ? Cell.Kind.TYPED : Cell.Kind.UNWRITTEN, location, column);
        }

        List<Cell> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }

        /** The position of the first cell that passes, or -1. */
        int find(Predicate<Cell> test) {
            for (int i = 0; i < cells.size(); i++) {
                if (test.test(cells.get(i))) {
                    return i;
                }
            }
            return -1;
        }

        boolean hasNumbers() {
            return find(Cell::looksNumeric) >= 0;
        }

        /** The same with an empty cell in front. */
        Row shifted() {
            List<Cell> more = new ArrayList<>(cells);
            more.add(0, Cell.typed("", location, 0));
            return new Row(more, width + 1, comment, location);
        }
    }

    private static final Pattern ERROR_VALUE =
            Pattern.compile("#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!|#+([,;\t].*)?$)");

    private final String name;
    private final char separator;
    private final List<Row> rows = new ArrayList<>();
    private int widest;

    Sheet(String name, char separator) {
        this.name = name;
        this.separator = separator;
    }

    /** A spreadsheet's error values start with # too. */
    static boolean startsComment(String text) {
        return text.startsWith("#") && !ERROR_VALUE.matcher(text).lookingAt();
    }

    void add(List<Cell> cells, boolean comment, Location location) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
            used--;
        }
        if (used == 0) {
            return;
        }
        widest = Math.max(widest, used);
        checkSize(rows.size() + 1, widest, location);
        int width = separator == NO_SEPARATOR ? Limits.TABLE_COLUMNS : cells.size();
        rows.add(new Row(List.copyOf(cells.subList(0, used)), width, comment, location));
    }

    static void checkSize(int rows, int columns, Location at) {
        if (rows > Limits.TABLE_ROWS || columns > Limits.TABLE_COLUMNS || (long) rows * columns > Limits.TABLE_CELLS) {
            throw new Refusal(
                    at,
                    "the table passes the limit of " + Limits.TABLE_ROWS + " rows, " + Limits.TABLE_COLUMNS
                            + " columns or " + Limits.TABLE_CELLS + " cells");
        }
    }

    String name() {
        return name;
    }

    char separator() {
        return separator;
    }

    List<Row> rows() {
        return rows;
    }
}
