package snoek.population;

import java.util.Arrays;
import snoek.population.gradient.AgeLoops;

/**
 * Many futures of one stock side by side, each in a lane of every array, so that the loops vectorise. The schedules and
 * the history are those of a {@link Stock}, and so is each step, in the same order: a lane holds the very bits that the
 * stock would.
 */
public final class StockLanes {
    public static final int LANES = 256;

    /** One year of every future. */
    public static final class Year {
        public final double[] spawning = new double[LANES];
        public final double[] caught = new double[LANES];
        public final double[] totalF = new double[LANES];

        /** 1 where the limit on F left part of the catch untaken, else 0. */
        public final double[] fellShort = new double[LANES];

        private final double[] demand = new double[LANES];
        private final double[] f = new double[LANES];
        private final double[] catchPerF = new double[LANES];
        private final double[][] numbers;

        private Year(int ages) {
            numbers = new double[ages][LANES];
        }
    }

    /** Not static: loading a second kind of loops throws away the compiled code of the first, so a run without lanes mustn't. */
    private final AgeLoops loops = AgeLoops.of(LANES);

    private final Stock stock;
    private final int ages;
    private final Year[] years;

    private final double[] lost;
    private final double[] alive = new double[LANES];
    private final double[] target = new double[LANES];
    private final double[] removedPerF = new double[LANES];

    public StockLanes(Stock stock, int projectedYears) {
        this.stock = stock;
        this.ages = stock.usualBiology().ages;
        this.lost = new double[ages];
        this.years = new Year[projectedYears + 1];
        Arrays.setAll(years, y -> new Year(ages));
    }

    /** Lanes need an F that follows from the catch without a search: one fleet, under Pope's equation. */
    public static boolean suit(Stock stock) {
        StockYear current = stock.year(stock.currentYear());
        return current.equation == CatchEquation.POPE
                && current.components() == 1
                && stock.recruitment() instanceof StockRecruitment;
    }

    /** Takes up the parameters that the stock was last run with, and its numbers at the start of the current year. */
    public void adopt() {
        for (int a = 0; a < ages; a++) {
            Arrays.fill(years[0].numbers[a], stock.year(stock.currentYear()).numbers.value[a]);
        }
    }

    public Year year(int year) {
        return years[year - stock.currentYear()];
    }

    /** From the oldest age down, as a single stock adds them up. */
    private void dot(double[][] numbers, double[] schedule, int youngest, double[] out) {
        int a = ages - 1;
        loops.scale(schedule[a], numbers[a], out);
        for (; a - 2 >= youngest; a -= 2) {
            loops.addScaled(schedule[a - 1], numbers[a - 1], schedule[a - 2], numbers[a - 2], out);
        }
        if (a > youngest) {
            loops.addScaled(schedule[youngest], numbers[youngest], out);
        }
    }

    /** As {@link Stock#recruit}, with a factor for each lane. */
    public void recruit(int year, double[] factors) {
        StockYear rules = stock.year(year);
        Year now = year(year);
        double[] recruits = now.numbers[0];
        dot(now.numbers, rules.biology.fecundity.value, 1, now.spawning);
        if (Double.isNaN(rules.givenRecruits)) {
            expectRecruits(year, recruits);
        } else {
            Arrays.fill(recruits, rules.givenRecruits);
        }
        loops.multiply(factors, recruits, recruits);
        loops.addScaled(rules.biology.fecundity.value[0], recruits, now.spawning);
    }

    private void expectRecruits(int year, double[] out) {
        int parents = year - stock.recruitmentLag();
        if (parents < stock.currentYear()) {
            Arrays.fill(out, stock.expectedRecruits(year));
        } else {
            ((StockRecruitment) stock.recruitment()).expected(year(parents).spawning, year, out);
        }
    }

    /** Readies a year that has its recruits to be fished. */
    public void findCatchPerF(int year) {
        dot(year(year).numbers, stock.year(year).harvest(0).landing.value, 0, year(year).catchPerF);
    }

    /** The fraction of the year's fishing, 1 or a half, joins the selectivity without any rounding. */
    private void survive(Year now, int age, double natural, double selected, double[] out) {
        loops.less(now.numbers[age], natural, selected, now.f, out);
    }

    /** As {@link StockYear#fish}, with each lane demanding its TAC times its factor. */
    public void fish(int year, double[] tacs, double[] factors) {
        Year now = year(year);
        double limit = stock.year(year).limit();
        loops.multiply(tacs, factors, now.demand);
        findNeeds(now.demand, now.catchPerF, now.f);
        // In most lanes the limit leaves all as it is.
        System.arraycopy(now.f, 0, now.totalF, 0, LANES);
        System.arraycopy(now.demand, 0, now.caught, 0, LANES);
        loops.clear(now.fellShort);
        for (int i = 0; i < LANES; i++) {
            if (now.f[i] > limit) {
                hold(now, i, limit);
            }
        }
    }

    private static void findNeeds(double[] demand, double[] catchPerF, double[] out) {
        for (int i = 0; i < LANES; i++) {
            out[i] = demand[i] / FishingRate.available(catchPerF[i], demand[i]);
        }
    }

    private static void hold(Year now, int lane, double limit) {
        double needed = now.f[lane];
        double allowed = FishingRate.allowed(needed, limit);
        now.f[lane] = needed * allowed;
        now.totalF[lane] = FishingRate.held(needed, allowed, limit);
        now.caught[lane] = FishingRate.caught(now.demand[lane], allowed, now.f[lane], now.catchPerF[lane]);
        now.fellShort[lane] = allowed < 1 ? 1 : 0;
    }

    /** As {@link Stock#age}. */
    public void age(int year) {
        StockYear rules = stock.year(year);
        double[] selectivity = rules.jointSelectivity.value;
        double[] natural = rules.biology.survival.value;
        double[][] older = year(year + 1).numbers;
        for (int a = 0; a < ages; a++) {
            survive(year(year), a, natural[a], selectivity[a], a + 1 < ages ? older[a + 1] : alive);
        }
        loops.addScaled(1, alive, older[ages - 1]);
    }

    /** As {@link Stock#replacementYield}. */
    public void replacementYield(int year, double[] out) {
        StockYear rules = stock.year(year);
        Year now = year(year);
        System.arraycopy(now.spawning, 0, target, 0, LANES);
        if (rules.biology.fecundity.value[0] != 0) {
            expectRecruits(year + 1, alive);
            loops.addScaled(-rules.biology.fecundity.value[0], alive, target);
        }
        double[] worth = rules.biology.nextFecundity.value;
        rules.loops.multiply(worth, rules.jointSelectivity.value, lost);
        dot(now.numbers, worth, 0, out);
        dot(now.numbers, lost, 0, removedPerF);
        removeSurplus(out, target, removedPerF, stock.mostF(year));
        loops.multiply(out, now.catchPerF, out);
    }

    private static void removeSurplus(double[] unfished, double[] target, double[] removedPerF, double most) {
        for (int i = 0; i < LANES; i++) {
            unfished[i] = FishingRate.removing(unfished[i] - target[i], removedPerF[i], most);
        }
    }

    /** As {@link Stock#exploitableBiomass}, in a projected year that has been fished. */
    public void exploitableBiomass(int year, double[] out) {
        StockYear rules = stock.year(year);
        double[] selectivity = rules.jointSelectivity.value;
        double[] weights = rules.biology.survivingWeight.value;
        loops.clear(out);
        for (int a = ages - 1; a >= 0; a--) {
            survive(year(year), a, weights[a], selectivity[a] / 2, alive);
            loops.addScaled(selectivity[a], alive, out);
        }
    }

    /** In any year, of history too. */
    public void totalBiomass(int year, double[] out) {
        if (year < stock.currentYear()) {
            Arrays.fill(out, stock.year(year).totalBiomass());
        } else {
            dot(year(year).numbers, stock.year(year).biology.biomassWeight.value, 0, out);
        }
    }

    /** Makes one year of the stock itself that of a lane, for whatever else is asked of it. */
    public void show(int lane, int year, boolean fished) {
        StockYear shown = stock.year(year);
        Year now = year(year);
        for (int a = 0; a < ages; a++) {
            shown.numbers.value[a] = now.numbers[a][lane];
        }
        shown.spawning = now.spawning[lane];
        if (fished) {
            shown.harvest(0).demandCatch(now.demand[lane]);
            shown.fish();
        }
    }
}
