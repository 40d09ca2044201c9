package snoek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Runs;
import snoek.rules.plan.RuleFormat;
import snoek.simulation.Statistic;

/** Holds the manual's written reference pages in step with the code. */
class ReferencePagesTest {
    @TempDir
    Path folder;

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("docs", name + ".md"));
    }

    private static String firstExample(String name) throws IOException {
        return page(name).split("```(yaml)?", -1)[1];
    }

    @Test
    void everyCommandAndFlagIsListed() throws IOException {
        String commands = page("commands");
        Main.commandLine("").getSubcommands().forEach((name, command) -> {
            assertThat(commands).containsPattern("\\| `" + name + "[ `]");
            command.getCommandSpec()
                    .options()
                    .forEach(option -> assertThat(commands).containsPattern(option.longestName() + "[ `]"));
        });
    }

    @Test
    void everyStatisticAndRuleTypeIsListed() throws IOException {
        assertThat(page("scenarios"))
                .contains(
                        Statistic.words().stream().map(word -> "`" + word + "`").toList());
        String rules = page("rules");
        RuleFormat.SHAPE
                .forms()
                .keySet()
                .forEach(type -> assertThat(rules).containsAnyOf("| `" + type + "` |", "type: " + type));
    }

    @Test
    void theTablesOfARunAndAFitHaveTheListedColumns() throws IOException {
        Runs run = Runs.of(folder, """
                uncertainty: none
                replicates: 2
                projection: {years: 2}
                rules: {r: {type: constant_catch, catch: 1}}
                require: [{statistic: mean_catch, at_most: 2}]
                """, "--trace");
        Cli.ok("fit", Runs.HAKE, "--uncertainty", "hessian", "--replicates", 5, "--out", folder.resolve("fit"));
        try (Stream<Path> files = Stream.concat(Files.list(run.out), Files.list(folder.resolve("fit")))) {
            List<Path> tables =
                    files.filter(file -> file.toString().endsWith(".csv")).toList();
            assertThat(tables).isNotEmpty();
            for (Path table : tables) {
                assertThat(page("commands"))
                        .contains("| `" + table.getFileName() + "` | `"
                                + Files.readAllLines(table).get(0) + "` |");
            }
        }
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        Pattern link = Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
        List<Path> pages;
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            pages = Stream.concat(Stream.of(Path.of("README.md")), docs.filter(Files::isRegularFile))
                    .toList();
        }
        for (Path page : pages) {
            for (MatchResult found :
                    link.matcher(Files.readString(page)).results().toList()) {
                Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
                assertThat(target).as("from %s", page).exists();
                if (!found.group(2).isEmpty()) {
                    assertThat(anchors(target)).as("%s, from %s", target, page).contains(found.group(2));
                }
            }
        }
    }

    private static Stream<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'));
    }

    @Test
    void theOpeningExamplesAreSound() throws IOException {
        Cli.write(folder.resolve("catch.csv"), "year,catch\n2000,3000\n2001,4000\n2002,3500\n");
        Cli.write(folder.resolve("index.csv"), "year,value\n2000,1\n2001,0.9\n2002,0.85\n");
        String root = Path.of("").toAbsolutePath().toString().replace('\\', '/');
        for (String name : List.of("model", "scenarios", "rules")) {
            Path file =
                    Cli.write(folder.resolve(name + ".yaml"), firstExample(name).replace("../", root + "/"));
            assertThat(Cli.ok("check", file).err()).as(name).isEmpty();
        }
    }
}
