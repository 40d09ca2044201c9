package snoek.input.table;

import org.jspecify.annotations.Nullable;
import snoek.input.Inputs;
import snoek.input.Location;
import snoek.input.Problems;

/** The mistakes and notes of one reading of a table. */
final class Report {
    private final Problems problems;
    private final WideColumns columns;
    private @Nullable Runnable firstMistake;

    Report(Inputs inputs) {
        this.problems = inputs.problems();
        this.columns = WideColumns.of(inputs);
    }

    WideColumns columns() {
        return columns;
    }

    void error(Location at, String message) {
        problems.error(at, message);
        if (firstMistake == null) {
            firstMistake = () -> problems.error(at, message);
        }
    }

    void error(Cell cell, String message) {
        error(cell.location(), cell.about(message));
    }

    void warn(Cell cell, String message) {
        problems.warn(cell.location(), cell.about(message));
    }

    boolean failed() {
        return firstMistake != null;
    }

    /** The user sees it once, but each caller that counts mistakes sees the count grow. */
    void repeatMistake() {
        if (firstMistake != null) {
            firstMistake.run();
        }
    }
}
