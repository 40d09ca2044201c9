package snoek;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import snoek.cli.Main;

/** Runs a command as a user would, in this JVM, and reads what it wrote. */
public record Cli(int status, String out, String err) {

    public static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Stream.of(arguments).map(String::valueOf).toList(), new PrintWriter(out), new PrintWriter(err));
        return new Cli(status, out.toString(), err.toString());
    }

    /** The same, for a command that must succeed. */
    public static Cli ok(Object... arguments) {
        Cli result = run(arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    public static List<Map<String, String>> csv(Path file) {
        try (BufferedReader reader = Files.newBufferedReader(file)) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows that meet every {@code column=value}. */
    public static List<Map<String, String>> where(List<Map<String, String>> rows, String... conditions) {
        return rows.stream()
                .filter(row -> Stream.of(conditions)
                        .map(one -> one.split("=", 2))
                        .allMatch(pair -> row.get(pair[0]).equals(pair[1])))
                .toList();
    }

    /** A column of the one row that meets every {@code column=value}. */
    public static double number(List<Map<String, String>> rows, String column, String... conditions) {
        List<Map<String, String>> found = where(rows, conditions);
        assertThat(found).as(String.join(" ", conditions)).hasSize(1);
        return Double.parseDouble(found.get(0).get(column));
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
