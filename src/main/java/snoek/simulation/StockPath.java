package snoek.simulation;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snoek.population.Equilibrium;
import snoek.population.Stock;
import snoek.population.StockYear;

/** One stock's projected years in one replicate, or the sum of several stocks', and the statistics that follow. */
final class StockPath {
    final double[] biomass;
    final double[] depletion;
    final double[] catches;
    final double[] f;

    private final @Nullable Stock stock;
    private final Yardsticks yardsticks;
    private final int first;
    private final int years;
    private final boolean[] fellShort;

    private double lastRealCatch;
    private double unfished = Double.NaN;
    private double limit = Double.NaN;
    private Equilibrium.Point msy = new Equilibrium.Point(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    private double exploitableAtTenth = Double.NaN;

    /** With no stock, it is the sum of others. */
    StockPath(@Nullable Stock stock, Layout layout) {
        this.stock = stock;
        this.yardsticks = layout.yardsticks();
        this.first = layout.firstYear();
        this.years = layout.years();
        this.biomass = new double[years + 1];
        this.depletion = new double[years + 1];
        this.catches = new double[years];
        this.f = new double[years];
        this.fellShort = new boolean[years];
    }

    void adopt(References references) {
        StockYear last = requireNonNull(stock).year(first - 1);
        lastRealCatch = 0;
        for (int c = 0; c < last.selectivity.length; c++) {
            lastRealCatch += last.demandedCatch(c);
        }
        if (references.exist()) {
            unfished = stock.unfishedSpawningBiomass();
            msy = references.msy();
            exploitableAtTenth = references.tenth().exploitableBiomass();
        }
        limit = yardsticks.limit() == null ? Double.NaN : yardsticks.limit().biomass(references);
    }

    void read() {
        Stock projected = requireNonNull(stock);
        double perUnfished = 1 / unfished;
        for (int y = 0; y < years; y++) {
            StockYear year = projected.year(first + y);
            biomass[y] = year.spawningBiomass();
            depletion[y] = biomass[y] * perUnfished;
            catches[y] = year.totalCatch();
            f[y] = year.totalF();
            fellShort[y] = year.fellShort();
        }
        biomass[years] = projected.year(first + years).spawningBiomass();
        depletion[years] = biomass[years] * perUnfished;
    }

    /** Becomes the sum of all the paths but the last, which is itself. */
    void addUp(StockPath[] paths) {
        List<StockPath> parts = List.of(paths).subList(0, paths.length - 1);
        lastRealCatch = parts.stream().mapToDouble(part -> part.lastRealCatch).sum();
        unfished = parts.stream().mapToDouble(part -> part.unfished).sum();
        Arrays.fill(biomass, 0);
        Arrays.fill(catches, 0);
        Arrays.fill(fellShort, false);
        for (StockPath part : parts) {
            Arrays.setAll(biomass, y -> biomass[y] + part.biomass[y]);
            for (int y = 0; y < years; y++) {
                catches[y] += part.catches[y];
                fellShort[y] |= part.fellShort[y];
            }
        }
        Arrays.setAll(depletion, y -> biomass[y] / unfished);
    }

    /** F at exactly F_MSY, as a rule may set it, must not count as overfishing through rounding. */
    private double mostSustainableF() {
        return msy.f() * (1 + 1e-9);
    }

    void addYearly(double[] sums, int start) {
        double perBmsy = 1 / msy.spawningBiomass();
        double perFmsy = 1 / msy.f();
        double mostF = mostSustainableF();
        int width = Layout.Yearly.P_BELOW_LIMIT.ordinal() + 1;
        for (int y = 0; y < years; y++) {
            int cell = start + y * width;
            // Green, yellow (low biomass), orange (high F) and red (both) are the first four, in that order.
            sums[cell + (biomass[y] < msy.spawningBiomass() ? 1 : 0) + (f[y] > mostF ? 2 : 0)]++;
            sums[cell + Layout.Yearly.B_OVER_BMSY.ordinal()] += biomass[y] * perBmsy;
            sums[cell + Layout.Yearly.F_OVER_FMSY.ordinal()] += f[y] * perFmsy;
            sums[cell + Layout.Yearly.P_BELOW_LIMIT.ordinal()] += biomass[y] < limit ? 1 : 0;
        }
    }

    /** Writes each statistic of a period at its place in {@link Statistic}. */
    void measure(Yardsticks.Period period, double[] out) {
        int from = period.first() - first;
        int end = period.last() - first + 1;
        measureCatch(from, end, out);
        if (stock != null) {
            measureBiomass(from, end, out);
            measureEnds(stock, period, out);
        }
    }

    private void measureCatch(int from, int end, double[] out) {
        double previous = from == 0 ? lastRealCatch : catches[from - 1];
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double changes = 0;
        double earlier = 0;
        int shortYears = 0;
        for (int y = from; y < end; y++) {
            sum += catches[y];
            least = Math.min(least, catches[y]);
            changes += Math.abs(catches[y] - previous);
            earlier += previous;
            previous = catches[y];
            shortYears += fellShort[y] ? 1 : 0;
        }
        out[Statistic.MEAN_CATCH.ordinal()] = sum / (end - from);
        out[Statistic.MIN_CATCH.ordinal()] = least;
        out[Statistic.AAV.ordinal()] = earlier == 0 ? 0 : changes / earlier;
        out[Statistic.P_SHORTFALL.ordinal()] = shortYears / (double) (end - from);
    }

    private void measureBiomass(int from, int end, double[] out) {
        double least = depletion[end];
        double mostF = mostSustainableF();
        int below = 0;
        int green = 0;
        int overfished = 0;
        for (int y = from; y < end; y++) {
            least = Math.min(least, depletion[y]);
            below += biomass[y] < limit ? 1 : 0;
            int tooHard = f[y] > mostF ? 1 : 0;
            overfished += tooHard;
            green += (biomass[y] < msy.spawningBiomass() ? 0 : 1) & (1 - tooHard);
        }
        double count = end - from;
        out[Statistic.END_DEPLETION.ordinal()] = depletion[end];
        out[Statistic.MIN_DEPLETION.ordinal()] = least;
        out[Statistic.END_OVER_BMSY.ordinal()] = biomass[end] / msy.spawningBiomass();
        out[Statistic.P_BELOW_LIMIT.ordinal()] = below / count;
        out[Statistic.P_EVER_BELOW_LIMIT.ordinal()] = Math.min(1, below);
        out[Statistic.P_KOBE_GREEN.ordinal()] = green / count;
        out[Statistic.P_OVERFISHING.ordinal()] = overfished / count;
        out[Statistic.P_DECLINE.ordinal()] = under(biomass[end], biomass[from]);
        out[Statistic.P_END_ABOVE_BMSY.ordinal()] = 1 - under(biomass[end], msy.spawningBiomass());
    }

    private void measureEnds(Stock projected, Yardsticks.Period period, double[] out) {
        double exploitable = projected.exploitableBiomass(period.last(), true);
        out[Statistic.EXPLOITABLE_OVER_01.ordinal()] = exploitable / exploitableAtTenth;
        out[Statistic.P_EXPLOITABLE_BELOW_MSY.ordinal()] = under(exploitable, msy.exploitableBiomass());
        out[Statistic.P_EXPLOITABLE_BELOW_01.ordinal()] = under(exploitable, exploitableAtTenth);
        out[Statistic.P_EXPLOITABLE_DECLINE.ordinal()] =
                under(exploitable, projected.exploitableBiomass(period.first(), true));
        Integer reference = yardsticks.referenceYear();
        if (reference != null) {
            out[Statistic.P_END_BELOW_REFERENCE_YEAR.ordinal()] = under(
                    projected.year(period.last() + 1).totalBiomass(),
                    projected.year(reference).totalBiomass());
        }
    }

    /** 1 or 0, and NaN if either is. A stock that is held steady differs from itself only by rounding, which is no fall. */
    private static double under(double value, double level) {
        return Math.max(0, Math.signum(level * (1 - 1e-12) - value));
    }
}
