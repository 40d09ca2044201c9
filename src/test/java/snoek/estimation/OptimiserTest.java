package snoek.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** The search, its test of convergence and the standard errors, on functions whose answers are known. */
class OptimiserTest {
    private record Function(List<Parameter> parameters, ToDoubleBiFunction<double[], double[]> value)
            implements Objective {
        @Override
        public double evaluate(double[] x, double[] gradient) {
            for (int i = 0; i < x.length; i++) {
                assertThat(parameters.get(i).clamp(x[i])).as("within bounds").isEqualTo(x[i]);
            }
            return value.applyAsDouble(x, gradient);
        }
    }

    private static Function boxed(int size, double lower, double upper, ToDoubleBiFunction<double[], double[]> value) {
        return new Function(
                IntStream.range(0, size)
                        .mapToObj(i -> new Parameter("x" + i, Scale.PLAIN, lower, upper, 0.1))
                        .toList(),
                value);
    }

    private static double rosenbrock(double[] x, double[] gradient) {
        double valley = x[1] - x[0] * x[0];
        gradient[0] = -400 * valley * x[0] - 2 * (1 - x[0]);
        gradient[1] = 200 * valley;
        return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
    }

    private static Optimum optimum(Objective function, double... start) {
        new QuasiNewton(function).minimise(start, QuasiNewton.CONVERGED);
        return Optimum.near(function, start);
    }

    @Test
    void aCurvedValleyIsFollowedToItsEnd() {
        Optimum optimum = optimum(boxed(2, -5, 5, OptimiserTest::rosenbrock), -1.2, 1);
        assertThat(optimum.converged()).isTrue();
        assertThat(optimum.point()).containsExactly(new double[] {1, 1}, within(1e-5));
        // The Hessian is [802 −400; −400 200], of determinant 400.
        assertThat(DeltaMethod.standardErrors(optimum, x -> new double[] {x[0], x[1], x[0] - x[1]}))
                .containsExactly(new double[] {Math.sqrt(0.5), Math.sqrt(2.005), Math.sqrt(0.505)}, within(1e-3));
    }

    @Test
    void anOptimumOnABoundIsExactlyOnItAndHasNoErrorThere() {
        Optimum optimum = optimum(boxed(2, -2, 0.5, OptimiserTest::rosenbrock), -1.2, 0.5);
        assertThat(optimum.converged()).isTrue();
        assertThat(optimum.point()[0]).isEqualTo(0.5);
        assertThat(optimum.point()[1]).isCloseTo(0.25, within(1e-6));
        assertThat(List.of(optimum.atBound(0), optimum.atBound(1))).containsExactly(true, false);
        assertThat(DeltaMethod.standardErrors(optimum, double[]::clone))
                .containsExactly(new double[] {0, Math.sqrt(1 / 200.0)}, within(1e-6));
    }

    /** The answer is chosen first, with the gradient that Karush, Kuhn and Tucker's conditions ask of it. */
    @Property(tries = 200, seed = "3")
    void aQuadraticInABoxIsSolved(@ForAll @IntRange(min = 1, max = 15) int size, @ForAll int seed) {
        Random random = new Random(seed);
        RealMatrix root = MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(size, -2, 2).toArray())
                        .limit(size)
                        .toArray(double[][]::new));
        RealMatrix hessian = root.transpose()
                .multiply(root)
                .add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(0.1));
        double[] answer = random.doubles(size, -2, 2)
                .map(x -> Math.max(-1, Math.min(1, x)))
                .toArray();
        double[] pressure = IntStream.range(0, size)
                .mapToDouble(i -> Math.abs(answer[i]) < 1 ? 0 : -answer[i] * (0.1 + random.nextDouble()))
                .toArray();
        Function function = boxed(size, -1, 1, (x, gradient) -> {
            double[] away =
                    IntStream.range(0, size).mapToDouble(i -> x[i] - answer[i]).toArray();
            double[] curved = hessian.operate(away);
            IntStream.range(0, size).forEach(i -> gradient[i] = pressure[i] + curved[i]);
            return Vectors.dot(away, pressure) + Vectors.dot(away, curved) / 2;
        });

        Optimum optimum = optimum(function, random.doubles(size, -1, 1).toArray());

        assertThat(optimum.converged()).isTrue();
        assertThat(optimum.point()).containsExactly(answer, within(1e-5));
        IntStream.range(0, size).forEach(i -> assertThat(optimum.atBound(i)).isEqualTo(pressure[i] != 0));
    }

    @Test
    void aSearchStartedWithTheInverseHessianTakesOneStep() {
        QuasiNewton search = new QuasiNewton(boxed(2, -5, 5, (x, gradient) -> {
            gradient[0] = 2 * x[0] + x[1];
            gradient[1] = x[0] + x[1];
            return x[0] * x[0] + x[0] * x[1] + x[1] * x[1] / 2;
        }));
        search.startWith(new double[][] {{1, -1}, {-1, 2}});
        double[] x = {0.3, -0.5};
        assertThat(search.minimise(x, QuasiNewton.CONVERGED)).isTrue();
        assertThat(x).containsExactly(new double[] {0, 0}, within(1e-12));
        assertThat(search.evaluations()).isEqualTo(2);
    }

    @Test
    void aSaddleIsNoOptimumAndIsLeft() {
        Function wells = boxed(2, -3, 3, (x, gradient) -> {
            gradient[0] = 2 * x[0];
            gradient[1] = 4 * x[1] * (x[1] * x[1] - 1);
            return x[0] * x[0] + Math.pow(x[1] * x[1] - 1, 2);
        });
        assertThat(new Optimum(wells, new double[] {0, 0}).converged()).isFalse();
        Optimum optimum = optimum(wells, 1, 0);
        assertThat(optimum.converged()).isTrue();
        assertThat(Math.abs(optimum.point()[1])).isCloseTo(1, within(1e-6));
    }

    @Test
    void aPointShortOfTheOptimumHasNotConverged() {
        Optimum near = new Optimum(
                boxed(1, -500, 500, (x, gradient) -> {
                    gradient[0] = x[0];
                    return x[0] * x[0] / 2;
                }),
                new double[] {0.002});
        assertThat(near.predictedGain()).isCloseTo(2e-6, within(1e-10));
        assertThat(near.converged()).isFalse();
    }

    @Test
    void aPlaceWithNoValueIsSteppedBackFromButIsNoStart() {
        Function function = boxed(1, -5, 5, (x, gradient) -> {
            gradient[0] = 1000 - 1 / x[0];
            return 1000 * x[0] - Math.log(x[0]);
        });
        assertThat(optimum(function, 4).point()[0]).isCloseTo(0.001, within(1e-8));
        assertThat(new QuasiNewton(function).minimise(new double[] {-1}, QuasiNewton.CONVERGED))
                .isFalse();
        assertThat(optimum(function, -1).converged()).isFalse();
    }

    /** Only x0 + x1 and x2 are seen. Two starts are where the ridge ends on a bound. */
    @Test
    void aFlatRidgeSpoilsOnlyWhatMovesAlongIt() {
        Function ridge = boxed(3, 0, 5, (x, gradient) -> {
            gradient[0] = 4 * (x[0] + x[1] - 3);
            gradient[1] = gradient[0];
            gradient[2] = 25 * (x[2] - 1);
            return 2 * Math.pow(x[0] + x[1] - 3, 2) + 12.5 * Math.pow(x[2] - 1, 2);
        });
        for (double[] start : new double[][] {{1, 1, 2}, {3, 0, 1}, {0, 3, 1}}) {
            Optimum optimum = optimum(ridge, start);
            assertThat(optimum.converged()).isTrue();
            assertThat(IntStream.range(0, 3).mapToObj(optimum::undetermined)).containsExactly(true, true, false);
            double[] sd = DeltaMethod.standardErrors(optimum, x -> new double[] {x[0], x[0] + x[1], x[2]});
            assertThat(sd[0]).isNaN();
            assertThat(sd[1]).isCloseTo(0.5, within(1e-6));
            assertThat(sd[2]).isCloseTo(0.2, within(1e-6));
        }
    }
}
