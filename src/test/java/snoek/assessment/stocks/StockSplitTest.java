package snoek.assessment.stocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import snoek.Cli;

class StockSplitTest {
    private static final String KNOWN = "{catch: {file: data.csv, column: half}, selectivity: gear, stock: ";

    @TempDir
    Path folder = Path.of("");

    private Cli fit(List<String> changes) {
        Stream<Object> command = Stream.of("fit", Twins.write(folder), "--out", folder.resolve("out"));
        return Cli.run(Stream.concat(command, changes.stream().map(one -> "--set=" + one))
                .toArray());
    }

    static Stream<List<String>> confounded() {
        return Stream.of(
                List.of(),
                List.of("stocks.b.natural_mortality=0.5", "stocks.b.recruitment.steepness=0.4"),
                List.of(Twins.OWN_INDEX, "indices.of_a.weight=0", Twins.SPLIT_CATCH, "catches.half.weight=0"),
                List.of(
                        "fleets.little={catch: data.csv, stock: a, selectivity: gear}",
                        "stocks.b.natural_mortality=0.5"),
                List.of(Twins.OWN_INDEX, "indices.of_a.sigma=50"),
                List.of("catches=null", "fleets={a: " + KNOWN + "a}, b: " + KNOWN + "b}}", "indices.survey.sigma=5"));
    }

    @ParameterizedTest
    @MethodSource("confounded")
    void aModelThatCannotTellThemApartSaysSoAndExitsWithThree(List<String> changes) {
        Cli result = fit(changes);

        assertThat(result.status()).as(result.err()).isEqualTo(3);
        assertThat(result.out() + result.err()).contains("the data can't tell a and b apart");
        assertThat(folder.resolve("out/estimates.csv")).exists();
    }

    @Test
    void catchesAndAnIndexOfOneStockTellThemApart() {
        Cli result = fit(List.of(Twins.SPLIT_CATCH, Twins.OWN_INDEX));

        assertThat(result.status()).as(result.out() + result.err()).isZero();
    }

    @Test
    void stocksWithTheSameDataOfTheirOwnComeOutAlike() {
        Cli result = fit(Twins.EACH_ALIKE);

        assertThat(result.status()).as(result.out() + result.err()).isZero();
        List<Map<String, String>> estimates = Cli.csv(folder.resolve("out/estimates.csv"));
        assertThat(Cli.number(estimates, "value", "quantity=a.spawning_biomass"))
                .isCloseTo(Cli.number(estimates, "value", "quantity=b.spawning_biomass"), withinPercentage(0.001));
    }
}
