package snoek.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;
import snoek.input.Node;
import snoek.observation.CompositionLikelihood;
import snoek.observation.CompositionSeries;
import snoek.observation.DataSeries;
import snoek.observation.IndexSeries;
import snoek.population.Equilibrium;
import snoek.population.Stock;
import snoek.population.StockRecruitment;

/** Every number that follows from a model's parameters, in a fixed order, so that each can be given an error. */
public final class Outputs {
    public static final int NO_YEAR = Integer.MIN_VALUE;

    /**
     * What one output is.
     *
     * @param parameter the coordinate that it is, or -1
     * @param varies false for a fixed number, and for the likelihood, which have no standard error
     */
    public record Label(String quantity, int year, int parameter, boolean varies) {
        @Override
        public String toString() {
            return year == NO_YEAR ? quantity : quantity + "[" + year + "]";
        }
    }

    private final Model model;
    private final ModelSpec spec;
    private final List<Label> labels = new ArrayList<>();
    private final Set<String> named = new HashSet<>();
    private final boolean withSeries;
    private boolean labelled;
    private double[] values = new double[256];
    private int count;

    public Outputs(ModelSpec spec) {
        this(spec, true);
    }

    Outputs(ModelSpec spec, boolean withSeries) {
        this.withSeries = withSeries;
        this.spec = spec;
        this.model = new Model(spec);
    }

    /** Known once any values have been computed. */
    public List<Label> labels() {
        return labels;
    }

    /** With q and sigma found from the real data. */
    public double[] at(double[] x) {
        return compute(x, model.nll(x));
    }

    /** With the draw's own q and sigma. The likelihood is left out, as NaN. */
    public double[] of(Draw draw) {
        model.nll(draw.x());
        model.adopt(draw);
        return compute(draw.x(), Double.NaN);
    }

    /** Every output at x, by its label: {@code depletion}, or {@code depletion[2010]}. */
    public Map<String, Double> byName(double[] x) {
        double[] all = at(x);
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int i = 0; i < all.length; i++) {
            byName.put(labels.get(i).toString(), all[i]);
        }
        return byName;
    }

    private double[] compute(double[] x, double nll) {
        count = 0;
        put("nll", NO_YEAR, -1, false, nll);
        model.parts().forEach((name, part) -> put("nll." + name, NO_YEAR, -1, false, Double.isNaN(nll) ? nll : part));
        put("aic", NO_YEAR, -1, false, 2 * nll + 2 * x.length);
        for (Quantity quantity : spec.quantities()) {
            named.add(quantity.path());
            put(
                    quantity.path(),
                    NO_YEAR,
                    model.scalars().indexOf(quantity),
                    quantity.estimated(),
                    model.value(quantity, x));
        }
        for (int s = 0; s < spec.series().size(); s++) {
            putErrors(spec.series().get(s), model.series(s));
        }
        for (int s = 0; s < model.stockCount(); s++) {
            putStatus(s);
        }
        for (int s = 0; withSeries && s < model.stockCount(); s++) {
            putSeries(s);
        }
        labelled = true;
        return Arrays.copyOf(values, count);
    }

    private void put(String quantity, int year, int parameter, boolean varies, double value) {
        if (!labelled) {
            labels.add(new Label(quantity, year, parameter, varies));
        }
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = value;
    }

    /** A quantity that the file names as a parameter stands only once. */
    private void put(String quantity, double value) {
        if (!named.contains(quantity)) {
            put(quantity, NO_YEAR, -1, true, value);
        }
    }

    private void putErrors(SeriesSpec series, DataSeries data) {
        if (series.sort().equals("catch")) {
            return;
        }
        if (data instanceof IndexSeries index) {
            put("q." + series.name(), index.q());
        } else if (((SeriesSpec.Composition) series.kind()).likelihood() == CompositionLikelihood.SCALED_LOGNORMAL) {
            put("q." + series.name(), ((CompositionSeries) data).q());
        }
        if (!(series.kind() instanceof SeriesSpec.Composition cells
                && cells.likelihood() == CompositionLikelihood.MULTINOMIAL)) {
            put("sigma." + series.name(), data.sigma());
        }
    }

    private void putStatus(int s) {
        String prefix = spec.stocks().get(s).prefix();
        Stock stock = model.stock(s);
        int now = spec.currentYear();
        for (YearlyQuantity quantity : List.of(
                YearlyQuantity.SPAWNING_BIOMASS,
                YearlyQuantity.DEPLETION,
                YearlyQuantity.TOTAL_BIOMASS,
                YearlyQuantity.EXPLOITABLE_BIOMASS,
                YearlyQuantity.REPLACEMENT_YIELD)) {
            if (quantity.existsFor(spec.stocks().get(s))) {
                put(prefix + quantity.word(), quantity.of(model, s, now, false));
            }
        }
        if (stock.recruitment() instanceof StockRecruitment curve) {
            put(prefix + "unfished_spawning_biomass", curve.unfishedSpawningBiomass());
            put(prefix + "unfished_recruits", curve.unfishedRecruits());
            put(prefix + "total_depletion", stock.year(now).totalBiomass() / curve.unfishedTotalBiomass());
            put(
                    prefix + "exploitable_depletion",
                    stock.exploitableBiomass(now, false) / curve.unfishedExploitableBiomass(stock.selectivity(now)));
            putReferencePoints(prefix, new Equilibrium(stock));
        }
        RecruitmentDeviations deviations = model.deviations(s);
        if (deviations != null) {
            put(prefix + "sigma.recruitment", deviations.rootMeanSquare());
        }
        for (Node trend : spec.source().get("trends").items()) {
            int from = trend.get("0").integer(0);
            int to = trend.get("1").integer(0);
            SimpleRegression line = new SimpleRegression();
            for (int year = Math.max(from, stock.firstYear()); year <= Math.min(to, now); year++) {
                line.addData(year, Math.log(stock.year(year).spawningBiomass()));
            }
            put(prefix + "slope[" + from + ":" + to + "]", 100 * line.getSlope());
        }
    }

    private void putReferencePoints(String prefix, Equilibrium equilibrium) {
        Equilibrium.Point msy = equilibrium.msy();
        Equilibrium.Point tenth = equilibrium.tenthOfYieldSlope();
        put(prefix + "msy", msy.yield());
        put(prefix + "f_msy", msy.f());
        put(prefix + "spawning_biomass_msy", msy.spawningBiomass());
        put(prefix + "exploitable_biomass_msy", msy.exploitableBiomass());
        put(prefix + "msy_rate", msy.yield() / msy.exploitableBiomass());
        put(prefix + "f_01_per_recruit", equilibrium.tenthOfYieldPerRecruitSlope());
        put(prefix + "f_01_equilibrium", tenth.f());
        put(prefix + "tac_01", tenth.yield());
        put(prefix + "exploitable_biomass_01", tenth.exploitableBiomass());
    }

    private void putSeries(int s) {
        StockSpec stock = spec.stocks().get(s);
        StockSpec.Deviations deviations = stock.deviations();
        for (YearlyQuantity quantity : YearlyQuantity.values()) {
            int first = stock.firstYear();
            int last = quantity.needsFishing() ? spec.lastCatchYear() : spec.currentYear();
            if (quantity == YearlyQuantity.RECRUITMENT_DEVIATION) {
                first = deviations == null ? last + 1 : deviations.from();
                last = deviations == null ? last : deviations.to();
            }
            String name = stock.prefix() + quantity.word();
            for (int year = first; year <= last && quantity.existsFor(stock); year++) {
                put(name, year, -1, true, quantity.of(model, s, year, year < spec.currentYear()));
            }
        }
        List<ComponentSpec> components = spec.components(s);
        for (ComponentSpec component : components.size() > 1 ? components : List.<ComponentSpec>of()) {
            String f = stock.prefix() + "f." + component.name();
            String caught = stock.prefix() + "catch." + component.name();
            for (int year = component.firstYear(); year <= spec.lastCatchYear(); year++) {
                put(
                        f,
                        year,
                        -1,
                        true,
                        model.stock(s).year(year).harvest(component.slot()).f());
            }
            for (int year = component.firstYear(); year <= spec.lastCatchYear(); year++) {
                put(caught, year, -1, true, model.stock(s).year(year).caught(component.slot()));
            }
        }
    }
}
