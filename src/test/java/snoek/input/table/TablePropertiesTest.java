package snoek.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import snoek.input.Limits;
import snoek.input.Text;

class TablePropertiesTest {
    private static final String[] PIECES = {
        "year", "month", "age", "from", "to", "value", "catch", "cv", "se", "survey", "Total", "X1", "3+", "1990",
                "1991", "1", "2", "0", "1.5",
        "1,234", "-99", "NA", "1e400", "5%", "\"", "#", ",", ",", ";", "\t", " ", "|", "|", "\u00A0", "\u0000",
                "\uFEFF", "(", ""
    };
    private static final String[] SOUND = {
        "year,month,value,cv|1990,1,5,0.2|1991,2,6,0.3",
        "year;catch|1990;5,5|1991;6|1992;7",
        "Year,Age,,|,1,2,3+|1990,1,2,3|1991,4,5,6",
        "year age n|1 1990 1 5|2 1990 2 6",
        ",1990,1991|1,5,6|2,7,8",
        "from,to,number|10,20,5|20,,6",
        "Title|1 2|1990 1991|1 2|1|5 6|7 8",
    };

    /** Reading itself fails unless there is either a result or a reported mistake. */
    private static void readEveryWay(byte[] bytes) {
        List<String> outcomes = List.of(
                Reading.of(bytes).catches(),
                Reading.of(bytes).index(),
                Reading.of(bytes).composition(),
                Reading.of(bytes).lengthClasses(),
                new Reading("{file: t.csv, decimal: comma, errors: {column: cv, type: se}}", Map.of("t.csv", bytes))
                        .index());
        assertThat(outcomes)
                .allMatch(outcome -> outcome.startsWith("refused\nt.csv") || outcome.matches("[0-9][-+0-9.E:; ]*"));
    }

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of(PIECES).list().ofMaxSize(40).map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<String> damaged() {
        return Arbitraries.randomValue(random -> {
            List<String> parts =
                    new ArrayList<>(List.of(SOUND[random.nextInt(SOUND.length)].split("(?<=[,;| ])|(?=[,;| ])")));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                parts.set(
                        random.nextInt(parts.size()),
                        random.nextInt(3) == 0 ? "" : PIECES[random.nextInt(PIECES.length)]);
            }
            return String.join("", parts);
        });
    }

    @Property(seed = "1", tries = 500)
    void anyTextGivesAResultOrAMistake(@ForAll("soup") String text) {
        readEveryWay(Reading.bytes(text));
    }

    @Property(seed = "2", tries = 1500)
    void aDamagedTableGivesAResultOrAMistake(@ForAll("damaged") String text) {
        readEveryWay(Reading.bytes(text));
    }

    @Property(seed = "3", tries = 200)
    void anyBytesGiveAResultOrAMistake(@ForAll byte[] bytes) {
        readEveryWay(bytes);
    }

    @Property(seed = "4", tries = 40)
    void aDamagedWorkbookGivesAResultOrAMistake(@ForAll @IntRange(max = 100_000) int at, @ForAll byte value)
            throws IOException {
        byte[] bytes = WorkbookTest.book(book -> WorkbookTest.series(book.newWorksheet("S"), "catch", 5, 6));
        bytes[at % bytes.length] = value;
        readEveryWay(bytes);
    }

    @Property(seed = "5", tries = 600)
    void numbersAsAnyCountryWritesThemAreReadRightOrRefused(
            @ForAll @Size(min = 1, max = 6) List<@IntRange(max = 20_000_000) Integer> digits,
            @ForAll @IntRange(max = 4) int decimals,
            @ForAll @IntRange(max = 5) int style) {
        String thousands = List.of("", "", ",", ".", " ", "'").get(style);
        String mark = List.of(".", ",", ".", ",", ",", ".").get(style);
        StringBuilder table = new StringBuilder("year;catch");
        StringBuilder right = new StringBuilder("1990:");
        int year = 1990;
        for (int each : digits) {
            BigDecimal number = BigDecimal.valueOf(each, decimals);
            String[] parts = number.toPlainString().split("\\.");
            table.append('|')
                    .append(year++)
                    .append(';')
                    .append(parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", thousands));
            table.append(parts.length > 1 ? mark + parts[1] : "");
            right.append(' ').append(Text.number(number.doubleValue()));
        }
        String read = Reading.of(table.toString()).catches();
        if (!read.contains("is ambiguous")) {
            assertThat(read).isEqualTo(right.toString());
        }
        assertThat(Reading.with("decimal: " + (mark.equals(",") ? "comma" : "point"), table.toString())
                        .catches())
                .isEqualTo(right.toString());
    }

    @Test
    void tablesPastALimitAreRefused() {
        String limit = "passes the limit of";
        assertThat(Reading.of("year,catch|" + "1,1|".repeat(Limits.TABLE_ROWS)).catches())
                .contains(limit);
        assertThat(Reading.of("year,catch|1990" + ",1".repeat(Limits.TABLE_COLUMNS))
                        .catches())
                .contains(limit);
        assertThat(Reading.of("year" + ",a".repeat(999) + "|1990,1".repeat(501)).catches())
                .contains(limit);
        assertThat(Reading.of("year,catch|1990," + "1".repeat(Limits.TABLE_LINE_CHARACTERS))
                        .catches())
                .contains(limit);
        assertThat(Reading.of("year,catch" + rows(1001, year -> "|" + year + ",1"))
                        .catches())
                .contains("limit of 1000 years");
        assertThat(Reading.of("year,age,n" + rows(800, year -> "|" + year + "," + year + ",1"))
                        .composition())
                .contains(limit);
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.rangeClosed(1, count).mapToObj(row).collect(Collectors.joining());
    }
}
