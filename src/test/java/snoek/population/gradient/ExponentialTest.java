package snoek.population.gradient;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialTest {
    @Test
    void agreesWithTheLibraryAtEveryScale() {
        Random random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            double x = (random.nextDouble() - 0.5) * 1.4 * Math.pow(10, random.nextInt(9) - 5);
            assertThat(Math.abs(Exponential.of(x) / StrictMath.exp(x) - 1)).isLessThan(1e-15);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.0, 709, 710, -740, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN})
    void edgesAreTheLibrarysOwn(double x) {
        assertThat(Double.valueOf(Exponential.of(x))).isEqualTo(Double.valueOf(Math.exp(x)));
    }
}
