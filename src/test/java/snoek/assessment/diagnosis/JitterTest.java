package snoek.assessment.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import snoek.Runs;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.Model;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;

/** On the hake's case test-6, whose optima are −128.7547 and, from the file's start alone, −128.7048. */
class JitterTest {
    private final ModelSpec spec =
            ModelReader.read(Runs.HAKE, "indices.summer_survey.q=0.6", "indices.winter_survey.q=0.6");

    @Test
    void aFitAtALocalOptimumIsFoundOut() {
        Jitter jitter = new Jitter(Fitter.fit(new Model(spec), null, 0), 30, 1, 2);
        assertThat(jitter.lowestNll()).isCloseTo(-128.75469, within(1e-4));
        assertThat(jitter.findings().get(0).verdict())
                .startsWith("The fit is not the best: a start reached an nll 0.05 lower");
    }

    @Test
    void theBestFitIsToldHowManyStartsReachedIt() {
        Fit fit = Fitter.fit(spec);
        Jitter jitter = new Jitter(fit, 30, 1, 2);
        long same = jitter.ends().stream()
                .filter(end -> end.converged() && end.nll() < -128.754)
                .count();
        assertThat(same).isBetween(1L, 29L);
        assertThat(jitter.findings().get(0).verdict())
                .startsWith("No start beat the fit: " + same + " of 30 reached its optimum")
                .contains("the nearest by 0.05 ");
    }
}
