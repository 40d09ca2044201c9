package snoek.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import snoek.Cli;
import snoek.Runs;
import snoek.Tools;
import snoek.simulation.Statistic;

class RunPageTest extends InBrowser {
    private static final String MONKFISH =
            "model: " + Runs.quoted(Path.of("operating-models/south-african-monkfish/model.yaml")) + "\n";
    private static final String TRIALS = """
            grid:
              steepness: {set: recruitment.steepness, levels: [0.35, 0.7]}
              start: {set: initial_depletion, levels: [0.8, 1], weights: [1, 3]}
            uncertainty: none
            replicates: 40
            projection: {years: 12, recruitment: {sigma: 0.5}}
            rules:
              high: {type: constant_catch, catch: 260}
              low: {type: constant_catch, catch: 40}
              f: {type: constant_f, f: 0.3, assessment: {method: perfect}}
            periods: {short: [2012, 2015]}
            reference_points: {limit: {depletion: 0.08}, reference_year: 1990}
            trials: {overcatch: {projection: {implementation.bias: 1.4}}}
            require: [{statistic: mean_catch, period: short, at_least: 50}]
            """;

    private Path run(String scenario) throws IOException {
        return show("run", Runs.scenario(folder, scenario));
    }

    private static String joined(int count, String between, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(between));
    }

    /** Every cell of some of the risk tables is its row of risk.csv. Returns how many there were. */
    private static int assertRiskTables(String selector, List<Map<String, String>> risk, String... conditions) {
        List<Map<String, String>> chosen = Cli.where(risk, conditions);
        int cells = 0;
        for (List<List<String>> table : browser.tables(selector)) {
            for (int c = 1; c < table.get(0).size(); c++) {
                String title = table.get(0).get(c).replaceAll("( \\(k?t\\))? \\w+ is better", "");
                Statistic statistic = Stream.of(Statistic.values())
                        .filter(one -> one.title().equals(title))
                        .findFirst()
                        .orElseThrow();
                for (List<String> row : table.subList(1, table.size())) {
                    String rule = row.get(0).substring(row.get(0).lastIndexOf(' ') + 1);
                    assertShows(
                            row.get(c), Cli.number(chosen, "value", "rule=" + rule, "statistic=" + statistic.word()));
                    cells++;
                }
            }
        }
        return cells;
    }

    @Test
    void theChoosersShowTheNumbersOfTheFiles() throws IOException {
        Path out = run(TRIALS);
        List<Map<String, String>> risk = Cli.csv(out.resolve("risk.csv"));
        String tables = "#risk :is(.chosen, details) table";
        assertThat(assertRiskTables(tables, risk, "trial=reference", "period=all", "model=all"))
                .isEqualTo(3 * Statistic.values().length);
        assertThat(browser.text("#risk .meanings")).contains(Statistic.P_EVER_BELOW_LIMIT.meaning());
        assertThat(browser.text("#answer")).contains("2 of the 3 rules meet every requirement: “high” and “f”.");
        assertThat(browser.text("#weaknesses")).contains("perfect assessment");
        for (List<String> row : browser.tables("#summary table").get(0).subList(1, 4)) {
            List<Map<String, String>> own =
                    Cli.where(risk, "trial=reference", "period=all", "model=all", "rule=" + row.get(0));
            assertShows(row.get(2), Cli.number(own, "value", "statistic=mean_catch"));
            assertShows(row.get(4), Cli.number(own, "value", "statistic=p_ever_below_limit"));
        }
        browser.choose("period", "short");
        assertRiskTables(tables, risk, "trial=reference", "period=short", "model=all");
        browser.choose("trial", "overcatch");
        assertRiskTables(tables, risk, "trial=overcatch", "period=short", "model=all");
        String model = "steepness=0.35 start=1";
        browser.choose("model", model);
        String[] now = {"trial=overcatch", "model=" + model};
        assertRiskTables(tables, Cli.where(risk, now), "period=short");
        List<Map<String, String>> paths = Cli.where(Cli.csv(out.resolve("trajectories.csv")), now);
        assertThat(browser.plotted("fans", 0, "Median", 1))
                .containsExactly(column(paths, "p50", "rule=high", "quantity=depletion"));
        assertThat(browser.plotted("fans", 5, "Nine futures in ten", 2))
                .containsExactly(column(paths, "p95", "rule=f", "quantity=tac"));
        assertThat(browser.plotted("fans", 5, "Single futures", 1))
                .containsExactly(column(
                        Cli.where(Cli.csv(out.resolve("futures.csv")), now),
                        "value",
                        "rule=f",
                        "quantity=tac",
                        "replicate=1"));
        assertThat(browser.plotted("kobe", 0, "low", 0))
                .containsExactly(column(Cli.where(Cli.csv(out.resolve("kobe.csv")), now), "b_over_bmsy", "rule=low"));
        browser.choose("by-trial", "end_depletion");
        assertShows(
                browser.tables("#trials table").get(0).get(1).get(2),
                Cli.number(Cli.where(risk, now), "value", "rule=high", "period=short", "statistic=end_depletion"));
        browser.assertSound();
    }

    @Test
    void tablesSortAndDownloadAndFactorsFollowFromTheModelsRows() throws IOException {
        Path out = run(TRIALS);
        String first = "#risk .chosen .theme:first-child ";
        browser.click(first + "th:nth-child(2) button");
        assertThat(browser.texts(first + "tbody th").get(0)).isEqualTo("low");
        browser.click(first + "th:nth-child(2) button");
        assertThat(browser.texts(first + "tbody th").get(2)).isEqualTo("low");
        assertThat(browser.texts(first + "tr:has(td:nth-child(2).shade0) th")).containsExactly("low");
        assertThat(browser.download("risk.csv")).hasSameBinaryContentAs(out.resolve("risk.csv"));

        String[] cell = {"trial=reference", "rule=high", "period=all", "statistic=end_depletion"};
        List<Map<String, String>> risk = Cli.where(Cli.csv(out.resolve("risk.csv")), cell);
        double[] values = Stream.of("0.8", "1")
                .mapToDouble(start -> Cli.number(risk, "value", "model=steepness=0.7 start=" + start))
                .toArray();
        assertThat(Cli.number(Cli.where(Cli.csv(browser.download("risk-by-factor.csv")), cell), "value", "level=0.7"))
                .isCloseTo(0.25 * values[0] + 0.75 * values[1], within(1e-8));
        browser.choose("by-factor", "end_depletion");
        Map<String, String> worst = risk.stream()
                .min(Comparator.comparingDouble(row -> Double.parseDouble(row.get("value"))))
                .orElseThrow();
        List<String> shown = browser.tables(".worst table").get(0).get(1);
        assertThat(shown).startsWith("high", worst.get("model"));
        assertShows(shown.get(3), Double.parseDouble(worst.get("value")));
        assertThat(browser.texts("#assumptions h4")).containsExactly("steepness", "start");
    }

    @Test
    void twoStocksHaveAChooserAndEverySheetSaysThatTheyAreSimulated() throws Exception {
        Path out =
                run("model: " + Runs.quoted(Path.of("operating-models/south-african-hake-simulated/model.yaml")) + """

                uncertainty: none
                replicates: 10
                projection: {years: 8}
                rules: {low: {type: constant_catch, catch: 100}, high: {type: constant_catch, catch: 220}}
                """);
        assertThat(browser.text(".banner")).contains("Simulated data");
        assertThat(browser.texts("#fans h4")).startsWith("low: capensis", "low: paradoxus", "low: TAC");
        List<Map<String, String>> past = Cli.where(Cli.csv(out.resolve("history.csv")), "quantity=catch", "year=2003");
        double[] catches = browser.plotted("fans", 2, "The past", 1);
        assertThat(catches[catches.length - 1])
                .isCloseTo(
                        Cli.number(past, "value", "stock=capensis") + Cli.number(past, "value", "stock=paradoxus"),
                        within(1e-6));
        browser.choose("stock", "paradoxus");
        assertThat(assertRiskTables("#risk .chosen table", Cli.csv(out.resolve("risk.csv")), "stock=paradoxus"))
                .isGreaterThan(20);
        byte[] pdf = browser.print();
        browser.assertSound();

        Tools.require("pdftotext", "-v");
        Process reader = new ProcessBuilder(
                        "pdftotext",
                        Files.write(folder.resolve("page.pdf"), pdf).toString(),
                        "-")
                .start();
        List<String> sheets = List.of(new String(reader.getInputStream().readAllBytes()).split("\f"));
        assertThat(sheets).hasSizeGreaterThan(3).allMatch(sheet -> sheet.contains("Simulated data"));
        assertThat(String.join("", sheets)).contains("Kobe plot", "SHA-256");
    }

    @Test
    void markupStaysTextAndNoDownloadHoldsAFormula() throws IOException {
        String name = "</script><img src=x onerror=alert(1)> {a|b} &amp; \"q\", <!--";
        run(MONKFISH + """
                name: '%1$s'
                grid: {q: {set: indices.survey.q, levels: [0.7, 1]}}
                uncertainty: hessian
                replicates: 5
                projection: {years: 5}
                rules:
                  '=1+1': {name: '%1$s', type: constant_catch, catch: 6000}
                  __proto__: {type: constant_catch, catch: 9000}
                periods: {'@<b>soon': [2011, 2012]}
                trials: {'+<i>more': {projection: {implementation.bias: 1.2}}}
                """.formatted(name));
        assertThat(browser.text("h1")).isEqualTo(name);
        browser.choose("period", "@<b>soon");
        browser.choose("trial", "+<i>more");
        assertThat(browser.texts("#risk .chosen tbody th")).contains(name + " =1+1", "__proto__");
        assertThat(browser.texts(".worst tbody tr")).hasSize(2);
        for (String table : List.of("risk.csv", "risk-by-factor.csv", "worst-models.csv", "history-pooled.csv")) {
            assertThat(Cli.csv(browser.download(table)).stream().flatMap(row -> row.values().stream()))
                    .contains("'+<i>more")
                    .noneMatch(cell -> cell.matches("[=+@].*"));
        }
        browser.run("echarts.getInstanceByDom(document.querySelector('#trials .chart'))"
                + ".dispatchAction({type: 'showTip', seriesIndex: 2, dataIndex: 0})");
        assertThat(browser.text(".tip")).contains(name);
        browser.assertSound();
        assertThat(browser.texts("img, b, i")).isEmpty();
    }

    @Test
    void oneRuleThatKillsTheStockInOneFutureIsReadable() throws IOException {
        run("""
                uncertainty: none
                replicates: 1
                projection: {years: 40, events: [{years: [2012, 2051], recruitment: 0}]}
                rules: {greedy: {type: constant_catch, catch: 5000}}
                """);
        assertThat(browser.text("#answer")).contains("below the limit is 100%", "too few replicates");
        assertThat(browser.text("#risk")).contains("≈0");
        assertThat(browser.text("#risk, #spread, #fans")).doesNotContainPattern("\\de-\\d");
        browser.assertSound();
    }

    @Test
    void fortyRulesAreAllInTheTablesAndAnyCanBeCharted() throws IOException {
        run("uncertainty: none\nreplicates: 10\nprojection: {years: 10, recruitment: {sigma: 0.5}}\nrules:\n"
                + joined(40, "\n", i -> "  r" + i + ": {type: constant_catch, catch: " + (50 + 6 * i) + "}"));
        assertThat(browser.tables("#summary table, #risk .chosen table")).allMatch(table -> table.size() == 41);
        assertThat(browser.text("#answer .lead, #answer .points").length()).isLessThan(1200);
        assertThat(browser.texts("#fans h4")).hasSizeBetween(2, 6).doesNotContain("r0: TAC");
        browser.click("#fans input[value=r0]");
        assertThat(browser.texts("#fans h4")).contains("r0: TAC");
        assertThat(browser.texts("#kobe h4")).contains("r0");
        browser.assertSound();
    }

    @Test
    void aThousandModelsFitInAPageThatCanBeMailed() throws IOException {
        Path out = run(MONKFISH
                + """
                grid:
                  q: {set: indices.survey.q, levels: [%s]}
                  start: {set: initial_biomass.estimate, levels: [%s]}
                uncertainty: hessian
                replicates: 3
                projection: {years: 15}
                rules: {low: {type: constant_catch, catch: 6200}, high: {type: constant_catch, catch: 8000}}
                """.formatted(joined(50, ",", i -> (50 + 2 * i) / 100.0 + ""), joined(20, ",", i -> 11000 + i + "")));
        assertThat(Files.size(out.resolve(ReportPage.FILE))).isLessThan(5_000_000);
        List<String> models = browser.texts("select[name=model] option");
        assertThat(browser.text(".omission")).contains(models.size() - 1 + " of the 1,000 models");
        List<Map<String, String>> risk = Cli.csv(out.resolve("risk.csv"));
        assertThat(assertRiskTables("#risk .chosen table", risk, "model=all")).isEqualTo(10);
        String worst = browser.tables(".worst table").get(0).get(2).get(1);
        browser.choose("model", worst);
        assertThat(assertRiskTables("#risk .chosen table", risk, "model=" + worst))
                .isEqualTo(10);
        browser.assertSound();
    }

    @Test
    void aRuleThatFailsAndAModelThatIsLeftOutAreNamed() throws IOException {
        run(MONKFISH + """
                grid: {fish: {levels: {none: {initial_biomass: 10, replacement_yield: 0}, some: {}}}}
                uncertainty: none
                replicates: 2
                projection: {years: 5}
                rules: {broken: {type: formula, tac: 'last_tac / 0'}}
                """);
        assertThat(browser.text(".banner")).contains("Not to be trusted");
        assertThat(browser.text(".failures")).contains("The rule broken failed", "fish=none is left out");
        browser.choose("model", "fish=none");
        assertThat(browser.text("#risk")).contains("it was left out");
        browser.assertSound();
    }

    @Test
    void aTuningShowsItsValueAndItsSteps() throws IOException {
        Path scenario = Runs.scenario(
                folder,
                MONKFISH + "uncertainty: none\nreplicates: 2\nprojection: {years: 5}\n"
                        + "rules: {flat: {type: constant_catch, catch: 1}}");
        Path out = show(
                "tune", scenario, "--rule", "flat", "--vary", "catch=1000:7000", "--target", "all.mean_catch=4000");
        assertThat(browser.text("#answer")).contains("“flat” is tuned to catch = 4,000", "a target of 4,000 t");
        assertThat(browser.plotted("tuning", 0, "Tried", 1))
                .containsExactlyInAnyOrder(column(Cli.csv(out.resolve("tuning.csv")), "statistic"));
        browser.assertSound();

        Random random = new Random(1);
        List<List<Double>> pairs = Stream.generate(() -> Math.pow(10, random.nextDouble(-9, 9)))
                .map(value ->
                        List.of(value, random.nextInt(5) == 0 ? 0 : value * Math.pow(10, random.nextDouble(-5, 1))))
                .limit(500)
                .toList();
        assertThat(browser.run("return arguments[0].map(([x, se]) => digits(x, se).text + percent(x, se).text)", pairs))
                .as("the scripts round as the templates do")
                .isEqualTo(pairs.stream()
                        .map(pair -> Digits.of(pair.get(0), pair.get(1)).value()
                                + Digits.percent(pair.get(0), pair.get(1)).value())
                        .toList());
    }
}
