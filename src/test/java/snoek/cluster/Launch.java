package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test started. Closing it kills it, with its children. */
record Launch(Process process, Path log) implements AutoCloseable {
    static final Path SNOEK = Path.of("snoek").toAbsolutePath();

    /** Only so that a hang ends: nothing here is a test of speed. */
    private static final int PATIENCE_MINUTES = 10;

    /** An array among the words stands for its items. */
    static Launch start(Path scratch, Map<String, String> environment, Object... words) throws IOException {
        Path log = Files.createTempFile(scratch, "process", ".log");
        ProcessBuilder builder = new ProcessBuilder(Stream.of(words)
                .flatMap(word -> word instanceof Object[] several ? Stream.of(several) : Stream.of(word))
                .map(String::valueOf)
                .toList());
        builder.environment().putAll(environment);
        return new Launch(
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
    }

    /** Runs to the end, which must have this status, and returns all that was printed. */
    static String run(int status, Path scratch, Map<String, String> environment, Object... words) throws Exception {
        try (Launch launch = start(scratch, environment, words)) {
            return launch.end(status);
        }
    }

    String end(int status) throws InterruptedException {
        assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                .as(output())
                .isTrue();
        assertThat(process.exitValue()).as(output()).isEqualTo(status);
        return output();
    }

    String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for something that must happen while the process lives. */
    void await(Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (!condition.call()) {
            assertThat(process.isAlive() && System.nanoTime() < end)
                    .as(this::output)
                    .isTrue();
            Thread.sleep(20);
        }
    }

    List<ProcessHandle> descendantsWith(String words) {
        return process.descendants()
                .filter(child -> commandLine(child).contains(words))
                .toList();
    }

    /** The JDK's own cuts a long one short. */
    static String commandLine(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(process.pid()), "cmdline"))
                    .replace('\0', ' ');
        } catch (IOException endedMeanwhile) {
            return "";
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
