package snoek.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Values to and from bytes, field by field. Stored files get passed around, so none of them names a class. */
final class Bytes {
    private Bytes() {}

    interface Writing<T> {
        void write(T value, DataOutputStream out) throws IOException;
    }

    interface Reading<T> {
        T read(DataInputStream in) throws IOException;
    }

    static <T> byte[] of(T value, Writing<T> writing) {
        Sink sink = new Sink();
        try {
            writing.write(value, new DataOutputStream(sink));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Arrays.copyOf(sink.bytes, sink.size);
    }

    static <T> T parse(byte[] bytes, Reading<T> reading) {
        try {
            return reading.read(new DataInputStream(new Source(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void writeBlob(byte[] blob, DataOutputStream out) throws IOException {
        out.writeInt(blob.length);
        out.write(blob);
    }

    static byte[] readBlob(DataInputStream in) throws IOException {
        return in.readNBytes(count(in));
    }

    static void writeText(String text, DataOutputStream out) throws IOException {
        writeBlob(text.getBytes(StandardCharsets.UTF_8), out);
    }

    static String readText(DataInputStream in) throws IOException {
        return new String(readBlob(in), StandardCharsets.UTF_8);
    }

    static void writeNumbers(double[] numbers, DataOutputStream out) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    static double[] readNumbers(DataInputStream in) throws IOException {
        double[] numbers = new double[count(in)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readDouble();
        }
        return numbers;
    }

    static <T> void writeAll(Collection<T> items, Writing<T> writing, DataOutputStream out) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writing.write(item, out);
        }
    }

    static <T> List<T> readAll(Reading<T> reading, DataInputStream in) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = count(in); left > 0; left--) {
            items.add(reading.read(in));
        }
        return items;
    }

    private static int count(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available()) {
            throw new EOFException("a stored list is longer than its record");
        }
        return count;
    }

    /** The JDK's streams over arrays take a lock for every byte, and a unit is written byte by byte. */
    private static final class Sink extends OutputStream {
        private byte[] bytes = new byte[1 << 12];
        private int size;

        @Override
        public void write(int value) {
            if (size == bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * size);
            }
            bytes[size++] = (byte) value;
        }
    }

    private static final class Source extends InputStream {
        private final byte[] bytes;
        private int place;

        Source(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public int read() {
            return place < bytes.length ? bytes[place++] & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int from, int most) {
            int count = Math.min(most, available());
            System.arraycopy(bytes, place, into, from, count);
            place += count;
            return count == 0 && most > 0 ? -1 : count;
        }

        @Override
        public int available() {
            return bytes.length - place;
        }
    }
}
