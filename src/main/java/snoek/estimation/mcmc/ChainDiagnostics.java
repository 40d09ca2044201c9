package snoek.estimation.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import snoek.estimation.Finding;

/** The convergence diagnostics of one quantity, from its draws by chain. What can't be computed is NaN. */
public final class ChainDiagnostics {
    private static final double GOOD_R_HAT = 1.01;
    private static final double WORST_R_HAT = 1.05;
    /** In shorter chains R-hat passes its limit by chance too often. */
    private static final int FEWEST_TO_JUDGE = 100;

    private static final double GOOD_EFFECTIVE_SIZE = 400;
    private static final double WORST_DEPENDENCE = 5;
    private static final double WORST_HALF_WIDTH = 0.1;
    private static final double LEVEL = 0.05;

    private final String subject;
    private final double[][] byChain;
    private final double[] joined;

    private ChainDiagnostics(String subject, double[][] byChain) {
        this.subject = subject;
        this.byChain = byChain;
        this.joined = Draws.joined(byChain);
    }

    /** Rank-normalised split R-hat. Infinite for chains that are each stuck at a different value. */
    public static double rHat(double[][] byChain) {
        return SplitChains.of(byChain).map(SplitChains::rHat).orElse(Double.NaN);
    }

    /** The number of independent draws that would give the mean as precisely: the n of its standard error. */
    public static double effectiveSize(double[][] byChain) {
        return SplitChains.of(byChain).map(SplitChains::effectiveSize).orElse(Double.NaN);
    }

    /** The effective size of the rank-normalised draws, which heavy tails don't upset. */
    public static double bulkEffectiveSize(double[][] byChain) {
        return SplitChains.of(byChain)
                .map(split -> split.rankNormalised().effectiveSize())
                .orElse(Double.NaN);
    }

    /** Goes by R-hat alone: each of the other tests fails one good chain in twenty. */
    public static Mixing mixing(double[][] byChain) {
        return new ChainDiagnostics("", byChain).mixing(rHat(byChain));
    }

    private Mixing mixing(double rHat) {
        if (Draws.shortest(byChain) < FEWEST_TO_JUDGE || !Draws.finite(joined)) {
            return Mixing.UNKNOWN;
        }
        if (Draws.constant(joined)) {
            return Mixing.CONSTANT;
        }
        return rHat < WORST_R_HAT ? Mixing.MIXED : Mixing.NOT_MIXED;
    }

    /** One row for each test. A test that takes one chain at a time reports the worst. */
    public static List<Finding> findings(String subject, double[][] byChain) {
        ChainDiagnostics of = new ChainDiagnostics(subject, byChain);
        List<HeidelbergerWelch> tests =
                Arrays.stream(byChain).map(HeidelbergerWelch::of).toList();
        return List.of(
                of.rHatRow(),
                of.effectiveSizeRow(),
                of.gewekeRow(),
                of.rafteryLewisRow(),
                of.stationarityRow(tests),
                of.halfWidthRow(tests));
    }

    private Finding rHatRow() {
        double rHat = rHat(byChain);
        String verdict;
        if (Double.isNaN(rHat)) {
            verdict = whyUntested(SplitChains.FEWEST_DRAWS);
        } else if (mixing(rHat) == Mixing.UNKNOWN) {
            verdict = "Chains of under " + FEWEST_TO_JUDGE + " draws are too short to say whether they mixed.";
        } else if (rHat < GOOD_R_HAT) {
            verdict = "The chains mixed: R-hat is under " + GOOD_R_HAT + ".";
        } else if (rHat < WORST_R_HAT) {
            verdict = "The chains nearly agree, but take more draws to bring R-hat under " + GOOD_R_HAT + ".";
        } else {
            verdict = "The chains did not mix: R-hat is " + WORST_R_HAT + " or more.";
        }
        return new Finding("r_hat", subject, rHat, verdict);
    }

    private Finding effectiveSizeRow() {
        double size = bulkEffectiveSize(byChain);
        String verdict = Double.isNaN(size)
                ? whyUntested(SplitChains.FEWEST_DRAWS)
                : format(
                        "The %d draws are worth %.0f independent ones, %s the %.0f that a steady summary needs.",
                        joined.length,
                        Math.floor(size),
                        size < GOOD_EFFECTIVE_SIZE ? "short of" : "which meets",
                        GOOD_EFFECTIVE_SIZE);
        return new Finding("effective_size", subject, size, verdict);
    }

    private Finding gewekeRow() {
        double[] scores = Arrays.stream(byChain).mapToDouble(Geweke::z).toArray();
        int worst = worst(c -> Math.abs(scores[c]));
        double z = worst < 0 ? Double.NaN : scores[worst];
        // The level is shared among the chains, so that more chains bring no more false alarms.
        double limit = Math.sqrt(2) * Erf.erfcInv(LEVEL / byChain.length);
        String verdict;
        if (worst < 0) {
            verdict = whyUntested(Geweke.FEWEST_DRAWS);
        } else if (Math.abs(z) <= limit) {
            verdict = format("Each chain's first tenth agrees with its last half: no z is beyond %.2f.", limit);
        } else {
            verdict = format(
                    "The first tenth of chain %d differs from its last half: z is beyond %.2f.", worst + 1, limit);
        }
        return new Finding("geweke", subject, z, verdict);
    }

    private Finding rafteryLewisRow() {
        RafteryLewis test = RafteryLewis.of(joined);
        double factor = test.dependenceFactor();
        String verdict;
        if (!Double.isNaN(factor)) {
            verdict = format(
                    "Dependence is %s, and placing the 2.5%% quantile takes %.0f draws, %s the %d taken.",
                    factor > WORST_DEPENDENCE ? "strong" : "weak",
                    test.total(),
                    test.total() > joined.length ? "more than" : "within",
                    joined.length);
        } else if (joined.length < RafteryLewis.FEWEST_DRAWS) {
            verdict = "Not tested: it takes " + RafteryLewis.FEWEST_DRAWS + " draws in all.";
        } else if (Draws.testable(joined, 0)) {
            verdict = "Not tested: the draws don't pass in and out of their lowest 2.5%.";
        } else {
            verdict = whyUntested(0);
        }
        return new Finding("raftery_lewis", subject, factor, verdict);
    }

    private Finding stationarityRow(List<HeidelbergerWelch> tests) {
        String name = "heidelberger_welch";
        int worst = worst(c -> -tests.get(c).pValue());
        if (worst < 0) {
            return new Finding(name, subject, Double.NaN, whyUntested(HeidelbergerWelch.FEWEST_DRAWS));
        }
        int discarded =
                tests.stream().mapToInt(HeidelbergerWelch::discarded).max().orElseThrow();
        String verdict;
        if (!tests.get(worst).stationary()) {
            verdict = format("Chain %d is not stationary at the 5%% level, even without its first 40%%.", worst + 1);
        } else if (discarded > 0) {
            verdict = format("Each chain is stationary once up to %d of its first draws are left out.", discarded);
        } else {
            verdict = "Each chain is stationary from its first draw.";
        }
        return new Finding(name, subject, tests.get(worst).pValue(), verdict);
    }

    private Finding halfWidthRow(List<HeidelbergerWelch> tests) {
        int worst = worst(c -> tests.get(c).relativeHalfWidth());
        double share = worst < 0 ? Double.NaN : tests.get(worst).relativeHalfWidth();
        String verdict;
        if (worst(c -> tests.get(c).pValue()) < 0) {
            verdict = whyUntested(HeidelbergerWelch.FEWEST_DRAWS);
        } else if (worst < 0) {
            verdict = "Not tested: a chain is not stationary.";
        } else if (share <= WORST_HALF_WIDTH) {
            verdict = "Each chain gives its mean to within 10%.";
        } else {
            verdict = format(
                    "Chain %d does not give its mean to within 10%%, as is usual for a mean near zero.", worst + 1);
        }
        return new Finding("heidelberger_welch_half_width", subject, share, verdict);
    }

    /** The chain with the highest score, or -1 if any has none. */
    private int worst(IntToDoubleFunction score) {
        int worst = -1;
        for (int c = 0; c < byChain.length; c++) {
            if (Double.isNaN(score.applyAsDouble(c))) {
                return -1;
            }
            if (worst < 0 || score.applyAsDouble(c) > score.applyAsDouble(worst)) {
                worst = c;
            }
        }
        return worst;
    }

    private String whyUntested(int fewest) {
        if (!Draws.finite(joined)) {
            return "Not tested: some draws are not finite numbers.";
        }
        if (Draws.shortest(byChain) < fewest) {
            return "Not tested: it takes " + fewest + " draws in each chain.";
        }
        return Draws.constant(joined)
                ? "Not tested: every draw is the same."
                : "Not tested: a chain stays at one value for half its length or more.";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
