package snoek.observation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import snoek.population.Moment;
import snoek.population.StockYear;
import snoek.population.gradient.AgeLoops;
import snoek.population.gradient.Row;

/** The numbers and biomasses that the data look at, each computed once however many series share it. */
public final class Probes {

    /** Σ numbers·selectivity·weight. */
    private static final class Biomass implements Level {
        private final Sighting sighting;
        private final AgeLoops loops;
        private final Row numbers;
        private final Row selectivity;
        private final Row weight;
        private double value;
        private double adjoint;

        Biomass(Sighting sighting, Row weight) {
            this.sighting = sighting;
            this.loops = sighting.year().biology.loops;
            this.numbers = sighting.numbers();
            this.selectivity = sighting.selectivity();
            this.weight = weight;
        }

        void forward() {
            value = loops.dot(numbers.value, selectivity.value, weight.value);
        }

        void reverse() {
            loops.reverseDot(adjoint, numbers, selectivity, weight.value);
            if (weight.varies) {
                loops.addProduct(adjoint, numbers.value, selectivity.value, weight.adjoint);
            }
            adjoint = 0;
        }

        @Override
        public void refresh() {
            sighting.refresh();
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
        if (t == 0) {
            return new Sighting(year, year.numbers, selectivity, null);
        }
        Moment moment = momentsByKey.computeIfAbsent(List.of(year, t, fished), key -> {
            Moment made = new Moment(year, t, fished);
            if (year.year <= lastFittedYear) {
                moments = append(moments, made);
            }
            return made;
        });
        return new Sighting(year, moment.numbers, selectivity, moment);
    }

    public Level biomass(Sighting sighting, Row weight) {
        return biomassesByKey.computeIfAbsent(List.of(sighting.numbers(), sighting.selectivity(), weight), key -> {
            Biomass made = new Biomass(sighting, weight);
            if (sighting.year().year <= lastFittedYear + (sighting.moment() == null ? 1 : 0)) {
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
