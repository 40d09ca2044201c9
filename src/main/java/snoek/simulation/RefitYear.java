package snoek.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import snoek.assessment.Model;
import snoek.assessment.Refitter;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.SeriesSpec;
import snoek.estimation.Parameter;
import snoek.rules.plan.Procedure;

/** The assessment model as it stands in one projected year, ready to take any replicate's data. */
final class RefitYear {
    final Model model;
    final Refitter refitter;
    final double[] x;

    private final int year;
    private final Ledger ledger;
    private final int current;
    private final Fishing fishing;
    private final Estimated estimated;
    /** For each series, the operating model's series of the same name, or -1. */
    private final int[] sources;

    private final int[] sourceFleets;
    private final Map<Integer, int[]> placesByYear = new HashMap<>();

    /** {@code extended} has an empty row wherever the operating model will give one. */
    RefitYear(ModelSpec extended, Procedure procedure, Ledger ledger, int year) {
        int lag = procedure.dataLag();
        this.model = new Model(extended.endingIn(year - 1 - lag), lag, List.of());
        this.refitter = new Refitter(model);
        this.x = new double[model.parameters().size()];
        this.year = year;
        this.ledger = ledger;
        this.current = extended.currentYear();
        this.fishing = new Fishing(model, Map.of());
        this.estimated = new Estimated(model, model, procedure.stockIn(extended), year);
        this.sources = extended.series().stream()
                .mapToInt(series -> ledger.model.seriesIndex(series.name()))
                .toArray();
        List<String> fleets =
                ledger.model.fleets().stream().map(FleetSpec::name).toList();
        this.sourceFleets = extended.fleets().stream()
                .mapToInt(fleet -> fleets.indexOf(fleet.name()))
                .toArray();
    }

    int year() {
        return year;
    }

    /** Takes the simulated catches and observations from the ledger. */
    void load() {
        ModelSpec spec = model.spec();
        for (int f = 0; f < sourceFleets.length; f++) {
            FleetSpec fleet = spec.fleets().get(f);
            for (int past = current; fleet.catches() != null && past <= spec.lastCatchYear(); past++) {
                model.setCatch(
                        fleet.components().get(0),
                        past,
                        sourceFleets.length == 1 ? ledger.caught(past) : ledger.caught(sourceFleets[f], past));
            }
        }
        for (int s = 0; s < sources.length; s++) {
            List<Observation> rows = spec.series().get(s).rows();
            for (int row = rows.size() - 1;
                    row >= 0 && Double.isNaN(rows.get(row).cells()[0]);
                    row--) {
                Ledger.Entries entries = ledger.series[sources[s]];
                model.series(s)
                        .load(
                                row,
                                pooled(
                                        entries.simulated[rows.get(row).year() - current],
                                        entries.spec,
                                        spec.series().get(s)));
            }
        }
    }

    /** The assessment may pool a composition into fewer cells than the operating model does. */
    private static double[] pooled(double[] cells, SeriesSpec from, SeriesSpec to) {
        if (from.cells() == to.cells()
                || !(from.kind() instanceof SeriesSpec.Composition fine)
                || !(to.kind() instanceof SeriesSpec.Composition coarse)) {
            return cells;
        }
        double[] pooled = new double[to.cells() + 1];
        for (int k = 0; k < cells.length; k++) {
            pooled[coarse.cellOf(fine.bins()[k])] += cells[k];
        }
        pooled[0] = Double.isNaN(cells[0]) ? Double.NaN : pooled[0];
        return pooled;
    }

    /** Starts from an earlier year's solution and inverse Hessian. A new parameter starts as expected, unrelated to the rest. */
    void startFrom(int earlierYear, List<Parameter> earlier, double[] point, double[][] inverse) {
        int[] places = placesByYear.get(earlierYear);
        if (places == null) {
            List<String> names = earlier.stream().map(Parameter::name).toList();
            places = model.parameters().stream()
                    .mapToInt(parameter -> names.indexOf(parameter.name()))
                    .toArray();
            placesByYear.put(earlierYear, places);
        }
        refitter.search().forget();
        double[][] start = refitter.search().inverseHessian();
        for (int i = 0; i < x.length; i++) {
            x[i] = places[i] < 0 ? Double.NaN : point[places[i]];
            for (int j = 0; places[i] >= 0 && j < x.length; j++) {
                start[i][j] = places[j] < 0 ? 0 : inverse[places[i]][places[j]];
            }
        }
        model.complete(x);
    }

    /** The estimates of the fit that the model was last evaluated at, carried over any lag. */
    Estimated estimates() {
        int dataYear = model.spec().currentYear();
        References[] references = References.of(model);
        estimated.renew(references);
        if (dataYear < year) {
            fishing.followHistory();
            Assessor.carryForward(model, fishing, ledger, dataYear, year);
        }
        return estimated.upTo(year, year);
    }
}
