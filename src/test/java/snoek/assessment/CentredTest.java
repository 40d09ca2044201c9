package snoek.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.estimation.KeyedRandom;
import snoek.observation.IndexSeries;
import snoek.observation.Noise;

/** Data simulated around a known stock, from one likelihood at a time, give estimates whose median is the truth. */
class CentredTest {
    private static final int REFITS = 1000;

    /** In sds of the estimate. The median of 1,000 has a standard error of 0.04 of those. */
    private static final double TOLERATED = 0.16;

    private static final String STOCK = """
            ages: {first: 1, plus_group: 8}
            natural_mortality: 0.3
            maturity: {a50: 3, width: 0.5}
            length: {linf: 100, k: 0.2, t0: -1, cv: 0.15}
            weight: {a: 0.00001, b: 3}
            unfished_spawning_biomass: {estimate: 1000, bounds: [100, 100000]}
            recruitment: {steepness: 0.7}
            selectivities:
              gear: {a50: 3, width: 0.8}
            fleets:
              trawl: {catch: catch.csv, selectivity: gear}
            """;

    @TempDir
    Path folder;

    private void table(String name, String header, String cells) {
        StringBuilder text = new StringBuilder("year," + header + "\n");
        IntStream.range(1980, 2020).forEach(year -> text.append(year + "," + cells + "\n"));
        Cli.write(folder.resolve(name + ".csv"), text.toString());
    }

    /** The tables hold placeholders: they say only when and what is observed. */
    private ModelSpec spec(String... changes) {
        table("catch", "catch", "90");
        table("index", "value,cv", "500,0.2");
        table("monthly", "month,value,cv", "3,500,0.2");
        table("ages", "1,2,3,4,5,6,7,8", "1,1,1,1,1,1,1,1");
        table("lengths", "40,50,60,70,80,90", "1,1,1,1,1,1");
        return ModelReader.read(Cli.write(folder.resolve("model.yaml"), STOCK), changes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data: index.csv, fleet: trawl, use_cv: false",
                "data: index.csv, fleet: trawl, q: 0.5, use_cv: false, timing: before_catch",
                "data: index.csv, selectivity: gear, q: 0.5, additional_sd: 0.3, timing: start_of_year",
                "data: index.csv, selectivity: gear, q: 0.5, exact_cv: true, weight: 0.3",
                "data: monthly.csv, selectivity: gear, q: 0.5, sigma: 0.3",
                "data: index.csv, numbers_at_age: 4, q: 0.5",
                "data: index.csv, fleet: trawl, q: 0.5, q_change: {after: 2000, log_ratio: 0.3, sd: 0.1}"
            })
    void anIndex(String keys) {
        checkCentred(spec("indices.survey={" + keys + "}"), 0.04, 0);
    }

    static Stream<Object[]> compositions() {
        List<Object[]> all = new ArrayList<>();
        for (String of : List.of(
                "data: ages.csv, fleet: trawl",
                "data: ages.csv, index: survey",
                "data: lengths.csv, fleet: trawl, by: length")) {
            // The variances are about the hake's and the Namibian monkfish's.
            all.add(new Object[] {of + ", likelihood: weighted_lognormal", 0.01});
            all.add(new Object[] {of + ", likelihood: lognormal", 0.2});
            all.add(new Object[] {of + ", likelihood: multinomial, sample_size: 50", 0.0});
            all.add(new Object[] {of + ", likelihood: scaled_lognormal", 0.2});
        }
        all.add(new Object[] {"data: ages.csv, fleet: trawl, likelihood: scaled_lognormal, as: numbers", 0.2});
        return all.stream();
    }

    @ParameterizedTest
    @MethodSource("compositions")
    void aComposition(String keys, double variance) {
        checkCentred(
                spec(
                        "selectivities.gear.a50={estimate: 3, bounds: [1, 6]}",
                        "selectivities.gear.width={estimate: 0.8, bounds: [0.1, 3]}",
                        "indices.survey={data: index.csv, selectivity: gear, weight: 0}",
                        "compositions.sample={" + keys + "}"),
                variance,
                0);
    }

    /** Each year's F is centred. Lognormal catches then add up to σ²/2 over the truth, which may lift the stock as much. */
    @Test
    void anObservedCatch() {
        checkCentred(
                spec(
                        "fleets.trawl={components: {only: {selectivity: gear}}}",
                        "catches.landed={data: catch.csv, fleet: trawl, sd: 0.1}",
                        "indices.survey={data: index.csv, selectivity: gear, q: 0.5}"),
                0.04,
                0.1 * 0.1 / 2);
    }

    /** The truth is the file's starting values, with this variance wherever a likelihood estimates its own. */
    private static void checkCentred(ModelSpec spec, double variance, double liftOfLogSize) {
        Model truth = new Model(spec);
        double[] x = new Starts(truth).fromFile();
        truth.nll(x);
        for (int s = 0; s < spec.series().size(); s++) {
            if (truth.series(s) instanceof IndexSeries index) {
                index.calibrate(new double[] {Math.log(index.q()), 0, variance});
            } else {
                truth.series(s).calibrate(new double[] {0, variance});
            }
        }
        Model working = new Model(spec);
        Refitter refitter = new Refitter(working);
        KeyedRandom random = new KeyedRandom().at(1);
        List<DescriptiveStatistics> errors =
                Stream.generate(DescriptiveStatistics::new).limit(x.length).toList();
        for (int refit = 0; refit < REFITS; refit++) {
            working.resample(truth, new Noise(random, random::normal));
            double[] found = x.clone();
            assertThat(refitter.refit(found)).isTrue();
            IntStream.range(0, x.length).forEach(i -> errors.get(i).addValue(found[i] - x[i]));
        }
        for (int i = 0; i < x.length; i++) {
            DescriptiveStatistics error = errors.get(i);
            // From the quartiles, since a few refits run to a bound.
            double sd = (error.getPercentile(75) - error.getPercentile(25)) / 1.349;
            assertThat(error.getPercentile(50) / sd)
                    .as("median error in sds of " + truth.parameters().get(i).name())
                    .isBetween(-TOLERATED, TOLERATED + (i == 0 ? liftOfLogSize / sd : 0));
        }
    }
}
