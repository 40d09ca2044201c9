package snoek.assessment.stocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snoek.assessment.Model;
import snoek.assessment.format.ModelReader;

class WorkedCaseTest {
    /** What {@code src/test/resources/two-stocks/worked.R} prints: each term under Pope, then under Baranov. */
    private static final String WORKED = """
            both              40.7546994019     1.9399516600
            west              99.2898734195    26.3313010646
            south             -4.0328025015    -5.5469981446
            deep              -4.4657922941    -4.2764035720
            summed_cpue       -5.8397202060    -4.3315462253
            deep_cpue         -2.0382797509    -2.0101463459
            line_cpue         -5.6761619570    -5.4469349997
            deep_survey       -4.2137500256    -4.2264525036
            summed_survey     -6.1049849938    -5.8651590393
            south_cpue        -2.2320889327    -2.2212727799
            catch_ages        -2.9295126495    -3.2139333443
            survey_ages       -7.6044276740    -7.1790402757
            shallow_ages      -7.4679793172    -7.2866147376
            recruitment        1.1331348736     1.1277757971
            theta.trawl       14.7418903258    14.7418903258
            """;

    @ParameterizedTest
    @CsvSource({"pope, 1", "baranov, 2"})
    void everyTermAgreesWithTheScript(String equation, int column) {
        Model model = new Model(ModelReader.read(TwoStocks.FILE, "catch_equation=" + equation));
        double nll = model.nll(TwoStocks.workedPoint(model));

        Map<String, Double> expected = new HashMap<>(Map.of("priors", 0.0, "catch_penalty", 0.0));
        WORKED.lines()
                .map(line -> line.split(" +", -1))
                .forEach(cells -> expected.put(cells[0], Double.valueOf(cells[column])));
        assertThat(model.parts()).containsOnlyKeys(expected.keySet());
        expected.forEach(
                (name, term) -> assertThat(model.parts().get(name)).as(name).isCloseTo(term, within(1e-9)));
        assertThat(nll)
                .isCloseTo(expected.values().stream().mapToDouble(term -> term).sum(), within(1e-8));
    }
}
