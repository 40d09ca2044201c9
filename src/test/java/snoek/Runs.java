package snoek;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Small scenarios on the hake, written in a test's own folder and run as a user would. */
public final class Runs {
    public static final Path HAKE =
            Path.of("operating-models/namibian-hake/model.yaml").toAbsolutePath();

    public final Cli cli;
    public final Path out;

    private Runs(Cli cli, Path out) {
        this.cli = cli;
        this.out = out;
    }

    public static String quoted(Path path) {
        return "'" + path.toAbsolutePath().toString().replace("'", "''") + "'";
    }

    /** A shipped rule file, as a scenario names it. */
    public static String rule(String name) {
        return quoted(Path.of("harvest-rules", name + ".yaml"));
    }

    /** A scenario on the hake, unless the text names a model of its own. */
    public static Path scenario(Path folder, String text) {
        try {
            Path own = Files.createTempDirectory(folder, "study");
            return Cli.write(
                    own.resolve("scenario.yaml"),
                    text + (text.startsWith("model:") ? "" : "\nmodel: " + quoted(HAKE) + "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Runs attempt(Path folder, String text, Object... flags) {
        Path scenario = scenario(folder, text);
        Path out = scenario.resolveSibling("out");
        return new Runs(
                Cli.run(Stream.concat(Stream.of("run", scenario, "--out", out), Stream.of(flags))
                        .toArray()),
                out);
    }

    public static Runs of(Path folder, String text, Object... flags) {
        Runs run = attempt(folder, text, flags);
        assertThat(run.cli.status()).as(run.cli.err()).isZero();
        return run;
    }

    public List<Map<String, String>> table(String name) {
        return Cli.csv(out.resolve(name + ".csv"));
    }

    public String text(String name) {
        try {
            return Files.readString(out.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A column of a rule's statistic over all models and years of the reference trial. */
    public double risk(String rule, String statistic, String column) {
        return Cli.number(
                table("risk"),
                column,
                "trial=reference",
                "rule=" + rule,
                "model=all",
                "period=all",
                "statistic=" + statistic);
    }

    /** A column of a rule's trajectory over all models of the reference trial, year by year. */
    public double[] path(String rule, String quantity, String column) {
        return Cli.where(table("trajectories"), "trial=reference", "rule=" + rule, "model=all", "quantity=" + quantity)
                .stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }

    public double[] path(String rule, String quantity) {
        return path(rule, quantity, "mean");
    }

    /** The hake's base value in its reference file. */
    public static double hake(String quantity) {
        return Cli.number(Cli.csv(reference("reference")), "value", "case=base", "quantity=" + quantity);
    }

    public static Path reference(String name) {
        return Path.of("src/test/resources/reference/namibian-hake", name + ".csv");
    }
}
