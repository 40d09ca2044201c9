package snoek.simulation;

import java.util.Arrays;
import snoek.simulation.StockPaths.Mark;

/** Works out each {@link Statistic} of one stock's paths, for every lane at once. */
final class Measures {
    /** A stock that is held steady differs from itself only by rounding, which is no fall. */
    private static final double CLEARLY = 1 - 1e-12;

    /** F at exactly F_MSY, as a rule may set it, must not count as overfishing through rounding. */
    private static final double CLEARLY_OVER_F = 1 / (1 + 1e-9);

    private final int first;
    private final double[][] values;
    private final double[] scratch;
    private final double[] perBmsy;
    private final double[] perFmsy;

    /** By year, then lane: 1 where the stock is below the limit, below B_MSY, or fished above F_MSY. */
    private final double[][] belowLimit;

    private final double[][] low;
    private final double[][] tooHard;

    Measures(Layout layout, int lanes) {
        this.first = layout.firstYear();
        this.values = new double[Statistic.values().length][lanes];
        this.scratch = new double[lanes];
        this.perBmsy = new double[lanes];
        this.perFmsy = new double[lanes];
        this.belowLimit = new double[layout.years()][lanes];
        this.low = new double[layout.years()][lanes];
        this.tooHard = new double[layout.years()][lanes];
    }

    /** By lane, as it was last measured. */
    double[] of(Statistic statistic) {
        return values[statistic.ordinal()];
    }

    /** Judges each year of a stock, which {@link #measureStock} then goes by, and adds the first lanes to the yearly sums. */
    void judgeYears(StockPaths paths, int count, double[] sums, int start) {
        Arrays.fill(scratch, 1);
        Lanewise.divide(scratch, paths.mark(Mark.BIOMASS_MSY), perBmsy);
        Lanewise.divide(scratch, paths.mark(Mark.F_MSY), perFmsy);
        for (int y = 0; y < low.length; y++) {
            Lanewise.under(paths.biomass[y], paths.mark(Mark.LIMIT), 1, belowLimit[y]);
            Lanewise.under(paths.biomass[y], paths.mark(Mark.BIOMASS_MSY), 1, low[y]);
            Lanewise.under(paths.mark(Mark.F_MSY), paths.f[y], CLEARLY_OVER_F, tooHard[y]);
            addYear(paths, y, count, sums, start + y * (Layout.Yearly.P_BELOW_LIMIT.ordinal() + 1));
        }
    }

    /** The ratios go one by one onto the sums so far, so that the size of a block changes no bit of them. */
    private void addYear(StockPaths paths, int y, int count, double[] sums, int cell) {
        double lows = 0;
        double hards = 0;
        double both = 0;
        double below = 0;
        double overBmsy = sums[cell + Layout.Yearly.B_OVER_BMSY.ordinal()];
        double overFmsy = sums[cell + Layout.Yearly.F_OVER_FMSY.ordinal()];
        for (int i = 0; i < count; i++) {
            lows += low[y][i];
            hards += tooHard[y][i];
            both += low[y][i] * tooHard[y][i];
            below += belowLimit[y][i];
            overBmsy += paths.biomass[y][i] * perBmsy[i];
            overFmsy += paths.f[y][i] * perFmsy[i];
        }
        sums[cell + Layout.Yearly.GREEN.ordinal()] += count - lows - hards + both;
        sums[cell + Layout.Yearly.YELLOW.ordinal()] += lows - both;
        sums[cell + Layout.Yearly.ORANGE.ordinal()] += hards - both;
        sums[cell + Layout.Yearly.RED.ordinal()] += both;
        sums[cell + Layout.Yearly.B_OVER_BMSY.ordinal()] = overBmsy;
        sums[cell + Layout.Yearly.F_OVER_FMSY.ordinal()] = overFmsy;
        sums[cell + Layout.Yearly.P_BELOW_LIMIT.ordinal()] += below;
    }

    /** What several stocks together have too. */
    void measureCatch(StockPaths paths, Decisions decisions, Yardsticks.Period period) {
        int from = period.first() - first;
        int end = period.last() - first + 1;
        Lanewise.mean(paths.catches, from, end, of(Statistic.MEAN_CATCH));
        Lanewise.least(paths.catches, from, end, of(Statistic.MIN_CATCH));
        Lanewise.mean(paths.fellShort, from, end, of(Statistic.P_SHORTFALL));
        Lanewise.mean(decisions.exceptional, from, end, of(Statistic.P_EXCEPTIONAL));
        Lanewise.mean(decisions.failed, from, end, of(Statistic.P_RULE_FAILED));
        double[] changes = of(Statistic.AAV);
        double[] earlier = scratch;
        Arrays.fill(changes, 0);
        Arrays.fill(earlier, 0);
        for (int y = from; y < end; y++) {
            double[] previous = y == 0 ? paths.mark(Mark.LAST_REAL_CATCH) : paths.catches[y - 1];
            Lanewise.addDistance(paths.catches[y], previous, changes);
            Lanewise.add(previous, earlier);
        }
        for (int i = 0; i < changes.length; i++) {
            changes[i] = earlier[i] == 0 ? 0 : changes[i] / earlier[i];
        }
    }

    /** {@code place} is the period's among the scenario's. */
    void measureStock(StockPaths paths, Yardsticks.Period period, int place) {
        int from = period.first() - first;
        int end = period.last() - first + 1;
        double[] endBiomass = paths.biomass[end];
        System.arraycopy(paths.depletion[end], 0, of(Statistic.END_DEPLETION), 0, scratch.length);
        Lanewise.least(paths.depletion, from, end + 1, of(Statistic.MIN_DEPLETION));
        Lanewise.divide(endBiomass, paths.mark(Mark.BIOMASS_MSY), of(Statistic.END_OVER_BMSY));
        Lanewise.under(endBiomass, paths.biomass[from], CLEARLY, of(Statistic.P_DECLINE));
        Lanewise.under(endBiomass, paths.mark(Mark.BIOMASS_MSY), CLEARLY, scratch);
        Arrays.setAll(of(Statistic.P_END_ABOVE_BMSY), i -> 1 - scratch[i]);
        Lanewise.under(paths.endTotal[place], paths.referenceTotal, CLEARLY, of(Statistic.P_END_BELOW_REFERENCE_YEAR));

        Lanewise.mean(belowLimit, from, end, of(Statistic.P_BELOW_LIMIT));
        Arrays.fill(scratch, 0);
        Lanewise.under(scratch, of(Statistic.P_BELOW_LIMIT), 1, of(Statistic.P_EVER_BELOW_LIMIT));
        Lanewise.mean(tooHard, from, end, of(Statistic.P_OVERFISHING));
        Arrays.fill(of(Statistic.P_KOBE_GREEN), 0);
        for (int y = from; y < end; y++) {
            Lanewise.addNeither(low[y], tooHard[y], of(Statistic.P_KOBE_GREEN));
        }
        Lanewise.divide(of(Statistic.P_KOBE_GREEN), end - from);

        double[] exploitable = paths.lastExploitable[place];
        Lanewise.divide(exploitable, paths.mark(Mark.EXPLOITABLE_01), of(Statistic.EXPLOITABLE_OVER_01));
        Lanewise.under(exploitable, paths.mark(Mark.EXPLOITABLE_MSY), CLEARLY, of(Statistic.P_EXPLOITABLE_BELOW_MSY));
        Lanewise.under(exploitable, paths.mark(Mark.EXPLOITABLE_01), CLEARLY, of(Statistic.P_EXPLOITABLE_BELOW_01));
        Lanewise.under(exploitable, paths.firstExploitable[place], CLEARLY, of(Statistic.P_EXPLOITABLE_DECLINE));
    }
}
