package snoek.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import snoek.input.InputException;
import snoek.input.Json;
import snoek.input.Text;

/**
 * A command's output folder. Files are written aside and moved in together, the manifest last, so each appears whole or
 * not at all, and a folder with a manifest holds one command's whole result. A lock keeps out a second command.
 */
public final class ResultFolder implements AutoCloseable {
    public static final String MANIFEST = "manifest.json";

    /** Lists the old files and the new while one replaces the other, so that a kill then leaves no stray table. */
    private static final String REPLACING = ".replacing.json";

    private final Path folder;
    private final Path staging;
    private final FileChannel lockFile;
    private final Map<String, Optional<CsvWriter>> staged = new LinkedHashMap<>();

    /**
     * Makes the folder, and locks it.
     *
     * @throws InputException if the path is a file, or another command is writing there
     */
    public ResultFolder(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("--out: " + folder + " is a file; name a folder");
        }
        this.folder = folder;
        this.staging = folder.resolve(".partial");
        Files.createDirectories(folder);
        this.lockFile = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!locked(lockFile)) {
            lockFile.close();
            throw new InputException(
                    "--out: another snoek is writing to " + folder + "; wait for it, or name another folder");
        }
        discardStaged();
        Files.createDirectories(staging);
    }

    private static boolean locked(FileChannel channel) throws IOException {
        try {
            FileLock lock = channel.tryLock();
            return lock != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    public Path path() {
        return folder;
    }

    /** Starts a table, which stays open until the commit. */
    public CsvWriter table(String name, String... header) {
        CsvWriter table = new CsvWriter(writer(name));
        staged.put(name, Optional.of(table));
        table.row((Object[]) header);
        return table;
    }

    private Writer writer(String name) {
        try {
            return Files.newBufferedWriter(staging.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where to write any other file of the result. */
    public Path file(String name) {
        staged.put(name, Optional.empty());
        return staging.resolve(name);
    }

    /** Where to keep something that is no part of the result. */
    public Path scratch(String name) {
        return staging.resolve(name + ".scratch");
    }

    /** Finishes every file and the manifest, and returns the folder that they wait in, for a report to be drawn from. */
    public Path finish(Manifest manifest, String... filesToCome) throws IOException {
        for (Optional<CsvWriter> table : staged.values()) {
            if (table.isPresent()) {
                table.get().close();
            }
        }
        Stream.of(filesToCome).forEach(this::file);
        Files.writeString(staging.resolve(MANIFEST), manifest.json(staged.keySet()));
        return staging;
    }

    /** Replaces the folder's last result with the one that was {@link #finish finished}. */
    public void commit() throws IOException {
        for (String name : staged.keySet()) {
            flushToDisk(staging.resolve(name));
        }
        flushToDisk(staging.resolve(MANIFEST));
        Set<String> earlier = new LinkedHashSet<>(filesIn(MANIFEST));
        earlier.addAll(filesIn(REPLACING));
        List<String> both =
                Stream.concat(earlier.stream(), staged.keySet().stream()).toList();
        Files.writeString(staging.resolve(REPLACING), Json.line(Map.of("files", both)));
        Files.move(staging.resolve(REPLACING), folder.resolve(REPLACING), StandardCopyOption.ATOMIC_MOVE);
        Files.deleteIfExists(folder.resolve(MANIFEST));
        for (String name : earlier) {
            Files.deleteIfExists(folder.resolve(name));
        }
        for (String name :
                Stream.concat(staged.keySet().stream(), Stream.of(MANIFEST)).toList()) {
            Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.delete(folder.resolve(REPLACING));
    }

    private static void flushToDisk(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    /** What an earlier command wrote here, and nothing else of the user's. */
    private List<String> filesIn(String list) throws IOException {
        Path manifest = folder.resolve(list);
        if (!Files.isRegularFile(manifest)) {
            return List.of();
        }
        try {
            return Json.parse(Text.decode(Files.readAllBytes(manifest)), manifest.toString())
                    .get("files")
                    .items()
                    .stream()
                    .map(name -> name.text(""))
                    .filter(name -> name.matches("[\\w-][\\w.-]*"))
                    .toList();
        } catch (InputException damaged) {
            return List.of();
        }
    }

    private void discardStaged() throws IOException {
        if (Files.isDirectory(staging)) {
            try (Stream<Path> files = Files.list(staging)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(staging);
        }
    }

    /** Drops whatever wasn't committed, and frees the folder. */
    @Override
    public void close() throws IOException {
        try (lockFile) {
            IOException failure = null;
            for (Optional<CsvWriter> table : staged.values()) {
                try {
                    if (table.isPresent()) {
                        table.get().close();
                    }
                } catch (IOException e) {
                    failure = e;
                }
            }
            discardStaged();
            if (failure != null) {
                throw failure;
            }
        }
    }
}
