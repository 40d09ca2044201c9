package snoek.simulation.tally;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The count, mean, variance and perhaps histogram of one quantity over one model's replicates. */
public final class Summary {
    final @Nullable Counts histogram;
    int count;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;

    /** Sums are taken about the first value, so that a quantity which never varies has exactly no variance. */
    private double origin;

    private double sum;
    private double squares;

    Summary(boolean withQuantiles) {
        this.histogram = withQuantiles ? new Counts() : null;
    }

    /** Adds the first values, in order: how they are cut into blocks changes no bit. */
    public void add(double[] values, int size) {
        add(values, 0, size);
    }

    /** Leaves out each NaN, which is a year with nothing to show, such as one without a survey or an assessment. */
    public void addKnown(double[] values, int size) {
        int from = 0;
        for (int i = 0; i < size; i++) {
            if (Double.isNaN(values[i])) {
                add(values, from, i);
                from = i + 1;
            }
        }
        add(values, from, size);
    }

    private void add(double[] values, int from, int end) {
        if (from == end) {
            return;
        }
        origin = count == 0 ? values[from] : origin;
        count += end - from;
        for (int i = addUsual(values, from, end); i < end; i = addUsual(values, i + 1, end)) {
            addUnusual(values[i]);
        }
    }

    /** Stops at the first value that is a new extreme or has no bin yet, and returns its place. So this loop makes no call. */
    private int addUsual(double[] values, int from, int end) {
        int[] bins = histogram == null ? null : histogram.counts;
        int firstBin = histogram == null ? 0 : histogram.firstBin;
        double about = origin;
        double lowest = least;
        double highest = most;
        double newSum = sum;
        double newSquares = squares;
        int i = from;
        for (; i < end; i++) {
            double value = values[i];
            if (bins != null) {
                int place = Counts.binOf(value) - firstBin;
                if (value < lowest || value > highest || place < 0 || place >= bins.length) {
                    break;
                }
                bins[place]++;
            }
            double offset = value - about;
            newSum += offset;
            newSquares += offset * offset;
        }
        sum = newSum;
        squares = newSquares;
        return i;
    }

    private void addUnusual(double value) {
        double offset = value - origin;
        sum += offset;
        squares += offset * offset;
        least = value < least ? value : least;
        most = value > most ? value : most;
        requireNonNull(histogram).add(value);
    }

    void add(Summary other) {
        if (other.count == 0) {
            return;
        }
        origin = count == 0 ? other.origin : origin;
        double shift = other.origin - origin;
        squares += other.squares + shift * (2 * other.sum + other.count * shift);
        sum += other.sum + other.count * shift;
        count += other.count;
        least = Math.min(least, other.least);
        most = Math.max(most, other.most);
        if (histogram != null && other.histogram != null) {
            histogram.add(other.histogram);
        }
    }

    double mean() {
        return origin + sum / count;
    }

    /** NaN for a single value. */
    double variance() {
        return count < 2 ? Double.NaN : Math.max(0, squares - sum * sum / count) / (count - 1);
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(count);
        for (double value : new double[] {origin, sum, squares, least, most}) {
            out.writeDouble(value);
        }
        if (histogram != null) {
            histogram.write(out);
        }
    }

    void read(DataInput in) throws IOException {
        count = in.readInt();
        origin = in.readDouble();
        sum = in.readDouble();
        squares = in.readDouble();
        least = in.readDouble();
        most = in.readDouble();
        if (histogram != null) {
            histogram.read(in);
        }
    }
}
