package snoek.simulation.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Weights in bins that are 1/128 of a power of two wide, so that a bin's middle is within 0.4% of all that is in it. A
 * value's bin is its top bits. Adding histograms loses nothing, so the order of the work can't change a quantile.
 */
final class Histogram {
    private static final int DROPPED_BITS = 45;
    /** Anything smaller counts as zero, or a stock that dies out would fill thousands of bins. */
    private static final double SMALLEST = 1e-15;

    private static final double[] EMPTY = new double[0];

    double[] weights = EMPTY;
    int firstBin;
    private double zeros;
    private @Nullable Histogram negatives;

    static int binOf(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> DROPPED_BITS);
    }

    private static double middleOf(int bin) {
        return Double.longBitsToDouble(((long) bin << DROPPED_BITS) + (1L << (DROPPED_BITS - 1)));
    }

    void add(double value) {
        int place = binOf(value) - firstBin;
        if (place >= 0 && place < weights.length) {
            weights[place]++;
        } else {
            addOutside(value);
        }
    }

    private void addOutside(double value) {
        if (value <= -SMALLEST) {
            negatives().add(-value);
        } else if (value < SMALLEST) {
            zeros++;
        } else if (Double.isFinite(value)) {
            cover(binOf(value), binOf(value) + 1, 64);
            weights[binOf(value) - firstBin]++;
        }
    }

    private Histogram negatives() {
        if (negatives == null) {
            negatives = new Histogram();
        }
        return negatives;
    }

    private void cover(int from, int to, int margin) {
        if (weights.length > 0 && from >= firstBin && to <= firstBin + weights.length) {
            return;
        }
        int start = Math.max(binOf(SMALLEST), weights.length > 0 && from >= firstBin ? firstBin : from - margin);
        int end = weights.length > 0 && to <= firstBin + weights.length ? firstBin + weights.length : to + margin;
        double[] wider = new double[end - start];
        System.arraycopy(weights, 0, wider, weights.length == 0 ? 0 : firstBin - start, weights.length);
        weights = wider;
        firstBin = start;
    }

    void add(Histogram other, double factor) {
        zeros += factor * other.zeros;
        if (other.weights.length > 0) {
            cover(other.firstBin, other.firstBin + other.weights.length, 0);
            for (int i = 0; i < other.weights.length; i++) {
                weights[other.firstBin - firstBin + i] += factor * other.weights[i];
            }
        }
        if (other.negatives != null) {
            negatives().add(other.negatives, factor);
        }
    }

    /** For each start, in rising order: the mean of the values whose cumulative weight lies from there to {@code width} on. */
    double[] meansOver(double[] starts, double width) {
        Windows windows = new Windows(starts, width);
        if (negatives != null) {
            for (int i = negatives.weights.length - 1; i >= 0; i--) {
                windows.pass(-middleOf(negatives.firstBin + i), negatives.weights[i]);
            }
        }
        windows.pass(0, zeros);
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                windows.pass(middleOf(firstBin + i), weights[i]);
            }
        }
        return windows.sums;
    }

    private static final class Windows {
        final double[] sums;
        private final double[] starts;
        private final double width;
        private double passed;

        Windows(double[] starts, double width) {
            this.starts = starts;
            this.width = width;
            this.sums = new double[starts.length];
        }

        void pass(double value, double weight) {
            for (int k = 0; k < starts.length; k++) {
                double overlap = Math.min(passed + weight, starts[k] + width) - Math.max(passed, starts[k]);
                sums[k] += overlap > 1e-7 * width ? value * overlap / width : 0;
            }
            passed += weight;
        }
    }

    /** For a histogram of counts. Each bin in use is written as its count and its distance from the one before. */
    void write(DataOutput out) throws IOException {
        writeSmall(out, (int) zeros);
        int last = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                writeSmall(out, (int) weights[i]);
                writeSmall(out, firstBin + i - last);
                last = firstBin + i;
            }
        }
        writeSmall(out, 0);
        out.writeBoolean(negatives != null);
        if (negatives != null) {
            negatives.write(out);
        }
    }

    void read(DataInput in) throws IOException {
        zeros = readSmall(in);
        int bin = 0;
        for (int count = readSmall(in); count > 0; count = readSmall(in)) {
            bin += readSmall(in);
            cover(bin, bin + 1, 64 + weights.length);
            weights[bin - firstBin] = count;
        }
        if (in.readBoolean()) {
            negatives().read(in);
        }
    }

    /** Seven bits to a byte, so that most take one: histograms are the bulk of every checkpoint. */
    private static void writeSmall(DataOutput out, int value) throws IOException {
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            out.writeByte(rest | 0x80);
        }
        out.writeByte(rest);
    }

    private static int readSmall(DataInput in) throws IOException {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            int next = in.readByte();
            value |= (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
