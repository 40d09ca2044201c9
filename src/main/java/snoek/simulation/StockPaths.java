package snoek.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import snoek.population.Stock;
import snoek.population.StockLanes;
import snoek.population.StockYear;

/** One stock's projected years in a block of replicates, or the sum of several stocks'. Each array is by year, then lane. */
final class StockPaths {
    final double[][] biomass;
    final double[][] depletion;
    final double[][] catches;
    final double[][] f;
    final double[][] fellShort;

    /** By period: exploitable biomass in its first and last years, and total biomass at its end. */
    final double[][] firstExploitable;

    final double[][] lastExploitable;
    final double[][] endTotal;
    final double[] referenceTotal;

    /** By {@link Mark}, then lane. */
    private final double[][] marks;

    private final double[] adopted = new double[Mark.values().length];
    private final Yardsticks yardsticks;
    private final int first;
    private final int years;

    /** What a replicate is measured against, which follows from its parameters. NaN where the model has none. */
    enum Mark {
        LAST_REAL_CATCH,
        UNFISHED,
        LIMIT,
        BIOMASS_MSY,
        F_MSY,
        EXPLOITABLE_MSY,
        EXPLOITABLE_01
    }

    StockPaths(Layout layout, int lanes) {
        this.yardsticks = layout.yardsticks();
        this.first = layout.firstYear();
        this.years = layout.years();
        this.biomass = new double[years + 1][lanes];
        this.depletion = new double[years + 1][lanes];
        this.catches = new double[years][lanes];
        this.f = new double[years][lanes];
        this.fellShort = new double[years][lanes];
        this.firstExploitable = new double[yardsticks.periods().size()][lanes];
        this.lastExploitable = new double[firstExploitable.length][lanes];
        this.endTotal = new double[firstExploitable.length][lanes];
        this.referenceTotal = new double[lanes];
        this.marks = new double[adopted.length][lanes];
    }

    double[] mark(Mark which) {
        return marks[which.ordinal()];
    }

    /** Takes the marks for the replicates that are read from now on. */
    void adopt(Stock stock, References references) {
        Arrays.fill(adopted, Double.NaN);
        StockYear last = stock.year(first - 1);
        double lastRealCatch = 0;
        for (int c = 0; c < last.components(); c++) {
            lastRealCatch += last.demandedCatch(c);
        }
        adopted[Mark.LAST_REAL_CATCH.ordinal()] = lastRealCatch;
        if (references.exist()) {
            adopted[Mark.UNFISHED.ordinal()] = stock.unfishedSpawningBiomass();
            adopted[Mark.BIOMASS_MSY.ordinal()] = references.msy().spawningBiomass();
            adopted[Mark.F_MSY.ordinal()] = references.msy().f();
            adopted[Mark.EXPLOITABLE_MSY.ordinal()] = references.msy().exploitableBiomass();
            adopted[Mark.EXPLOITABLE_01.ordinal()] = references.tenth().exploitableBiomass();
        }
        if (yardsticks.limit() != null) {
            adopted[Mark.LIMIT.ordinal()] = yardsticks.limit().biomass(references);
        }
    }

    /** Fills one lane from a stock that has been projected. */
    void read(Stock stock, int lane) {
        for (int m = 0; m < marks.length; m++) {
            marks[m][lane] = adopted[m];
        }
        for (int y = 0; y < years; y++) {
            StockYear year = stock.year(first + y);
            biomass[y][lane] = year.spawningBiomass();
            catches[y][lane] = year.totalCatch();
            f[y][lane] = year.totalF();
            fellShort[y][lane] = year.fellShort() ? 1 : 0;
        }
        biomass[years][lane] = stock.year(first + years).spawningBiomass();
        for (int p = 0; p < endTotal.length; p++) {
            Yardsticks.Period period = yardsticks.periods().get(p);
            firstExploitable[p][lane] = stock.exploitableBiomass(period.first(), true);
            lastExploitable[p][lane] = stock.exploitableBiomass(period.last(), true);
            endTotal[p][lane] = stock.year(period.last() + 1).totalBiomass();
        }
        Integer reference = yardsticks.referenceYear();
        referenceTotal[lane] =
                reference == null ? Double.NaN : stock.year(reference).totalBiomass();
    }

    /** Becomes a view of futures that were projected side by side. */
    void read(StockLanes stock) {
        for (int m = 0; m < marks.length; m++) {
            Arrays.fill(marks[m], adopted[m]);
        }
        for (int y = 0; y < years; y++) {
            StockLanes.Year year = stock.year(first + y);
            biomass[y] = year.spawning;
            catches[y] = year.caught;
            f[y] = year.totalF;
            fellShort[y] = year.fellShort;
        }
        biomass[years] = stock.year(first + years).spawning;
        for (int p = 0; p < endTotal.length; p++) {
            Yardsticks.Period period = yardsticks.periods().get(p);
            stock.exploitableBiomass(period.first(), firstExploitable[p]);
            stock.exploitableBiomass(period.last(), lastExploitable[p]);
            stock.totalBiomass(period.last() + 1, endTotal[p]);
        }
        Integer reference = yardsticks.referenceYear();
        if (reference != null) {
            stock.totalBiomass(reference, referenceTotal);
        }
    }

    /** Becomes the sum of others. */
    void addUp(List<StockPaths> parts) {
        Stream.of(marks, biomass, catches, fellShort).flatMap(Stream::of).forEach(row -> Arrays.fill(row, 0));
        for (StockPaths part : parts) {
            addRows(part.marks, marks);
            addRows(part.biomass, biomass);
            addRows(part.catches, catches);
            addRows(part.fellShort, fellShort);
        }
        for (double[] row : fellShort) {
            Arrays.setAll(row, lane -> Math.min(1, row[lane]));
        }
    }

    private static void addRows(double[][] rows, double[][] sums) {
        for (int y = 0; y < rows.length; y++) {
            Lanewise.add(rows[y], sums[y]);
        }
    }

    void findDepletion() {
        for (int y = 0; y <= years; y++) {
            Lanewise.divide(biomass[y], mark(Mark.UNFISHED), depletion[y]);
        }
    }
}
