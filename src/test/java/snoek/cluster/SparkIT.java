package snoek.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Runs;

/** Real Spark, with executors in JVMs of their own, on loopback. */
@EnabledOnOs(OS.LINUX)
class SparkIT {
    private static final String EXECUTOR = "CoarseGrainedExecutorBackend";
    private static final Path JAR = Path.of("target/snoek.jar").toAbsolutePath();
    private static final String SPARK_HOME = Objects.requireNonNullElse(
            System.getenv("SPARK_HOME"),
            Path.of("target/spark").toAbsolutePath().toString());

    @TempDir
    Path folder;

    @BeforeAll
    static void theLauncherFetchesSparkAndAMistypedMasterIsBadInput(@TempDir Path scratch) throws Exception {
        assertThat(Launch.run(
                        2,
                        scratch,
                        Map.of(),
                        Launch.SNOEK,
                        "run",
                        Trials.quick(scratch),
                        "--spark",
                        "locl",
                        "--out",
                        scratch.resolve("out")))
                .contains("'locl' is no Spark master", "1 mistake.");
    }

    @Test
    void sparkIsNoPartOfTheJar() throws Exception {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.stream().filter(entry -> entry.getName().matches("(org/apache/spark|scala)/.*")))
                    .isEmpty();
        }
        Cli without = Cli.run("run", Trials.quick(folder), "--spark", "local", "--out", folder.resolve("out"));
        assertThat(without.status()).isEqualTo(2);
        assertThat(without.err()).contains("Spark is not on the class path");
    }

    @Test
    void twoExecutorsGiveTheSameBytesThoughTheInputsAreGoneAndOneIsKilled() throws Exception {
        Path inputs = Trials.copyOfInputs(folder.resolve("inputs"));
        Path out = folder.resolve("out");
        Object[] command = Trials.small(
                "run", inputs.resolve(Trials.ROBUSTNESS), "--spark", "local-cluster[2,1,1024]", "--out", out);
        try (Launch driver = Launch.start(folder, Map.of(), Launch.SNOEK, command)) {
            driver.await(() -> Trials.keptBytes(out) > 0);
            Files.move(inputs, folder.resolve("out-of-sight"));
            driver.await(() -> Trials.keptBytes(out) > Trials.SOME_UNITS);
            List<ProcessHandle> executors = driver.descendantsWith(EXECUTOR);
            assertThat(executors).hasSize(2);
            executors.get(0).destroyForcibly();
            assertThat(driver.end(0)).contains("Lost executor");
        }
        assertThat(Trials.tables(out)).isEqualTo(Trials.expected(folder));
    }

    /** {@code bin/spark-submit} is a script that starts this class. */
    @Test
    void theSameJarRunsUnderSparkSubmitAndCarriesAUsersOwnRules() throws Exception {
        Path rules = folder.resolve("rules.jar");
        String classes = folder.resolve("classes").toString();
        tool("javac", "-cp", JAR.toString(), "-d", classes, "examples/java-rule/SurveyTrend.java");
        tool("jar", "cf", rules.toString(), "-C", classes, ".");
        Path scenario = Runs.scenario(folder, """
                uncertainty: none
                replicates: 60
                projection: {years: 2, recruitment: {sigma: 0.5}}
                rules:
                  java: {type: SurveyTrend, parameters: {gain: 0.8}}
                  script: {type: external, command: [sh, rule.sh]}
                """);
        Cli.write(scenario.resolveSibling("rule.sh"), "while read -r line; do echo '{\"tac\": 123}'; done\n");
        Object[] run = {"run", scenario, "--allow-external", "--out"};
        Launch.run(
                0, folder, Map.of("SNOEK_CLASSPATH", rules.toString()), Launch.SNOEK, run, folder.resolve("threads"));

        Path out = folder.resolve("out");
        try (Launch driver = Launch.start(
                folder,
                Map.of("SPARK_HOME", SPARK_HOME, "SPARK_SCALA_VERSION", "2.13", "SPARK_LOCAL_IP", "127.0.0.1"),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                new Object[] {
                    "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED", "--add-opens=java.base/java.nio=ALL-UNNAMED"
                },
                new Object[] {"-cp", SPARK_HOME + "/jars/*", "org.apache.spark.deploy.SparkSubmit"},
                new Object[] {
                    "--master", "local-cluster[1,1,1024]", "--conf", "spark.ui.enabled=false", "--jars", rules, JAR
                },
                run,
                out)) {
            driver.await(() -> Trials.keptBytes(out) > 0);
            Files.move(scenario.getParent(), folder.resolve("out-of-sight"));
            driver.await(() -> !driver.descendantsWith(EXECUTOR).isEmpty());
            driver.end(0);
        }
        assertThat(Trials.tables(out)).isEqualTo(Trials.tables(folder.resolve("threads")));
        assertThat(Cli.number(Cli.csv(out.resolve("risk.csv")), "value", "rule=script", "statistic=mean_catch"))
                .isEqualTo(123);
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
