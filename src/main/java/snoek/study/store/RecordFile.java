package snoek.study.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import snoek.study.Unit;

/**
 * A file that only grows, by records that are each checked. However its writer ends, it is whole up to some record.
 *
 * <p>It opens with the word {@code snoekwrk} and the format's number. A record is a head (the four numbers of its name,
 * the length and checksum of its body, and the checksum of those six) and then the body.
 */
final class RecordFile implements AutoCloseable {
    static final int FORMAT = 1;

    private static final byte[] MAGIC = "snoekwrk".getBytes(StandardCharsets.US_ASCII);
    private static final int START = MAGIC.length + Integer.BYTES;
    private static final int HEAD = 7 * Integer.BYTES;
    /** A write outlives a killed process at once. Only a power cut needs the disk to be waited for, which is slow. */
    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(10);

    private record Entry(Unit name, byte[] body) {}

    private final Path path;
    /** No channel, which one interrupted thread would close for all. */
    private final RandomAccessFile file;

    private final Map<Unit, Long> places = new HashMap<>();
    private int format;
    private long end;
    private long synced = System.nanoTime();

    /** Finds the records, up to the first that is damaged or cut off. */
    RecordFile(Path path, boolean writable) throws IOException {
        this.path = path;
        this.file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
        try {
            scan();
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    private void scan() throws IOException {
        byte[] start = new byte[START];
        if (file.read(start) < START || !Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            return;
        }
        format = ByteBuffer.wrap(start).getInt(MAGIC.length);
        end = START;
        for (Entry entry = format == FORMAT ? entryAt(end) : null; entry != null; entry = entryAt(end)) {
            places.put(entry.name(), end);
            end += HEAD + entry.body().length;
        }
    }

    private @Nullable Entry entryAt(long place) throws IOException {
        long room = file.length() - place - HEAD;
        if (room < 0) {
            return null;
        }
        ByteBuffer head = ByteBuffer.allocate(HEAD);
        file.seek(place);
        file.readFully(head.array());
        Unit name = new Unit(head.getInt(), head.getInt(), head.getInt(), head.getInt());
        int length = head.getInt();
        int bodyChecksum = head.getInt();
        if (head.getInt() != checksum(head.array(), HEAD - Integer.BYTES) || length < 0 || length > room) {
            return null;
        }
        byte[] body = new byte[length];
        file.readFully(body);
        return checksum(body, length) == bodyChecksum ? new Entry(name, body) : null;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    Path path() {
        return path;
    }

    /** 0 for a file that is none of ours. */
    synchronized int format() {
        return format;
    }

    /** How many bytes follow the last whole record. */
    synchronized long damagedBytes() throws IOException {
        return file.length() - end;
    }

    synchronized void dropDamage() throws IOException {
        file.setLength(end);
    }

    synchronized void clear() throws IOException {
        places.clear();
        file.setLength(0);
        file.seek(0);
        file.write(ByteBuffer.allocate(START).put(MAGIC).putInt(FORMAT).array());
        format = FORMAT;
        end = START;
    }

    synchronized boolean has(Unit name) {
        return places.containsKey(name);
    }

    synchronized byte[] get(Unit name) throws IOException {
        Long place = places.get(name);
        Entry entry = place == null ? null : entryAt(place);
        if (entry == null || !entry.name().equals(name)) {
            throw new IOException(path + " changed while it was being read");
        }
        return entry.body();
    }

    synchronized void put(Unit name, byte[] body) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(HEAD + body.length)
                .putInt(name.trial())
                .putInt(name.model())
                .putInt(name.firstReplicate())
                .putInt(name.replicates())
                .putInt(body.length)
                .putInt(checksum(body, body.length));
        record.putInt(checksum(record.array(), HEAD - Integer.BYTES)).put(body);
        file.seek(end);
        file.write(record.array());
        places.put(name, end);
        end += record.capacity();
        if (System.nanoTime() - synced > SYNC_NANOS) {
            sync();
        }
    }

    synchronized void sync() throws IOException {
        file.getFD().sync();
        synced = System.nanoTime();
    }

    @Override
    public synchronized void close() throws IOException {
        file.close();
    }
}
