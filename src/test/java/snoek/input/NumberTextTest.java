package snoek.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "1, 1",
        "-1200, -1200",
        "0.30000000000000004, 0.3",
        "0.99999999999, 1",
        "999999999.99, 1000000000",
        "0.000001, 0.000001",
        "0.0000001, 1E-7",
        "-3.14159265358979, -3.141592654",
        "123456789012, 123456789000",
        "1e15, 1E+15"
    })
    void hasTenDigitsAndNoTrailingZeros(double value, String text) {
        assertThat(Text.number(value)).isEqualTo(text);
    }

    @Test
    void agreesWithExactDecimalArithmetic() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 12);
            assertThat(new BigDecimal(Text.number(value)))
                    .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(10)));
        }
    }
}
