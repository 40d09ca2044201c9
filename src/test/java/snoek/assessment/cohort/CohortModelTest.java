package snoek.assessment.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snoek.input.InputException;
import snoek.input.Inputs;
import snoek.input.Location;
import snoek.input.Node;

class CohortModelTest {
    private static final String MODEL = """
            length: {linf: 90, k: 0.1}
            weight: {a: 0.01, b: 3}
            natural_mortality: 0.3
            terminal_f: 0.2
            catch: catch.csv
            """;
    private static final String GOOD_ROWS = "10,20,5;20,,1";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10,20,5;15,30,4;30,,1 | 2 | overlap",
                "10,90,5;90,,1         | 2 | reaches length.linf, 90",
                "10,20,5;95,,1         | 3 | reaches length.linf, 90",
                "10,10,5;20,,1         | 2 | above its start",
                "10,,5;20,,1           | 2 | last",
                "10,20,5;20,,0         | 3 | needs a catch",
                "10,20,-5;20,,1        | 2 | negative",
                "10,20,;20,,1          | 2 | number",
                "-2,20,5;20,,1         | 2 | negative"
            })
    void aBadClassIsReportedAtItsLine(String rows, int line, String words) {
        assertThat(mistakes(MODEL, rows).lines())
                .anyMatch(
                        mistake -> mistake.contains(new Location("catch.csv", line) + ":") && mistake.contains(words));
    }

    @Test
    void everyMistakeIsReportedTogether() {
        String model = MODEL.replace("0.3", "0").replace("terminal_f: 0.2\n", "");
        assertThat(mistakes(model, "10,20,5;95,,1")).contains("natural_mortality", "terminal_f", "reaches length.linf");
    }

    @Test
    void aMissingOrEmptyPartGivesNoModel() {
        assertThat(mistakes(MODEL.replace("length: {linf: 90, k: 0.1}\n", ""), GOOD_ROWS))
                .contains("length");
        assertThat(mistakes(MODEL.replace("catch: catch.csv\n", ""), GOOD_ROWS)).contains("catch");
        assertThat(mistakes(MODEL, "")).contains("catch");
    }

    @Test
    void numbersThatOverflowAreRefused() {
        assertThat(mistakes(MODEL.replace("k: 0.1", "k: 0.00001"), GOOD_ROWS)).contains("too large");
        assertThat(mistakes(MODEL.replace("b: 3", "b: 306"), GOOD_ROWS)).contains("too large");
    }

    private static String mistakes(String model, String rows) {
        Inputs inputs = new Inputs(Map.of(
                "model.yaml", model.getBytes(StandardCharsets.UTF_8),
                "catch.csv", ("from,to,number\n" + rows.replace(';', '\n')).getBytes(StandardCharsets.UTF_8)));
        Node checked = inputs.document(Path.of("model.yaml")).checked(CohortFormat.SHAPE, inputs.problems());
        assertThat(CohortModel.read(checked, inputs)).isEmpty();
        return assertThrows(InputException.class, inputs.problems()::throwIfAny).getMessage();
    }
}
