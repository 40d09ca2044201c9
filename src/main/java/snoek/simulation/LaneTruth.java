package snoek.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import snoek.assessment.Model;
import snoek.population.Stock;
import snoek.population.StockLanes;
import snoek.rules.Assessment;
import snoek.rules.Series;

/** The {@code perfect} assessment of futures that are projected side by side. It shows one lane at a time. */
final class LaneTruth implements Assessment {
    private final StockLanes lanes;
    private final Stock stock;
    private final int first;
    private final int current;

    /** Answers what the lanes don't hold, once the stock has been made to show a lane. */
    private final Estimated shown;

    private final Yields yields;
    private int year;
    private int lane;

    LaneTruth(Model model, StockLanes lanes, int projectedYears) {
        this.lanes = lanes;
        this.stock = model.stock(0);
        this.first = stock.firstYear();
        this.current = stock.currentYear();
        this.shown = new Estimated(model, model, 0, current + projectedYears);
        this.yields = new Yields(current + projectedYears - first);
    }

    void adopt(References[] references) {
        shown.renew(references);
        yields.forgetFrom(0);
    }

    /** Says that the lanes have reached the start of a year. */
    void reach(int newYear) {
        year = newYear;
        yields.forgetFrom(year - first);
        shown.upTo(year, year);
    }

    void turnTo(int newLane) {
        lane = newLane;
    }

    private Estimated show(int shownYear) {
        if (shownYear >= current) {
            lanes.show(lane, shownYear, shownYear < year);
        }
        return shown;
    }

    @Override
    public Series series(Yearly quantity) {
        return quantity == Yearly.REPLACEMENT_YIELD ? yields : new Shown(shown.series(quantity));
    }

    @Override
    public double value(Reference point) {
        return shown.value(point);
    }

    @Override
    public double catchAt(double f) {
        return show(year).catchAt(f);
    }

    @Override
    public double catchAt(Reference f, double fraction) {
        return show(year).catchAt(f, fraction);
    }

    private final class Shown extends EveryYear {
        private final Series series;

        Shown(Series series) {
            super(first);
            this.series = series;
        }

        @Override
        public int size() {
            return series.size();
        }

        @Override
        public double value(int index) {
            show(year(Objects.checkIndex(index, size())));
            return series.value(index);
        }
    }

    /** What one lane asks for is worked out for all. */
    private final class Yields extends EveryYear {
        private final double[][] byYear;
        private final boolean[] known;
        private final Map<Integer, double[]> meansByYears = new HashMap<>();
        private final Deque<double[]> spare = new ArrayDeque<>();
        private double[] means = new double[0];

        /** How many years the last means were of; 0 where there are none. */
        private int meanYears;

        Yields(int years) {
            super(first);
            this.byYear = new double[years][StockLanes.LANES];
            this.known = new boolean[years];
        }

        void forgetFrom(int index) {
            Arrays.fill(known, index, known.length, false);
            spare.addAll(meansByYears.values());
            meansByYears.clear();
            meanYears = 0;
        }

        @Override
        public int size() {
            return year - first + 1;
        }

        @Override
        public double value(int index) {
            find(Objects.checkIndex(index, size()));
            return byYear[index][lane];
        }

        private void find(int index) {
            if (!known[index] && first + index < current) {
                Arrays.fill(byYear[index], stock.replacementYield(first + index));
            } else if (!known[index]) {
                lanes.replacementYield(first + index, byYear[index]);
            }
            known[index] = true;
        }

        @Override
        public double mean(int years) {
            if (years < 1) {
                return Double.NaN;
            }
            if (years != meanYears) {
                means = meansByYears.computeIfAbsent(years, this::means);
                meanYears = years;
            }
            return means[lane];
        }

        private double[] means(int years) {
            int from = Math.max(0, size() - years);
            for (int index = from; index < size(); index++) {
                find(index);
            }
            double[] found = spare.isEmpty() ? new double[StockLanes.LANES] : spare.pop();
            Lanewise.mean(byYear, from, size(), found);
            return found;
        }
    }
}
