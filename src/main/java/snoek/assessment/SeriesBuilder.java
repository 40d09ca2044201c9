package snoek.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.SeriesSpec.Measure;
import snoek.assessment.spec.StockSpec;
import snoek.assessment.spec.Timing;
import snoek.assessment.spec.View;
import snoek.observation.Binning;
import snoek.observation.CompositionSeries;
import snoek.observation.DataSeries;
import snoek.observation.IndexErrors;
import snoek.observation.IndexSeries;
import snoek.observation.Level;
import snoek.observation.Probes;
import snoek.observation.Sighting;
import snoek.population.Stock;
import snoek.population.StockYear;
import snoek.population.gradient.Expr;
import snoek.population.gradient.Row;

/** Binds a model file's series to the years of its population. */
final class SeriesBuilder {
    private static final Expr FAR = Expr.of(1e6);

    private final ModelSpec model;
    private final Scalars scalars;
    private final List<StockBuilder> builders;
    private final List<Stock> stocks;
    private final Probes probes;

    SeriesBuilder(ModelSpec model, Scalars scalars, List<StockBuilder> builders, List<Stock> stocks, Probes probes) {
        this.model = model;
        this.scalars = scalars;
        this.builders = builders;
        this.stocks = stocks;
        this.probes = probes;
    }

    DataSeries build(SeriesSpec spec) {
        DataSeries series = spec.kind() instanceof SeriesSpec.Index index
                ? index(spec, index)
                : composition(spec, (SeriesSpec.Composition) spec.kind());
        for (int row = 0; row < spec.rows().size(); row++) {
            series.load(row, spec.rows().get(row).cells());
        }
        return series;
    }

    private IndexSeries index(SeriesSpec spec, SeriesSpec.Index index) {
        Quantity q = index.q();
        Quantity sigma = index.sigma();
        IndexErrors errors = new IndexErrors(
                spec.weight(),
                q == null ? null : scalars.of(q),
                sigma == null ? null : scalars.squareOf(sigma),
                scalars.squareOf(index.additionalSd()),
                index.usesCv(),
                index.exactCv(),
                index.minSigma(),
                index.change().after(),
                scalars.of(index.change().logRatio()),
                index.change().sd());
        List<Observation> rows = spec.rows();
        List<Level> levels = new ArrayList<>();
        int[] years = new int[rows.size()];
        double[] cvs = new double[rows.size()];
        for (int i = 0; i < years.length; i++) {
            years[i] = rows.get(i).year();
            cvs[i] = rows.get(i).cv();
            levels.add(level(spec, index.measure(), rows.get(i)));
        }
        return new IndexSeries(spec.name(), errors, levels, years, cvs);
    }

    private Level level(SeriesSpec spec, Measure measure, Observation row) {
        List<Level> seen = new ArrayList<>();
        List<Level> effort = new ArrayList<>();
        for (View view : started(spec, row)) {
            StockYear year = stocks.get(view.stock()).year(row.year());
            if (spec.timing() == Timing.CATCH) {
                ComponentSpec component = requireNonNull(view.component());
                seen.add(new Level.Landed(year.harvest(component.slot())));
                effort.add(new Level.Effort(year.harvest(component.slot()), scalars.of(component.lambda())));
            } else {
                Row selectivity = selectivity(view, year);
                double t = spec.timing().fraction(row.month());
                // A count of one age has a selectivity of ones and zeros, which serves as its weight too.
                Row weight = measure == Measure.NUMBERS ? selectivity : year.biology.weightAt(t);
                Level biomass = probes.biomass(year, selectivity, weight, t, fished(spec.timing(), t));
                Expr lambda = view.component() == null
                        ? Expr.ONE
                        : scalars.of(view.component().lambda());
                seen.add(lambda.varies() || lambda.value() != 1 ? new Level.Scaled(biomass, lambda) : biomass);
            }
        }
        return measure == Measure.CATCH_RATE ? new Level.Ratio(Level.sum(seen), Level.sum(effort)) : Level.sum(seen);
    }

    private static List<View> started(SeriesSpec spec, Observation row) {
        List<View> started = new ArrayList<>(spec.views());
        started.removeIf(view -> !view.startedBy(row.year()));
        return started;
    }

    private Row selectivity(View view, StockYear year) {
        ComponentSpec component = view.component();
        return component == null
                ? builders.get(view.stock()).selectivity(requireNonNull(view.selectivity()))
                : year.harvest(component.slot()).selectivity;
    }

    /** The fraction of the year's fishing that is over when a series is taken. */
    private static double fished(Timing timing, double t) {
        return timing == Timing.BEFORE_CATCH ? 0 : t;
    }

    private Sighting sighting(Timing timing, View view, Observation row) {
        StockYear year = stocks.get(view.stock()).year(row.year());
        Row selectivity = selectivity(view, year);
        if (timing == Timing.CATCH) {
            return new Sighting(year.loops, year.vulnerable, year.caughtPerVulnerable(selectivity), null);
        }
        double t = timing.fraction(row.month());
        return probes.alive(year, selectivity, t, fished(timing, t));
    }

    private CompositionSeries composition(SeriesSpec spec, SeriesSpec.Composition kind) {
        int youngest = spec.views().stream()
                .mapToInt(view -> model.stocks().get(view.stock()).firstAge())
                .min()
                .orElseThrow();
        Map<Integer, Binning> binnings = new HashMap<>();
        List<CompositionSeries.Part> parts = new ArrayList<>();
        for (int i = 0; i < spec.rows().size(); i++) {
            Observation row = spec.rows().get(i);
            List<View> views = started(spec, row);
            // One component's F cancels out of its proportions.
            boolean timesF = spec.timing() == Timing.CATCH && (views.size() > 1 || kind.asNumbers());
            for (View view : views) {
                Binning binning = binnings.computeIfAbsent(
                        view.stock(),
                        stock -> binning(
                                model.stocks().get(stock),
                                kind,
                                youngest,
                                spec.rows().size()));
                StockYear year = stocks.get(view.stock()).year(row.year());
                parts.add(new CompositionSeries.Part(
                        i,
                        sighting(spec.timing(), view, row),
                        binning,
                        timesF ? year.harvest(requireNonNull(view.component()).slot()) : null));
            }
        }
        CompositionSeries.Errors errors =
                new CompositionSeries.Errors(kind.likelihood(), spec.weight(), kind.sampleSize(), kind.asNumbers());
        return new CompositionSeries(spec.name(), errors, spec.rows().size(), kind.bins().length, parts);
    }

    private Binning binning(StockSpec stock, SeriesSpec.Composition kind, int youngest, int rows) {
        int cells = kind.bins().length;
        if (kind.byLength()) {
            return new Binning.Spread(lengths(stock, kind.edges()), rows);
        }
        if (kind.ageingError().length == 0) {
            return new Binning.Pooled(IntStream.rangeClosed(stock.firstAge(), stock.plusGroup())
                    .map(age -> kind.cellOf(age) * rows)
                    .toArray());
        }
        double[][] shares = new double[cells + 1][stock.ages()];
        for (int a = 0; a < stock.ages(); a++) {
            double[] readAs = kind.ageingError()[stock.firstAge() + a - youngest];
            for (int read = 0; read < readAs.length; read++) {
                shares[kind.cellOf(youngest + read)][a] += readAs[read];
            }
        }
        return new Binning.Spread(Stream.of(shares).map(Row::constant).toArray(Row[]::new), rows);
    }

    /** Lengths at each age are normal about L(a + ½), and the two outer bins are open. */
    private Row[] lengths(StockSpec stock, double[] edges) {
        Expr cv = scalars.of(requireNonNull(stock.lengthCv()));
        Expr[][] standardised = new Expr[stock.ages()][edges.length + 2];
        for (int a = 0; a < stock.ages(); a++) {
            Expr mean = requireNonNull(stock.length()).at(scalars, stock.firstAge() + a, 0.5);
            Expr precision = Expr.ONE.over(cv.times(mean));
            Expr centre = mean.times(precision);
            standardised[a][0] = FAR.times(-1);
            standardised[a][edges.length + 1] = FAR;
            for (int k = 0; k < edges.length; k++) {
                standardised[a][k + 1] = precision.combine(edges[k], centre, -1);
            }
        }
        Row[] shares = new Row[edges.length + 1];
        Arrays.setAll(
                shares,
                k -> scalars.graph.row(stock.ages(), a -> standardised[a][k].normalUpTo(standardised[a][k + 1])));
        return shares;
    }
}
