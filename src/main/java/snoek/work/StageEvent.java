package snoek.work;

import jdk.jfr.Category;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;

/** The Flight Recorder events, one type for each stage. */
@Category("snoek")
@StackTrace(false)
abstract class StageEvent extends Event implements Stage.Span {
    @Label("Subject")
    protected String subject = "";

    @Name("snoek.Reading")
    @Label("Reading")
    static final class Reading extends StageEvent {}

    @Name("snoek.Fit")
    @Label("Fit")
    static final class Fitting extends StageEvent {}

    @Name("snoek.Refit")
    @Label("Refit")
    static final class Refitting extends StageEvent {}

    @Name("snoek.Block")
    @Label("Block of replicates")
    static final class Block extends StageEvent {}

    @Name("snoek.Writing")
    @Label("Writing")
    static final class Writing extends StageEvent {}

    /** Apart from the events themselves, which Flight Recorder rewrites as they are loaded. */
    static final class Factory {
        private Factory() {}

        static Stage.Span begin(Stage stage, String subject) {
            StageEvent event =
                    switch (stage) {
                        case READING -> new Reading();
                        case FIT -> new Fitting();
                        case REFIT -> new Refitting();
                        case BLOCK -> new Block();
                        case WRITING -> new Writing();
                    };
            event.subject = subject;
            event.begin();
            return event;
        }
    }

    @Override
    public void close() {
        commit();
    }
}
