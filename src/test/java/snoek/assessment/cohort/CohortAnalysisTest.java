package snoek.assessment.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import snoek.estimation.KeyedRandom;
import snoek.input.Change;
import snoek.input.Inputs;
import snoek.input.Location;
import snoek.input.Node;
import snoek.input.table.LengthClass;

class CohortAnalysisTest {
    private static final Path STOCK = Path.of("operating-models/namibian-monkfish-lengths");
    private static final Location NOWHERE = new Location("test", 0);

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/namibian-monkfish-lengths/reference.csv", numLinesToSkip = 1)
    void matchesTheReference(String caseName, String quantity, double expected) {
        Inputs inputs = new Inputs();
        Node changes = inputs.document(STOCK.resolve("cases.yaml")).root().get(caseName);
        assertThat(changes.isMap()).isTrue();
        Node checked = inputs.document(STOCK.resolve("model.yaml"))
                .with(Change.all(changes), CohortFormat.SHAPE, inputs.problems())
                .checked(CohortFormat.SHAPE, inputs.problems());
        Optional<CohortModel> model = CohortModel.read(checked, inputs);
        inputs.problems().throwIfAny();

        assertThat(model.orElseThrow().analyse().estimates().get(quantity)).isCloseTo(expected, withinPercentage(0.01));
    }

    /** M = 2k makes H = (100 − 0)/(100 − 50) = 2, and weight is length. */
    @Test
    void twoClassesWorkedByHand() {
        List<LengthClass> rows =
                List.of(new LengthClass(0, 50, 4, NOWHERE), new LengthClass(50, Double.NaN, 3, NOWHERE));
        CohortAnalysis analysis = new CohortModel("", "", 100, 0.25, 1, 1, 0.5, 0.5, rows).analyse();

        assertThat(analysis.classes())
                .containsExactly(
                        new CohortClass(0, 50, 4, 32, 4 / 44.0, 44, 25), new CohortClass(50, 100, 3, 6, 0.5, 6, 75));
        assertThat(analysis.estimates()).containsEntry("recruits", 32.0).containsEntry("yield", 325.0);
        assertThat(analysis.yieldCurve().get(0)).isEqualTo(new YieldPoint(0, 0, 24 / 0.5 * 25 + 8 / 0.5 * 75));
    }

    @Test
    void yieldThatNeverTurnsDownIsFlagged() {
        List<LengthClass> rows = List.of(new LengthClass(50, Double.NaN, 3, NOWHERE));
        CohortAnalysis analysis = new CohortModel("", "", 100, 0.25, 1, 1, 0.5, 0.5, rows).analyse();

        assertThat(analysis.msyAtBound()).isTrue();
        assertThat(analysis.estimates().get("msy")).isCloseTo(6 * 75 * 10 / 10.5, within(1e-9));
    }

    @Property(tries = 200, seed = "1")
    void predictionGivesTheAnalysisBackAndNeverPassesMsy(@ForAll long key) {
        KeyedRandom random = new KeyedRandom().at(key);
        int count = random.nextInt(1, 15);
        List<LengthClass> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean last = i == count - 1;
            double caught = !last && random.nextInt(5) == 0 ? 0 : Math.exp(2 * random.normal());
            rows.add(new LengthClass(
                    10 + 6 * i, last ? Double.NaN : 10 + 6 * i + random.nextDouble(1, 6), caught, NOWHERE));
        }
        double mortality = random.nextDouble(0.05, 1);
        CohortAnalysis analysis = new CohortModel(
                        "", "", 100, random.nextDouble(0.05, 0.5), 0.01, 3, mortality, random.nextDouble(0.01, 2), rows)
                .analyse();
        Map<String, Double> estimates = analysis.estimates();
        Map<Double, YieldPoint> curve =
                analysis.yieldCurve().stream().collect(Collectors.toMap(YieldPoint::factor, point -> point));

        assertThat(curve.get(1.0).yield()).isCloseTo(estimates.get("yield"), withinPercentage(1e-6));
        assertThat(curve.get(1.0).meanBiomass()).isCloseTo(estimates.get("mean_biomass"), withinPercentage(1e-6));
        assertThat(curve.get(0.5).yield()).isEqualTo(estimates.get("yield[0.5]"));
        assertThat(curve.values()).allMatch(point -> point.yield() <= estimates.get("msy") * (1 + 1e-12));
        double deaths =
                rows.stream().mapToDouble(LengthClass::number).sum() + mortality * estimates.get("mean_numbers");
        assertThat(deaths).isCloseTo(estimates.get("recruits"), withinPercentage(1e-6));
    }
}
