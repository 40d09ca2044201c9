package snoek.benchmark;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import snoek.assessment.Draw;
import snoek.study.UnitResult;

/** The JMH benchmarks: warm, on one thread, with the launcher's options. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "@config/jvm.options")
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 3, time = 1)
public class HakeBenchmark {
    private final Hake hake = new Hake();

    /** Replicates that share a fit, as the C peer's do. */
    @State(Scope.Thread)
    public static class SideBySide {
        private final Supplier<UnitResult> unit = Hake.projection();
    }

    /** Naming an allocation has them projected one at a time, as replicates with parameters of their own are. */
    @State(Scope.Thread)
    public static class Singly {
        private final Supplier<UnitResult> unit = Hake.projection("projection.implementation.allocation={trawl: 1}");
    }

    @Benchmark
    public double gradient() {
        return hake.gradient();
    }

    @Benchmark
    public double coldFit() {
        return hake.coldFit();
    }

    @Benchmark
    public @Nullable Draw bootstrapRefit() {
        return hake.bootstrapRefit();
    }

    @Benchmark
    @OperationsPerInvocation(Hake.REPLICATES * Hake.YEARS)
    public UnitResult projectedYear(SideBySide state) {
        return state.unit.get();
    }

    @Benchmark
    @OperationsPerInvocation(Hake.REPLICATES * Hake.YEARS)
    public UnitResult projectedYearSingly(Singly state) {
        return state.unit.get();
    }
}
