package snoek.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import snoek.assessment.Estimates;
import snoek.assessment.Model;
import snoek.assessment.Outputs;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.Selectivity;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;
import snoek.assessment.spec.View;
import snoek.observation.DataSeries;
import snoek.observation.IndexSeries;
import snoek.population.Equilibrium;
import snoek.population.Stock;

/** The tables of {@code snoek fit}, case after case. */
public final class FitTables {
    private static final int CURVE_POINTS = 40;

    private final EstimateTable estimates;
    private final CsvWriter series;
    private final CsvWriter residuals;
    private final CsvWriter selectivity;
    private final CsvWriter equilibria;
    private final CsvWriter recruitment;

    public FitTables(ResultFolder folder) {
        this.estimates = new EstimateTable(folder);
        this.series = folder.table("series.csv", "case", "quantity", "year", "value", "sd");
        this.residuals = folder.table(
                "residuals.csv",
                "case",
                "series",
                "year",
                "month",
                "bin",
                "observed",
                "expected",
                "residual",
                "sd",
                "kind");
        this.selectivity = folder.table("selectivity.csv", "case", "stock", "curve", "age", "value");
        this.equilibria = folder.table("equilibria.csv", "case", "stock", "f", "yield", "spawning_biomass");
        this.recruitment = folder.table("stock-recruit.csv", "case", "stock", "spawning_biomass", "recruits", "lag");
    }

    public void add(String name, Estimates fitted) {
        estimates.add(name, fitted);
        for (int i = 0; i < fitted.values().length; i++) {
            Outputs.Label label = fitted.labels().get(i);
            if (label.year() != Outputs.NO_YEAR) {
                series.row(name, label.quantity(), label.year(), fitted.values()[i], fitted.sds()[i]);
            }
        }
        Model model = fitted.fit().model();
        for (int s = 0; s < model.spec().series().size() && model.feasible(); s++) {
            addResiduals(name, model.spec().series().get(s), model.series(s));
        }
        for (int s = 0; s < model.stockCount() && model.spec().ageStructured(); s++) {
            String stock = model.stockCount() == 1
                    ? "all"
                    : model.spec().stocks().get(s).name();
            addSelectivities(name, stock, model, s, fitted.fit().optimum().point());
            addCurves(name, stock, model.stock(s), (StockSpec.Spawning)
                    model.spec().stocks().get(s).renewal());
        }
    }

    private void addResiduals(String name, SeriesSpec spec, DataSeries data) {
        for (int row = 0; row < data.rows(); row++) {
            Observation when = spec.rows().get(row);
            for (int cell = 0; cell < data.cells(); cell++) {
                double bin = spec.kind() instanceof SeriesSpec.Composition cells ? cells.bins()[cell] : Double.NaN;
                double sd = data instanceof IndexSeries index ? index.sd(row) : Double.NaN;
                residuals.row(
                        name,
                        spec.name(),
                        when.year(),
                        when.month(),
                        bin,
                        data.observed(row, cell),
                        data.expected(row, cell),
                        data.residual(row, cell),
                        sd,
                        spec.sort());
            }
        }
    }

    private void addSelectivities(String name, String stock, Model model, int s, double[] x) {
        Map<String, Selectivity> used = new LinkedHashMap<>();
        model.spec()
                .components(s)
                .forEach(component -> component
                        .blocks()
                        .forEach(block -> used.put(block.selectivity().name(), block.selectivity())));
        for (SeriesSpec one : model.spec().series()) {
            for (View view : one.views()) {
                Selectivity curve = view.selectivity();
                if (view.stock() == s
                        && curve != null
                        && model.spec().source().get("selectivities").has(curve.name())) {
                    used.put(curve.name(), curve);
                }
            }
        }
        used.forEach((curveName, curve) -> {
            double[] values = model.byAge(s, curve.curve(), x);
            for (int a = 0; a < values.length; a++) {
                selectivity.row(
                        name, stock, curveName, model.spec().stocks().get(s).firstAge() + a, values[a]);
            }
        });
    }

    private void addCurves(String name, String stockName, Stock stock, StockSpec.Spawning spawning) {
        Equilibrium equilibrium = new Equilibrium(stock);
        double mostF =
                Math.min(equilibrium.mostSustainableF(), 4 * equilibrium.msy().f());
        double mostBiomass = IntStream.rangeClosed(stock.firstYear(), stock.currentYear())
                .mapToDouble(year -> stock.year(year).spawningBiomass())
                .reduce(stock.unfishedSpawningBiomass(), Math::max);
        for (int i = 0; i <= CURVE_POINTS; i++) {
            Equilibrium.Point point = equilibrium.at(mostF * i / CURVE_POINTS);
            equilibria.row(name, stockName, point.f(), point.yield(), point.spawningBiomass());
            double biomass = mostBiomass * i / CURVE_POINTS;
            recruitment.row(
                    name,
                    stockName,
                    biomass,
                    i == 0 ? 0.0 : stock.recruitment().expected(biomass, stock.currentYear()),
                    spawning.lag());
        }
    }
}
