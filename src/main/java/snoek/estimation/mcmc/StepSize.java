package snoek.estimation.mcmc;

/** Tunes the leapfrog step by dual averaging (Hoffman and Gelman 2014, section 3.2, with their constants). */
final class StepSize {
    /** Above the usual 0.8: stock assessments have sharply curved corners, and gradients are cheap. */
    private static final double TARGET_ACCEPTANCE = 0.9;

    private static final double SHRINKAGE = 0.05;
    private static final double DAMPING = 10;
    private static final double FORGETTING = 0.75;

    private final double logAnchor;
    private double logStep;
    private double logAverage;
    private double shortfall;
    private int count;

    StepSize(double first) {
        logStep = Math.log(first);
        logAverage = logStep;
        logAnchor = Math.log(10 * first);
    }

    void learn(double acceptance) {
        count++;
        shortfall += (TARGET_ACCEPTANCE - acceptance - shortfall) / (count + DAMPING);
        logStep = logAnchor - Math.sqrt(count) / SHRINKAGE * shortfall;
        logAverage += (logStep - logAverage) * Math.pow(count, -FORGETTING);
    }

    /** The step to try next. */
    double trial() {
        return Math.exp(logStep);
    }

    /** The step to sample with. The first few trials are wild, so they may only shorten it. */
    double settled() {
        return Math.exp(count < DAMPING ? Math.min(logAverage, logAnchor - Math.log(10)) : logAverage);
    }
}
