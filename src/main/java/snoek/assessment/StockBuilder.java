package snoek.assessment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import snoek.assessment.spec.AgeCurve;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.Selectivity;
import snoek.assessment.spec.StockSpec;
import snoek.population.Biology;
import snoek.population.CatchEquation;
import snoek.population.ConstantProduction;
import snoek.population.Curves;
import snoek.population.Recruitment;
import snoek.population.RecruitmentCurve;
import snoek.population.Stock;
import snoek.population.StockRecruitment;
import snoek.population.StockYear;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Row;

/** Builds one stock's years from a model file, with each schedule made once and shared by the years that use it. */
final class StockBuilder {
    /** Under Pope, no age may be fished past this share, whatever its selectivity. */
    private static final double MOST_TAKEN_OF_AN_AGE = 0.999;

    private final ModelSpec model;
    private final StockSpec spec;
    private final List<ComponentSpec> components;
    private final Scalars scalars;
    private final Map<String, Expr[]> curves = new HashMap<>();
    private final Map<List<Object>, Row> rows = new HashMap<>();
    private final Map<List<Double>, Biology> biologies = new HashMap<>();

    StockBuilder(ModelSpec model, int stock, Scalars scalars) {
        this.model = model;
        this.spec = model.stocks().get(stock);
        this.components = model.components(stock);
        this.scalars = scalars;
    }

    Stock build(int lastYear, List<Event> events) {
        Biology usual = biology(1, 1);
        Expr limit = limit();
        StockYear[] years = new StockYear[lastYear - spec.firstYear() + 1];
        for (int y = 0; y < years.length; y++) {
            int year = spec.firstYear() + y;
            Row[] selectivity = new Row[components.size()];
            Arrays.setAll(selectivity, c -> selectivity(components.get(c), year));
            Biology biology = events.isEmpty()
                    ? usual
                    : biology(Event.factor(events, year, Event::mortality), Event.factor(events, year, Event::weight));
            // The replacement-yield model's history has no limit on F: only a biomass of zero or less is infeasible.
            boolean unlimited = !model.ageStructured() && year < model.currentYear();
            years[y] = new StockYear(
                    year,
                    biology,
                    model.equation(),
                    unlimited ? Expr.of(Double.POSITIVE_INFINITY) : limit,
                    selectivity);
        }
        if (spec.renewal() instanceof StockSpec.Spawning spawning) {
            return new Stock(
                    years, model.currentYear(), usual, recruitment(spawning, usual, years.length + 1), spawning.lag());
        }
        StockSpec.Production production = (StockSpec.Production) spec.renewal();
        return new Stock(
                years,
                model.currentYear(),
                usual,
                new ConstantProduction(
                        scalars.of(production.initialBiomass()), scalars.of(production.replacementYield())),
                1);
    }

    Row lengths() {
        AgeCurve length = spec.length();
        return scalars.graph.row(
                spec.ages(), a -> length == null ? Expr.ZERO : length.at(scalars, spec.firstAge() + a, 0));
    }

    private Biology biology(double mortality, double weight) {
        return biologies.computeIfAbsent(
                List.of(mortality, weight),
                key -> new Biology(
                        scalars.graph,
                        spec.firstAge(),
                        spec.plusGroup(),
                        (age, t) -> spec.mortality().at(scalars, age, t).times(mortality),
                        (age, t) -> spec.maturity().at(scalars, age, t),
                        (age, t) -> spec.weight().at(scalars, age, t).times(weight)));
    }

    private Recruitment recruitment(StockSpec.Spawning spawning, Biology biology, int years) {
        Expr steepness = scalars.of(spawning.steepness());
        Quantity gamma = spawning.gamma();
        Expr ratio = scalars.of(spawning.productivity().ratio());
        return new StockRecruitment(
                biology,
                gamma == null
                        ? RecruitmentCurve.ricker(steepness)
                        : RecruitmentCurve.shepherd(steepness, scalars.of(gamma)),
                scalars.of(spawning.unfishedBiomass()),
                spawning.givenAsExploitable(),
                scalars.of(spawning.initialDepletion()),
                firstSelectivity(),
                spec.firstYear(),
                scalars.graph.row(
                        years,
                        y -> Curves.between(
                                Expr.ONE, ratio, spawning.productivity().progress(spec.firstYear() + y))));
    }

    /** The components' selectivities in the first year, weighted by their catches where all are known, else alike. */
    private Row firstSelectivity() {
        int year = spec.firstYear();
        double[] shares = new double[components.size()];
        for (FleetSpec fleet : model.fleets()) {
            ComponentSpec first = fleet.components().get(0);
            if (components.contains(first)) {
                shares[first.slot()] = fleet.catches() == null ? Double.NaN : fleet.catches()[year - model.firstYear()];
            }
        }
        if (!(DoubleStream.of(shares).sum() > 0)) {
            int earliest =
                    components.stream().mapToInt(ComponentSpec::firstYear).min().orElseThrow();
            Arrays.setAll(shares, c -> components.get(c).firstYear() == earliest ? 1 : 0);
        }
        double total = DoubleStream.of(shares).sum();
        return scalars.graph.row(spec.ages(), a -> {
            Expr sum = Expr.ZERO;
            for (ComponentSpec component : components) {
                sum = blend(component, year).at(a).combine(shares[component.slot()] / total, sum, 1);
            }
            return sum;
        });
    }

    private Expr limit() {
        Expr most = Expr.of(MOST_TAKEN_OF_AN_AGE / model.equation().limit());
        boolean lowered = false;
        for (ComponentSpec component : components) {
            for (ComponentSpec.Block block : component.blocks()) {
                if (model.equation() == CatchEquation.POPE
                        && block.selectivity().mayExceedOne()) {
                    lowered = true;
                    for (Expr entry : curve(block.selectivity())) {
                        most = most.max(entry);
                    }
                }
            }
        }
        return lowered
                ? Expr.of(MOST_TAKEN_OF_AN_AGE).over(most)
                : Expr.of(model.equation().limit());
    }

    private Expr[] curve(Selectivity selectivity) {
        return curves.computeIfAbsent(selectivity.name(), name -> {
            Expr[] entries = new Expr[spec.ages()];
            Arrays.setAll(entries, a -> selectivity.curve().at(scalars, spec.firstAge() + a, 0));
            return entries;
        });
    }

    /** A year's selectivity, part of the way from one curve to another. */
    private record Blend(Expr[] from, Expr[] to, double fraction) {
        Expr at(int a) {
            return Curves.between(from[a], to[a], fraction);
        }
    }

    private Blend blend(ComponentSpec component, int year) {
        List<ComponentSpec.Block> blocks = component.blocks();
        int next = 0;
        while (next + 1 < blocks.size() && year > blocks.get(next).to()) {
            next++;
        }
        ComponentSpec.Block block = blocks.get(next);
        Expr[] to = curve(block.selectivity());
        if (next == 0 || year >= block.from()) {
            return new Blend(to, to, 1);
        }
        ComponentSpec.Block before = blocks.get(next - 1);
        return new Blend(curve(before.selectivity()), to, (year - before.to()) / (double) (block.from() - before.to()));
    }

    Row selectivity(ComponentSpec component, int year) {
        return row(blend(component, year));
    }

    Row selectivity(Selectivity selectivity) {
        return row(curve(selectivity));
    }

    private Row row(Blend blend) {
        if (blend.fraction() == 1) {
            return row(blend.to());
        }
        Row from = row(blend.from());
        Row to = row(blend.to());
        return rows.computeIfAbsent(
                List.of(from, to, blend.fraction()), key -> scalars.graph.between(from, to, blend.fraction()));
    }

    private Row row(Expr[] curve) {
        return rows.computeIfAbsent(List.of((Object) curve), key -> scalars.graph.row(spec.ages(), a -> curve[a]));
    }
}
