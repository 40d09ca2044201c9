package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snoek.Cli;

class CompareTest {
    private static final String HEADER = "trial,rule,model,stock,period,statistic,value,se\n";
    private static final String ROW = "reference,a,all,all,all,";

    @TempDir
    Path folder;

    private Cli compare(String was, String now, String errors) {
        Cli.write(folder.resolve("was/risk.csv"), was);
        return Cli.run("compare", folder.resolve("was"), Cli.write(folder.resolve("now.csv"), now), "--errors", errors);
    }

    /** Standard errors of 3 and 4 make one of 5. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100,3  | 119.9,4      | 4 | 0
            100,3  | 120.1,4      | 4 | 4
            100,3  | 79.9,4       | 4 | 4
            100,3  | 110.1,4      | 2 | 4
            100,3  | 120.1,4      | 5 | 0
            0,0    | 9E-7,0       | 4 | 0
            0,0    | 0.0000011,0  | 4 | 4
            170,0  | 170.0001,0   | 4 | 0
            170,0  | 170.0002,0   | 4 | 4
            1,     | 2,           | 4 | 4
            1,9    | ,            | 4 | 4
            ,      | 1,9          | 4 | 4
            ,      | ,            | 4 | 0
            """)
    void aStatisticMovesWhenItPassesBothTheErrorsAndAMillionth(String was, String now, String errors, int status) {
        Cli result = compare(HEADER + ROW + "aav," + was, HEADER + ROW + "aav," + now, errors);
        assertThat(result.status()).as(result.err()).isEqualTo(status);
        assertThat(result.out().contains("aav")).isEqualTo(status == 4);
    }

    @Test
    void rowsThatCameOrWentAreListedAfterTheLargestMoves() {
        Cli result = compare(
                "\uFEFF" + HEADER + ROW + "old,1,1\n" + ROW + "small,0,1\n" + ROW + "large,0,1\n" + ROW + "same,1,1\n",
                HEADER + ROW + "same,1,1\n" + ROW + "new,1,1\n" + ROW + "small,10,0\n" + ROW + "large,50,0\n",
                "4");
        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out())
                .startsWith("2 of the 3 statistics moved")
                .containsPattern("(?s)moved .* large +0 +50 +50\nmoved .* small .*\nwent .* old .*\ncame .* new ")
                .doesNotContain("same");
    }

    @Test
    void whatIsNoRiskTableIsBadInput() {
        String good = HEADER + ROW + "aav,1,1\n";
        Cli result = compare("a,b\n1,2\n", good + ROW + "aav,1,1\n" + ROW + "x,NaN,1\nreference,a", "-1");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .contains(
                        "--errors",
                        "risk.csv:1: is no risk table",
                        "now.csv:3: repeats",
                        "now.csv:4: value",
                        "now.csv:5: has 2 cells");
        assertThat(compare("", good + "\"open", "4").err()).contains("is no risk table", "is not CSV");
        assertThat(Cli.run("compare", folder, folder).err()).contains("risk.csv: there is no such file");
    }

    @Test
    void theShippedBaselineHoldsAndAHigherCatchMovesIt() {
        Path baseline = Path.of("reports/baselines/namibian-hake-nightly");
        Cli.ok("run", "scenarios/namibian-hake-nightly.yaml", "--out", folder);
        assertThat(Cli.ok("compare", baseline, folder).out()).startsWith("None of the");

        Cli.run("run", "scenarios/namibian-hake-nightly.yaml", "--out", folder, "--set", "rules.ry80.fraction=1.2");
        Cli moved = Cli.run("compare", baseline, folder);
        assertThat(moved.status()).isEqualTo(4);
        assertThat(moved.out())
                .containsPattern("moved +reference +ry80 .* end_depletion")
                .doesNotContain("two-over-three");
    }
}
