package snoek.study.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a run's files on an executor's disk, for an external rule's program to open. Where the driver's own are in
 * sight they are used, with whatever lies beside them; otherwise copies are laid out in the same way.
 */
final class Unpacker implements UnaryOperator<Path> {
    private final Map<String, byte[]> files;
    private final Path driverFolder;
    private @Nullable Path root;

    Unpacker(Map<String, byte[]> files, Path driverFolder) {
        this.files = files;
        this.driverFolder = driverFolder;
    }

    @Override
    public synchronized Path apply(Path file) {
        try {
            if (root == null) {
                root = inSight() ? requireNonNull(driverFolder.getRoot()) : unpack();
            }
            return root.getParent() == null ? driverFolder.resolve(file) : under(root, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean inSight() throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path original = driverFolder.resolve(file.getKey());
            if (!Files.isRegularFile(original)
                    || !Files.isReadable(original)
                    || !Arrays.equals(Files.readAllBytes(original), file.getValue())) {
                return false;
            }
        }
        return true;
    }

    private Path unpack() throws IOException {
        // An executor's working folder is its own, and Spark clears it away.
        Path folder = Files.createTempDirectory(Path.of("").toAbsolutePath(), "snoek-inputs");
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path copy = under(folder, Path.of(file.getKey()));
            Files.createDirectories(requireNonNull(copy.getParent()));
            Files.write(copy, file.getValue()).toFile().setExecutable(true);
        }
        return folder;
    }

    private Path under(Path folder, Path file) {
        Path absolute = driverFolder.resolve(file).normalize();
        return folder.resolve(requireNonNull(absolute.getRoot()).relativize(absolute));
    }
}
