package snoek.estimation.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.estimation.Objective;
import snoek.estimation.Parameter;
import snoek.estimation.Scale;

/** Targets whose moments are known, each held to four Monte Carlo standard errors. */
class NutsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Parameter FREE = parameter(Scale.PLAIN, -INFINITY, INFINITY);
    private static final ToDoubleBiFunction<double[], double[]> FLAT = (x, gradient) -> {
        Arrays.fill(gradient, 0);
        return 0;
    };
    private static final ToDoubleBiFunction<double[], double[]> NORMAL = autoregression(0);

    private record Target(List<Parameter> parameters, ToDoubleBiFunction<double[], double[]> function)
            implements Objective {
        @Override
        public double evaluate(double[] x, double[] gradient) {
            return function.applyAsDouble(x, gradient);
        }
    }

    @Test
    void learnsACorrelatedNormalFromAWrongCovarianceInAShortWarmUp() {
        int size = 61;
        Target target = new Target(Collections.nCopies(size, FREE), autoregression(0.95));
        double[][] wrong = new double[size][size];
        for (int i = 0; i < size; i++) {
            wrong[i][i] = i % 2 == 0 ? 4 : 0.04;
        }
        Chains chains = Nuts.sample(() -> target, new double[size], wrong, new McmcSettings(2, 300, 1), 4000, 1, 1);

        assertMean(chains, x -> x[30], 0);
        assertMean(chains, x -> x[60] * x[60], 1);
        assertMean(chains, x -> x[0] * x[10], Math.pow(0.95, 10));
        assertThat(ChainDiagnostics.effectiveSize(values(chains, x -> x[30]))).isGreaterThan(2000);
        assertThat(chains.divergences() + chains.depthLimitHits()).isZero();
    }

    @Test
    void halfNormalWithItsModeOnABoundCarriesItsNeighbour() {
        Target target = new Target(List.of(parameter(Scale.PLAIN, 0, 50), FREE), autoregression(0.8));
        Chains chains = sample(target, new double[2], new double[][] {{1, 0.8}, {0.8, 1}});
        assertMean(chains, x -> x[0], Math.sqrt(2 / Math.PI));
        assertMean(chains, x -> x[0] * x[0], 1);
        assertMean(chains, x -> x[1], 0.8 * Math.sqrt(2 / Math.PI));
        assertThat(chains.draws()).allMatch(x -> x[0] >= 0);
    }

    /** Only the difference is determined, so the covariance is singular to the last digit. */
    @Test
    void aFlatRidgeIsFollowedFromEndToEnd() {
        Target target = new Target(Collections.nCopies(2, parameter(Scale.PLAIN, 0, 1)), (x, gradient) -> {
            gradient[0] = 1e4 * (x[0] - x[1]);
            gradient[1] = -gradient[0];
            return gradient[0] * (x[0] - x[1]) / 2;
        });
        Chains chains = sample(target, new double[] {0.3, 0.3}, new double[][] {{1e13, 1e13}, {1e13, 1e13 + 1e-4}});
        assertMean(chains, x -> x[0], 0.5);
        // The bounds weigh a difference d by 1 − |d|.
        double meanSize = 0.01 * Math.sqrt(2 / Math.PI);
        assertMean(chains, x -> Math.abs(x[0] - x[1]), (meanSize - 1e-4) / (1 - meanSize));
    }

    @Test
    void steepSlopeIntoAnUpperBoundIsExponential() {
        Target target = new Target(List.of(parameter(Scale.PLAIN, 0, 1)), (x, gradient) -> {
            gradient[0] = -1e4;
            return -1e4 * x[0];
        });
        assertMean(sample(target, new double[] {1}, new double[][] {{1e6}}), x -> 1 - x[0], 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"PLAIN, -3, 5", "LOG, 10, 1000", "SQUARE, 0, 2", "SQUARE, 0.5, 2"})
    void aFlatDirectionIsUniformAsTheFileWritesIt(Scale scale, double low, double high) {
        Target target = new Target(List.of(parameter(scale, scale.coordinate(low), scale.coordinate(high))), FLAT);
        Chains chains = sample(target, new double[] {scale.coordinate(low)}, new double[][] {{1e8}});
        ToDoubleFunction<double[]> share = x -> (scale.value(x[0]) - low) / (high - low);
        assertMean(chains, share, 0.5);
        assertMean(chains, x -> share.applyAsDouble(x) < 0.1 ? 1 : 0, 0.1);
    }

    @Test
    void anUnboundedLogScaleShiftsANormalByItsVariance() {
        Target target = new Target(List.of(parameter(Scale.LOG, -INFINITY, INFINITY)), NORMAL);
        assertMean(sample(target, new double[1], new double[][] {{1}}), x -> x[0], 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, INFINITY, -INFINITY, 1e30})
    void aWallIsNeverCrossedAndIsReported(double beyond) {
        Target target =
                new Target(List.of(FREE), (x, gradient) -> x[0] > 1 ? beyond : NORMAL.applyAsDouble(x, gradient));
        Chains chains = sample(target, new double[1], new double[][] {{1}});
        assertThat(chains.draws()).allMatch(x -> x[0] <= 1);
        assertMean(chains, x -> x[0], -0.2419707 / 0.8413447);
        assertThat(chains.divergences()).isPositive();
        assertThat(chains.findings("all").get(0).verdict()).startsWith(chains.divergences() + " of 20000");
    }

    @Test
    void countsPathsCutShort() {
        Target endless = new Target(List.of(FREE), FLAT);
        Chains chains =
                Nuts.sample(() -> endless, new double[1], new double[][] {{1}}, new McmcSettings(1, 0, 2), 5, 1, 1);
        assertThat(chains.depthLimitHits()).isEqualTo(10);
    }

    @Test
    void equalBoundsOrNoParametersLeaveNothingToMove() {
        Target pinned = new Target(List.of(parameter(Scale.SQUARE, 0, 0), FREE), NORMAL);
        Chains chains = sample(pinned, new double[2], new double[][] {{1, 0}, {0, 1}});
        assertThat(chains.draws()).allMatch(x -> x[0] == 0);
        assertMean(chains, x -> x[1] * x[1], 1);
        assertThat(sample(new Target(List.of(), FLAT), new double[0], new double[0][])
                        .draws())
                .hasSize(20_000);
    }

    @Property(tries = 30, seed = "1")
    void givesTheDrawsAskedForWhateverTheThreads(
            @ForAll @IntRange(min = 1, max = 5) int count,
            @ForAll @IntRange(max = 80) int warmup,
            @ForAll @IntRange(min = 1, max = 30) int draws,
            @ForAll long key) {
        Target target = new Target(List.of(parameter(Scale.PLAIN, 0, 3), FREE), NORMAL);
        McmcSettings settings = new McmcSettings(count, warmup, 2);
        double[][] covariance = {{1, 0}, {0, 1}};
        Chains one = Nuts.sample(() -> target, new double[2], covariance, settings, draws, key, 1);
        Chains three = Nuts.sample(() -> target, new double[2], covariance, settings, draws, key, 3);
        Chains other = Nuts.sample(() -> target, new double[2], covariance, settings, draws, key + 1, 1);

        assertThat(one.draws()).hasSize(draws).containsExactlyElementsOf(three.draws());
        assertThat(other.draws().get(0)).isNotEqualTo(one.draws().get(0));
        for (double[] chain : values(one, x -> x[0])) {
            assertThat(chain.length).isBetween(Math.max(1, draws / count), draws / count + 1);
        }
    }

    @Test
    void aFailingObjectiveIsNotHidden() {
        Target target = new Target(List.of(FREE), (x, gradient) -> {
            if (x[0] > 1) {
                throw new ArithmeticException("broken");
            }
            return NORMAL.applyAsDouble(x, gradient);
        });
        assertThatThrownBy(() -> sample(target, new double[1], new double[][] {{1}}))
                .hasRootCauseMessage("broken");
        Target nowhere = new Target(List.of(FREE), (x, gradient) -> Double.NaN);
        assertThatThrownBy(() -> sample(nowhere, new double[1], new double[][] {{1}}))
                .hasMessageContaining("at the mode");
    }

    private static Parameter parameter(Scale scale, double lower, double upper) {
        return new Parameter("x", scale, lower, upper, 1);
    }

    /** Unit variances, and a correlation of rho^lag. */
    private static ToDoubleBiFunction<double[], double[]> autoregression(double rho) {
        return (x, gradient) -> {
            double value = x[0] * x[0] / 2;
            gradient[0] = x[0];
            for (int i = 1; i < x.length; i++) {
                double innovation = x[i] - rho * x[i - 1];
                gradient[i] = innovation / (1 - rho * rho);
                gradient[i - 1] -= rho * gradient[i];
                value += innovation * gradient[i] / 2;
            }
            return value;
        };
    }

    private static Chains sample(Target target, double[] mode, double[][] covariance) {
        return Nuts.sample(() -> target, mode, covariance, new McmcSettings(4, 300, 1), 20_000, 1, 2);
    }

    private static double[][] values(Chains chains, ToDoubleFunction<double[]> quantity) {
        return chains.byChain(chains.draws().stream().mapToDouble(quantity).toArray());
    }

    private static void assertMean(Chains chains, ToDoubleFunction<double[]> quantity, double expected) {
        double[][] byChain = values(chains, quantity);
        double[] all = Draws.joined(byChain);
        double size = ChainDiagnostics.effectiveSize(byChain);
        assertThat(size).isGreaterThan(1000);
        assertThat(StatUtils.mean(all)).isCloseTo(expected, within(4 * Math.sqrt(StatUtils.variance(all) / size)));
    }
}
