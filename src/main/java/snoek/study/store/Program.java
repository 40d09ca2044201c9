package snoek.study.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import snoek.input.Text;
import snoek.rules.kinds.ClassRule;
import snoek.study.scenario.Scenario;

/** The code that results depend on. A version's number isn't enough: a clone is rebuilt many times under one. */
public final class Program {
    private static final class Own {
        static final String FINGERPRINT = fingerprint(List.of(location()));
    }

    private Program() {}

    /** The jar, or the folder of classes, that snoek runs from. */
    public static Path location() {
        return locationOf(Program.class);
    }

    private static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("can't tell where " + type.getName() + " was loaded from", e);
        }
    }

    public static String fingerprint() {
        return Own.FINGERPRINT;
    }

    /** The jars and folders of a scenario's Java rules, with the libraries in SNOEK_CLASSPATH that they may call. */
    public static List<Path> ruleCode(Scenario scenario) {
        Set<Path> places = new LinkedHashSet<>();
        for (Scenario.Candidate rule : scenario.rules()) {
            if (!rule.procedure().type().equals("external")
                    && rule.procedure().sources().get() instanceof ClassRule own) {
                places.add(locationOf(own.type()));
            }
        }
        if (!places.isEmpty()) {
            for (String entry : Objects.requireNonNullElse(System.getenv("SNOEK_CLASSPATH"), "")
                    .split(File.pathSeparator, -1)) {
                expanded(entry).map(Program::canonical).forEach(places::add);
            }
        }
        return List.copyOf(places);
    }

    private static Path canonical(File file) {
        try {
            return file.getCanonicalFile().toPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<File> expanded(String entry) {
        if (!entry.endsWith("*")) {
            return Stream.of(new File(entry)).filter(File::exists);
        }
        File[] jars =
                new File(entry.substring(0, entry.length() - 1) + ".").listFiles((in, name) -> name.endsWith(".jar"));
        return jars == null ? Stream.empty() : Stream.of(jars).sorted();
    }

    /** A jar lists a checksum for each entry, so none of it need be unpacked, and the time of the build is left out. */
    static String fingerprint(List<Path> places) {
        List<String> entries = new ArrayList<>();
        try {
            for (Path place : places) {
                if (Files.isDirectory(place)) {
                    listClasses(place, entries);
                } else {
                    listJar(place, entries);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Collections.sort(entries);
        // Two checksums of 32 bits each take a fraction of the time that a cold SHA-256 takes over so long a list.
        String all = String.join("\n", entries);
        return Text.sha256((checksum(all.getBytes(StandardCharsets.UTF_8)) + " " + all.hashCode())
                .getBytes(StandardCharsets.UTF_8));
    }

    private static void listJar(Path jar, List<String> entries) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && !entry.getName().startsWith("META-INF/")) {
                    entries.add(entry.getName() + " " + entry.getCrc());
                }
            }
        }
    }

    /** Classes alone: such a folder may well hold the results too. */
    private static void listClasses(Path folder, List<String> entries) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                entries.add(folder.relativize(file) + " " + checksum(Files.readAllBytes(file)));
            }
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }
}
