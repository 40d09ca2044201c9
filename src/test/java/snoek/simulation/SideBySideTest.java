package snoek.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Runs;
import snoek.assessment.Model;
import snoek.input.Change;
import snoek.input.Inputs;
import snoek.simulation.tally.Tally;
import snoek.study.Study;
import snoek.study.Unit;
import snoek.study.Worker;
import snoek.study.scenario.Scenario;
import snoek.study.scenario.ScenarioReader;
import snoek.work.Progress;

/** Replicates that are projected side by side, against the same ones projected one at a time. */
class SideBySideTest {
    private static final String SCENARIO = """
            uncertainty: none
            replicates: 300
            projection:
              years: 12
              last_tac: 180
              recruitment: {sigma: 0.7, rho: 0.4}
              implementation: {bias: 1.1, sigma: 0.2}
              events: [{years: [2014, 2016], recruitment: 0.5, natural_mortality: 1.2, weight: 0.9}]
            periods: {short: [2012, 2015], long: [2018, 2023]}
            reference_points: {limit: {fraction_of_bmsy: 0.4}, reference_year: 1990}
            rules:
              plan:
                type: replacement_yield
                average_years: 5
                assessment: {method: perfect}
                limits: {max_increase: 0.1, max_decrease: 0.1, min_tac: 120, max_tac: 260}
                exceptional_circumstances: {when: {total_biomass_below_year: 2011}, max_decrease: 1}
                interval: 2
              collapse: {type: constant_catch, catch: 900}
              closed: {type: constant_catch, catch: 0}
              ramp: {type: hockey_stick, f: f_msy, lower: 0.1, upper: 0.4, assessment: {method: perfect}}
              everything:
                type: formula
                tac: >-
                  0.2 * mean(catch, 3) + 0.2 * mean(tac, 4) + 0.01 * mean(exploitable_biomass, 3) + 0.1 * recruits
                  + 0.1 * mean(replacement_yield, 2) + 0.1 * mean(replacement_yield, 90) + 0.1 * replacement_yield
                  + catch_at(0.05) + 20 * slope(spawning_biomass, 4)
                assessment: {method: perfect}
              failing: {type: formula, tac: 400 * sqrt(depletion - 0.17), assessment: {method: perfect}, interval: 3}
            """;

    @TempDir
    Path folder;

    private List<Tally> tallies(String changes, String... flags) {
        Inputs inputs = new Inputs();
        Path file = Runs.scenario(
                folder, "model: {file: " + Runs.quoted(Runs.HAKE) + ", set: {" + changes + "}}\n" + SCENARIO);
        Optional<Scenario> read =
                ScenarioReader.read(file, Change.parse(List.of(flags), inputs.problems()), inputs, false);
        inputs.problems().throwIfAny();
        Study study = new Study(read.orElseThrow());
        Scenario.Trial trial = study.scenario().trials().get(0);
        Model model = new Model(study.scenario().models().get(0).reader().get());
        assertThat(SideBySide.suits(model, trial.projection(), trial.layout())).isEqualTo(flags.length == 0);
        assertThat(study.scenario().rules()).allMatch(rule -> SideBySide.suits(rule.procedure()));
        try (Worker worker = new Worker(study.scenario(), null)) {
            return worker.run(new Unit(0, 0, 0, 300), study.condition(0), Progress.NONE.start("", 0))
                    .byRule();
        }
    }

    private static byte[] bytes(Tally tally) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        tally.write(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "recruitment.curve: ricker, recruitment.lag: 2",
                "recruitment.deviations.years: [1965, 2009], recruitment.productivity_change.ratio: 0.8",
                """
        ages.first: 1, recruitment.lag: 1, indices.seal_scat: null, length: null, compositions: null,
        natural_mortality.at_age: [0.7, 0.6, 0.5, 0.5, 0.4, 0.4, 0.4, 0.4], maturity.at_age: [0.3, 0.6, 0.9, 1, 1, 1, 1, 1],
        weight: {start_of_year: [47, 132, 273, 477, 744, 1075, 1465, 1911], mid_year: [83, 195, 367, 603, 902, 1263, 1681, 2152]},
        selectivities.early: {a50: 3, width: 0.5}, selectivities.middle: {a50: 2, width: 0.5},
        selectivities.late: {a50: 3, width: 0.5}, selectivities.research: {a50: 1, width: 0.5}
        """
            })
    void everyBitOfEveryTallyIsTheSame(String changes) throws IOException {
        String oneLine = changes.replace('\n', ' ');
        List<Tally> together = tallies(oneLine);
        // The one fleet takes it all in any case, but an allocation has replicates projected one at a time.
        List<Tally> singly = tallies(oneLine, "projection.implementation.allocation={trawl: 1}");
        for (int rule = 0; rule < together.size(); rule++) {
            assertThat(together.get(rule).replicates()).isEqualTo(300);
            assertThat(bytes(together.get(rule))).as("rule " + rule).isEqualTo(bytes(singly.get(rule)));
        }
        if (changes.isEmpty()) {
            assertThat(together.get(5).failures()).isBetween(1L, together.get(5).calls() - 1);
        }
    }
}
