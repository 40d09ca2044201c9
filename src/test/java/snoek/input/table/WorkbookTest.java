package snoek.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import snoek.input.Limits;

class WorkbookTest {
    static byte[] book(Consumer<org.dhatim.fastexcel.Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            fill.accept(book);
        }
        return bytes.toByteArray();
    }

    /** A title, and then a table that starts in B3. */
    static Worksheet series(Worksheet sheet, String header, double... values) {
        sheet.value(0, 0, "A title");
        sheet.value(2, 1, "Year");
        sheet.value(2, 2, header);
        for (int i = 0; i < values.length; i++) {
            sheet.value(3 + i, 1, 1990 + i);
            sheet.value(3 + i, 2, values[i]);
        }
        return sheet;
    }

    /** A workbook with this XML as its one sheet's rows. */
    static byte[] withRows(String rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        SeekableInMemoryByteChannel empty = new SeekableInMemoryByteChannel(book(book -> book.newWorksheet("S")));
        try (ZipFile in = ZipFile.builder().setSeekableByteChannel(empty).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(
                        part.getName().endsWith("sheet1.xml")
                                ? ("<worksheet><sheetData>" + rows + "</sheetData></worksheet>")
                                        .getBytes(StandardCharsets.UTF_8)
                                : in.getInputStream(part).readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    private static Reading with(String keys, byte[] book) {
        return new Reading("{file: b.xlsx, " + keys + "}", Map.of("b.xlsx", book));
    }

    @Test
    void theOnlySheetWithATableIsRead() throws IOException {
        Reading reading = Reading.of(book(book -> {
            book.newWorksheet("Notes").value(0, 0, "Read me");
            series(book.newWorksheet("Data"), "Catch", 1.234, 2.345).value(3, 6, 99);
        }));
        assertThat(reading.catches()).isEqualTo("1990: 1.234 2.345");
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void ofSeveralSheetsOneMustBeNamed() throws IOException {
        byte[] bytes = book(book -> {
            series(book.newWorksheet("Trawl"), "Catch", 5, 6);
            series(book.newWorksheet("CPUE"), "north", 20, 40);
            series(book.newWorksheet("Errors"), "north", 2, 8);
        });
        assertThat(Reading.of(bytes).catches()).isEqualTo("1990: 5 6");
        assertThat(Reading.of(bytes).index()).contains("say which sheet", "'Trawl', 'CPUE', 'Errors'");
        assertThat(with("sheet: cpue, errors: {sheet: Errors, type: se}", bytes).index())
                .isEqualTo("1990 20 0.1; 1991 40 0.2");
        assertThat(with("sheet: CPU", bytes).index()).contains("there is no sheet 'CPU'");
        assertThat(Reading.with("sheet: A", "year,catch|1990,5").catches()).contains("not an .xlsx workbook");
    }

    @Test
    void aDateOrAFormulaWithoutItsResultIsNoNumber() throws IOException {
        byte[] bytes = book(book -> {
            Worksheet sheet = series(book.newWorksheet("S"), "Catch", 5, 6, 7);
            sheet.value(4, 2, LocalDate.of(2024, 5, 1));
            sheet.style(4, 2).format("dd.mmm").set();
            sheet.formula(5, 2, "C4*2");
        });
        assertThat(with("sheet: S", bytes).catches())
                .contains("b.xlsx[S]:5: cell C5: 'a date", "cell C6: '=C4*2' (Catch) is a formula with no result");
    }

    @Test
    void aFormulaGivesItsStoredResult() throws IOException {
        String header =
                "<row><c t='inlineStr'><is><t>year</t></is></c><c t='inlineStr'><is><t>catch</t></is></c></row>";
        assertThat(Reading.of(withRows(header + "<row><c><v>1990</v></c><c><f>2*3</f><v>6</v></c></row>"))
                        .catches())
                .isEqualTo("1990: 6");
        assertThat(Reading.of(withRows(header + "<row><c><v>1990</v></c><c t='e'><f>1/0</f><v>#DIV/0!</v></c></row>"))
                        .catches())
                .contains("cell B2: '#DIV/0!' (catch) is a spreadsheet's error");
    }

    @Test
    void aCellShownAsAPercentageIsNotDividedTwice() throws IOException {
        byte[] bytes = book(book -> {
            Worksheet sheet = series(book.newWorksheet("S"), "Index", 5);
            sheet.value(2, 3, "CV (%)");
            sheet.value(3, 3, 0.15);
            sheet.style(3, 3).format("0%").set();
        });
        assertThat(Reading.of(bytes).index()).isEqualTo("1990 5 0.15");
    }

    @Test
    void smallFilesThatUnpackToMuchAreRefused() throws IOException {
        assertThat(Reading.of(withRows(" ".repeat(Limits.WORKBOOK_BYTES))).catches())
                .contains("16 MB when unpacked");
        assertThat(Reading.of(withRows("<row><c r='ZZZZZZ1'><v>1</v></c></row>"))
                        .catches())
                .contains("16384 columns");
        assertThat(Reading.of(withRows("<row>" + "<c/>".repeat(20_000) + "</row>"))
                        .catches())
                .contains("16384 columns");
        assertThat(Reading.of(withRows("<row><c r='XFD1'/></row>" + "<row/>".repeat(10_000)))
                        .catches())
                .contains("empty cells");
        assertThat(Reading.of(withRows("<row><c><v>" + "9".repeat(1000) + "</v></c></row>"))
                        .catches())
                .contains("100 digits");
        assertThat(Reading.of(withRows("<row" + " a=''".repeat(3000) + "/>")).catches())
                .contains("2000 attributes");
    }

    @Test
    void otherFilesAreNamedForWhatTheyAre() {
        assertThat(Reading.of(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})
                        .catches())
                .contains("old .xls");
        assertThat(Reading.of(new byte[] {'P', 'K', 3, 4, 0}).catches()).contains("can't be read as an .xlsx workbook");
    }
}
