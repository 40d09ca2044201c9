package snoek.newcomer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.Snoek;

class InitTest {
    @TempDir
    Path folder;

    @Test
    void theStudyRunsAsItIsAndSaysThatItsDataAreSimulated() {
        Cli.ok("init", folder.resolve("new/study"));
        Snoek study = Snoek.run(
                folder.resolve("out"),
                "run",
                folder.resolve("new/study/scenario.yaml").toString());
        assertThat(study.status()).as(study.messages()).isZero();
        assertThat(study.messages()).doesNotContain("warning");
        assertThat(study.summary()).contains("Every fit converged", "SIMULATED");
        assertThat(Cli.number(study.table("risk"), "value", "rule=closed", "model=all", "statistic=mean_catch"))
                .isZero();
    }

    @Test
    void theFitCoversTheStockThatTheDataWereDrawnFrom() {
        Cli.ok("init", folder);
        Snoek fit = Snoek.run(
                folder.resolve("out"), "fit", folder.resolve("model.yaml").toString());
        String k = "quantity=unfished_spawning_biomass";
        double sd = Cli.number(fit.table("estimates"), "sd", k);
        assertThat(sd).isLessThan(10_000);
        assertThat(Cli.number(fit.table("estimates"), "value", k)).isBetween(66_000 - 2 * sd, 66_000 + 2 * sd);
    }

    @Test
    void everyLineThatIsCommentedOutWorks() throws IOException {
        Cli.ok("init", folder);
        for (String name : new String[] {"model.yaml", "scenario.yaml"}) {
            String text = Files.readString(folder.resolve(name));
            String all = text.replaceAll("(?m)^( *)# ( *[a-z_]+:)", "$1$2");
            assertThat(all).isNotEqualTo(text);
            Cli.write(folder.resolve(name), all);
        }
        assertThat(Cli.ok("check", folder.resolve("scenario.yaml")).out())
                .contains("models: 9, rules: 4, trials: 2, data: SIMULATED).");
    }

    @Test
    void nothingIsOverwrittenAndNothingHalfWritten() {
        Path own = Cli.write(folder.resolve("rule.yaml"), "mine");
        Cli refused = Cli.run("init", folder);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("rule.yaml: is there already");
        assertThat(own).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly("rule.yaml");
        assertThat(Cli.run("init", own.resolve("study")).err()).contains("rule.yaml: is not a folder");
    }

    @Test
    void theEntryClassThrowsForBadInput() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Snoek.run(folder.resolve("out"), "fit", "nowhere.yaml"))
                .withMessageContaining("there is no file nowhere.yaml");
        assertThat(folder).isEmptyDirectory();
    }
}
