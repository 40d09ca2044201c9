package snoek.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snoek.assessment.spec.AgeCurve;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.StockSpec;
import snoek.estimation.Objective;
import snoek.estimation.Parameter;
import snoek.observation.DataSeries;
import snoek.observation.IndexSeries;
import snoek.observation.Noise;
import snoek.observation.Probes;
import snoek.population.ConstantProduction;
import snoek.population.Stock;
import snoek.population.StockYear;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Row;

/** A model file as an objective: its stocks, its data and its penalties. It holds working space for one thread. */
public final class Model implements Objective {
    /** Above any likelihood, so that no search settles where a biomass is zero or less. */
    public static final double INFEASIBLE = 1e12;

    private final ModelSpec spec;
    private final Scalars scalars;
    private final List<Parameter> parameters;
    private final Row[] lengths;
    private final Stock[] stocks;
    private final @Nullable RecruitmentDeviations[] deviations;
    private final List<EstimatedEffort> efforts = new ArrayList<>();
    private final YearlyParameters[] yearly;
    private final Probes probes;
    private final DataSeries[] series;

    private final double[] seriesNll;
    private final double[] yearlyNll;
    private double catchPenalty;
    private double priors;

    public Model(ModelSpec spec) {
        this(spec, 0, List.of());
    }

    /** With room for so many years after the current one, to be projected into. */
    public Model(ModelSpec spec, int laterYears, List<Event> events) {
        this.spec = spec;
        this.scalars = new Scalars(spec.quantities());
        this.stocks = new Stock[spec.stocks().size()];
        this.deviations = new RecruitmentDeviations[stocks.length];
        this.lengths = new Row[stocks.length];
        List<StockBuilder> builders = new ArrayList<>();
        List<Parameter> all = new ArrayList<>(scalars.parameters);
        List<YearlyParameters> blocks = new ArrayList<>();
        for (int s = 0; s < stocks.length; s++) {
            builders.add(new StockBuilder(spec, s, scalars));
            stocks[s] = builders.get(s).build(spec.currentYear() + laterYears, events);
            lengths[s] = builders.get(s).lengths();
            StockSpec.Deviations years = spec.stocks().get(s).deviations();
            if (years != null) {
                RecruitmentDeviations block = new RecruitmentDeviations(
                        stocks[s], spec.stocks().get(s).prefix(), years, scalars, all);
                deviations[s] = block;
                blocks.add(block);
            }
        }
        for (FleetSpec fleet : spec.fleets()) {
            double[] catches = fleet.catches();
            if (catches == null) {
                efforts.add(new EstimatedEffort(fleet, spec, List.of(stocks), all));
                continue;
            }
            for (int year = fleet.components().get(0).firstYear(); year <= spec.lastCatchYear(); year++) {
                setCatch(fleet.components().get(0), year, catches[year - spec.firstYear()]);
            }
        }
        blocks.addAll(efforts);
        this.yearly = blocks.toArray(YearlyParameters[]::new);
        this.parameters = List.copyOf(all);
        this.probes = new Probes(spec.lastCatchYear());
        SeriesBuilder builder = new SeriesBuilder(spec, scalars, builders, List.of(stocks), probes);
        this.series = spec.series().stream().map(builder::build).toArray(DataSeries[]::new);
        this.seriesNll = new double[series.length];
        this.yearlyNll = new double[yearly.length];
    }

    public ModelSpec spec() {
        return spec;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    public Stock stock(int index) {
        return stocks[index];
    }

    public int stockCount() {
        return stocks.length;
    }

    public @Nullable RecruitmentDeviations deviations(int stock) {
        return deviations[stock];
    }

    /** In the order of {@link ModelSpec#series()}. */
    public DataSeries series(int index) {
        return series[index];
    }

    Scalars scalars() {
        return scalars;
    }

    public void setCatch(ComponentSpec component, int year, double weight) {
        stocks[component.stock()].year(year).harvest(component.slot()).demandCatch(weight);
    }

    /** A number of the file at x. */
    public double value(Quantity quantity, double[] x) {
        return scalars.value(quantity, x);
    }

    /** Length at each age, as of the last run; zeros for a stock without lengths. */
    double[] lengths(int stock) {
        return lengths[stock].value;
    }

    /** A schedule by age at x. It is slow: for reports. */
    public double[] byAge(int stock, AgeCurve curve, double[] x) {
        StockSpec ages = spec.stocks().get(stock);
        double[] values = new double[ages.ages()];
        Arrays.setAll(
                values,
                a -> curve.at(quantity -> Expr.of(value(quantity, x)), ages.firstAge() + a, 0)
                        .value());
        return values;
    }

    /** Runs the population from its first year to the start of the current one, without looking at the data. */
    public void run(double[] x) {
        apply(x);
        runHistories();
        for (int i = 0; i < yearly.length; i++) {
            yearlyNll[i] = yearly[i].penalty(x);
        }
    }

    private void apply(double[] x) {
        scalars.graph.forward(x);
        for (YearlyParameters block : yearly) {
            block.apply(x);
        }
    }

    private void runHistories() {
        catchPenalty = 0;
        for (Stock stock : stocks) {
            catchPenalty += stock.runHistory();
        }
    }

    /** Replaces each NaN among the yearly parameters: recruits as expected, and the F that takes the observed catch. */
    public void complete(double[] x) {
        apply(x);
        efforts.forEach(effort -> effort.demandUnknown(x, spec.series(), List.of(series)));
        runHistories();
        for (YearlyParameters block : yearly) {
            block.fillUnknown(x);
        }
    }

    /** The negative log-likelihood at x, without its gradient. */
    public double nll(double[] x) {
        run(x);
        StockYear empty = firstEmptyYear();
        if (empty != null) {
            return INFEASIBLE * (1 - empty.spawningBiomass() / biomassScale());
        }
        probes.forward();
        priors = scalars.priorPenalty();
        double sum = catchPenalty + priors;
        for (int i = 0; i < series.length; i++) {
            seriesNll[i] = series[i].evaluate();
            sum += seriesNll[i];
        }
        for (double part : yearlyNll) {
            sum += part;
        }
        return sum;
    }

    /** Whether the last run kept every biomass above zero, which only the replacement-yield model can fail to. */
    public boolean feasible() {
        return firstEmptyYear() == null;
    }

    private @Nullable StockYear firstEmptyYear() {
        if (stocks[0].recruitment() instanceof ConstantProduction) {
            for (int year = spec.firstYear(); year <= spec.currentYear(); year++) {
                if (!(stocks[0].year(year).spawningBiomass() > 0)) {
                    return stocks[0].year(year);
                }
            }
        }
        return null;
    }

    private double biomassScale() {
        return ((StockSpec.Production) spec.stocks().get(0).renewal())
                .initialBiomass()
                .value();
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        double nll = nll(x);
        StockYear empty = firstEmptyYear();
        if (empty == null) {
            for (int i = series.length - 1; i >= 0; i--) {
                series[i].reverse();
            }
            probes.reverse();
            scalars.reversePriors();
        } else {
            empty.addSpawningAdjoint(-INFEASIBLE / biomassScale());
        }
        for (YearlyParameters block : yearly) {
            block.reversePenalty();
        }
        for (Stock stock : stocks) {
            stock.reverseHistory();
        }
        for (YearlyParameters block : yearly) {
            block.collect(gradient);
        }
        scalars.graph.reverse(gradient);
        return nll;
    }

    /** As of the last run. */
    public double catchPenalty() {
        return catchPenalty;
    }

    /** The parts of the last {@link #nll}, which add up to it. */
    public Map<String, Double> parts() {
        Map<String, Double> parts = new LinkedHashMap<>();
        for (int i = 0; i < series.length; i++) {
            parts.put(series[i].name(), seriesNll[i]);
        }
        for (int i = 0; i < yearly.length; i++) {
            parts.merge(yearly[i].part(), yearlyNll[i], Double::sum);
        }
        parts.put("priors", priors);
        parts.put("catch_penalty", catchPenalty);
        return parts;
    }

    /**
     * Replaces this model's data with data simulated around a copy whose {@link #nll} was just taken, and draws the
     * centre of every penalty afresh about that copy's values. A missing row stays missing.
     */
    public void resample(Model fitted, Noise noise) {
        for (int s = 0; s < series.length; s++) {
            double[] cells = new double[series[s].cells()];
            for (int row = 0; row < series[s].rows(); row++) {
                if (!Double.isNaN(fitted.series[s].observed(row, 0))) {
                    fitted.series[s].simulate(row, noise, cells);
                    series[s].load(row, cells);
                }
            }
            if (series[s] instanceof IndexSeries index) {
                index.recentre((IndexSeries) fitted.series[s], noise);
            }
        }
        for (int i = 0; i < yearly.length; i++) {
            yearly[i].recentre(fitted.yearly[i], noise);
        }
        scalars.recentre(fitted.scalars, noise);
    }

    /** The parameters x with the catchabilities and variances that the last {@link #nll} found for them. */
    public Draw draw(double[] x) {
        double[][] calibrations = new double[series.length][];
        Arrays.setAll(calibrations, s -> series[s].calibration());
        return new Draw(x.clone(), calibrations);
    }

    /** Runs the population of a draw, and takes up its catchabilities and variances. */
    public void adopt(Draw draw) {
        run(draw.x());
        for (int s = 0; s < series.length; s++) {
            series[s].calibrate(draw.calibrations()[s]);
        }
    }
}
