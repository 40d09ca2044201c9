package snoek.observation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snoek.population.Moment;
import snoek.population.StockYear;
import snoek.population.gradient.Row;

/** The numbers and biomasses that the data look at, each computed once however many series share it. */
public final class Probes {

    /** Σ numbers·weights, less what a fraction of the year's fishing takes where that isn't out of the numbers yet. */
    private static final class Biomass implements Level {
        private final StockYear year;
        private final @Nullable Moment moment;
        private final Row numbers;
        private final Row weights;
        private final double fished;
        private double value;
        private double adjoint;

        Biomass(StockYear year, @Nullable Moment moment, Row weights, double fished) {
            this.year = year;
            this.moment = moment;
            this.numbers = moment == null ? year.numbers : moment.numbers;
            this.weights = weights;
            this.fished = fished;
        }

        void forward() {
            value = fished > 0 ? year.weighAlive(weights, fished) : year.loops.dot(numbers.value, weights.value);
        }

        void reverse() {
            if (fished > 0) {
                year.reverseWeighAlive(adjoint, weights, fished);
            } else {
                year.loops.reverseDot(adjoint, numbers, weights);
            }
            adjoint = 0;
        }

        @Override
        public void refresh() {
            if (moment != null) {
                moment.forward();
            }
            forward();
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public void addAdjoint(double more) {
            adjoint += more;
        }
    }

    private final Map<List<Object>, Moment> momentsByKey = new HashMap<>();
    private final Map<List<Object>, Biomass> biomassesByKey = new HashMap<>();
    private Moment[] moments = new Moment[0];
    private Biomass[] biomasses = new Biomass[0];
    private final int lastFittedYear;

    /** Years after {@code lastCatchYear} are left to {@link Level#refresh}, but for the start of the first. */
    public Probes(int lastCatchYear) {
        this.lastFittedYear = lastCatchYear;
    }

    /** The numbers after a fraction t of natural mortality and a fraction {@code fished} of fishing. */
    public Sighting alive(StockYear year, Row selectivity, double t, double fished) {
        if (fished == 0) {
            return new Sighting(year.loops, year.numbers, surviving(year, selectivity, t), null);
        }
        Moment moment = moment(year, t, fished);
        return new Sighting(year.loops, moment.numbers, selectivity, moment);
    }

    private static Row surviving(StockYear year, Row schedule, double t) {
        return t == 0 ? schedule : year.biology.times(schedule, year.biology.survivalTo(t));
    }

    private Moment moment(StockYear year, double t, double fished) {
        return momentsByKey.computeIfAbsent(List.of(year, t, fished), key -> {
            Moment made = new Moment(year, t, fished);
            if (year.year <= lastFittedYear) {
                moments = append(moments, made);
            }
            return made;
        });
    }

    /** The weight of what {@link #alive} sees. */
    public Level biomass(StockYear year, Row selectivity, Row weight, double t, double fished) {
        return biomassesByKey.computeIfAbsent(List.of(year, selectivity, weight, t, fished), key -> {
            Biomass made = fished == 0 || year.weighsAlive()
                    ? new Biomass(year, null, year.biology.times(selectivity, surviving(year, weight, t)), fished)
                    : new Biomass(year, moment(year, t, fished), year.biology.times(selectivity, weight), 0);
            if (year.year <= lastFittedYear + (t == 0 ? 1 : 0)) {
                biomasses = append(biomasses, made);
            }
            return made;
        });
    }

    private static <T> T[] append(T[] array, T item) {
        T[] longer = Arrays.copyOf(array, array.length + 1);
        longer[array.length] = item;
        return longer;
    }

    public void forward() {
        for (Moment moment : moments) {
            moment.forward();
        }
        for (Biomass biomass : biomasses) {
            biomass.forward();
        }
    }

    public void reverse() {
        for (int i = biomasses.length - 1; i >= 0; i--) {
            biomasses[i].reverse();
        }
        for (int i = moments.length - 1; i >= 0; i--) {
            moments[i].reverse();
        }
    }
}
