package snoek.population;

import snoek.population.gradient.Row;

/** One stock through its years. The same steps serve the fit, the projection and an assessment's forecast. */
public final class Stock {
    private final StockYear[] years;
    private final int firstYear;
    private final int currentYear;
    private final Recruitment recruitment;
    private final int lag;
    private final Biology usualBiology;

    private final double[] pooled;
    private final double[] scratch;

    /**
     * @param years consecutive, up to the current year or beyond
     * @param usualBiology the biology of a year with no event
     */
    public Stock(StockYear[] years, int currentYear, Biology usualBiology, Recruitment recruitment, int lag) {
        this.years = years;
        this.firstYear = years[0].year;
        this.currentYear = currentYear;
        this.usualBiology = usualBiology;
        this.recruitment = recruitment;
        this.lag = lag;
        this.pooled = new double[usualBiology.ages];
        this.scratch = new double[usualBiology.ages];
    }

    public int firstYear() {
        return firstYear;
    }

    public int currentYear() {
        return currentYear;
    }

    public StockYear year(int year) {
        return years[year - firstYear];
    }

    public int recruitmentLag() {
        return lag;
    }

    public Recruitment recruitment() {
        return recruitment;
    }

    Biology usualBiology() {
        return usualBiology;
    }

    /** K, or NaN for a stock that has none. */
    public double unfishedSpawningBiomass() {
        return recruitment instanceof StockRecruitment curve ? curve.unfishedSpawningBiomass() : Double.NaN;
    }

    /** Runs from the first year to the start of the current one, and returns the catch penalty. */
    public double runHistory() {
        recruitment.start(years[0]);
        double penalty = recruitment instanceof StockRecruitment curve ? curve.initialPenalty() : 0;
        int current = currentYear - firstYear;
        for (int y = 0; y < current; y++) {
            recruit(y, years[y], 1);
            years[y].fish();
            years[y].age(years[y + 1]);
            penalty += years[y].catchPenalty();
        }
        recruit(current, years[current], 1);
        return penalty;
    }

    /** Adds a year's recruits: those given, or else those expected, times a factor. */
    public void recruit(int year, double factor) {
        recruit(year - firstYear, year(year), factor);
    }

    private void recruit(int y, StockYear year, double factor) {
        double[] numbers = year.numbers.value;
        double[] fecundity = year.biology.fecundity.value;
        numbers[0] = 0;
        year.spawning = year.loops.dot(numbers, fecundity);
        year.expectedRecruits = recruitment.expected(parents(y), year.year);
        numbers[0] = factor * (Double.isNaN(year.givenRecruits) ? year.expectedRecruits : year.givenRecruits);
        if (fecundity[0] != 0) {
            year.spawning += fecundity[0] * numbers[0];
        }
    }

    double expectedRecruits(int year) {
        return recruitment.expected(parents(year - firstYear), year);
    }

    private double parents(int y) {
        return y < lag ? recruitment.earlierSpawningBiomass() : years[y - lag].spawning;
    }

    /** Carries a year that has been fished into the next. */
    public void age(int year) {
        year(year).age(year(year + 1));
    }

    /** Takes another copy's numbers in a year, times a factor. */
    public void imitate(Stock other, int year, double factor) {
        StockYear from = other.year(year);
        from.loops.scale(factor, from.numbers.value, year(year).numbers.value);
        year(year).spawning = factor * from.spawning;
    }

    /** The adjoint of {@link #runHistory}. */
    public void reverseHistory() {
        int current = currentYear - firstYear;
        reverseRecruit(current);
        for (int y = current - 1; y >= 0; y--) {
            years[y].reverse(years[y + 1]);
            reverseRecruit(y);
        }
        recruitment.reverseStart(years[0]);
        years[0].loops.clear(years[0].numbers.adjoint);
    }

    private void reverseRecruit(int y) {
        StockYear year = years[y];
        Row fecundity = year.biology.fecundity;
        year.recruitsAdjoint = year.numbers.adjoint[0] + year.spawningAdjoint * fecundity.value[0];
        double byExpected = Double.isNaN(year.givenRecruits) ? year.recruitsAdjoint : 0;
        recruitment.reverseExpected(byExpected, year.logExpectedAdjoint, year, y < lag ? null : years[y - lag]);
        year.loops.addScaled(year.spawningAdjoint, fecundity.value, year.numbers.adjoint);
        if (fecundity.varies) {
            year.loops.addScaled(year.spawningAdjoint, year.numbers.value, fecundity.adjoint);
        }
        year.numbers.adjoint[0] = 0;
        year.spawningAdjoint = 0;
        year.logExpectedAdjoint = 0;
    }

    /**
     * The fleets' selectivities, weighted by their shares of F: in that year, or else in the last year of history that
     * had a catch. The array is good until the next call.
     */
    public double[] selectivity(int year) {
        Harvest[] each = year(year).harvests;
        return each.length == 1 ? each[0].selectivity.value : pool(year, each);
    }

    private double[] pool(int year, Harvest[] each) {
        int fished = Math.min(year, currentYear - 1);
        while (fished > firstYear && year(fished).totalF() == 0) {
            fished--;
        }
        StockYear split = year(fished);
        split.loops.clear(pooled);
        for (int c = 0; c < each.length; c++) {
            double share = split.totalF() > 0 ? split.harvests[c].f / split.totalF() : 1.0 / each.length;
            split.loops.addScaled(share, each[c].selectivity.value, pooled);
        }
        return pooled;
    }

    /** The catch that an F, held to the limit, would take from a year's numbers. */
    public double catchAt(int year, double f) {
        return catchAt(year(year), selectivity(year), Math.min(f, mostF(year)));
    }

    double mostF(int year) {
        return Math.min(year(year).limit(), year(year).equation.limit());
    }

    private double catchAt(StockYear year, double[] selectivity, double f) {
        return year.equation.catchAt(year.biology, year.numbers.value, f, selectivity, scratch);
    }

    /** The catch that would leave next year's spawning biomass equal to this year's, with its recruits as expected. */
    public double replacementYield(int year) {
        StockYear now = year(year);
        double target = now.spawning;
        double recruitFecundity = now.biology.fecundity.value[0];
        if (recruitFecundity != 0) {
            target -= recruitFecundity * expectedRecruits(year + 1);
        }
        double[] selectivity = selectivity(year);
        return catchAt(
                now,
                selectivity,
                now.equation.fThatLeaves(now.biology, now.numbers.value, selectivity, target, mostF(year)));
    }

    /** Σ selectivity·weight·numbers at mid-year: after half the year's fishing if it is {@code fished}, else with none. */
    public double exploitableBiomass(int year, boolean fished) {
        StockYear now = year(year);
        if (recruitment instanceof ConstantProduction) {
            return now.spawning;
        }
        now.alive(now.biology.survivingWeight, fished ? 0.5 : 0, scratch);
        return now.loops.dot(selectivity(year), scratch);
    }

    /** The share of total biomass from an age up. */
    public double biomassShareFrom(int year, int age) {
        StockYear now = year(year);
        double older = 0;
        for (int a = Math.max(0, age - now.biology.firstAge); a < now.biology.ages; a++) {
            older += now.numbers.value[a] * now.biology.biomassWeight.value[a];
        }
        return older / now.totalBiomass();
    }

    /** Σ N·S·L / Σ N·S. */
    public double meanLength(int year, double[] length) {
        StockYear now = year(year);
        double[] selectivity = selectivity(year);
        return now.loops.dot(now.numbers.value, selectivity, length) / now.loops.dot(now.numbers.value, selectivity);
    }
}
