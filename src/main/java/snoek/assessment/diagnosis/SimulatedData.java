package snoek.assessment.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Model;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.SeriesSpec;
import snoek.estimation.KeyedRandom;
import snoek.observation.DataSeries;
import snoek.observation.Noise;

/** A fitted model with new data, drawn as the bootstrap draws them. Its penalties stay as its file writes them. */
public final class SimulatedData {
    private SimulatedData() {}

    /** With the fitted errors. */
    public static ModelSpec around(Model fitted, long key) {
        KeyedRandom random = new KeyedRandom().at(key);
        return simulate(fitted, new Noise(random, random::normal));
    }

    /** Every observation is its fitted value. */
    public static ModelSpec expectedBy(Model fitted) {
        return simulate(fitted, null);
    }

    private static ModelSpec simulate(Model fitted, @Nullable Noise noise) {
        List<SeriesSpec> simulated = new ArrayList<>();
        for (SeriesSpec series : fitted.spec().series()) {
            DataSeries data = fitted.series(simulated.size());
            List<Observation> rows = new ArrayList<>();
            for (Observation real : series.rows()) {
                double[] cells = new double[data.cells()];
                data.simulate(rows.size(), noise, cells);
                rows.add(new Observation(real.year(), real.month(), cells, real.cv()));
            }
            simulated.add(series.withRows(rows));
        }
        return fitted.spec().withSeries(simulated);
    }
}
