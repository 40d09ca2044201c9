package snoek.simulation.tally;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * How many values fell in each bin. Bins are 1/128 of a power of two wide, so that a bin's middle is within 0.4% of all
 * that is in it, and a value's bin is its top bits. Adding counts loses nothing, so the order of the work can't change
 * a quantile.
 */
final class Counts {
    private static final int DROPPED_BITS = 45;
    /** Anything under this edge of a bin, about 10⁻¹⁵, counts as zero, or a stock that dies out would fill thousands of bins. */
    private static final double SMALLEST = 0x1p-50;

    private static final int[] EMPTY = new int[0];

    int[] counts = EMPTY;
    int firstBin;
    int zeros;

    /** Of the negative values, with their sign turned. */
    @Nullable
    Counts negatives;

    static int binOf(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> DROPPED_BITS);
    }

    static double middleOf(int bin) {
        return Double.longBitsToDouble(((long) bin << DROPPED_BITS) + (1L << (DROPPED_BITS - 1)));
    }

    void add(double value) {
        if (value <= -SMALLEST) {
            negatives().add(-value);
        } else if (value < SMALLEST) {
            zeros++;
        } else if (Double.isFinite(value)) {
            cover(binOf(value), binOf(value) + 1, 64);
            counts[binOf(value) - firstBin]++;
        }
    }

    private Counts negatives() {
        if (negatives == null) {
            negatives = new Counts();
        }
        return negatives;
    }

    private void cover(int from, int to, int margin) {
        if (counts.length > 0 && from >= firstBin && to <= firstBin + counts.length) {
            return;
        }
        int start = Math.max(binOf(SMALLEST), counts.length > 0 && from >= firstBin ? firstBin : from - margin);
        int end = counts.length > 0 && to <= firstBin + counts.length ? firstBin + counts.length : to + margin;
        int[] wider = new int[end - start];
        System.arraycopy(counts, 0, wider, counts.length == 0 ? 0 : firstBin - start, counts.length);
        counts = wider;
        firstBin = start;
    }

    void add(Counts other) {
        zeros += other.zeros;
        if (other.counts.length > 0) {
            cover(other.firstBin, other.firstBin + other.counts.length, 0);
            for (int i = 0; i < other.counts.length; i++) {
                counts[other.firstBin - firstBin + i] += other.counts[i];
            }
        }
        if (other.negatives != null) {
            negatives().add(other.negatives);
        }
    }

    /** Each bin in use is written as its count and its distance from the one before. */
    void write(DataOutput out) throws IOException {
        writeSmall(out, zeros);
        int last = 0;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                writeSmall(out, counts[i]);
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
            cover(bin, bin + 1, 64 + counts.length);
            counts[bin - firstBin] = count;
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
