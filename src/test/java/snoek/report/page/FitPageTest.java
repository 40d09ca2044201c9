package snoek.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import snoek.Cli;
import snoek.Runs;
import snoek.input.Text;

class FitPageTest extends InBrowser {
    private static final String MONKFISH = "operating-models/south-african-monkfish/model.yaml";

    @Test
    void aFitShowsItsEstimatesItsMonitorGraphAndWhatMadeIt() throws IOException {
        Path out = show("fit", Runs.HAKE);
        List<Map<String, String>> estimates = Cli.csv(out.resolve("estimates.csv"));
        int cells = 0;
        for (List<List<String>> table : browser.tables("#estimates table")) {
            for (List<String> row : table.subList(1, table.size())) {
                String quantity = "quantity=" + row.get(0).substring(row.get(0).lastIndexOf(' ') + 1);
                assertShows(row.get(1), Cli.number(estimates, "value", quantity));
                assertThat(row.get(1).endsWith("on a bound"))
                        .isEqualTo(
                                !Cli.where(estimates, quantity, "flag=at_bound").isEmpty());
                cells++;
            }
        }
        assertThat(cells).isEqualTo(estimates.size());

        List<Map<String, String>> series = Cli.csv(out.resolve("series.csv"));
        assertThat(browser.plotted("biomass", 0, "Estimate", 1))
                .containsExactly(column(series, "value", "quantity=spawning_biomass"));
        List<Map<String, String>> last = Cli.where(series, "year=2011");
        assertThat(browser.plotted("monitor", 0, "The last year", 0)[0])
                .isCloseTo(
                        Cli.number(last, "value", "quantity=total_biomass")
                                / Cli.number(series, "value", "quantity=total_biomass", "year=1990"),
                        within(1e-9));
        assertThat(browser.plotted("monitor", 0, "The last year", 1)[0])
                .isCloseTo(
                        Cli.number(last, "value", "quantity=catch")
                                / Cli.number(last, "value", "quantity=replacement_yield"),
                        within(1e-9));
        assertThat(browser.texts("h4"))
                .contains("summer_survey", "Residuals", "Selectivity", "Stock and recruits", "Yield curve");
        assertThat(browser.text("main > :last-child")).contains("Seed", Text.sha256(Files.readAllBytes(Runs.HAKE)));
        assertThat(browser.text("#provenance pre")).contains("Apache ECharts", "Apache License");
        browser.assertSound();
    }

    @Test
    void casesStandSideBySideWithTheirBootstrapsAndAssumedDataAreSaidToBe() throws IOException {
        Path cases = Cli.write(
                folder.resolve("cases.yaml"),
                "plain: {}\n'<i>=low': {recruitment.steepness: 0.6, provenance: real, name: Other}\n");
        Path out = show(
                "fit",
                "operating-models/namibian-monkfish/model.yaml",
                "--cases",
                cases,
                "--uncertainty=bootstrap",
                "--replicates=20");
        assertThat(browser.text(".banner")).contains("Partly assumed data");
        assertThat(browser.text("h1")).startsWith("Namibian monkfish");
        List<String> row = browser.tables("#cases table").get(0).get(2);
        assertThat(row.get(0)).isEqualTo("<i>=low");
        assertShows(
                row.get(2), Cli.number(Cli.csv(out.resolve("estimates.csv")), "value", "case=<i>=low", "quantity=aic"));
        browser.choose("case", "<i>=low");
        assertThat(browser.plotted("biomass", 1, "Estimate", 1))
                .containsExactly(
                        column(Cli.csv(out.resolve("series.csv")), "value", "case=<i>=low", "quantity=depletion"));
        assertThat(browser.text("#draws")).contains("bias", "median");
        browser.assertSound();
    }

    @Test
    void aFitWithNoFishLeftGivesNoBiomassAsItsAnswer() throws IOException {
        show("fit", MONKFISH, "--set", "initial_biomass=10", "--set", "replacement_yield=0");
        assertThat(browser.text(".banner")).contains("Not to be trusted");
        assertThat(browser.text(".lead")).contains("no fish are left");
        browser.assertSound();
    }

    @Test
    void aPosteriorHasDensitiesAndTraces() throws IOException {
        Path out = show("fit", MONKFISH, "--uncertainty=mcmc", "--replicates=400");
        assertThat(browser.plotted("tests", 0, "Chain 2", 1))
                .containsExactly(
                        column(Cli.csv(out.resolve("draws.csv")), "value", "quantity=initial_biomass", "chain=2"));
        assertThat(browser.texts("#draws h4")).contains("replacement_yield");
        browser.assertSound();
    }

    @Test
    void aDiagnosisHasEveryVerdictAndItsFigures() throws IOException {
        Path out = show("diagnose", MONKFISH, "--peels=2", "--starts=3", "--replicates=10");
        assertThat(browser.texts("#tests td:last-child"))
                .isEqualTo(Cli.csv(out.resolve("diagnostics.csv")).stream()
                        .map(row -> row.get("verdict"))
                        .toList());
        assertThat(browser.text("#answer")).contains("Retrospective of spawning_biomass");
        assertThat(browser.texts("section:not([hidden]) > h2"))
                .contains("Retrospectives", "Likelihood profiles", "Hindcasts", "Jitter and self-test");
        browser.assertSound();
    }

    @Test
    void aCohortAnalysisHasItsClassesAndItsCurve() throws IOException {
        String lengths = "operating-models/namibian-monkfish-lengths/";
        Path out = show("cohort", lengths + "model.yaml", "--cases", lengths + "cases.yaml");
        browser.choose("case", "1997-1999-m0.2");
        double[] f = column(Cli.csv(out.resolve("classes.csv")), "f", "case=1997-1999-m0.2");
        List<List<String>> table = browser.tables("#classes table").get(0);
        assertThat(table).hasSize(f.length + 1);
        for (int i = 0; i < f.length; i++) {
            assertShows(table.get(i + 1).get(3), f[i]);
        }
        assertThat(browser.plotted("yield", 0, "1997-1999-m0.2", 1))
                .containsExactly(column(Cli.csv(out.resolve("yield-curve.csv")), "yield", "case=1997-1999-m0.2"));
        browser.assertSound();
    }
}
