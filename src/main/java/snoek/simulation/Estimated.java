package snoek.simulation;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import snoek.assessment.Model;
import snoek.assessment.YearlyQuantity;
import snoek.rules.Assessment;
import snoek.rules.Series;

/**
 * An assessment's estimates, read off a population. Up to the last year of data they are one model's, each year's times
 * its error; after that they are a forecast's.
 */
final class Estimated implements Assessment {
    private static final Yearly[] QUANTITIES = Yearly.values();

    private final Model model;
    private final Model forecast;
    private final int firstStock;
    private final int endStock;
    private final int firstYear;
    private final Series[] series = new Series[QUANTITIES.length];
    /** The factor on each year's numbers. */
    private final double[] errors;
    /** Each year's replacement yield, before its error; NaN until it is asked for. */
    private final double[] yields;

    private References[] references = new References[0];
    private int lastDataYear;
    private int lastYear;

    /** {@code stock} is -1 for the sum of all. */
    Estimated(Model model, Model forecast, int stock, int latestYear) {
        this.model = model;
        this.forecast = forecast;
        this.firstStock = Math.max(0, stock);
        this.endStock = stock < 0 ? model.stockCount() : stock + 1;
        this.firstYear = IntStream.range(firstStock, endStock)
                .map(s -> model.stock(s).firstYear())
                .max()
                .orElseThrow();
        this.errors = new double[latestYear - firstYear + 1];
        this.yields = new double[errors.length];
        Arrays.fill(errors, 1);
        Arrays.setAll(
                series, q -> QUANTITIES[q] == Yearly.REPLACEMENT_YIELD ? new Yields() : new Quantity(QUANTITIES[q]));
    }

    int firstYear() {
        return firstYear;
    }

    void setError(int year, double factor) {
        errors[year - firstYear] = factor;
    }

    double error(int year) {
        return errors[Math.max(0, year - firstYear)];
    }

    /** Says that the model has new parameters. */
    void renew(References[] newReferences) {
        references = newReferences;
        forgetFrom(firstYear);
    }

    /** Says that the model's numbers have changed from a year on. */
    void forgetFrom(int year) {
        Arrays.fill(yields, Math.max(0, year - firstYear), yields.length, Double.NaN);
    }

    Estimated upTo(int dataYear, int year) {
        lastDataYear = dataYear;
        lastYear = year;
        return this;
    }

    private Model source(int year) {
        return year <= lastDataYear ? model : forecast;
    }

    private double factor(int year) {
        return year <= lastDataYear ? errors[year - firstYear] : 1;
    }

    private abstract class ByYear extends EveryYear {
        ByYear() {
            super(firstYear);
        }

        @Override
        public int size() {
            return lastYear - firstYear + 1;
        }
    }

    private final class Quantity extends ByYear {
        private final YearlyQuantity quantity;
        private final boolean overK;

        Quantity(Yearly yearly) {
            this.overK = yearly == Yearly.DEPLETION;
            this.quantity = overK ? YearlyQuantity.SPAWNING_BIOMASS : YearlyQuantity.valueOf(yearly.name());
        }

        @Override
        public double value(int index) {
            int year = firstYear + Objects.checkIndex(index, size());
            double sum = 0;
            for (int s = firstStock; s < endStock; s++) {
                sum += quantity.of(
                        source(year), s, year, year < lastDataYear || (year > lastDataYear && year < lastYear));
            }
            if (quantity == YearlyQuantity.RECRUITS && !model.spec().ageStructured()) {
                return Double.NaN;
            }
            return factor(year) * (overK ? sum / Estimated.this.value(Reference.UNFISHED_SPAWNING_BIOMASS) : sum);
        }
    }

    /** Replacement yields are asked for year after year, so each is kept. */
    private final class Yields extends ByYear {
        @Override
        public double value(int index) {
            int year = firstYear + Objects.checkIndex(index, size());
            if (year > lastDataYear) {
                return sum(forecast, year);
            }
            if (Double.isNaN(yields[index])) {
                yields[index] = sum(model, year);
            }
            return errors[index] * yields[index];
        }

        private double sum(Model of, int year) {
            double sum = 0;
            for (int s = firstStock; s < endStock; s++) {
                sum += of.stock(s).replacementYield(year);
            }
            return sum;
        }
    }

    @Override
    public Series series(Yearly quantity) {
        return series[quantity.ordinal()];
    }

    private static boolean isF(Reference point) {
        return point == Reference.F_MSY || point == Reference.F_01_PER_RECRUIT || point == Reference.F_01_EQUILIBRIUM;
    }

    @Override
    public double value(Reference point) {
        double sum = 0;
        for (int s = firstStock; s < endStock; s++) {
            double share = isF(point)
                    ? model.stock(s).unfishedSpawningBiomass() / value(Reference.UNFISHED_SPAWNING_BIOMASS)
                    : 1;
            sum += share * references[s].value(point);
        }
        return sum;
    }

    @Override
    public double catchAt(double f) {
        return catchAt(s -> f);
    }

    @Override
    public double catchAt(Reference f, double fraction) {
        if (!isF(f)) {
            throw new IllegalArgumentException(f + " is no F");
        }
        return catchAt(s -> fraction * references[s].value(f));
    }

    private double catchAt(IntToDoubleFunction f) {
        double sum = 0;
        for (int s = firstStock; s < endStock; s++) {
            sum += source(lastYear).stock(s).catchAt(lastYear, Math.max(0, f.applyAsDouble(s)));
        }
        return factor(lastYear) * sum;
    }
}
