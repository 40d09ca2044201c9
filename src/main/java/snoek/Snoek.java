package snoek;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import snoek.cli.Main;

/**
 * One command, run in this JVM, and what it wrote.
 *
 * <pre>{@code
 * Snoek study = Snoek.run(Path.of("results"), "run", "scenario.yaml", "--set", "replicates=500");
 * if (study.status() != 3) {
 *     List<Map<String, String>> risks = study.table("risk");
 * }
 * }</pre>
 *
 * <p>Commands may run side by side on several threads, each with a folder of its own.
 */
public final class Snoek {
    private final Path folder;
    private final int status;
    private final String summary;
    private final String messages;

    private Snoek(Path folder, int status, String summary, String messages) {
        this.folder = folder;
        this.status = status;
        this.summary = summary;
        this.messages = messages;
    }

    /**
     * Runs a command that writes results, such as {@code run}, {@code fit}, {@code tune} or {@code advise}.
     *
     * @param folder where the results go, as with {@code --out}
     * @param arguments all that would follow {@code snoek} on the command line, but for {@code --out}
     * @return the finished command
     * @throws IllegalArgumentException for bad input, with every mistake; nothing is written
     * @throws IllegalStateException for a fault of the program or the machine
     */
    public static Snoek run(Path folder, String... arguments) {
        List<String> line = new ArrayList<>(List.of(arguments));
        line.add("--out=" + folder);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(line, new PrintWriter(out), new PrintWriter(err));
        return switch (status) {
            case 1 -> throw new IllegalStateException(err.toString().strip());
            case 2 -> throw new IllegalArgumentException(err.toString().strip());
            default -> new Snoek(folder, status, out.toString(), err.toString());
        };
    }

    /**
     * How the command ended. Look at it before using a table.
     *
     * @return 0 if all is well, 3 if the results are not to be trusted, or 4 if a requirement isn't met
     */
    public int status() {
        return status;
    }

    /**
     * What the command prints for a reader, such as the risk table. Its wording may change.
     *
     * @return the text of standard output
     */
    public String summary() {
        return summary;
    }

    /**
     * The warnings and failures. Their wording may change.
     *
     * @return the text of standard error
     */
    public String messages() {
        return messages;
    }

    /**
     * Reads one of the result's tables.
     *
     * @param name its file's name without {@code .csv}, such as {@code risk} or {@code estimates}
     * @return its rows, each from a column's header to its cell; an empty cell means none
     * @throws UncheckedIOException if there is no such table, or it can't be read
     */
    public List<Map<String, String>> table(String name) {
        try (Reader text = Files.newBufferedReader(folder.resolve(name + ".csv"))) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(text).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
