package snoek.work;

import java.util.function.Supplier;
import jdk.jfr.FlightRecorder;

/** The stages that Flight Recorder is told of. While nothing records, an event is not even made. */
public enum Stage {
    READING,
    FIT,
    REFIT,
    BLOCK,
    WRITING;

    /** One stage under way. */
    public interface Span extends AutoCloseable {
        @Override
        void close();
    }

    private static final Span UNRECORDED = () -> {};

    /** {@code subject} is what is being worked on: a file, or a model. */
    public Span begin(String subject) {
        return FlightRecorder.isInitialized() ? StageEvent.Factory.begin(this, subject) : UNRECORDED;
    }

    public <T> T time(String subject, Supplier<T> work) {
        Span span = begin(subject);
        try {
            return work.get();
        } finally {
            span.close();
        }
    }
}
