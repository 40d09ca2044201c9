package snoek.assessment.stocks;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;

/** The Namibian hake, written in the forms that several fleets and several stocks allow. */
class SplitHakeTest {
    private static final Path HAKE =
            Path.of("operating-models/namibian-hake/model.yaml").toAbsolutePath();
    private static final List<String> SHARED = List.of("selectivities", "fleets", "indices", "compositions");

    @TempDir
    Path folder = Path.of("");

    private List<Map<String, String>> fit(Path model, String... changes) throws IOException {
        Path out = Files.createTempDirectory(folder, "fit");
        Cli.ok(Stream.concat(
                        Stream.of("fit", model, "--out", out),
                        Stream.of(changes).map(one -> "--set=" + one))
                .toArray());
        return Cli.csv(out.resolve("estimates.csv"));
    }

    private static void assertSame(List<Map<String, String>> found, String prefix, List<Map<String, String>> expected) {
        for (String quantity : List.of("spawning_biomass", "depletion", "msy", "f_msy", "replacement_yield")) {
            for (String column : List.of("value", "sd")) {
                assertThat(Cli.number(found, column, "quantity=" + prefix + quantity))
                        .as(quantity + " " + column)
                        .isCloseTo(Cli.number(expected, column, "quantity=" + quantity), withinPercentage(0.01));
            }
        }
    }

    private static double nll(List<Map<String, String>> estimates) {
        return Cli.number(estimates, "value", "quantity=nll");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pope", "baranov"})
    void twoFleetsWithOneSelectivityGiveTheOneFleetFit(String equation) throws IOException {
        StringBuilder table = new StringBuilder("year,trawl,other\n");
        for (Map<String, String> row : Cli.csv(HAKE.resolveSibling("catch.csv"))) {
            double whole = Double.parseDouble(requireNonNull(row.get("catch")));
            int year = Integer.parseInt(requireNonNull(row.get("year")));
            double other = whole * (year % 5) / 5;
            table.append(year + "," + (whole - other) + "," + other + "\n");
        }
        Path catches = Cli.write(folder.resolve("split.csv"), table.toString());

        List<Map<String, String>> one = fit(HAKE, "catch_equation=" + equation);
        List<Map<String, String>> two = fit(
                HAKE,
                "catch_equation=" + equation,
                "fleets.trawl.catch=" + catches,
                "fleets.other.catch=" + catches,
                "fleets.other.selectivity=[{years: [1964, 1973], use: early}, {years: [1984, 1989], use: middle},"
                        + " {years: [1990, 2011], use: late}]",
                "compositions.catch_ages.fleet=null",
                "compositions.catch_ages.components=[trawl, other]");

        assertThat(nll(two)).isCloseTo(nll(one), within(1e-6));
        assertSame(two, "", one);
    }

    @Test
    void twoUnlinkedCopiesGiveTwiceTheLikelihood() throws IOException {
        String text = Files.readString(HAKE).replaceAll("([\\w-]+\\.csv)", HAKE.getParent() + "/$1");
        String biology = text.substring(text.indexOf("\nages:"), text.indexOf("\nselectivities:"))
                .replace("catch_equation: pope", "");
        StringBuilder both = new StringBuilder("stocks:\n");
        for (String stock : List.of("a", "b")) {
            both.append("  " + stock + ":" + biology.indent(4));
        }
        for (String section : SHARED) {
            String body = text.split("\n" + section + ":\n", -1)[1].split("\n\n", -1)[0];
            both.append(section + ":\n" + copy(section, body, "a") + copy(section, body, "b"));
        }

        List<Map<String, String>> one = fit(HAKE);
        List<Map<String, String>> two = fit(Cli.write(folder.resolve("both.yaml"), both.toString()));

        assertThat(nll(two)).isCloseTo(2 * nll(one), within(1e-6));
        assertSame(two, "a.", one);
        assertSame(two, "b.", one);
    }

    /** A section with each name, and each use of a name, made the stock's own. */
    private static String copy(String section, String body, String stock) {
        String named =
                body.replaceAll("(?m)(^  |use: |fleet: |index: |selectivity: |indices\\.)(\\w)", "$1" + stock + "_$2");
        return (section.equals("selectivities")
                        ? named
                        : named.replaceAll("(?m)^(  \\w+: \\{)", "$1stock: " + stock + ", ")
                                .replaceAll("(?m)^(  \\w+:)$", "$1\n    stock: " + stock))
                + "\n";
    }
}
