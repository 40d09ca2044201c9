package snoek.newcomer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snoek.Cli;

class SlipsTest {
    private Starter study;

    @BeforeEach
    void init(@TempDir Path folder) {
        study = Starter.in(folder);
    }

    private String warnings() {
        return Cli.ok("check", study.file("scenario.yaml")).err();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            example-catch.csv | year,catch    | year,Catch (kg)        | header says 'kg', but the model's unit is 't'
            example-catch.csv | year,catch    | year,Catch ('000 t)    | header says ''000 t'
            example-catch.csv | year,catch    | year,Catch..kt.        | header says 'kt'
            example-index.csv | 1996,         | 1986,                  | 1986 is outside the catch years, 1991 to 2024
            example-index.csv | 2024,         | 2042,                  | 2042 is outside the catch years
            model.yaml    | 70000, bounds: [7000, 700000] | 70, bounds: [7, 700] | unfished_spawning_biomass: is far from
            model.yaml    | # additional_sd   | q: 1 #                 | indices.cpue.q: makes the index a biomass of
            model.yaml    | # additional_sd   | weight: 0 #            | indices.cpue: nothing uses this series
            model.yaml    | selectivities:    | "selectivities:\\n  net: {a50: 1, width: 1}" | no fleet or index uses this curve
            scenario.yaml | catch: 0          | catch: 4.2             | rules.closed.catch: is far from the scale of the largest catch
            scenario.yaml | # last_tac: 4200  | last_tac: 4200000      | projection.last_tac: is far from
            scenario.yaml | weights: [1, 2, 1] | weights: [0,5, 1]     | '0,5' is read as two numbers
            rule.yaml     | max_increase: 0.15 | max_increase: 15      | 15% is written 0.15
            rule.yaml     | max_increase: 0.15 | max_tac: 6            | limits.max_tac: is far from
            rule.yaml     | gain: 1 | "exceptional_circumstances: {when: {index: cpue, below: 50000}}" | largest value of 'cpue'
            """)
    void aSlipGivesOneWarning(String file, String from, String to, String warning) {
        study.replace(file, from, to.replace("\\n", "\n"));
        assertThat(warnings().lines()).singleElement().asString().contains(warning);
    }

    @Test
    void anotherSpellingOfAUnitOrAListIsNoSlip() {
        study.replace("example-catch.csv", "year,catch", "year,Catch [Metric tons]")
                .replace("scenario.yaml", "[1, 2, 1]", "[1,2,1]");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void fleetsAreComparedWhereTheModelNamesNoUnit() {
        study.replace("model.yaml", "unit: t", "")
                .replace("model.yaml", "fleets:", "fleets:\n  line: {catch: line.csv, selectivity: gear}")
                .write("line.csv", study.text("example-catch.csv").replace("year,catch", "year,catch (kg)"))
                .replace("example-catch.csv", "year,catch", "year,catch (t)");
        assertThat(warnings()).contains("its header says 't', but that of 'line' says 'kg'");
    }

    @Test
    void aColumnThatNoIndexReadsIsNamedUntilOneDoes() {
        study.write("example-index.csv", "Year,CPUE_A,Survey\n2021,3,40\n2022,4,50\n2023,3,45\n2024,5,41\n")
                .replace("model.yaml", "data: example-index.csv", "data: {file: example-index.csv, column: CPUE_A}");
        assertThat(warnings().lines()).singleElement().asString().contains("C1: nothing uses the series 'Survey'");
        study.replace("model.yaml", "indices:", "indices:\n  survey: {data: example-index.csv, fleet: fishery}");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void errorsThatAreAskedForButAbsentAreNoted() {
        study.write("i.csv", "Year,cpue\n2021,3\n2022,4\n2023,3\n2024,5\n")
                .write("se.csv", "Year,cpue,other\n2021,,1\n2022,,1\n2023,,1\n2024,,1\n")
                .replace(
                        "model.yaml",
                        "data: example-index.csv",
                        "data: {file: i.csv, errors: {file: se.csv, type: cv}}");
        assertThat(warnings()).contains("se.csv has no error for any row of 'cpue'");
    }

    @ParameterizedTest
    @CsvSource({"'# to do', there is nothing in it", "'a:\\n\\tb: 1', indent with spaces", "```yaml, which is Markdown"
    })
    void aFileThatIsNoYamlIsRefusedWithTheCause(String text, String cause) {
        study.write("rule.yaml", text.translateEscapes());
        assertThat(Cli.run("check", study.file("scenario.yaml")).err()).contains(cause, "1 mistake.");
    }

    @Test
    void adviceWarnsOfALastTacInAnotherUnit() {
        Cli advice = Cli.ok(
                "advise",
                study.file("model.yaml"),
                study.file("rule.yaml"),
                "--last-tac=4.2",
                "--out",
                study.file("out"));
        assertThat(advice.err()).contains("--last-tac: is far from the scale of the largest catch");
    }
}
