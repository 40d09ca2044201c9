package snoek.newcomer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Tools;
import snoek.report.Manifest;

/** Does what the manual's pages say, as they stand. */
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|yaml title=\"([^\"]+)\")\n(.*?)^```$");

    private static Shell shell;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path programs) throws IOException, InterruptedException {
        shell = Shell.installedIn(programs.resolve("My Programs"));
    }

    /** A page's commands in order. A block of YAML with a title is saved under that name. */
    private static String script(String page) throws IOException {
        return BLOCK.matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(2) == null
                        ? block.group(3)
                        : "cat > " + block.group(2) + " <<'END'\n" + block.group(3) + "END\n")
                .collect(Collectors.joining());
    }

    @Test
    void theReadmeGetsFromACloneToARiskTable() throws IOException, InterruptedException {
        Tools.require("git", "rev-parse", "HEAD");
        shell.ok(
                folder,
                "git clone -q " + Manifest.quoted("file://" + Path.of("").toAbsolutePath()) + " 'a clone'");
        Path clone = folder.resolve("a clone");
        // The test command is what is running now.
        assertThat(script("README.md")).contains("mvn verify\n");
        Cli readme = new Shell(clone).ok(clone, script("README.md").replace("mvn verify\n", ""));
        assertThat(readme.out()).contains("Risk of ever falling");
        assertThat(clone.resolve("reports/namibian-hake/risk.csv")).isNotEmptyFile();

        Cli elsewhere =
                new Shell(clone).ok(folder, "snoek init study; snoek run study/scenario.yaml --set replicates=5");
        assertThat(elsewhere.err()).doesNotContain("building");
        assertThat(folder.resolve("reports/scenario/risk.csv")).isNotEmptyFile();
    }

    @Test
    void theTutorialEndsWithARuleThatMeetsItsTarget() throws IOException, InterruptedException {
        Cli tutorial = shell.ok(folder, script("docs/tutorial.md"));
        assertThat(tutorial.err()).doesNotContain("warning");
        assertThat(tutorial.out()).contains("Every requirement is met", "The TAC for 2011 is");
        List<Map<String, String>> tuned = Cli.csv(folder.resolve("mystock/reports/scenario-tune/tuned.csv"));
        assertThat(Cli.number(tuned, "value", "quantity=all.p_ever_below_limit"))
                .isBetween(0.045, 0.055);
        MatchResult carried = Pattern.compile("target_tac: ([0-9]+) # tuned")
                .matcher(Files.readString(folder.resolve("mystock/rule.yaml")))
                .results()
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(carried.group(1)) / Cli.number(tuned, "value", "quantity=target_tac"))
                .as("the value that the page carries on with, over the one that tuning finds")
                .isBetween(0.85, 1.0);
    }

    @Test
    void theInstallPageGivesAWorkingCommand() throws IOException, InterruptedException {
        Files.copy(
                shell.home().resolveSibling("snoek.zip"),
                folder.resolve(shell.home().getFileName() + ".zip"));
        Cli installed = new Shell(folder).ok(folder, script("docs/install.md") + "complete -p snoek");
        assertThat(installed.out())
                .contains(shell.home().getFileName().toString().replace('-', ' '), "-F _complete_snoek");
    }

    @Test
    void theJavaAndRExamplesAgreeWithTheTables() throws IOException, InterruptedException {
        Tools.require("Rscript", "--version");
        String printed = shell.ok(folder, script("docs/java-and-r.md")).out();
        List<Map<String, String>> risks =
                Cli.where(Cli.csv(folder.resolve("from-java/risk.csv")), "model=all", "statistic=p_ever_below_limit");
        List<String> safe = risks.stream()
                .filter(row -> Double.parseDouble(row.get("value")) <= 0.05)
                .map(row -> row.get("rule"))
                .toList();
        assertThat(safe).contains("closed").hasSizeLessThan(risks.size());
        assertThat(printed.lines().filter(line -> line.matches("[a-z]+"))).containsExactlyElementsOf(safe);

        assertThat(folder.resolve("from-r/risk.csv")).hasSameBinaryContentAs(folder.resolve("from-java/risk.csv"));
        assertThat(folder.resolve("from-r/depletion.pdf")).isNotEmptyFile();
        String[] last = printed.lines()
                .filter(line -> line.matches(" *closed +all .*"))
                .findFirst()
                .orElseThrow()
                .strip()
                .split(" +");
        double median = Cli.number(
                Cli.csv(folder.resolve("from-r/trajectories.csv")),
                "p50",
                "rule=closed",
                "model=all",
                "quantity=depletion",
                "year=" + last[2]);
        assertThat(Double.parseDouble(last[4])).isBetween(median - 1e-6, median + 1e-6);
    }

    @Test
    void theArchiveRunsItsStudiesFromAnyFolderAndThroughALink() throws IOException, InterruptedException {
        Cli run = shell.ok(folder, """
                ln -s "$SNOEK_HOME/snoek" link
                ./link run "$SNOEK_HOME/scenarios/namibian-hake.yaml" --set replicates=2 --set grid=null
                """);
        assertThat(run.out()).contains("Risk of ever falling");
        assertThat(folder.resolve("reports/namibian-hake/risk.csv")).isNotEmptyFile();
        assertThat(shell.home().resolve("schemas/model.schema.json")).isNotEmptyFile();
        assertThat(Files.readString(shell.home().resolve("snoek.cmd")))
                .contains("lib\\snoek.jar")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void bashCompletesCommandsAndFlags() throws IOException, InterruptedException {
        Cli completed = shell.ok(folder, """
                set +e
                source <(snoek completion)
                try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_snoek; echo "${COMPREPLY[@]}"; }
                try snoek tu
                try snoek tune --va
                """);
        assertThat(completed.out().lines()).containsExactly("tune", "--vary");
    }

    @Test
    void everyBundledLibraryIsInTheNotices() throws IOException, InterruptedException {
        String notices = Files.readString(shell.home().resolve("licences/README.md"));
        List<String> listed = Pattern.compile("\\| `(\\S+/)` \\|")
                .matcher(notices)
                .results()
                .map(found -> found.group(1))
                .toList();
        List<String> code = shell.ok(folder, "unzip -Z1 \"$SNOEK_HOME/lib/snoek.jar\"")
                .out()
                .lines()
                .filter(name -> name.matches("(?!snoek/).*\\.(class|js)"))
                .map(name -> name.replaceFirst("^META-INF/versions/[0-9]+/", ""))
                .toList();
        assertThat(code).isNotEmpty().allMatch(name -> listed.stream().anyMatch(name::startsWith));
        assertThat(shell.home().resolve("licences/commons-math3/META-INF/NOTICE.txt"))
                .isNotEmptyFile();
    }
}
