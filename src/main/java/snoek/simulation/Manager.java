package snoek.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Draw;
import snoek.rules.Assessment;
import snoek.rules.HarvestRule;
import snoek.rules.Series;
import snoek.rules.Situation;
import snoek.rules.kinds.RuleFailure;
import snoek.rules.kinds.RuleSource;
import snoek.rules.plan.Procedure;
import snoek.rules.plan.TacLimits;

/** Applies one procedure: assesses, advises and limits. To the rule it is the situation, and shows only the ledger and the estimates. */
final class Manager implements Situation {
    final Procedure procedure;

    private final Ledger ledger;
    private final @Nullable Assessor assessor;
    private final RuleSource source;
    private final TacLimits limits;
    private final int lag;
    private final int interval;

    private @Nullable HarvestRule rule;
    private @Nullable Estimated estimates;
    private @Nullable Trace trace;
    private int year;
    private int yearsLeft;
    private boolean decided;
    private boolean exceptional;
    private @Nullable String failure;

    Manager(Procedure procedure, RuleSource source, @Nullable Assessor assessor, Ledger ledger) {
        this.procedure = procedure;
        this.source = source;
        this.assessor = assessor;
        this.ledger = ledger;
        this.limits = procedure.limits();
        this.lag = procedure.dataLag();
        this.interval = procedure.interval();
    }

    void adopt(Draw draw, References[] references) {
        if (assessor != null) {
            assessor.adopt(draw, references);
        }
    }

    void begin(long replicateKey, int restartYear, @Nullable Trace newTrace) {
        trace = newTrace;
        rule = null;
        yearsLeft = 0;
        if (assessor != null) {
            assessor.begin(replicateKey, restartYear);
        }
    }

    /** The TAC of a year, which is filed in the ledger. Where the procedure fails, last year's stands. */
    double decide(int forYear) {
        year = forYear;
        double tac = lastTac();
        decided = yearsLeft == 0;
        yearsLeft = (decided ? interval : yearsLeft) - 1;
        if (decided) {
            estimates = null;
            exceptional = false;
            failure = null;
            if (trace != null) {
                trace.add(year, "last_tac", tac);
            }
            try {
                tac = advise();
            } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
                // A rule in another JVM language can throw a checked exception too.
                failure = why(e);
                explain("failed: " + failure, Double.NaN);
            }
        } else {
            explain("tac_held", tac);
        }
        explain("tac", tac);
        ledger.fileTac(year, tac);
        return tac;
    }

    private double advise() {
        estimates = assessor == null ? null : assessor.assess(year);
        if (trace != null && estimates != null) {
            explain("estimated_spawning_biomass", estimatedBiomass());
        }
        if (rule == null) {
            rule = source.next();
        }
        double advice = checked(rule.tac(this));
        explain("tac_before_limits", advice);
        exceptional = limits.isExceptional(this);
        return limits.apply(advice, lastTac(), exceptional, trace == null ? null : this);
    }

    static double checked(double advice) {
        if (!Double.isFinite(advice)) {
            throw new RuleFailure("it gave a TAC of " + advice + "; a series may have had too few values");
        }
        return advice;
    }

    static String why(Throwable failure) {
        return failure instanceof RuleFailure ? String.valueOf(failure.getMessage()) : "it threw " + failure;
    }

    /** Whether the rule was called this year, and not an earlier TAC held. */
    boolean decided() {
        return decided;
    }

    /** Why the decision that this year's TAC comes from failed; null if it didn't. */
    @Nullable
    String failure() {
        return failure;
    }

    boolean exceptional() {
        return exceptional;
    }

    /** This year's estimate of spawning biomass; NaN if none was made. */
    double estimatedBiomass() {
        return decided && estimates != null
                ? estimates.series(Assessment.Yearly.SPAWNING_BIOMASS).last()
                : Double.NaN;
    }

    @Override
    public int year() {
        return year;
    }

    @Override
    public double lastTac() {
        return ledger.tac(year - 1);
    }

    private Series watched(String name, Series series) {
        return trace == null ? series : trace.watch(year, name, series);
    }

    @Override
    public Series catches() {
        return watched("catch", ledger.catchesBefore(year));
    }

    @Override
    public Series tacs() {
        return watched("tac", ledger.tacsBefore(year));
    }

    @Override
    public List<String> seriesNames() {
        return ledger.names();
    }

    @Override
    public Series observations(String name) {
        return watched(name, ledger.named(name).takenBy(year - lag));
    }

    @Override
    public boolean assessed() {
        return assessor != null;
    }

    @Override
    public Assessment assessment() {
        if (estimates == null) {
            throw new IllegalStateException("the rule file gives no assessment");
        }
        return trace == null ? estimates : trace.watch(year, estimates);
    }

    @Override
    public void explain(String step, double value) {
        if (trace != null) {
            trace.add(year, step, value);
        }
    }
}
