package snoek.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.input.Inputs;
import snoek.input.Location;
import snoek.input.Node;

class SeriesTest {
    private static final String CATCHES = "1990: 987 1234.5 0";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,catch|1990,987|1991,1234.5|1992,0",
                "year;catch|1990;987|1991;1234,5|1992;0",
                "year;catch|1990;987|1991;1.234,5|1992;0",
                "year;catch|1990;987|1991;1'234.5|1992;0",
                "year\tcatch|1990\t987|1991\t1\u00A0234,5|1992\t0",
                "year,catch|1990,987|1991,\"1,234.5\"|1992,0",
                "year, catch|1990, \"987\"|1991, 1.2345E+03|1992, 0.0",
                "  year   catch|  1990     987|  1991  1234,5|  1992       0",
                "year,catch\r1990,987\r\n1991,1234.5\r1992,0\r\n\u001A",
                " YR , Landings (t) |1992,0|1990,987|1991,1234.5",
                "catch,A\u00F1o|987,1990|1234.5,1991|0,1992",
                "Catch by year|year catch|1990 987|1991 1234.5|1992 0",
                "\"Hake\" catches; 5\" mesh,,|,,|,year,catch|,,t|,1990,987|,,|,1991,1234.5|,1992,0|,Total,2221.5|,Source: FAO 2020",
                "Year,2016|Stock,hake|year,catch|1990,987|1991,1234.5|1992,0",
                "# from the \"logbooks|year,catch|1990,987 # revised|#1991,5|1991,1234.5|1992,0",
                "# Hake|#year catch|1990 987|1991 1234.5|1992 0",
                "sep=;|year;catch|1990;987|1991;1234.5|1992;0",
                "\"\",\"year\",\"Catch..t.\",\"effort\"|\"1\",1990,987,1|\"2\",1991,1234.5,2|\"3\",1992,0,3",
                "\"year\" \"catch\"|\"1\" 1990 987|\"2\" 1991 1234.5|\"3\" 1992 0",
                "\"year\",\"catch\"|\"14\",1990,987|\"27\",1991,1234.5|\"28\",1992,0",
                "\"\",\"catch\"|\"1990\",987|\"1991\",1234.5|\"1992\",0",
                "year,catch,remark|1990,987,\"two|lines\"|1991,1234.5,\"|1992,0,\"",
                "year,\"Catch|(t)\"|1990,987|1991,1234.5|1992,0",
                "year,line,Trawl|1990,1,987|1991,,1234.5|1992,3,0",
                "year,fleet,catch|1990,line,1|1990,trawl,987|1991,trawl,1234.5|1992,trawl,0",
                "fleet,1990,1991,1992|line,1,2,3|trawl,987,1234.5,0",
                "Landings|1 1|1990 1992|1 8|5|987|1234.5|0",
            })
    void everyFormGivesTheSameCatchesWithoutComplaint(String table) {
        Reading reading = Reading.of(table);
        assertThat(reading.catches()).isEqualTo(CATCHES);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void encodings(String charset, boolean mark) {
        String text = (mark ? "\uFEFF" : "") + "Ann\u00E9e;catch\n1990;987\n1991;1\u00A0234,5\n1992;0\n";
        assertThat(Reading.of(text.getBytes(Charset.forName(charset))).catches())
                .isEqualTo(CATCHES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "year,catch|1990,\"1,234\"|1991,987 => t.csv:2: cell B2: '1,234' (catch) is ambiguous: it may be 1234 or 1.234",
                "year;catch|1990;1.234|1991;987 => decimal: point",
                "year,catch|1990,1.5|1991,\"1,234\"|1992,1.7 => cell B3: '1,234' (catch) is ambiguous",
                "year;catch|1990;1,5|1991;2,5|1992;1.7 => cell B4: '1.7' (catch) is not written with a decimal comma",
                "year,catch|1990,1,234|1991,2,345 => t.csv:2: this row has 3 cells, but the header has 2",
                "year catch|1990 1 234|1991 2 345 => t.csv:3: this row has 3 cells",
                "year,catch,|1990,1,234|1991,987, => cell C2: '234' stands in a column that has no header",
                "year,catch,note|1990,1,234,|1991,987, => t.csv:2: this row has 4 cells",
                "year,catch|1990,1O5 => cell B2: '1O5' (catch) is not a number: it has a letter O for a zero",
                "year,catch|199O,5|1991,6 => cell A2: '199O' (year) is not a number",
                "year,catch|l990,5|1991,6 => cell A2: 'l990' (year) is not a number",
                "year,catch|1990,12\u00B2 => is not a number",
                "year,catch|1990,5|,6 => cell A3: the year is missing",
                "year,catch|1990,5|#N/A,6 => cell A3: the year is missing",
                "year,catch|1990/91,5 => is a split year",
                "year,catch|1990.5,5 => is not a year",
                "year,catch|1990,-99 => cell B2: the catch is missing",
                "year,catch|1990,5|1991 => cell B3: the catch is missing",
                "year,catch|1990,-5 => is negative",
                "year,catch|1990,1e999 => is too large",
                "year,catch,effort|1990,x,5 => cell B2: 'x' (catch) is not a number",
                "1990,5|1991,6|1992,7|1993,8 => there is no header",
                "1989,4|year,catch|1990,5 => cell A1: these numbers stand above the header",
                "year,catch|1990,5||year,effort|1991,6 => cell A4: a second header",
                "year,north,south|1990,5,6 => could be in any of 'north', 'south'; say which",
                "year,catch,catch|1990,5,6 => could be in any of",
                "year,catch => there is only this line",
            })
    void refusalsNameTheCellAndTheCause(String table, String message) {
        assertThat(Reading.of(table).catches()).startsWith("refused").contains(message);
    }

    @Test
    void allMistakesAreReportedTogether() {
        assertThat(Reading.of("year,catch|1990,NA|1991,5|1991,6|1995,7").catches())
                .contains(
                        "t.csv:2: cell B2: the catch is missing",
                        "t.csv:4: cell A4: 1991 is given twice; it is also in cell A3",
                        "t.csv:5: cell A5: there is no catch for 1992 to 1994");
    }

    @Test
    void theDecimalMarkIsSettledByTheKeyOrByTheOtherNumbers() {
        assertThat(Reading.with("decimal: comma", "year;catch|1990;1,234").catches())
                .isEqualTo("1990: 1.234");
        assertThat(Reading.with("decimal: point", "year;catch|1990;1,234").catches())
                .isEqualTo("1990: 1234");
        assertThat(Reading.with("decimal: comma", "year;catch|1990;1.234").catches())
                .isEqualTo("1990: 1234");
        assertThat(Reading.of("year;catch|1990;1,234|1991;0,5").catches()).isEqualTo("1990: 1.234 0.5");
        assertThat(Reading.of("year;catch|1990;1,234|1991;987.5").catches()).isEqualTo("1990: 1234 987.5");
        assertThat(Reading.of("year,catch|1990,1.234|1991,987").catches()).isEqualTo("1990: 1.234 987");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "year\tcatch|1990\t1.234|1991\t2.345|1992\t3 => 1990: 1.234 2.345 3 => is read as a decimal point",
                "year,effort|1990,5 => 1990: 5 => the only column of numbers",
                "Kausi,catch|1990,5|1991,6|1992,7 => 1990: 5 6 7 => cell A1: 'Kausi' is read as the year",
            })
    void aGuessIsNoted(String table, String catches, String note) {
        Reading reading = Reading.of(table);
        assertThat(reading.catches()).isEqualTo(catches);
        assertThat(reading.warnings()).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,value,cv|1990,200,0.15|1992,50,0.2",
                "Yr,Index,SE|1992,50,10|1991,NA,NA|1990,200,30",
                "year,value,CV (%)|1990,200,15|1992,50,20",
                "year,value,cv|,t,%|1990,200,15|1992,50,20",
                "year,value,cv|1990,200,15%|1992,50,20 %",
                "year,obs,se_log|1987,-1,-1|1988,-99.0,|1989,-999,0|1990,200,0.15|1992,50,0.2",
                "year,cpue,SE (log),effort|1990,200,0.15,7|1992,50,0.2,8",
                "year,glm,glm_cv,survey,survey_cv|1990,1,0.9,200,0.15|1991,1,0.9,,|1992,1,0.9,50,0.2",
                "year,glm,cv,survey,se|1990,1,0.9,200,30|1992,1,0.9,50,10",
                "year,index,value,cv|1990,glm,1,0.9|1990,Survey,200,0.15|1992,Survey,50,0.2",
                "index,year,cpue,cv|0,1990,200,0.15|1,1992,50,0.2",
                "year,1990,1992|value,200,50|cv,0.15,0.2",
            })
    void everyFormGivesTheSameIndex(String table) {
        Reading reading = Reading.of(table);
        assertThat(reading.index()).isEqualTo("1990 200 0.15; 1992 50 0.2");
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aZeroInAnIndexIsMissingWithANote() {
        Reading reading = Reading.of("year,value|1990,0|1991,5");
        assertThat(reading.index()).isEqualTo("1991 5");
        assertThat(reading.warnings())
                .containsExactly("t.csv:2: cell B2: the zero under 'value' is taken as a missing observation");
    }

    @Test
    void monthsTellTheRowsOfAYearApart() {
        assertThat(Reading.of("year,month,value|1994,Nov,3|1994,2.5,4|1995,,").index())
                .isEqualTo("1994 2.5 4; 1994 11 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "year,month,value|1994,2,3|1994,2,4 => cell A3: 1994, month 2, is given twice",
                "year,month,value|1994,2,3|1995,,4 => cell B3: the month is missing",
                "year,month,value|1994,13,3 => is not a month",
                "year,value|1990,NA|1991,0 => there is no observation",
                "year,value,cv|1990,5,0 => cell C2: an error of '0'",
                "year,value,sd|1990,5,0.2 => errors: {column: 'sd', type: cv}",
                "year,value,SE (%)|1990,5,20 => is ambiguous",
                "year,survey,value|1990,1,5 => could be in any of",
                "year value cv|1990 0.2|1991 5 0.2 => write NA for an empty one",
            })
    void anIndexIsRefused(String table, String message) {
        assertThat(Reading.of(table).index()).startsWith("refused").contains(message);
    }

    @Test
    void anotherSeriesErrorsAreNotBorrowed() {
        assertThat(Reading.of("year,survey,glm,glm_cv|1990,5,6,0.2").index()).isEqualTo("1990 5");
        Reading reading = Reading.of("year,survey,glm,cv|1990,5,6,0.2");
        assertThat(reading.index()).isEqualTo("1990 5");
        assertThat(reading.warnings()).singleElement().asString().contains("are not taken to be its own");
    }

    private static String wide(String keys, String errors) {
        Map<String, byte[]> files = Map.of(
                "v.csv", Reading.bytes("Year,LL1,Survey|1990,4,|1991,5,20|1992,,40"), "e.csv", Reading.bytes(errors));
        return new Reading("{file: v.csv, " + keys + "}", files).index();
    }

    @Test
    void errorsInASecondTableAreMatchedByHeaderAndYear() {
        String errors = "Year,Survey,LL1|1992,4,|1991,1,0.5|1990,,0.2";
        assertThat(wide("errors: {file: e.csv, type: se}", errors)).isEqualTo("1991 20 0.05; 1992 40 0.1");
        assertThat(wide("column: ll1, errors: {file: e.csv, type: cv}", errors)).isEqualTo("1990 4 0.2; 1991 5 0.5");
        assertThat(wide("errors: {file: e.csv, type: cv}", "Year,Survey|1991,0.1"))
                .contains("v.csv:4: cell A4: 1992 has no row in the table of errors");
        assertThat(wide("errors: {file: e.csv}", errors)).contains("errors.type: is missing");
        assertThat(wide("errors: {type: cv}", errors)).contains("the errors would be the values themselves");
        assertThat(wide("column: LL2", errors)).contains("there is no column 'LL2'; there are 'Year', 'LL1', 'Survey'");
        assertThat(Reading.with("errors: {column: sd, type: se}", "year,value,sd|1990,5,1")
                        .index())
                .isEqualTo("1990 5 0.2");
    }

    @Test
    void aMistakeCountsForEveryModelButIsShownOnce() {
        Reading reading = Reading.of("year,catch|1990,x");
        String first = reading.catches();
        int count = reading.inputs.problems().count();
        assertThat(reading.catches()).isEqualTo(first);
        assertThat(reading.inputs.problems().count()).isGreaterThan(count);
    }

    @Test
    void anAbsentSourceIsPassedOverInSilence() {
        Inputs inputs = new Inputs(Map.of());
        assertThat(Tables.composition(Node.map(Map.of(), new Location("m", 1)).get("data"), inputs))
                .isEmpty();
        assertThat(inputs.problems().count()).isZero();
    }

    @Test
    void aFileIsReadOnceFromAFolderWithSpaces(@TempDir Path root) throws IOException {
        Path folder = Files.createDirectory(root.resolve("my stock (2)"));
        Files.writeString(folder.resolve("model.yaml"), "c.csv");
        Files.writeString(folder.resolve("c.csv"), "year,catch\n1990,5\n");
        Inputs inputs = new Inputs();
        Node source = inputs.document(folder.resolve("model.yaml")).checked(Tables.SOURCE, inputs.problems());
        CatchTable table = Tables.catches(source, "trawl", inputs).orElseThrow();
        assertThat(table.catches()).containsExactly(5);
        assertThat(Tables.catches(source, "trawl", inputs)).containsSame(table);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG", "th-TH-u-nu-thai"})
    void theDefaultLocaleChangesNothing(String tag) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(Reading.of("YEAR,MONTH,INDEX,EFFORT|1990,APRIL,1234.5,1").index())
                    .isEqualTo("1990 4 1234.5");
            assertThat(Reading.of("year;catch|1990;1,234").catches()).contains("t.csv:2: cell B2", "1234 or 1.234");
        } finally {
            Locale.setDefault(before);
        }
    }
}
