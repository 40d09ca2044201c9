package snoek.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
    static final String[] PIECES = {
        "a",
        "b",
        "1",
        "1e5",
        "null",
        ": ",
        ":",
        "- ",
        "? ",
        ", ",
        "[",
        "]",
        "{",
        "}",
        "&x ",
        "*x",
        "<<: ",
        "!!str ",
        "!",
        "%",
        "\"",
        "'",
        "\\",
        "\\U",
        "\\x",
        "FFFFFFFF",
        "|",
        ">",
        "#",
        "\n",
        "\n  ",
        "\t",
        "---",
        "...",
        "%YAML 1.",
        "%TAG ",
        "\u0000",
        "\uD83D",
        "\uD83D\uDE00",
        "\u00A0",
        "\uFEFF"
    };

    private final Problems problems = new Problems();

    static String mistakes(Problems problems) {
        try {
            problems.throwIfAny();
            return "";
        } catch (InputException refused) {
            return refused.getMessage();
        }
    }

    private Node parse(String text) {
        return Yaml.parse(text, "m.yaml", problems);
    }

    @Test
    void scalarsFollowYaml12() {
        Node root = parse(
                "{NO: no, k: 1e5, octal: 010, quoted: '1', tagged: !!str 2, flag: True, none: ~, huge: 1e999, nan: .nan}");
        assertThat(String.valueOf(root.plain()))
                .isEqualTo(
                        "{NO=no, k=100000, octal=10, quoted=1, tagged=2, flag=true, none=null, huge=1e999, nan=.nan}");
        assertThat(root.entries().keySet())
                .filteredOn(key -> root.get(key).isNumber())
                .containsExactly("k", "octal");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16BE,false", "windows-1252,false"})
    void encodingsAndWindowsLineEnds(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "name: S\u00E3o\r\nk: 2\r\n").getBytes(Charset.forName(charset));
        Inputs inputs = new Inputs(Map.of("m.yaml", bytes));
        Node root = inputs.document(Path.of("m.yaml")).root();
        assertThat(root.get("name").text()).isEqualTo("S\u00E3o");
        assertThat(root.get("k").location()).isEqualTo(new Location("m.yaml", 2));
        assertThat(inputs.problems().warnings()).hasSize(charset.equals("windows-1252") ? 1 : 0);
    }

    @Test
    void aStrayByteLeavesTheRestAsUtf8() {
        assertThat(Text.decode(new byte[] {'a', (byte) 0xC3, (byte) 0xA9, (byte) 0xE9, 'b', (byte) 0x80}))
                .isEqualTo("a\u00E9\u00E9b\u20AC");
    }

    @Test
    void noBreakSpacesServeAsSpacesButStayInsideText() {
        assertThat(parse("a:\n\u00A0\u00A0b:\u00A0x\u00A0y").find("a.b").text()).isEqualTo("x\u00A0y");
    }

    @Test
    void ownKeysBeatMergedOnesAndEarlierMergesBeatLater() {
        Node root = parse("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\nd: {<<: *a, x: 4}\ne: *b");
        assertThat(root.get("c").plain()).isEqualTo(Map.of("x", 3L, "y", 1L, "z", 2L));
        assertThat(root.get("d").plain()).isEqualTo(Map.of("x", 4L, "y", 1L));
        assertThat(root.get("e").plain()).isEqualTo(Map.of("y", 2L, "z", 2L));
        assertThat(mistakes(problems)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "a: 1|b: 2|a: 3 => m.yaml:3: the key 'a' is repeated; it first stands on line 1",
                "a: 1|b: *c => m.yaml:2: can't be read as YAML: no anchor &c",
                "a: &a [*a] => no anchor &a",
                "a: {<<: 1} => merges a map",
                "a: 1|---|b: 2 => m.yaml:3: a second YAML document",
                "a: 1|b: [1, 2 => not valid YAML",
                "[a]: 1 => a key must be a word",
                "a: \"C:\\Users\\me\" => m.yaml:1: ",
            })
    void mistakesHaveTheirLine(String text, String message) {
        parse(text.replace('|', '\n'));
        assertThat(mistakes(problems)).contains(message);
    }

    @Test
    void nestingIsLimitedThroughAliasesToo() {
        parse("[".repeat(Limits.YAML_DEPTH) + "1" + "]".repeat(Limits.YAML_DEPTH));
        assertThat(mistakes(problems)).isEmpty();
        assertThat(parse("[".repeat(10_000)).broken()).isTrue();
        String thirty = "[".repeat(30) + "X" + "]".repeat(30);
        assertThat(parse("a: &a " + thirty + "\nb: " + thirty.replace("X", "*a"))
                        .broken())
                .isTrue();
        assertThat(mistakes(problems)).contains("m.yaml:1: ", "m.yaml:2: ", "nests deeper than the limit of 40");
    }

    @Test
    void aliasesCountAsAllThatTheyStandFor() {
        StringBuilder text = new StringBuilder("a0: &a0 [1, 1]\n");
        for (int i = 1; i < 30; i++) {
            text.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThat(parse(text.toString()).broken()).isTrue();
        assertThat(mistakes(problems)).contains("limit of 200000 values");
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.of(PIECES).list().ofMaxSize(14).map(pieces -> String.join("", pieces)),
                Arbitraries.strings().ofMaxLength(20));
    }

    @Property(seed = "1", tries = 4000)
    void anyTextGivesAValueOrAMistake(@ForAll("texts") String text) {
        Problems found = new Problems();
        Node root = Yaml.parse(text, "m.yaml", found);
        assertThat(!root.broken() || mistakes(found).startsWith("m.yaml:")).isTrue();
    }
}
