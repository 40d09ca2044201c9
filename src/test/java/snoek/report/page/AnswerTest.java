package snoek.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snoek.Cli;
import snoek.Runs;

/** The sentences of a run's page, from results written by hand, and {@code snoek report}. No browser is needed. */
class AnswerTest {
    @TempDir
    Path folder;

    /** Each rule is "name catch se risk se", and must have a risk of at most 20%. */
    private void writeResults(String... rules) {
        StringBuilder risk = new StringBuilder("trial,rule,model,stock,period,statistic,value,se\n");
        StringBuilder required = new StringBuilder("trial,rule,stock,period,statistic,at_most,at_least,value,se,met\n");
        for (String rule : rules) {
            Object[] cells = rule.split(" ", -1);
            risk.append("reference,%s,all,all,all,mean_catch,%s,%s\n".formatted(cells));
            risk.append("reference,%1$s,all,all,all,p_ever_below_limit,%4$s,%5$s\n".formatted(cells));
            required.append("reference,%1$s,all,all,p_ever_below_limit,0.2,,%4$s,%5$s,".formatted(cells))
                    .append(!cells[3].equals("") && Double.parseDouble((String) cells[3]) <= 0.2)
                    .append('\n');
        }
        Cli.write(folder.resolve("risk.csv"), risk.toString());
        Cli.write(folder.resolve("requirements.csv"), required.toString());
        Cli.write(
                folder.resolve("models.csv"),
                "trial,model,weight\nreference,a,0.2\nreference,b,0.3\nreference,c,0.5\n");
        Cli.write(folder.resolve("history.csv"), """
                trial,model,stock,quantity,year,value
                reference,a,all,catch,2000,10
                reference,b,all,catch,2000,20
                reference,c,all,catch,2000,40
                reference,a,all,catch,2001,10
                reference,b,all,catch,2001,30
                reference,c,all,catch,2001,20
                """);
        Cli.write(folder.resolve("manifest.json"), """
                {"format": 1, "kind": "run", "files": ["risk.csv", "requirements.csv", "models.csv", "history.csv"],
                 "about": {"unit": "t", "stocks": ["all"], "trials": ["reference"], "periods": {"all": [2002, 2011]}}}
                """);
    }

    private String page(String... rules) throws IOException {
        writeResults(rules);
        Cli.ok("report", folder);
        return Files.readString(folder.resolve(ReportPage.FILE));
    }

    @Test
    void saysWhoMeetsTheRequirementsAndAtWhatCost() throws IOException {
        assertThat(page("rich 200 5 0.4 0.03", "fair 170 5 0.15 0.01", "safe 150 5 0.05 0.01", "poor 100 5 0.3 0.03"))
                .contains(
                        "2 of the 4 rules meet every requirement: “fair” and “safe”.",
                        "“rich” gives the most catch, 200 t a year. Its risk of ever falling below the limit is 40%.",
                        "“fair” gives the most. Its risk is 15.0%, and it costs 30 t a year, or 15% of that catch.",
                        "“safe” has the lowest risk, 5.0%, and it costs 50 t a year, or 25% of that catch.",
                        "(2002 to 2011): 40%, where it must be at most 20%.",
                        "“poor” is beaten by “fair” and “safe”",
                        "Every difference in catch and in risk is larger than Monte Carlo error.")
                .doesNotContain("could turn it");
    }

    /** Two errors of a difference are 2·√(3² + 4²) = 10 t. */
    @Test
    void aDifferenceWithinErrorBeatsNothing() throws IOException {
        assertThat(page("a 109.9 3 0.19 0.01", "b 100 4 0.21 0.01"))
                .contains(
                        "The difference in catch is within Monte Carlo error between “a” and “b”.",
                        "The difference in risk is within Monte Carlo error between “a” and “b”.",
                        "For “a” and “b” the verdict is within Monte Carlo error")
                .doesNotContain("is beaten by");
        assertThat(page("a 110.1 3 0.19 0.01", "b 100 4 0.21 0.01"))
                .contains("Every difference in catch is larger", "“b” is beaten by “a”");
        assertThat(page("a 1 0 0 0", "b 2 0 0 0", "c 3 0 0 0")).contains("Every difference in risk is within");
    }

    @Test
    void rulesWithoutFiguresGiveNoAnswer() throws IOException {
        assertThat(page("a    ", "b    ")).contains("None of the 2 rules meets", "No rule has figures");
    }

    @Test
    void thePastOfAllModelsIsTheirWeightedMedian() throws IOException {
        String packed =
                page("a 1 1 1 1").split("data-table=\"history-pooled.csv\">")[1].split("<")[0];
        byte[] csv = new InflaterInputStream(
                        new ByteArrayInputStream(Base64.getDecoder().decode(packed)))
                .readAllBytes();
        assertThat(new String(csv, StandardCharsets.UTF_8))
                .contains("reference,all,catch,2000,10,30,40\n", "reference,all,catch,2001,10,20,30\n");
    }

    @Test
    void reportDrawsTheSamePageFromTheResultFilesAlone() throws IOException {
        Runs run = Runs.of(
                folder,
                "uncertainty: none\nreplicates: 3\nprojection: {years: 3}\nrules: {a: {type: constant_catch, catch: 1}}");
        String first = run.text(ReportPage.FILE);
        Files.delete(run.out.resolveSibling("scenario.yaml"));
        Files.delete(run.out.resolve(ReportPage.FILE));
        Cli.ok("report", run.out);
        assertThat(run.text(ReportPage.FILE).equals(first)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            risk.csv      | 200        | many       | risk.csv:2: value: must be a number
            risk.csv      | mean_catch | mean_cash  | is no statistic
            risk.csv      | ,se        | ,sd        | risk.csv:1: the column se is missing
            risk.csv      | 200,5      | 200        | risk.csv:2: has 7 cells
            manifest.json | : 1,       | : 2,       | format: must be 1
            manifest.json | "run"      | "simulate" | has no page
            manifest.json | "about"    | "abort"    | about.stocks
            manifest.json | "risk.csv" | "lost.csv" | manifest.json
            """)
    void damagedResultsAreNamedAndTheOldPageStays(String file, String from, String to, String message)
            throws IOException {
        String before = page("a 200 5 0.4 0.03");
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(from, to));
        Cli cli = Cli.run("report", folder);
        assertThat(cli.status()).as(cli.err()).isEqualTo(2);
        assertThat(cli.err()).contains(message);
        assertThat(Files.readString(folder.resolve(ReportPage.FILE)).equals(before))
                .isTrue();
    }

    @Test
    void mergedShardsGetThePageThatAShardCannot() {
        Path scenario = Runs.scenario(
                folder,
                "uncertainty: none\nreplicates: 3\nprojection: {years: 3}\nrules: {a: {type: constant_catch, catch: 7}}");
        Cli.ok("run", scenario, "--shard", "1/1", "--out", folder.resolve("shard"));
        assertThat(Cli.run("report", folder.resolve("shard")).err()).contains("merge the shards first");
        Cli.ok("merge", folder.resolve("shard"), "--out", folder.resolve("whole"));
        assertThat(folder.resolve("whole/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("a mean catch of 7 kt a year");
    }

    @Test
    void aFolderWithoutResultsIsLeftAsItIs() {
        Cli cli = Cli.run("report", folder);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("manifest.json: no such file");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            159.5301 | 0.577 | 159.5  | 0.6
            5071.9   | 870   | 5,100  | 900
            749.3    | 112   | 750    | 110
            -0.0004  | 0.3   | 0.0    | 0.3
            12       | 400   | 10     | 400
            1234.567 | 0     | 1,230  | ''
            """)
    void numbersHaveTheDigitsThatTheirErrorSupports(double value, double se, String text, String error) {
        assertThat(Digits.of(value, se)).isEqualTo(new Digits(text, error));
    }

    @Test
    void aRiskThatIsThereIsNeverRoundedAway() {
        assertThat(Digits.percent(0.0002, 0.0002).value()).isEqualTo("<0.1%");
        assertThat(Digits.percent(0.9998, 0.0002).value()).isEqualTo(">99.9%");
        assertThat(Digits.percent(0, 0).value()).isEqualTo("0%");
    }
}
