package snoek.report;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snoek.study.store.Program;

/** A run as a Slurm job array. No user's text is in an {@code #SBATCH} line, and elsewhere it is quoted for the shell. */
public final class SlurmScripts {
    public static final String SUBMIT = "submit.sh";

    private static final Pattern SLOT = Pattern.compile("@([A-Z]+)@");

    private SlurmScripts() {}

    /** {@code run} are the arguments that every shard's {@code snoek run} has in common. */
    public static void write(ResultFolder folder, int shards, int threads, List<String> run) throws IOException {
        String rules = System.getenv("SNOEK_CLASSPATH");
        Map<String, String> slots = new HashMap<>(Map.of(
                "SHARDS", Integer.toString(shards),
                "THREADS", Integer.toString(threads),
                "FOLDER", quoted(folder.path()),
                "WORKING", quoted(Path.of("")),
                "CLASSPATH",
                        rules == null ? "unset SNOEK_CLASSPATH" : "export SNOEK_CLASSPATH=" + Manifest.quoted(rules),
                "SNOEK", program(),
                "RUN", run.stream().map(Manifest::quoted).collect(Collectors.joining(" "))));
        slots.put("PRELUDE", filled("prelude.sh", slots));
        for (String name : List.of("array.sbatch", "merge.sbatch", SUBMIT)) {
            Files.writeString(folder.file(name), filled(name, slots)).toFile().setExecutable(true);
        }
    }

    private static String quoted(Path path) {
        return Manifest.quoted(path.toAbsolutePath().toString());
    }

    /** The launcher that belongs to this jar or, for a jar on its own, the Java that is running it. */
    private static String program() {
        Path jar = Program.location();
        Path launcher = jar.resolveSibling("../snoek").normalize();
        if (Files.isRegularFile(jar) && Files.isRegularFile(launcher) && Files.isExecutable(launcher)) {
            return quoted(launcher);
        }
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> quoted(Path.of(entry)))
                .collect(Collectors.joining(":"));
        return quoted(Path.of(System.getProperty("java.home"), "bin", "java")) + " ${JAVA_OPTS:-} -cp " + classPath
                + " snoek.cli.Main";
    }

    /** In one pass, so that a user's text which looks like a slot stays as it is. */
    private static String filled(String template, Map<String, String> slots) throws IOException {
        try (InputStream text = requireNonNull(SlurmScripts.class.getResourceAsStream("slurm/" + template))) {
            return SLOT.matcher(new String(text.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
        }
    }
}
