package snoek.simulation.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The count, mean, variance and perhaps histogram of one quantity over one model's replicates. */
public final class Summary {
    final @Nullable Histogram histogram;
    int count;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;

    /** Sums are taken about the first value, so that a quantity which never varies has exactly no variance. */
    private double origin;

    private double sum;
    private double squares;

    Summary(boolean withQuantiles) {
        this.histogram = withQuantiles ? new Histogram() : null;
    }

    public void add(double value) {
        if (count++ == 0) {
            origin = value;
        }
        double offset = value - origin;
        sum += offset;
        squares += offset * offset;
        if (histogram != null) {
            if (value < least) {
                least = value;
            }
            if (value > most) {
                most = value;
            }
            histogram.add(value);
        }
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
            histogram.add(other.histogram, 1);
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
