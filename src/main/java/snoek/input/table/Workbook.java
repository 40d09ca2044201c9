package snoek.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import snoek.input.Location;
import snoek.input.Text;

/** Reads one sheet of an .xlsx file. Only this class and its check load the libraries for that. */
final class Workbook {
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\[\\]]*+\\]|[\\\\_*].");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dy]|mm");
    private static final int LONGEST_FORMAT = 255;

    private Workbook() {}

    static Sheet read(Source source, String name) {
        try {
            boolean styled = WorkbookCheck.check(source);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(source.bytes()), new ReadingOptions(styled, true))) {
                return choose(book.getSheets().toList(), source, name);
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library answers a damaged file with unchecked exceptions of many kinds.
            throw new Refusal(
                    source.location(),
                    "can't be read as an .xlsx workbook; save it again as .xlsx or CSV ("
                            + Text.quoted(Objects.requireNonNullElse(e.getMessage(), e.toString()))
                            + ")");
        }
    }

    private static Sheet choose(List<org.dhatim.fastexcel.reader.Sheet> tabs, Source source, String name)
            throws IOException {
        String wanted = source.sheet().isEmpty() ? name : source.sheet();
        for (org.dhatim.fastexcel.reader.Sheet tab : tabs) {
            if (tab.getName().strip().equalsIgnoreCase(wanted.strip())) {
                return cells(tab, source.file(), Integer.MAX_VALUE);
            }
        }
        List<org.dhatim.fastexcel.reader.Sheet> tables = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Sheet tab : tabs) {
            boolean shown = tab.getVisibility() == SheetVisibility.VISIBLE;
            if (source.sheet().isEmpty()
                    && shown
                    && tables.size() < 2
                    && (tabs.size() == 1
                            || HeaderRow.find(cells(tab, source.file(), HeaderRow.ROWS_SEARCHED))
                                    .isPresent())) {
                tables.add(tab);
            }
        }
        if (tables.size() == 1) {
            return cells(tables.get(0), source.file(), Integer.MAX_VALUE);
        }
        String names = Headers.listed(
                tabs.stream().map(org.dhatim.fastexcel.reader.Sheet::getName).toList());
        throw new Refusal(
                source.location(),
                source.sheet().isEmpty()
                        ? "say which sheet to read, with {file: ..., sheet: ...}; there are " + names
                        : "there is no sheet " + Text.quoted(wanted) + "; there are " + names);
    }

    private static Sheet cells(org.dhatim.fastexcel.reader.Sheet tab, String file, int mostRows) throws IOException {
        Sheet sheet = new Sheet(file + "[" + tab.getName().replaceAll("\\p{Cntrl}", " ") + "]", Sheet.NO_SEPARATOR);
        try (Stream<Row> rows = tab.openStream()) {
            for (Iterator<Row> each = rows.iterator();
                    each.hasNext() && sheet.rows().size() < mostRows; ) {
                add(each.next(), sheet);
            }
        }
        return sheet;
    }

    private static void add(Row row, Sheet sheet) {
        List<Cell> cells = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Cell stored : row) {
            if (stored != null && stored.getType() != CellType.EMPTY) {
                Location at = new Location(sheet.name(), stored.getAddress().getRow() + 1);
                Cell cell = cell(stored, at);
                while (!cell.isEmpty() && cells.size() <= cell.column()) {
                    cells.add(cells.size() == cell.column() ? cell : Cell.typed("", at, cells.size()));
                }
            }
        }
        cells.stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .ifPresent(first -> sheet.add(cells, Sheet.startsComment(first.text()), first.location()));
    }

    private static Cell cell(org.dhatim.fastexcel.reader.Cell stored, Location at) {
        int column = stored.getColumnIndex();
        Object value = stored.getValue();
        if (value instanceof BigDecimal number) {
            String format = Objects.requireNonNullElse(stored.getDataFormatString(), "");
            format = FORMAT_LITERALS
                    .matcher(format.substring(0, Math.min(format.length(), LONGEST_FORMAT)))
                    .replaceAll("");
            int builtIn = Objects.requireNonNullElse(stored.getDataFormatId(), 0);
            // A spreadsheet that took 1.5 for the first of May keeps only a count of days.
            if ((builtIn >= 14 && builtIn <= 22) || DATE_FORMAT.matcher(format).find()) {
                return Cell.typed("a date, day " + number, at, column);
            }
            boolean percent = builtIn == 9 || builtIn == 10 || format.contains("%");
            return new Cell(
                    percent ? number.scaleByPowerOfTen(2) + "%" : number.toString(), Cell.Kind.STORED, at, column);
        }
        if (value == null && stored.getFormula() != null && stored.getRawValue() == null) {
            return Cell.typed("=" + stored.getFormula(), at, column);
        }
        return Cell.typed(
                value == null ? Objects.requireNonNullElse(stored.getRawValue(), "") : value.toString(), at, column);
    }
}
