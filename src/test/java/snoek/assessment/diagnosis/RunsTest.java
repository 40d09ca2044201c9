package snoek.assessment.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import snoek.estimation.Finding;

class RunsTest {
    private static Finding of(String signs) {
        return Runs.test(
                "series",
                "",
                signs.chars()
                        .mapToDouble(sign -> sign == '+' ? 1 : sign == '-' ? -2 : Double.NaN)
                        .toArray());
    }

    /** Each order of the signs is a number's bits, and its runs are one more than its changes from bit to bit. */
    @Property(tries = 100, seed = "4")
    void theChanceIsThatOfCountingEveryOrder(
            @ForAll @IntRange(min = 1, max = 7) int positive,
            @ForAll @IntRange(min = 1, max = 7) int negative,
            @ForAll @IntRange(min = 2, max = 14) int runs) {
        int orders = 1 << (positive + negative);
        double share = IntStream.range(0, orders)
                .filter(bits -> Integer.bitCount(bits) == positive)
                .map(bits -> Integer.bitCount((bits ^ (bits >> 1)) & (orders / 2 - 1)) + 1 <= runs ? 1 : 0)
                .average()
                .orElseThrow();
        assertThat(Runs.atMost(runs, positive, negative)).isCloseTo(share, within(1e-12));
    }

    @Test
    void fewRunsAreAPatternAndMissingResidualsAreSkipped() {
        Finding finding = of("++?+++-----");
        assertThat(finding.value()).isCloseTo(2 / 252.0, within(1e-12));
        assertThat(finding.verdict()).startsWith("Not random: 10 residuals, 5 of them above zero, fall into 2 runs");
        assertThat(of("++-+--+--+").verdict()).startsWith("No pattern");
    }

    @Test
    void oneSignThroughoutIsAPattern() {
        assertThat(of("------").value()).isEqualTo(2 / 64.0);
        assertThat(of("------").verdict()).startsWith("Not random");
    }

    @Test
    void aSeriesTooShortToFailIsNotPassed() {
        for (String signs : new String[] {"", "+", "+++++", "+++---"}) {
            assertThat(of(signs).value()).isNaN();
            assertThat(of(signs).verdict()).startsWith("Too few");
        }
    }
}
