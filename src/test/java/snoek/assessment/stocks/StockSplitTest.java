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

/** Two stocks of one biology that one fleet fishes, with more or less to tell them apart by. */
class StockSplitTest {
    private static final String MODEL = """
            stocks:
              a: &stock
                ages: {first: 0, plus_group: 5}
                natural_mortality: 0.3
                maturity: {first_age: 2}
                length: {linf: 1, k: 0.3}
                weight: {a: 1, b: 3}
                unfished_spawning_biomass: {estimate: 1000, bounds: [100, 100000]}
                recruitment: {steepness: 0.7}
              b: *stock
            selectivities: {gear: {a50: 2, width: 0.5}}
            fleets:
              trawl:
                walk_sd: 0.1
                components: {a: {stock: a, selectivity: gear}, b: {stock: b, selectivity: gear}}
            catches:
              both: {data: data.csv, fleet: trawl}
            indices:
              survey: {data: data.csv, sigma: 0.05, sum: [{stock: a, selectivity: gear}, {stock: b, selectivity: gear}]}
            """;
    private static final String KNOWN = "{catch: {file: data.csv, column: half}, selectivity: gear, stock: ";
    private static final String SPLIT_CATCH = "catches.half={data: data.csv, fleet: trawl, stock: a}";
    private static final String OWN_INDEX =
            "indices.of_a={data: {file: data.csv, column: survey}, sigma: 0.05, stock: a, selectivity: gear}";

    @TempDir
    Path folder = Path.of("");

    private Cli fit(List<String> changes) {
        StringBuilder table = new StringBuilder("year,both,half,little,survey\n");
        for (int y = 0; y < 12; y++) {
            table.append((2000 + y) + ",200,100,1," + (0.45 + 0.55 * Math.exp(-0.2 * y)) + "\n");
        }
        Cli.write(folder.resolve("data.csv"), table.toString());
        Stream<Object> command =
                Stream.of("fit", Cli.write(folder.resolve("model.yaml"), MODEL), "--out", folder.resolve("out"));
        return Cli.run(Stream.concat(command, changes.stream().map(one -> "--set=" + one))
                .toArray());
    }

    static Stream<List<String>> confounded() {
        return Stream.of(
                List.of(),
                List.of("stocks.b.natural_mortality=0.5", "stocks.b.recruitment.steepness=0.4"),
                List.of(OWN_INDEX, "indices.of_a.weight=0", SPLIT_CATCH, "catches.half.weight=0"),
                List.of(
                        "fleets.little={catch: data.csv, stock: a, selectivity: gear}",
                        "stocks.b.natural_mortality=0.5"),
                List.of(OWN_INDEX, "indices.of_a.sigma=50"),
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
        Cli result = fit(List.of(SPLIT_CATCH, OWN_INDEX));

        assertThat(result.status()).as(result.out() + result.err()).isZero();
    }

    @Test
    void stocksWithTheSameDataOfTheirOwnComeOutAlike() {
        Cli result = fit(List.of(
                OWN_INDEX,
                OWN_INDEX.replace("of_a", "of_b").replace("stock: a", "stock: b"),
                SPLIT_CATCH,
                "catches.rest={data: {file: data.csv, column: half}, fleet: trawl, stock: b}"));

        assertThat(result.status()).as(result.out() + result.err()).isZero();
        List<Map<String, String>> estimates = Cli.csv(folder.resolve("out/estimates.csv"));
        assertThat(Cli.number(estimates, "value", "quantity=a.spawning_biomass"))
                .isCloseTo(Cli.number(estimates, "value", "quantity=b.spawning_biomass"), withinPercentage(0.001));
    }
}
