package snoek.simulation;

import java.util.Arrays;
import snoek.simulation.tally.Tally;

/** What one rule decided in a block of replicates. Each array is by year, then lane. */
final class Decisions {
    final double[][] tacs;

    /** 1 where the TAC was set under exceptional circumstances, else 0. */
    final double[][] exceptional;

    /** 1 where the TAC stands because the rule failed, else 0. */
    final double[][] failed;

    private long calls;
    private long failures;
    private int firstFailedLane = Integer.MAX_VALUE;
    private String firstFailure = "";

    Decisions(int years, int lanes) {
        this.tacs = new double[years][lanes];
        this.exceptional = new double[years][lanes];
        this.failed = new double[years][lanes];
    }

    /** Notes the decision that a manager has just made, in the {@code y}th projected year. */
    void note(int y, int lane, double tac, Manager manager) {
        tacs[y][lane] = tac;
        if (manager.exceptional()) {
            exceptional[y][lane] = 1;
        }
        String failure = manager.failure();
        if (failure != null && manager.decided()) {
            noteFailure(y, lane, failure);
        } else if (failure != null) {
            failed[y][lane] = 1;
        }
        noteCalls(manager.decided() ? 1 : 0);
    }

    void noteCalls(int count) {
        calls += count;
    }

    /** Says that every lane's TAC of the year before stands, with the way that it came about. */
    void hold(int y) {
        System.arraycopy(exceptional[y - 1], 0, exceptional[y], 0, exceptional[y].length);
        System.arraycopy(failed[y - 1], 0, failed[y], 0, failed[y].length);
    }

    void noteFailure(int y, int lane, String failure) {
        failed[y][lane] = 1;
        failures++;
        if (lane < firstFailedLane) {
            firstFailedLane = lane;
            firstFailure = failure;
        }
    }

    /** Counts the block's replicates and calls, and makes ready for the next block. */
    void close(int replicates, Tally tally) {
        tally.count(replicates, calls, failures, firstFailure);
        calls = 0;
        failures = 0;
        firstFailedLane = Integer.MAX_VALUE;
        for (int y = 0; y < tacs.length; y++) {
            Arrays.fill(exceptional[y], 0);
            Arrays.fill(failed[y], 0);
        }
    }
}
