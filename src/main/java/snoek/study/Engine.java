package snoek.study;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** A way of running a study's work. Results come back in the order asked for, on the calling thread. */
public interface Engine extends AutoCloseable {

    void condition(Study study, List<Integer> models, Consumer<Conditioned> results);

    /** {@code fitted} gives the conditioned model of each unit. */
    void project(Study study, List<Unit> units, IntFunction<Conditioned> fitted, Consumer<UnitResult> results);

    @Override
    default void close() throws IOException {}
}
