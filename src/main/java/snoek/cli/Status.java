package snoek.cli;

/** The exit statuses. */
final class Status {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_TRUSTED = 3;
    static final int NOT_MET = 4;

    private Status() {}
}
