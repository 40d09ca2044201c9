package snoek.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapeCheckTest {
    private static final Shape PARAMETER = Shapes.either(
            Shapes.number(Range.POSITIVE),
            Shapes.keys(Field.required("estimate", Shapes.number(Range.POSITIVE), "The start.")),
            Shapes.keys(Field.required("same_as", Shapes.TEXT, "The other.")));
    static final Shape MODEL = Shapes.keys(
            Field.optional("steepness", PARAMETER, ""),
            Field.optional("curve", Shapes.oneOf("ricker", "shepherd"), ""),
            Field.optional("years", Shapes.YEARS, ""),
            Field.optional("flag", Shapes.FLAG, ""),
            Field.optional("at_age", Shapes.listOf(PARAMETER), ""),
            Field.optional(
                    "fleets",
                    Shapes.named(Shapes.keys(
                            Field.required("catch", Shapes.TEXT, "Its catches."), Field.optional("q", PARAMETER, ""))),
                    ""),
            Field.optional("model", new Shape.FileOr(null), ""),
            Field.optional(
                    "rule",
                    new Shape.Tagged(
                            "type",
                            Map.of(
                                    "fixed",
                                    Shapes.keys(
                                            Field.required("type", Shapes.TEXT, ""),
                                            Field.required("tac", Shapes.number(Range.ANY), "The TAC."))),
                            Shapes.keys(Field.required("type", Shapes.oneOf("fixed"), "The kind."))),
                    ""));

    private final Problems problems = new Problems();

    private Node check(String text) {
        return new Document(Path.of("m.yaml"), Yaml.parse(text, "m.yaml", problems)).checked(MODEL, problems);
    }

    @Test
    void aSoundFileKnowsItsPaths() {
        Node root = check(
                "steepness: {estimate: 0.5}\nat_age: [1, {same_as: x}]\nfleets: {NO: {catch: c.csv}}\nrule: {type: fixed, tac: 5}");
        assertThat(YamlTest.mistakes(problems)).isEmpty();
        assertThat(root.ok()).isTrue();
        assertThat(root.find("at_age.1.same_as").path()).isEqualTo("at_age.1.same_as");
        assertThat(root.find("fleets.NO.catch").home()).isEqualTo(Path.of("m.yaml"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "steepnes: 1 => steepnes: unknown key; did you mean 'steepness'?",
                "steepness: 0 => steepness: must be a number above 0",
                "steepness: 0,7 => but is '0,7'",
                "steepness: {estimate: 1, same_as: x} => steepness.same_as: doesn't go with the other keys",
                "curve: Ricker => did you mean 'ricker'?",
                "years: [1990] => must be a list of 2, but has 1 entry",
                "years: [1990.5, 1991] => years.0: must be a whole number",
                "years: [1991, 1990] => the earlier year first",
                "rule: {type: fixed, tac: 15,000} => a comma ends a value inside { }",
                "steepness: 70% => with a decimal point, and no other mark",
                "steepness: \"0.7\" => take the quotes off",
                "steepness: 1e-300 => from 1E-100 to 1E+100 in size",
                "flag: maybe => must be true or false",
                "fleets: {a: {}} => fleets.a.catch: is missing. Its catches.",
                "rule: {type: fixed} => rule.tac: is missing",
                "[1] => but is a list",
            })
    void eachMistakeIsReportedOnce(String text, String message) {
        check(text);
        assertThat(YamlTest.mistakes(problems)).startsWith("m.yaml:1: ").contains(message);
        assertThat(problems.count()).isEqualTo(1);
    }

    @Test
    void yesAndNoAreFlagsOnlyWhereOneIsWanted() {
        assertThat(check("flag: no").get("flag").flag(true)).isFalse();
        assertThat(check("flag: Yes").get("flag").flag(false)).isTrue();
        assertThat(check("model: no").get("model").text()).isEqualTo("no");
        assertThat(problems.count()).isZero();
    }

    @Test
    void allMistakesAreFoundAndTheRestCanBeRead() {
        Node root = check("steepness: -1\ncurve: ricker\nfleets: {a: {cath: c.csv}}");
        assertThat(YamlTest.mistakes(problems)).contains("m.yaml:1: steepness", "m.yaml:3: fleets.a.cath");
        assertThat(problems.count()).isEqualTo(2);
        assertThat(root.get("steepness").number(0.7)).isEqualTo(0.7);
        assertThat(root.get("curve").text("")).isEqualTo("ricker");
        assertThat(root.ok()).isFalse();
    }
}
