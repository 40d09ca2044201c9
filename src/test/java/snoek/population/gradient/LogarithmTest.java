package snoek.population.gradient;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogarithmTest {
    @Test
    void agreesWithTheLibraryAtEveryScale() {
        Random random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            double x = Math.exp(random.nextGaussian() * Math.pow(10, random.nextInt(8) - 5));
            double exact = StrictMath.log(x);
            assertThat(Math.abs(Logarithm.of(x) - exact)).isLessThan(1e-15 * Math.max(1, Math.abs(exact)));
        }
    }

    @Test
    void manyAtOnceAgreeWithTheLibraryToo() {
        Random random = new Random(2);
        double[] values = new double[200_000];
        Arrays.setAll(values, i -> Math.exp(random.nextGaussian() * Math.pow(10, random.nextInt(8) - 5)));
        double[] logs = values.clone();
        Logarithm.ofAll(logs, new double[logs.length]);
        for (int i = 0; i < logs.length; i++) {
            double exact = StrictMath.log(values[i]);
            assertThat(Math.abs(logs[i] - exact)).isLessThan(1e-15 * Math.max(1, Math.abs(exact)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                1,
                0,
                -0.0,
                -1e-310,
                -1e-200,
                -1,
                -1e200,
                Double.NEGATIVE_INFINITY,
                Double.MIN_VALUE,
                Double.MAX_VALUE,
                Double.POSITIVE_INFINITY,
                Double.NaN
            })
    void edgesAreTheLibrarysOwn(double x) {
        assertThat(Double.valueOf(Logarithm.of(x))).isEqualTo(Double.valueOf(Math.log(x)));
        double[] many = {x};
        Logarithm.ofAll(many, new double[1]);
        assertThat(Double.valueOf(many[0])).isEqualTo(Double.valueOf(Math.log(x)));
    }
}
