package snoek.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import snoek.population.StockLanes;
import snoek.rules.Assessment;
import snoek.rules.HarvestRule;
import snoek.rules.Series;
import snoek.rules.Situation;
import snoek.rules.plan.Procedure;
import snoek.rules.plan.TacLimits;

/** Applies a procedure to futures that are projected side by side, as {@link Manager} does to one. It is each lane's situation in turn. */
final class LaneManager implements Situation {
    private final Ledger history;
    private final StockLanes lanes;
    private final LaneTruth truth;
    private final Decisions decisions;
    private final int current;
    private final Procedure procedure;
    private final int interval;
    private final HarvestRule rule;
    private final double[] lastTacs = new double[StockLanes.LANES];
    private int year;
    private int lane;

    /** The rule must remember nothing, since it serves every lane. */
    LaneManager(
            ClosedLoop.Candidate candidate, Ledger history, StockLanes lanes, LaneTruth truth, Decisions decisions) {
        this.history = history;
        this.lanes = lanes;
        this.truth = truth;
        this.decisions = decisions;
        this.current = history.model.currentYear();
        this.procedure = candidate.procedure();
        this.interval = procedure.interval();
        this.rule = candidate.source().next();
    }

    /** Sets the TAC of a year in the first lanes. */
    void decide(int forYear, int count) {
        year = forYear;
        int y = year - current;
        if (y == 0) {
            Arrays.fill(lastTacs, history.tac(current - 1));
        }
        if (y % interval == 0) {
            truth.reach(year);
            decisions.noteCalls(count);
            adviseAll(y, count);
        } else {
            decisions.hold(y);
        }
        System.arraycopy(lastTacs, 0, decisions.tacs[y], 0, count);
    }

    private void adviseAll(int y, int count) {
        TacLimits limits = procedure.limits();
        for (int i = 0; i < count; i++) {
            lane = i;
            truth.turnTo(i);
            try {
                double advice = Manager.checked(rule.tac(this));
                boolean exceptional = limits.isExceptional(this);
                if (exceptional) {
                    decisions.exceptional[y][i] = 1;
                }
                lastTacs[i] = limits.apply(advice, lastTacs[i], exceptional, null);
            } catch (RuntimeException | StackOverflowError e) {
                decisions.noteFailure(y, i, Manager.why(e));
            }
        }
    }

    @Override
    public int year() {
        return year;
    }

    @Override
    public double lastTac() {
        return lastTacs[lane];
    }

    @Override
    public Series catches() {
        return untilLastYear(
                history.model.firstYear(),
                past -> past < current ? history.caught(past) : lanes.year(past).caught[lane]);
    }

    @Override
    public Series tacs() {
        return untilLastYear(
                current - 1, past -> past < current ? history.tac(past) : decisions.tacs[past - current][lane]);
    }

    private Series untilLastYear(int first, IntToDoubleFunction byYear) {
        return new EveryYear(first) {
            @Override
            public int size() {
                return year - first;
            }

            @Override
            public double value(int index) {
                return byYear.applyAsDouble(year(Objects.checkIndex(index, size())));
            }
        };
    }

    @Override
    public List<String> seriesNames() {
        return history.names();
    }

    @Override
    public Series observations(String name) {
        throw new IllegalStateException("futures that are projected side by side have no observations");
    }

    @Override
    public boolean assessed() {
        return procedure.method() != Procedure.Method.NONE;
    }

    @Override
    public Assessment assessment() {
        return truth;
    }

    @Override
    public void explain(String step, double value) {}
}
