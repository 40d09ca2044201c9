package snoek.simulation.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class TallyTest {
    private static Tally of(double[] values) {
        Tally tally = new Tally(List.of(true), 0, 0);
        for (double value : values) {
            tally.score(0).add(new double[] {value}, 1);
            tally.count(1, 1, 0, "");
        }
        return tally;
    }

    private static Figure figure(Tally tally) {
        Pool pool = new Pool(1, 0, 0);
        pool.add(tally, 1, 1);
        return pool.score(0);
    }

    @Property(seed = "1", tries = 300)
    void blocksThatWereStoredAddUpToTheWholeSample(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 400) int count,
            @ForAll @IntRange(min = -6, max = 9) int power,
            @ForAll boolean negative)
            throws IOException {
        Random random = new Random(seed);
        double[] values = DoubleStream.generate(() -> random.nextInt(8) == 0
                        ? 0
                        : (negative ? -1 : 1) * Math.pow(10, power) * Math.exp(2 * random.nextGaussian()))
                .limit(count)
                .toArray();
        int split = random.nextInt(count);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        of(Arrays.copyOfRange(values, split, count)).write(new DataOutputStream(bytes));
        Tally stored = of(new double[0]);
        stored.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        Tally whole = of(Arrays.copyOf(values, split));
        whole.add(stored);

        Figure figure = figure(whole);
        Percentile exact = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        assertThat(figure.mean()).isCloseTo(StatUtils.mean(values), withinPercentage(1e-8));
        assertThat(figure.se()).isCloseTo(Math.sqrt(StatUtils.variance(values) / count), withinPercentage(1e-6));
        assertThat(figure.p05()).isCloseTo(exact.evaluate(values, 5), withinPercentage(0.5));
        assertThat(figure.p50()).isCloseTo(exact.evaluate(values, 50), withinPercentage(0.5));
        assertThat(figure.p95()).isCloseTo(exact.evaluate(values, 95), withinPercentage(0.5));
    }

    @Test
    void aConstantIsExactAndANanIsNotSwallowed() {
        assertThat(figure(of(new double[] {0.1, 0.1, 0.1}))).isEqualTo(new Figure(0.1, 0, 0.1, 0.1, 0.1, 0.1, 0.1));
        assertThat(figure(of(new double[] {1, Double.NaN, 3})).mean()).isNaN();
        assertThat(figure(of(new double[] {1, Double.NaN, 3})).p50()).isNaN();
    }

    @Test
    void quantilesArePooledByWeightAndChainsCountForLess() {
        Pool pool = new Pool(1, 0, 0);
        pool.add(of(DoubleStream.generate(() -> 1).limit(1000).toArray()), 0.1, 1);
        pool.add(of(IntStream.range(0, 100).mapToDouble(i -> 100 + i % 2).toArray()), 0.9, 0.25);
        assertThat(pool.score(0).p05()).isCloseTo(1, withinPercentage(0.5));
        assertThat(pool.score(0).p25()).isCloseTo(100, withinPercentage(0.5));
        assertThat(pool.score(0).se()).isCloseTo(0.9 * Math.sqrt(0.25 * 100 / 99 / 25), within(1e-12));
    }
}
