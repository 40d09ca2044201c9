package snoek.assessment.stocks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import snoek.assessment.Fit;
import snoek.assessment.Model;
import snoek.assessment.Outputs;
import snoek.assessment.Starts;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.SeriesSpec;
import snoek.estimation.Parameter;
import snoek.observation.Noise;

/** The shipped two-species model, and the invented truth that its data are simulated around. */
final class SimulatedHake {
    static final Path FOLDER = Path.of("operating-models/south-african-hake-simulated");
    static final Path MODEL = FOLDER.resolve("model.yaml");
    static final Path POOLED = FOLDER.resolve("pooled.yaml");
    static final Path TRUTH = FOLDER.resolve("truth/model.yaml");
    static final List<String> STOCKS = List.of("capensis", "paradoxus");

    private SimulatedHake() {}

    /** The model with each of its rows taken from the series of the same name in another, which may have more years. */
    static ModelSpec withDataOf(ModelSpec source, ModelSpec model) {
        List<SeriesSpec> replaced = new ArrayList<>();
        for (SeriesSpec series : model.series()) {
            List<Integer> years = series.rows().stream().map(Observation::year).toList();
            replaced.add(series.withRows(source.series().get(source.seriesIndex(series.name())).rows().stream()
                    .filter(row -> years.contains(row.year()))
                    .toList()));
        }
        return model.withSeries(replaced);
    }

    static void load(ModelSpec source, Model model) {
        List<SeriesSpec> series = withDataOf(source, model.spec()).series();
        for (int s = 0; s < series.size(); s++) {
            List<Observation> rows = series.get(s).rows();
            for (int row = 0; row < rows.size(); row++) {
                model.series(s).load(row, rows.get(row).cells());
            }
        }
    }

    /** The truth as the model's coordinates, with no variance added to the surveys' own. */
    static double[] pointOf(Fit truth, Model model) {
        Map<String, Double> values =
                new Outputs(truth.spec()).byName(truth.optimum().point());
        values.put("indices.west_survey_capensis.additional_sd", 0.0);
        double[] x = new Starts(model)
                .from(truth.optimum().parameters(), truth.optimum().point());
        for (int i = 0; i < x.length; i++) {
            Parameter parameter = model.parameters().get(i);
            if (!parameter.name().contains("[")) {
                x[i] = parameter.scale().coordinate(requireNonNull(values.get(parameter.name())));
            }
        }
        return x;
    }

    /**
     * Centres the penalties on θ's steps and on recruitment about their values at x, plus noise. Left at zero, they pull
     * every fit off the truth in the same way. The model's data are spoilt, and must be loaded afterwards.
     */
    static void centrePenalties(Model model, double[] x, Noise noise) {
        Model at = new Model(model.spec());
        at.nll(x);
        model.resample(at, noise);
    }
}
