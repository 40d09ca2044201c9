package snoek.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import jdk.jfr.Configuration;
import jdk.jfr.Recording;

/** A Flight Recorder recording of one command. */
public final class Profile implements AutoCloseable {
    private static final Duration SAMPLING = Duration.ofMillis(5);

    private final Recording recording;

    public Profile() throws IOException {
        try {
            recording = new Recording(Configuration.getConfiguration("profile"));
        } catch (ParseException e) {
            throw new IOException("Java's own settings for Flight Recorder can't be read", e);
        }
        recording.enable("jdk.ExecutionSample").withPeriod(SAMPLING);
        // Recordings get passed around, and these can hold passwords.
        for (String event : List.of("InitialEnvironmentVariable", "InitialSystemProperty", "SystemProcess")) {
            recording.disable("jdk." + event);
        }
        recording.start();
    }

    /** Ends the recording. The file appears whole or not at all. */
    public void save(Path file) throws IOException {
        recording.stop();
        Path partial = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            recording.dump(partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    @Override
    public void close() {
        recording.close();
    }
}
