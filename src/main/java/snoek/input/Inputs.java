package snoek.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Every file that a command reads, each read once, and the mistakes found in them. */
public final class Inputs {
    private final Problems problems = new Problems();
    private final Map<String, byte[]> files;
    private final boolean fromDisk;
    private final UnaryOperator<Path> onDisk;
    private final Map<String, Optional<?>> parsed = new HashMap<>();

    public Inputs() {
        this(Map.of(), true, Path::toAbsolutePath);
    }

    /** Inputs that travelled as {@link #files()}: nothing is read from disk. */
    public Inputs(Map<String, byte[]> files) {
        this(files, Path::toAbsolutePath);
    }

    /** The same, where an external rule is to run: {@code onDisk} says where its program can open each file. */
    public Inputs(Map<String, byte[]> files, UnaryOperator<Path> onDisk) {
        this(files, false, onDisk);
    }

    private Inputs(Map<String, byte[]> files, boolean fromDisk, UnaryOperator<Path> onDisk) {
        this.files = new LinkedHashMap<>(files);
        this.fromDisk = fromDisk;
        this.onDisk = onDisk;
    }

    /** The same files with a list of mistakes of its own, for a reading whose mistakes aren't the user's concern. */
    public synchronized Inputs aside() {
        return new Inputs(files, fromDisk, onDisk);
    }

    public boolean travelled() {
        return !fromDisk;
    }

    /** Where another program can open a file. */
    public Path onDisk(Path file) {
        return onDisk.apply(file);
    }

    public Problems problems() {
        return problems;
    }

    /** The bytes of each file read so far, by its path. */
    public synchronized Map<String, byte[]> files() {
        return new LinkedHashMap<>(files);
    }

    /** Counts among the files read some that came inside another, as a scenario does in its shards. */
    public synchronized void include(Map<String, byte[]> carried) {
        files.putAll(carried);
    }

    /** The file that a value names, relative to the file that the value is in. Either slash parts folders. */
    public Optional<Path> resolve(Node name) {
        if (!name.isScalar()) {
            return Optional.empty();
        }
        try {
            Path path = name.home().resolveSibling(name.text().replace('\\', '/'));
            // Dropping "folder/.." would change the meaning where the folder is a link.
            return Optional.of(sameFile(path, path.normalize()) ? path.normalize() : path);
        } catch (InvalidPathException e) {
            problems.error(name, Text.quoted(name.text()) + " can't be a file's name");
            return Optional.empty();
        }
    }

    private synchronized boolean sameFile(Path path, Path shorter) {
        if (!fromDisk) {
            return !files.containsKey(path.toString());
        }
        try {
            return !Files.exists(path) || Files.isSameFile(path, shorter);
        } catch (IOException shorterIsMissing) {
            return false;
        }
    }

    /** A file's bytes, or else a mistake reported at the place that asked for it. */
    public synchronized Optional<byte[]> bytes(Path file, Node askedBy, int mostBytes) {
        byte[] known = files.get(file.toString());
        if (known != null) {
            return Optional.of(known);
        }
        if (!fromDisk || !Files.isRegularFile(file)) {
            problems.error(
                    askedBy, Files.isDirectory(file) ? file + " is a folder, not a file" : "there is no file " + file);
            return Optional.empty();
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                problems.error(askedBy, file + " is larger than the limit of " + (mostBytes >> 20) + " MB");
                return Optional.empty();
            }
            files.put(file.toString(), bytes);
            return Optional.of(bytes);
        } catch (IOException e) {
            problems.error(askedBy, file + " can't be read: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Parses something once, however many models of a grid use it. A failure is not kept, so each user reports it. */
    @SuppressWarnings("unchecked") // A key is only ever used with one type.
    public synchronized <T> Optional<T> once(String key, Supplier<Optional<T>> parse) {
        Optional<T> result = (Optional<T>) parsed.getOrDefault(key, Optional.empty());
        if (result.isEmpty()) {
            result = parse.get();
            parsed.put(key, result);
        }
        return result;
    }

    /** The YAML file named on the command line. */
    public Document document(Path file) {
        return document(file, Node.scalar(Node.Kind.TEXT, "", new Location(file.toString(), 0)));
    }

    /** The YAML file that a value names. */
    public Document document(Node name) {
        return resolve(name)
                .map(file -> document(file, name))
                .orElseGet(() -> new Document(name.home(), name.asBroken()));
    }

    private Document document(Path file, Node askedBy) {
        Node root = once(
                        "yaml " + file,
                        () -> bytes(file, askedBy, Limits.YAML_BYTES).map(bytes -> yaml(bytes, file.toString())))
                .orElseGet(askedBy::asBroken);
        return new Document(file, root);
    }

    private Node yaml(byte[] bytes, String file) {
        if (Text.needsCodePage(bytes)) {
            problems.warn(
                    new Location(file, 0),
                    "this is not UTF-8, so it is read as Windows-1252; if its letters come out wrong, save it as UTF-8");
        }
        Node root = Yaml.parse(Text.decode(bytes), file, problems);
        if (!root.given()) {
            problems.error(new Location(file, 0), "there is nothing in it");
            return root.asBroken();
        }
        return root;
    }
}
