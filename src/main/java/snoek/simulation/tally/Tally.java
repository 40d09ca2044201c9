package snoek.simulation.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What one rule did in some replicates of one model. Tallies of the same layout add up. */
public final class Tally {
    private static final int LONGEST_FAILURE = 500;

    final Summary[] scores;
    final Summary[] trajectories;

    private final double[] yearly;
    private final Map<Integer, double[]> examples = new TreeMap<>();
    private int replicates;
    private long calls;
    private long failures;
    private String firstFailure = "";

    public Tally(List<Boolean> scoresWithQuantiles, int trajectoryCells, int yearlyCells) {
        this.scores = scoresWithQuantiles.stream().map(Summary::new).toArray(Summary[]::new);
        this.trajectories = new Summary[trajectoryCells];
        Arrays.setAll(trajectories, cell -> new Summary(true));
        this.yearly = new double[yearlyCells];
    }

    public Summary score(int index) {
        return scores[index];
    }

    public Summary trajectory(int cell) {
        return trajectories[cell];
    }

    /** Plain sums, to add to. */
    public double[] yearly() {
        return yearly;
    }

    /** Room for one replicate's own trajectories, cell by cell. */
    public double[] newExample(int replicate) {
        double[] example = new double[trajectories.length];
        Arrays.fill(example, Double.NaN);
        examples.put(replicate, example);
        return example;
    }

    public Map<Integer, double[]> examples() {
        return examples;
    }

    /** Counts some replicates, with their calls of the rule. */
    public void count(int moreReplicates, long moreCalls, long moreFailures, String why) {
        replicates += moreReplicates;
        noteCalls(moreCalls, moreFailures, why);
    }

    private void noteCalls(long moreCalls, long moreFailures, String why) {
        if (failures == 0 && moreFailures > 0) {
            firstFailure = why.substring(0, Math.min(LONGEST_FAILURE, why.length()));
        }
        calls += moreCalls;
        failures += moreFailures;
    }

    public int replicates() {
        return replicates;
    }

    public long calls() {
        return calls;
    }

    public long failures() {
        return failures;
    }

    public String firstFailure() {
        return firstFailure;
    }

    public void add(Tally other) {
        for (int i = 0; i < scores.length; i++) {
            scores[i].add(other.scores[i]);
        }
        for (int i = 0; i < trajectories.length; i++) {
            trajectories[i].add(other.trajectories[i]);
        }
        Arrays.setAll(yearly, i -> yearly[i] + other.yearly[i]);
        examples.putAll(other.examples);
        replicates += other.replicates;
        noteCalls(other.calls, other.failures, other.firstFailure);
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(replicates);
        out.writeLong(calls);
        out.writeLong(failures);
        out.writeUTF(firstFailure);
        for (Summary summary : summaries()) {
            summary.write(out);
        }
        out.writeInt(examples.size());
        for (int replicate : examples.keySet()) {
            out.writeInt(replicate);
        }
        for (double[] values : arrays()) {
            for (double value : values) {
                out.writeDouble(value);
            }
        }
    }

    /** Fills a new tally with what one of the same layout wrote. */
    public void read(DataInput in) throws IOException {
        replicates = in.readInt();
        calls = in.readLong();
        failures = in.readLong();
        firstFailure = in.readUTF();
        for (Summary summary : summaries()) {
            summary.read(in);
        }
        for (int count = in.readInt(); count > 0; count--) {
            newExample(in.readInt());
        }
        for (double[] values : arrays()) {
            for (int i = 0; i < values.length; i++) {
                values[i] = in.readDouble();
            }
        }
    }

    private List<Summary> summaries() {
        return Stream.concat(Stream.of(scores), Stream.of(trajectories)).toList();
    }

    private List<double[]> arrays() {
        return Stream.concat(Stream.of(yearly), examples.values().stream()).toList();
    }
}
