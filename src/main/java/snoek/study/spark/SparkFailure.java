package snoek.study.spark;

/** Spark couldn't start, or gave up on a task. */
public final class SparkFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SparkFailure(Throwable cause) {
        super(reasons(cause), cause);
    }

    /** Spark's messages hold whole stack traces, which its own log has already shown. */
    private static String reasons(Throwable failure) {
        String own = failure.toString().lines().findFirst().orElse("");
        return failure.getCause() == null ? own : own + "; " + reasons(failure.getCause());
    }
}
