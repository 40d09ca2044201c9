package snoek.rules.kinds;

/** A rule or its assessment couldn't give a TAC this year. It is counted, and needs no stack trace. */
public final class RuleFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RuleFailure(String why) {
        super(why, null, false, false);
    }
}
