package snoek.study.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import snoek.study.Conditioned;
import snoek.study.Keeper;
import snoek.study.Unit;
import snoek.study.UnitResult;
import snoek.study.scenario.Scenario;

/** The finished fits and units of a run, in one file: its checkpoint or, of a shard, its result. */
public final class Journal implements Keeper, AutoCloseable {
    static final String EXTENSION = ".snoek";

    private static final String CHECKPOINT = "checkpoint-";
    private static final int KEY_DIGITS = 16;
    private static final Unit LABEL = new Unit(-2, 0, 0, 0);

    final RecordFile records;

    Journal(RecordFile records) {
        this.records = records;
    }

    /** The file is named for the key, so that a mistaken command in the same folder costs no finished work. */
    public static Journal checkpoint(Path folder, Label label, Consumer<String> log) throws IOException {
        return resume(folder.resolve(CHECKPOINT + label.key().substring(0, KEY_DIGITS) + EXTENSION), label, log);
    }

    public static Journal shard(Path folder, Label label, Consumer<String> log) throws IOException {
        return resume(folder.resolve(label.shard().name() + EXTENSION), label, log);
    }

    /** For when the folder holds a whole result. */
    public static void deleteCheckpoints(Path folder) throws IOException {
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(folder, CHECKPOINT + "[0-9a-f]".repeat(KEY_DIGITS) + EXTENSION)) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private static Journal resume(Path file, Label label, Consumer<String> log) throws IOException {
        Journal journal = new Journal(new RecordFile(file, true));
        try {
            journal.keepWhatBelongsTo(label, log);
            return journal;
        } catch (IOException | UncheckedIOException e) {
            journal.close();
            throw e;
        }
    }

    private void keepWhatBelongsTo(Label label, Consumer<String> log) throws IOException {
        Optional<Label> found = label();
        if (found.isPresent()
                && found.get().key().equals(label.key())
                && found.get().shard().equals(label.shard())) {
            if (records.damagedBytes() > 0) {
                log.accept(path() + " is cut off or damaged; the work in its last " + records.damagedBytes()
                        + " bytes is done again.");
                records.dropDamage();
            }
            return;
        }
        if (found.isPresent() || records.damagedBytes() > 0) {
            log.accept(path() + (found.isPresent() ? " is of other inputs or another build" : " can't be read")
                    + ", so its work is done again.");
        }
        records.clear();
        records.put(LABEL, label.bytes());
    }

    Optional<Label> label() {
        return records.has(LABEL) ? Optional.of(Label.parse(get(LABEL))) : Optional.empty();
    }

    public Path path() {
        return records.path();
    }

    /** What a model's fit is kept under: a unit of no trial. */
    public static Unit fitOf(int model) {
        return new Unit(-1, model, 0, 0);
    }

    public boolean has(Unit piece) {
        return records.has(piece);
    }

    public Conditioned fit(int model) {
        return Results.fit(get(fitOf(model)));
    }

    public UnitResult result(Scenario scenario, Unit unit) {
        return Results.unit(get(unit), scenario, unit);
    }

    @Override
    public void fitted(int model, Conditioned fit) {
        put(fitOf(model), Results.bytes(fit));
    }

    @Override
    public void projected(Unit unit, UnitResult result) {
        // A signal to the whole job ends external rules too, and that is no failure of theirs to be kept.
        if (result.byRule().stream().allMatch(tally -> tally.failures() == 0) || !exiting()) {
            put(unit, Results.bytes(result));
        }
    }

    /** Refusing to change its hooks is the only way in which the JVM tells that it has begun to shut down. */
    private static boolean exiting() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    /** Keeps what {@link Results} made of a fit or a unit. */
    public void put(Unit piece, byte[] bytes) {
        try {
            records.put(piece, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(path() + ": " + e.getMessage(), e));
        }
    }

    private byte[] get(Unit piece) {
        try {
            return records.get(piece);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until all of it is on the disk. */
    public void sync() throws IOException {
        records.sync();
    }

    @Override
    public void close() throws IOException {
        records.close();
    }
}
