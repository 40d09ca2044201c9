package snoek.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;
import snoek.Runs;

/** Each rule against values worked out by hand, on the hake's real data. */
class RulesTest {
    /** The summer survey of 2008 to 2012, and the CPUE of 2007 to 2011. */
    private static final double[] SURVEY = {936, 1476, 1041, 1087, 820};

    private static final double[] CPUE = {411, 543, 648, 870, 1147};

    @TempDir
    Path folder;

    private static double slope(double[] five) {
        return (2 * Math.log(five[4] / five[0]) + Math.log(five[3] / five[1])) / 10;
    }

    private List<Map<String, String>> advice(Path rule, String... changes) {
        List<Object> arguments =
                new ArrayList<>(List.of("advise", Runs.HAKE, rule, "--last-tac", 180, "--out", folder.resolve("out")));
        Stream.of(changes).forEach(change -> arguments.addAll(List.of("--set", change)));
        Cli.ok(arguments.toArray());
        return Cli.csv(folder.resolve("out/advice.csv"));
    }

    private double shipped(String name, String... changes) {
        return Cli.number(advice(Path.of("harvest-rules", name + ".yaml"), changes), "value", "quantity=tac");
    }

    private double written(String rule) {
        return Cli.number(advice(Cli.write(folder.resolve("rule.yaml"), rule)), "value", "quantity=tac");
    }

    @Test
    void namibiasPlanGives135BeforeItsLimitsAnd162After() {
        List<Map<String, String>> advice = advice(Path.of("harvest-rules/namibian-plan.yaml"));
        assertThat(Cli.number(advice, "value", "quantity=tac_before_limits"))
                .isCloseTo(0.8 * Runs.hake("mean(replacement_yield[2008:2012])"), withinPercentage(1e-3));
        assertThat(Cli.number(advice, "value", "quantity=tac_after_max_decrease"))
                .isEqualTo(162);
        assertThat(Cli.number(advice, "value", "quantity=tac")).isEqualTo(162);
        assertThat(shipped("namibian-plan", "exceptional_circumstances.when={total_biomass_below_year: 1970}"))
                .isCloseTo(134.969, within(0.001));
    }

    @Test
    void indexRules() {
        assertThat(shipped("index-slope")).isCloseTo(180 * (1 + slope(SURVEY)), within(1e-6));
        assertThat(shipped("two-slopes", "gain=0.5"))
                .isCloseTo(180 * (1 + 0.5 * ((2 * slope(SURVEY) + slope(CPUE)) / 3 - 0.02)), within(1e-6));
        double recent = (1041 + 1087 + 820) / 3.0;
        assertThat(shipped("index-target")).isCloseTo(200 * (0.5 + 0.5 * (recent - 700) / 700), within(1e-6));
        assertThat(shipped("index-target", "threshold=1200")).isCloseTo(100 * Math.pow(recent / 1200, 2), within(1e-6));
        assertThat(shipped("two-over-three"))
                .isCloseTo(180 * (1087 + 820) / 2.0 / ((936 + 1476 + 1041) / 3.0), within(1e-6));
    }

    @Test
    void lengthTargetUsesThePooledAgesOfTheCatch() {
        double mean =
                (0.075 * 26.62 + 0.199 * 34.57 + 0.273 * 41.85 + 0.212 * 48.50 + 0.129 * 54.59 + 0.111 * 60.16) / 0.999;
        assertThat(shipped("length-target", "years=1")).isCloseTo(180 * (0.5 + 0.5 * (mean - 36) / 8), within(1e-6));
    }

    @Test
    void rulesOnAnAssessment() {
        // The numbers of 2012, selectivity and weights of the C peer give the catch for each unit of harvest rate.
        double[] numbers = {
            2.28038589, 1.28469734, 0.60263717, 0.364900724, 0.15785545, 0.0901774228, 0.035549763, 0.0267566992
        };
        double[] selected = {
            0.0109050951, 0.0688280099, 0.331345408, 0.768635182, 0.957030621, 0.993347413, 0.999002043, 0.999851017
        };
        double[] mortality = {0.712, 0.57, 0.5, 0.456, 0.424, 0.4, 0.381, 0.365};
        double[] weight = {83, 195, 367, 603, 902, 1263, 1681, 2152};
        double perF = IntStream.range(0, 8)
                .mapToDouble(a -> numbers[a] * selected[a] * weight[a] * Math.exp(-mortality[a] / 2))
                .sum();
        double atMsy = Runs.hake("f_msy") * perF;
        double depletion = Runs.hake("depletion");
        assertThat(shipped("f-msy", "data_lag=0")).isCloseTo(0.75 * atMsy, withinPercentage(1e-3));
        assertThat(shipped("f-msy", "data_lag=0", "f=5", "fraction=1")).isCloseTo(0.95 * perF, withinPercentage(1e-3));
        assertThat(shipped("forty-ten"))
                .isCloseTo(atMsy * 0.4 / depletion * (depletion - 0.1) / 0.3, withinPercentage(1e-3));
        assertThat(shipped("forty-ten", "ramp=f")).isCloseTo(atMsy * (depletion - 0.1) / 0.3, withinPercentage(1e-3));
        assertThat(shipped("forty-ten", "lower=0.2")).isZero();
        assertThat(shipped("forty-ten", "upper=0.12")).isCloseTo(atMsy, withinPercentage(1e-3));
        assertThat(written("{type: constant_catch, catch: tac_01, fraction: 0.5, assessment: {method: refit}}"))
                .isCloseTo(Runs.hake("tac_01") / 2, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            300 | limits: {max_increase: 0.1}                                      | 198
            300 | limits: {max_increase: 0.1, max_tac: 190}                        | 190
            300 | limits: {max_increase: 0.1, min_tac: 250}                        | 250
            -50 | limits: {}                                                       | 0
            10  | limits: {max_decrease: 0.25}                                     | 135
            10  | limits: {max_decrease: 0.25, min_tac: 150}, exceptional_circumstances: {when: {index: glm, below: 1147}, max_decrease: 0.5} | 150
            10  | limits: {max_decrease: 0.25, min_tac: 150}, exceptional_circumstances: {when: {index: glm, below: 1148}, max_decrease: 0.5} | 90
            10  | limits: {min_tac: 150}, assessment: {method: perfect}, exceptional_circumstances: {when: {depletion_below: 0.15}}           | 10
            """)
    void limitsApplyInOrder(double advised, String keys, double tac) {
        assertThat(written("{type: formula, tac: '" + advised + "', " + keys + "}"))
                .isCloseTo(tac, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1/2 + 7                                  ; 7.5
            10 - 2^2^3 / 64 - -1                     ; 7
            20 + -2^2                                ; 16
            1 < 2 && !(3 <= 2) || 0 ? 5 : 6          ; 5
            ifelse(year == 2012, max(1, 4, 2), 0)    ; 4
            sqrt(abs(-16)) * exp(log(2)) + pow(2, 3) ; 16
            last(catch) + at(catch, 1964) + last_tac ; 382
            mean(summer_survey, 2) + glm             ; 2100.5
            """)
    void formulasMeanWhatTheyDoInR(String formula, double value) {
        assertThat(written("{type: formula, tac: '" + formula + "'}")).isCloseTo(value, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java.lang.System.exit(1)",
                "last_tac.getClass()",
                "new(\"java.io.File\")",
                "1 +",
                "mean(glm)",
                "slope(3, 5)",
                "x = 1",
                "glmm",
                "msy"
            })
    void aFormulaThatIsNotArithmeticOverWhatTheRuleSeesIsRefused(String formula) {
        Cli result = Cli.run(
                "advise",
                Runs.HAKE,
                Cli.write(folder.resolve("rule.yaml"), "type: formula\ntac: '" + formula + "'"),
                "--out",
                folder.resolve("out"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("rule.yaml:2: tac:");
    }

    @Test
    void aLagHidesTheNewestYears() {
        assertThat(written("{type: formula, tac: summer_survey + glm / 1e4, data_lag: 2}"))
                .isCloseTo(1041.0648, within(1e-9));
        Runs run = Runs.of(folder, """
                uncertainty: none
                replicates: 1
                track: [summer_survey, glm]
                projection: {years: 8}
                rules:
                  survey: {type: formula, tac: summer_survey / 10, data_lag: 2}
                  cpue: {type: formula, tac: glm / 10, data_lag: 1}
                """);
        assertThat(run.path("survey", "tac")[7]).isCloseTo(run.path("survey", "summer_survey")[5] / 10, within(1e-6));
        assertThat(run.path("cpue", "tac")[7]).isCloseTo(run.path("cpue", "glm")[5] / 10, within(1e-6));
    }

    @Test
    void aRefitCannotSeeWhatItsLagHides() {
        String real = read(Runs.HAKE.resolveSibling("summer-survey.csv"));
        String changed = "indices.summer_survey.data="
                + Runs.quoted(Cli.write(folder.resolve("survey.csv"), real.replace("2012,820", "2012,82")));
        assertThat(shipped("f-msy", changed)).isEqualTo(shipped("f-msy"));
        assertThat(shipped("f-msy", changed, "data_lag=0")).isLessThan(0.9 * shipped("f-msy", "data_lag=0"));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"namibian-plan", "index-slope", "two-over-three"})
    void anIndexsUnitChangesNoAdviceButItsCollapseCutsTheTac(String rule) {
        StringBuilder scaled = new StringBuilder("year,value,cv\n");
        StringBuilder collapsed = new StringBuilder("year,value,cv\n");
        for (Map<String, String> row : Cli.csv(Runs.HAKE.resolveSibling("summer-survey.csv"))) {
            double value = Double.parseDouble(row.get("value"));
            scaled.append(row.get("year") + "," + 1000 * value + "," + row.get("cv") + "\n");
            collapsed.append(row.get("year") + "," + (Integer.parseInt(row.get("year")) > 2009 ? value / 4 : value)
                    + "," + row.get("cv") + "\n");
        }
        double usual = shipped(rule, "limits={}");
        assertThat(shipped(
                        rule,
                        "limits={}",
                        "indices.summer_survey.data="
                                + Runs.quoted(Cli.write(folder.resolve("a.csv"), scaled.toString()))))
                .isCloseTo(usual, withinPercentage(1e-5));
        assertThat(shipped(
                        rule,
                        "limits={}",
                        "indices.summer_survey.data="
                                + Runs.quoted(Cli.write(folder.resolve("b.csv"), collapsed.toString()))))
                .isLessThan(0.9 * usual);
    }

    @Test
    void aTacIsHeldForItsIntervalAndMayLeaveZeroFreely() {
        Runs run = Runs.of(folder, """
                uncertainty: none
                replicates: 1
                projection: {years: 5, last_tac: 100}
                rules:
                  held: {type: formula, tac: year - 2000, interval: 2}
                  reopened: {type: constant_catch, catch: [0, 50, 100, 100, 100], limits: {max_increase: 0.1}}
                """, "--trace");
        assertThat(run.path("held", "tac")).containsExactly(12, 12, 14, 14, 16);
        assertThat(run.path("reopened", "tac")).containsExactly(0, 50, 55, 60.5, 66.55);
        assertThat(Cli.number(
                        run.table("trace"), "value", "rule=reopened", "year=2014", "quantity=tac_after_max_increase"))
                .isEqualTo(55);
    }
}
