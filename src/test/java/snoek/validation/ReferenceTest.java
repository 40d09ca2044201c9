package snoek.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import snoek.Cli;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.Model;
import snoek.assessment.Outputs;

/** Holds the commands to every value that independent implementations of the same equations give. */
class ReferenceTest {
    private static final String HAKE = "namibian-hake";
    private static final double NLL = 0.001;

    /** The hake's case whose reference is a local optimum. */
    private static final String TWO_OPTIMA = "test-6";

    private static List<Map<String, String>> reference(String stock, String file) {
        return Cli.csv(Path.of("src/test/resources/reference", stock, file));
    }

    static Stream<Object[]> cases() {
        return Stream.of(
                        HAKE,
                        "cape-carpenter",
                        "namibian-monkfish",
                        "south-african-monkfish",
                        "namibian-monkfish-lengths")
                .flatMap(stock -> reference(stock, "reference.csv").stream()
                        .map(row -> row.get("case"))
                        .distinct()
                        .map(name -> new Object[] {stock, name}));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cases")
    void everyRowIsMatched(String stock, String name) {
        Results results = Results.of(stock);
        ToDoubleFunction<String> found = quantity -> results.value(name, quantity);
        if (stock.equals(HAKE) && name.equals(TWO_OPTIMA)) {
            Fit fromOneStart = Fitter.fit(new Model(results.spec(name)), null, 0);
            Map<String, Double> cells = new Outputs(fromOneStart.spec())
                    .byName(fromOneStart.optimum().point());
            found = quantity -> Results.read(quantity, cells);
        }
        SoftAssertions softly = new SoftAssertions();
        for (Map<String, String> row : Cli.where(reference(stock, "reference.csv"), "case=" + name)) {
            String quantity = row.get("quantity");
            double expected = Double.parseDouble(row.get("value"));
            softly.assertThat(found.applyAsDouble(quantity))
                    .as(stock + " " + name + " " + quantity)
                    .isCloseTo(expected, within(tolerance(stock, name, quantity, expected)));
        }
        softly.assertAll();
    }

    private static double tolerance(String stock, String name, String quantity, double expected) {
        if (quantity.startsWith("nll")) {
            return NLL;
        }
        if (quantity.startsWith("posterior ")) {
            return 4 * Results.of(stock).monteCarloError(name, quantity);
        }
        double share =
                switch (stock) {
                    case "cape-carpenter" -> name.equals("SC1b") ? 0.05 : 0.01;
                    case "south-african-monkfish" -> quantity.startsWith("sd of ") ? 0.01 : 1e-4;
                    case "namibian-monkfish-lengths" -> 1e-4;
                    default -> 1e-3;
                };
        return share * Math.abs(expected);
    }

    /** The expected value is what benchmarks/peers/tmb gives at this point, and it stays there. */
    @Test
    void severalStartsFindTheHakeCasesBetterOptimum() {
        Results hake = Results.of(HAKE);
        assertThat(hake.value(TWO_OPTIMA, "nll"))
                .isCloseTo(-128.754690, within(1e-5))
                .isLessThan(Cli.number(reference(HAKE, "reference.csv"), "value", "case=" + TWO_OPTIMA, "quantity=nll")
                        - 0.04);
        assertThat(hake.value(TWO_OPTIMA, "selectivities.middle.width")).isEqualTo(0.1);
    }

    @Test
    void theHessianGivesThePeersSdOfTheHakesBiomass() {
        assertThat(Results.of(HAKE).value("base", "sd of spawning_biomass")).isCloseTo(105.4, within(0.05));
    }

    @Test
    void theBootstrapGivesThePeersQuantiles() {
        Results hake = Results.of(HAKE);
        List<Map<String, String>> intervals = hake.table(
                "bootstrap",
                "intervals.csv",
                "fit",
                hake.file("model.yaml"),
                "--uncertainty",
                "bootstrap",
                "--replicates",
                4000);
        List<Map<String, String>> rows = reference(HAKE, "reference-bootstrap.csv");
        assertThat(rows).isNotEmpty();
        for (Map<String, String> row : rows) {
            for (String column : List.of("p05", "p50", "p95")) {
                assertThat(Cli.number(intervals, column, "quantity=" + row.get("quantity"), "year="))
                        .as(column + " of " + row.get("quantity"))
                        .isCloseTo(Double.parseDouble(row.get(column)), withinPercentage(3));
            }
        }
    }
}
