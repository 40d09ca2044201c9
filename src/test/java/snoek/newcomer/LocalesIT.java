package snoek.newcomer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;

class LocalesIT {
    /** The shell makes the folder, since this JVM's own locale may have no accents. Turkish has its own small I. */
    private static final String STUDY = """
            export JAVA_OPTS='-Duser.language=%s -Duser.country=%s'
            place="$PWD/%s"
            export LC_ALL=%s
            cp -r study "$place"
            cp -r "$SNOEK_HOME" "$place/snoek"
            snoek="$place/snoek/snoek"
            "$snoek" fit "$place/model.yaml" --uncertainty HESSIAN --replicates 20 --out "$place/out/fit"
            "$snoek" run "$place/scenario.yaml" --set replicates=5 --out "$place/out/run"
            "$snoek" advise "$place/model.yaml" "$place/rule.yaml" --last-tac 4200.5 --out "$place/out/advise"
            cd "$place/out"
            cksum */*.csv
            """;

    @Test
    void everyTableAndSummaryIsTheSameInAnyLocaleAndFolder(@TempDir Path folder)
            throws IOException, InterruptedException {
        Shell shell = Shell.installedIn(folder.resolve("programs"));
        Starter.in(folder.resolve("study"))
                .replace("example-index.csv", "year,value", "YEAR,INDEX")
                .replace("scenario.yaml", "  closed:", "  fermé:");
        String plain =
                shell.ok(folder, STUDY.formatted("en", "US", "plain", "C")).out();
        assertThat(plain).contains("run/risk.csv", "fit/intervals.csv", "advise/advice.csv", "fermé");
        for (List<String> place : List.of(
                List.of("de", "DE", "Größe & Fänge", "C"),
                List.of("tr", "TR", "İstavrit (ığ)", "C.UTF-8"),
                List.of("ar", "EG", "l'été", "not_INSTALLED.UTF-8"))) {
            Cli other = shell.ok(folder, STUDY.formatted(place.toArray()));
            assertThat(other.out()).as(place.toString()).isEqualTo(plain);
        }
    }
}
