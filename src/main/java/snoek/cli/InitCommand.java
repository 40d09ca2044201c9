package snoek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import snoek.input.Location;
import snoek.report.Manifest;
import snoek.report.TextTable;

/** {@code snoek init}. */
@Command(description = "Writes a small commented study that runs as it is. No file is overwritten.")
final class InitCommand extends SnoekCommand {
    private static final List<String> STUDY =
            List.of("scenario.yaml", "model.yaml", "rule.yaml", "example-catch.csv", "example-index.csv");

    @Parameters(paramLabel = "DIR", description = "The folder: a new one, or one that holds your data.")
    Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        for (String name : STUDY) {
            try (InputStream text = requireNonNull(InitCommand.class.getResourceAsStream("/snoek/starter/" + name))) {
                files.put(name, new String(text.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        files.putAll(FileKind.schemas());
        files.keySet().forEach(name -> checkFree(folder.resolve(name)));
        endReading();
        writeAllOrNone(files);
        out().println(TextTable.printable("A study on simulated data is in " + folder + ". Run it with:"));
        out().println(TextTable.printable(
                "  snoek run " + Manifest.quoted(folder.resolve("scenario.yaml").toString())));
        out().println("Then put your own catches, index and biology in model.yaml.");
        return Status.DONE;
    }

    private void checkFree(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            problems.error(new Location(file.toString(), 0), "is there already; name another folder");
        }
        for (Path above = file.getParent(); above != null; above = above.getParent()) {
            if (Files.exists(above, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(above)) {
                problems.error(new Location(above.toString(), 0), "is not a folder; name another");
            }
        }
    }

    /** Half a study would stand in the way of a second try. */
    private void writeAllOrNone(Map<String, String> files) throws IOException {
        List<Path> made = new ArrayList<>();
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey()).toAbsolutePath();
                Files.createDirectories(requireNonNull(path.getParent()));
                try (Writer writer = Files.newBufferedWriter(path, StandardOpenOption.CREATE_NEW)) {
                    made.add(path);
                    writer.write(file.getValue());
                }
            }
        } catch (IOException e) {
            for (Path path : made) {
                Files.deleteIfExists(path);
            }
            throw e;
        }
    }
}
