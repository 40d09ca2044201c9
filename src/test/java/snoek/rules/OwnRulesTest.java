package snoek.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Runs;
import snoek.Tools;

/** The three ways to bring one's own rule, and what happens when one fails. */
public class OwnRulesTest {
    private static final String SMALL = "uncertainty: none\nreplicates: 4\nprojection: {years: 10, last_tac: 180}\n";

    @TempDir
    Path folder;

    /** Throws in every other year. */
    public static final class Moody implements HarvestRule {
        private int calls;

        @Override
        public double tac(Situation situation) {
            if (calls++ % 2 == 1) {
                throw new IllegalStateException("not today");
            }
            return calls;
        }
    }

    @Test
    void aBuiltInAFormulaAJarAndAnRScriptGiveTheSameTable() throws IOException {
        Tools.require("Rscript", "-e", "library(jsonlite)");
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("rule.jar");
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-proc:none",
                                "-cp",
                                "target/classes",
                                "-d",
                                classes.toString(),
                                "examples/java-rule/SurveyTrend.java"))
                .isZero();
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
                .isZero();
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader withJar = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(withJar);
            Runs builtIn =
                    Runs.of(folder, SMALL + "rules: {r: {file: " + Runs.rule("index-slope") + ", set: {gain: 0.8}}}");
            assertThat(builtIn.risk("r", "aav", "value")).isPositive();
            for (String own : List.of("own-formula", "own-java", "own-r")) {
                assertThat(Runs.of(folder, SMALL + "rules: {r: " + Runs.rule(own) + "}", "--allow-external")
                                .text("risk.csv"))
                        .as(own)
                        .isEqualTo(builtIn.text("risk.csv"));
            }
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    @Test
    void aProgramRunsOnlyWhenAllowedAndNeverThroughAShell() {
        Tools.require("touch", "--version");
        Path marker = folder.resolve("a; $(b) *");
        String scenario = SMALL + "rules: {r: {type: external, command: [touch, " + Runs.quoted(marker) + "]}}";
        Runs refused = Runs.attempt(folder, scenario);
        assertThat(refused.cli.status()).isEqualTo(2);
        assertThat(refused.cli.err()).contains("--allow-external");
        Cli.ok("check", Runs.scenario(folder, scenario));
        assertThat(marker).doesNotExist();

        Runs allowed = Runs.attempt(folder, scenario, "--allow-external");
        assertThat(marker).exists();
        assertThat(allowed.cli.status()).isEqualTo(3);
        assertThat(allowed.risk("r", "p_rule_failed", "value")).isEqualTo(1);
        assertThat(allowed.risk("r", "mean_catch", "value")).isLessThanOrEqualTo(180);
    }

    @Test
    void aProgramThatHangsIsEndedAndCounted() {
        Tools.require("sleep", "0");
        Runs run = Runs.attempt(
                folder,
                SMALL + "rules: {r: {type: external, command: [sleep, '600'], timeout: 0.1}}",
                "--allow-external");
        assertThat(run.cli.status()).isEqualTo(3);
        assertThat(run.cli.out()).contains("40 of 40 calls", "no answer within 0.1 s");
    }

    @Test
    void whereARuleFailsLastYearsTacStandsAndItIsCounted() {
        Runs run = Runs.attempt(
                folder,
                SMALL + "rules: {moody: {type: " + Moody.class.getName()
                        + "}, nan: {type: formula, tac: 'log(-1) > 0 ? 1 : 2'}}");
        assertThat(run.cli.status()).isEqualTo(3);
        assertThat(run.path("moody", "tac")).containsExactly(1, 1, 3, 3, 5, 5, 7, 7, 9, 9);
        assertThat(run.risk("moody", "p_rule_failed", "value")).isEqualTo(0.5);
        assertThat(run.path("nan", "tac")).containsOnly(180);
        assertThat(run.cli.out()).contains("20 of 40 calls", "not today");
    }

    @Test
    void aClassThatIsNoRuleIsRefused() {
        Runs run = Runs.attempt(folder, SMALL + "rules: {a: {type: java.lang.Thread}, b: {type: index_slop}}");
        assertThat(run.cli.status()).isEqualTo(2);
        assertThat(run.cli.err()).contains("doesn't implement snoek.rules.HarvestRule", "did you mean 'index_slope'?");
    }
}
