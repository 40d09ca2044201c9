package snoek.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import snoek.assessment.RandomModel.Estimating;
import snoek.assessment.diagnosis.SimulatedData;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.estimation.KeyedRandom;
import snoek.estimation.Parameter;
import snoek.observation.IndexSeries;

/** Options work in any combination. */
class OptionsTest {
    private static final Path FOLDER = Path.of("target", "random-model");

    private static ModelSpec spec(int seed, Estimating estimating, double displacement) {
        return ModelReader.read(RandomModel.write(FOLDER, seed, estimating, displacement));
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void theGradientIsThatOfDifferences(@ForAll @IntRange(max = 1_000_000) int seed) {
        Model model = new Model(spec(seed, Estimating.ANY, 0));
        double[] x = new Starts(model).jittered(new Starts(model).fromFile(), new KeyedRandom().at(seed));
        checkGradient(model, x);

        // The first parameter is the unfished biomass, and its lower bound is about one year's catch.
        double fall = x[0] - model.parameters().get(0).lower() - 0.1;
        Arrays.setAll(x, i -> i == 0 || !model.parameters().get(i).bounded() ? x[i] - fall : x[i]);
        checkGradient(model, x);
        assertThat(model.catchPenalty()).isPositive();
    }

    static void checkGradient(Model model, double[] x) {
        double[] gradient = new double[x.length];
        double nll = model.evaluate(x, gradient);
        assertThat(nll).isFinite();
        for (int i = 0; i < x.length; i++) {
            Parameter parameter = model.parameters().get(i);
            // A long step may cross a kink, and a short one drown in rounding, so one of several must agree.
            double least = Double.POSITIVE_INFINITY;
            for (double step = 1e-3 * parameter.step(); least > 1 && step > 1e-8 * parameter.step(); step /= 10) {
                double[] moved = x.clone();
                moved[i] = x[i] + step;
                double above = model.nll(moved);
                moved[i] = x[i] - step;
                double difference = (above - model.nll(moved)) / (2 * step);
                double allowed = 1e-5 * Math.abs(gradient[i]) + 1e-10 * (1 + Math.abs(nll)) / parameter.step();
                least = Math.min(least, Math.abs(difference - gradient[i]) / allowed);
            }
            assertThat(least)
                    .as("error over that allowed, by " + parameter.name())
                    .isLessThanOrEqualTo(1);
        }
    }

    /** A change in q has been fitted to the placeholders, far from where its penalty is centred. */
    private static Model withoutPlaceholderDelta(Model model) {
        for (int s = 0; s < model.spec().series().size(); s++) {
            if (model.series(s) instanceof IndexSeries index) {
                index.calibrate(new double[] {Math.log(index.q()), 0, index.sigma() * index.sigma()});
            }
        }
        return model;
    }

    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void dataWithoutNoiseGiveTheTruthBack(@ForAll @IntRange(max = 1_000_000) int seed) {
        Model truth = new Model(spec(seed, Estimating.DETERMINABLE, 0));
        double[] x = new Starts(truth).fromFile();
        KeyedRandom random = new KeyedRandom().at(seed);
        Arrays.setAll(x, i -> truth.parameters().get(i).bounded() ? x[i] : x[i] + 0.2 * random.normal());
        truth.nll(x);
        List<SeriesSpec> data =
                SimulatedData.expectedBy(withoutPlaceholderDelta(truth)).series();
        ModelSpec displaced = spec(seed, Estimating.DETERMINABLE, 0.5);
        displaced = displaced.withSeries(displaced.series().stream()
                .map(series -> series.withRows(
                        data.get(truth.spec().seriesIndex(series.name())).rows()))
                .toList());

        Fit fit = Fitter.fit(displaced);

        assertThat(fit.failures()).isEmpty();
        assertThat(fit.nll()).isLessThan(new Model(displaced).nll(x) + 1e-3);
        Model found = fit.model();
        for (int year : new int[] {displaced.firstYear(), 2000, 2010}) {
            assertThat(found.stock(0).year(year).spawningBiomass())
                    .isCloseTo(truth.stock(0).year(year).spawningBiomass(), withinPercentage(1));
        }
    }
}
