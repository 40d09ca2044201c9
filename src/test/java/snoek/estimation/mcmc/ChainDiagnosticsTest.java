package snoek.estimation.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.estimation.Finding;

class ChainDiagnosticsTest {

    @ParameterizedTest
    @ValueSource(doubles = {-0.4, 0, 0.5, 0.9})
    void effectiveSizeIsThatOfAnAutoregression(double rho) {
        double[][] chains = FixedChains.chains(4, 20_000, rho);
        double expected = 80_000 * (1 - rho) / (1 + rho);
        assertThat(ChainDiagnostics.effectiveSize(chains)).isCloseTo(expected, withinPercentage(10));
        assertThat(ChainDiagnostics.bulkEffectiveSize(chains)).isCloseTo(expected, withinPercentage(10));
        assertThat(ChainDiagnostics.rHat(chains)).isBetween(0.999, 1.005);
    }

    /** Worked in R: qnorm((rank(x) - 3/8) / (24 + 1/4)) in four columns, then sqrt((5/6 W + var(means)) / W). */
    @Test
    void rHatFollowsItsDefinitionWithTies() {
        double[][] chains = {{3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8}, {9, 7, 9, 3, 2, 3, 8, 14, 16, 12, 6, 14}};
        assertThat(ChainDiagnostics.rHat(chains)).isCloseTo(1.3226510885, within(1e-9));
    }

    @Test
    void goodChainsPass() {
        double[][] chains = FixedChains.chains(4, 2500, 0.2);
        assertThat(ChainDiagnostics.mixing(chains)).isEqualTo(Mixing.MIXED);
        assertThat(verdicts(chains))
                .containsEntry("r_hat", "The chains mixed: R-hat is under 1.01.")
                .containsEntry("geweke", "Each chain's first tenth agrees with its last half: no z is beyond 2.50.")
                .containsEntry("heidelberger_welch_half_width", "Each chain gives its mean to within 10%.");
        assertThat(verdicts(chains).get("raftery_lewis")).contains("weak", "within the 10000 taken");
    }

    @Test
    void aChainElsewhereOrWiderDidNotMix() {
        for (DoubleUnaryOperator fault : List.<DoubleUnaryOperator>of(x -> x + 0.5, x -> 10 + 4 * (x - 10))) {
            double[][] chains = FixedChains.chains(4, 1000, 0.2);
            chains[2] = Arrays.stream(chains[2]).map(fault).toArray();
            assertThat(ChainDiagnostics.mixing(chains)).isEqualTo(Mixing.NOT_MIXED);
            assertThat(verdicts(chains).get("r_hat")).contains("did not mix");
        }
    }

    @Test
    void aDriftingChainIsNamed() {
        double[][] chains = FixedChains.chains(3, 1000, 0.2);
        chains[1] = FixedChains.chain(77, 1000, 0.2, 0, 0.5);
        Map<String, String> verdicts = verdicts(chains);
        assertThat(verdicts.get("geweke")).contains("chain 2 differs");
        assertThat(verdicts.get("heidelberger_welch")).contains("Chain 2 is not stationary");
        assertThat(ChainDiagnostics.mixing(new double[][] {chains[1]})).isEqualTo(Mixing.NOT_MIXED);
    }

    @Test
    void chainsStuckApartDidNotMix() {
        double[][] chains = new double[2][200];
        Arrays.fill(chains[1], 0.1);
        assertThat(ChainDiagnostics.mixing(chains)).isEqualTo(Mixing.NOT_MIXED);
        assertThat(verdicts(chains).get("geweke")).contains("stays at one value");
    }

    @Test
    void whatCannotBeTestedSaysWhy() {
        double[][] constant = new double[2][2000];
        assertUntested(constant, "every draw is the same", Mixing.CONSTANT);
        assertUntested(FixedChains.chains(4, 3, 0), "it takes", Mixing.UNKNOWN);
        double[][] broken = FixedChains.chains(2, 2000, 0);
        broken[1][7] = Double.NaN;
        assertUntested(broken, "not finite", Mixing.UNKNOWN);
    }

    @Test
    void theUnitOfAQuantityChangesNothing() {
        double[][] chains = FixedChains.chains(2, 2000, 0.5);
        double[][] tiny = Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(x -> Math.scalb(x, -40)).toArray())
                .toArray(double[][]::new);
        assertThat(verdicts(tiny)).isEqualTo(verdicts(chains));
    }

    @Property(tries = 200, seed = "1")
    void anyChainsGetEveryVerdict(
            @ForAll @Size(max = 3) List<@Size(max = 150) List<@IntRange(min = -1, max = 1) Integer>> draws) {
        double[][] chains = draws.stream()
                .map(chain -> chain.stream().mapToDouble(x -> x).toArray())
                .toArray(double[][]::new);
        assertThat(ChainDiagnostics.findings("x", chains))
                .hasSize(6)
                .allSatisfy(row ->
                        assertThat(row.verdict().startsWith("Not tested")).isEqualTo(Double.isNaN(row.value())));
    }

    private static void assertUntested(double[][] chains, String reason, Mixing mixing) {
        assertThat(ChainDiagnostics.mixing(chains)).isEqualTo(mixing);
        assertThat(ChainDiagnostics.findings("x", chains)).hasSize(6).allSatisfy(row -> {
            assertThat(row.value()).isNaN();
            assertThat(row.verdict()).contains(reason);
        });
    }

    private static Map<String, String> verdicts(double[][] chains) {
        return ChainDiagnostics.findings("x", chains).stream()
                .collect(Collectors.toMap(Finding::test, Finding::verdict));
    }
}
