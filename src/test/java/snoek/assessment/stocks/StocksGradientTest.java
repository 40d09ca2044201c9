package snoek.assessment.stocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import snoek.assessment.Model;
import snoek.assessment.format.ModelReader;
import snoek.estimation.Parameter;

class StocksGradientTest {
    private static final List<List<String>> OPTIONS = List.of(
            List.of(),
            List.of(
                    "stocks.deep.first_year=2002",
                    "indices.deep_cpue=null",
                    "indices.deep_survey=null",
                    "indices.summed_survey.data={file: series.csv, column: deep}"),
            List.of(
                    "stocks.shallow.initial_depletion={estimate: 0.7, bounds: [0.1, 1]}",
                    "stocks.deep.initial_depletion={estimate: 0.8, bounds: [0.1, 1]}",
                    "stocks.deep.ages.first=1",
                    "stocks.deep.ages.plus_group=4"),
            List.of(
                    "stocks.deep.length={linf: {estimate: 5, bounds: [1, 9]}, k: 0.4, t0: -1, cv: 0.3}",
                    "stocks.shallow.length={linf: 6, k: 0.3, t0: -1, cv: {estimate: 0.2, bounds: [0.05, 1]}}",
                    "stocks.deep.weight={a: 0.02, b: {estimate: 3, bounds: [2, 4]}}",
                    "compositions.lengths={data: catch-ages.csv, fleet: trawl, by: length}"),
            List.of(
                    "fleets.trawl.components.shallow_west.selectivity="
                            + "[{years: [2001, 2001], use: young}, {years: [2003, 2003], use: old}]",
                    "compositions.catch_ages.likelihood=multinomial",
                    "compositions.catch_ages.sample_size=50",
                    "compositions.survey_ages.likelihood=lognormal",
                    "compositions.numbers={data: catch-ages.csv, fleet: trawl, stock: shallow, "
                            + "likelihood: scaled_lognormal, as: numbers, ageing_error: {sd: 0.5}}",
                    "indices.with_known_catch={data: {file: series.csv, column: line_cpue}, components: [trawl, line]}"));

    @Property(tries = 120, seed = "5")
    void theGradientIsThatOfDifferences(
            @ForAll @IntRange(max = 4) int option,
            @ForAll boolean pope,
            @ForAll boolean overLimit,
            @ForAll @IntRange(max = 1000) int seed) {
        List<String> changes = new ArrayList<>(OPTIONS.get(option));
        changes.add("catch_equation=" + (pope ? "pope" : "baranov"));
        Model model = new Model(ModelReader.read(TwoStocks.FILE, changes.toArray(String[]::new)));
        double[] x = TwoStocks.workedPoint(model);
        Random random = new Random(seed);
        for (int i = 0; i < x.length; i++) {
            Parameter parameter = model.parameters().get(i);
            if (overLimit && parameter.name().endsWith("log_f[2002]")) {
                x[i] = parameter.upper() - 0.3;
            }
            x[i] += Math.min(0.2, parameter.step() / 5) * (2 * random.nextDouble() - 1);
        }

        double[] gradient = new double[x.length];
        // Twice, since an adjoint that is left over from one sweep would spoil the next.
        model.evaluate(x, gradient);
        model.evaluate(x, gradient);
        assertThat(model.stock(0).year(2002).fellShort()).isEqualTo(overLimit);
        assertThat(model.stock(1).year(2002).fellShort()).isEqualTo(overLimit);
        for (int i = 0; i < x.length; i++) {
            double step = model.parameters().get(i).step() / 1000;
            double slope = (8 * rise(model, x, i, step) - rise(model, x, i, 2 * step)) / (12 * step);
            assertThat(gradient[i])
                    .as(model.parameters().get(i).name())
                    .isCloseTo(slope, within(1e-5 + 1e-7 * Math.abs(slope)));
        }
    }

    private static double rise(Model model, double[] x, int i, double step) {
        double[] moved = x.clone();
        moved[i] = x[i] + step;
        double above = model.nll(moved);
        moved[i] = x[i] - step;
        return above - model.nll(moved);
    }
}
