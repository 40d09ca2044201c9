package snoek.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeTest {
    private static final String FILE =
            "{steepness: {estimate: 0.5}, at_age: [1, 2], fleets: {a: &a {catch: c.csv}, b: *a}, model: base.yaml}";

    private final Problems problems = new Problems();

    private static Node changed(List<String> flags, Problems problems) {
        return new Document(Path.of("m.yaml"), Yaml.parse(FILE, "m.yaml", problems))
                .with(Change.parse(flags, problems), ShapeCheckTest.MODEL, problems)
                .checked(ShapeCheckTest.MODEL, problems);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "steepness=0.7 => steepness => 0.7",
                "steepness.estimate=1e-1 => steepness => {estimate=0.1}",
                "steepness={same_as: x} => steepness => {same_as=x}",
                "steepness=null => steepness => null",
                "years=[1990, 1991] => years => [1990, 1991]",
                "at_age.0=5 => at_age => [5, 2]",
                "at_age.0.estimate=3 => at_age => [{estimate=3}, 2]",
                "at_age.2=5 => at_age => [1, 2, 5]",
                "at_age.0=null => at_age => [2]",
                "fleets.a.catch=x=y.csv => fleets => {a={catch=x=y.csv}, b={catch=c.csv}}",
                "fleets.NO.catch=n.csv => fleets.NO => {catch=n.csv}",
                "model.ages.first=1 => model => {file=base.yaml, set={ages.first=1}}",
            })
    void aChangeReplacesCreatesOrRemoves(String flag, String path, String value) {
        assertThat(String.valueOf(changed(List.of(flag), problems).find(path).plain()))
                .isEqualTo(value);
        assertThat(YamlTest.mistakes(problems)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "steepness => write it as PATH=VALUE",
                "steepness= => write it as PATH=VALUE",
                "steepnes=1 => did you mean 'steepness'?",
                "steepnes=null => did you mean 'steepness'?",
                "fleets..catch=1 => is not a dotted path",
                "at_age.5=1 => 2 entries are numbered from 0",
                "steepness=-1 => must be a number above 0",
                "steepness=[1 => not valid YAML",
            })
    void aMistakeNamesItsFlag(String flag, String message) {
        changed(List.of(flag), problems);
        assertThat(YamlTest.mistakes(problems))
                .startsWith("--set '" + flag + "': ")
                .contains(message);
    }

    @Test
    void aLaterChangeWins() {
        assertThat(changed(List.of("steepness=1", "steepness=2"), problems)
                        .get("steepness")
                        .number(0))
                .isEqualTo(2);
    }

    @Test
    void removingWhatIsNotThereIsNoted() {
        changed(List.of("curve=null"), problems);
        assertThat(problems.warnings()).containsExactly("--set 'curve=null': curve: there is nothing here to remove");
    }

    @Provide
    Arbitrary<List<String>> flags() {
        Arbitrary<String> path = Arbitraries.of(
                        "steepness",
                        "estimate",
                        "at_age",
                        "fleets",
                        "a",
                        "catch",
                        "q",
                        "model",
                        "file",
                        "set",
                        "rule",
                        "type",
                        "tac",
                        "years",
                        "0",
                        "2",
                        "-1",
                        "99999999999",
                        "")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(steps -> String.join(".", steps));
        Arbitrary<String> value = Arbitraries.oneOf(
                Arbitraries.of("1", "null", "fixed", "[]", "[1, 2]", "{}", "{file: f, set: 1}", "{estimate: ~}", "[~]"),
                Arbitraries.of(YamlTest.PIECES).list().ofMaxSize(5).map(pieces -> String.join("", pieces)));
        return Arbitraries.oneOf(
                        Combinators.combine(path, value).as((left, right) -> left + "=" + right),
                        Arbitraries.strings().ofMaxLength(8))
                .list()
                .ofMaxSize(3);
    }

    @Property(seed = "1", tries = 4000)
    void anyChangesGiveASoundFileOrAMistake(@ForAll("flags") List<String> flags) {
        Problems found = new Problems();
        Node root = changed(flags, found);
        assertThat(root.ok() || !YamlTest.mistakes(found).isEmpty()).isTrue();
    }
}
