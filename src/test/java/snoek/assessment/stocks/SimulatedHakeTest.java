package snoek.assessment.stocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.Model;
import snoek.assessment.Starts;
import snoek.assessment.diagnosis.SimulatedData;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.estimation.KeyedRandom;
import snoek.estimation.QuasiNewton;
import snoek.observation.Noise;

class SimulatedHakeTest {
    private static final Fit TRUTH = Fitter.fit(ModelReader.read(SimulatedHake.TRUTH));

    @TempDir
    Path folder = Path.of("");

    @Test
    void theShippedDataAreThoseThatSimulateWrites() {
        ModelSpec shipped = ModelReader.read(SimulatedHake.MODEL);
        Cli.ok("simulate", SimulatedHake.TRUTH, "--seed", 1, "--out", folder);
        ModelSpec simulated = SimulatedHake.withDataOf(ModelReader.read(folder.resolve("model.yaml")), shipped);

        for (int s = 0; s < shipped.series().size(); s++) {
            SeriesSpec series = shipped.series().get(s);
            for (int row = 0; row < series.rows().size(); row++) {
                double[] cells = series.rows().get(row).cells();
                // The tables keep five digits.
                assertThat(simulated.series().get(s).rows().get(row).cells())
                        .as(series.name())
                        .containsExactly(cells, within(1e-4 * cells[0]));
            }
        }
    }

    @Test
    void noiseFreeDataGiveBackEveryParameter() {
        Model model = new Model(withMultinomialAges());
        double[] expected = SimulatedHake.pointOf(TRUTH, model);
        SimulatedHake.centrePenalties(model, expected, new Noise(new KeyedRandom(), () -> 0));
        SimulatedHake.load(SimulatedData.expectedBy(TRUTH.model()), model);

        Fit fit = Fitter.fit(model, null, 0);

        assertThat(fit.failures()).isEmpty();
        assertThat(fit.optimum().point()).hasSizeGreaterThan(500).containsExactly(expected, within(1e-5));
    }

    /** Its recruits are known far better than a search first assumes, so early steps cross many bounds at once. */
    @Test
    void aStiffModelConvergesInAboutAGradientForEachParameter() {
        Model model = new Model(TRUTH.spec());
        QuasiNewton search = new QuasiNewton(model);

        assertThat(search.minimise(new Starts(model).fromFile(), QuasiNewton.CONVERGED))
                .isTrue();
        assertThat(search.evaluations()).isLessThan(3 * model.parameters().size());
    }

    /** The variance of the weighted lognormal would fall to zero on exact data. */
    private static ModelSpec withMultinomialAges() {
        return ModelReader.read(
                SimulatedHake.MODEL,
                TRUTH.spec().series().stream()
                        .filter(series -> series.sort().equals("ages"))
                        .map(series -> "compositions." + series.name())
                        .flatMap(path -> Stream.of(path + ".likelihood=multinomial", path + ".sample_size=500"))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hessian", "bootstrap"})
    void drawsSpreadAsTheStandardErrorsSay(String method) {
        Cli result = Cli.ok("fit", SimulatedHake.MODEL, "--uncertainty", method, "--replicates", 30, "--out", folder);

        assertThat(result.out()).contains("SIMULATED").doesNotContain("couldn't be fitted", "can't tell");
        List<Map<String, String>> estimates = Cli.csv(folder.resolve("estimates.csv"));
        List<Map<String, String>> intervals = Cli.csv(folder.resolve("intervals.csv"));
        for (String stock : SimulatedHake.STOCKS) {
            String quantity = "quantity=" + stock + ".depletion";
            double sd = Cli.number(estimates, "sd", quantity);
            assertThat(Cli.number(intervals, "sd", quantity, "year=")).isBetween(sd / 2, 2 * sd);
            assertThat(Cli.number(intervals, "mean", quantity, "year="))
                    .isCloseTo(Cli.number(estimates, "value", quantity), within(sd));
        }
    }
}
