package snoek.observation;

import java.util.List;
import snoek.population.Harvest;
import snoek.population.gradient.Expr;

/** What one row of an index sees of the population, before catchability. */
public interface Level {

    /** Brings this one level up to date, where {@link Probes#forward} is not run. */
    void refresh();

    double value();

    void addAdjoint(double adjoint);

    /** The sum of several levels. */
    static Level sum(List<Level> parts) {
        return parts.size() == 1 ? parts.get(0) : new Sum(parts.toArray(Level[]::new));
    }

    /** The sum of several levels. */
    record Sum(Level[] parts) implements Level {
        @Override
        public void refresh() {
            for (Level part : parts) {
                part.refresh();
            }
        }

        @Override
        public double value() {
            double sum = 0;
            for (Level part : parts) {
                sum += part.value();
            }
            return sum;
        }

        @Override
        public void addAdjoint(double adjoint) {
            for (Level part : parts) {
                part.addAdjoint(adjoint);
            }
        }
    }

    /** One level over another: catch over effort. */
    record Ratio(Level above, Level below) implements Level {
        @Override
        public void refresh() {
            above.refresh();
            below.refresh();
        }

        @Override
        public double value() {
            return above.value() / (below.value() + Double.MIN_NORMAL);
        }

        @Override
        public void addAdjoint(double adjoint) {
            double byAbove = adjoint / (below.value() + Double.MIN_NORMAL);
            below.addAdjoint(-byAbove * value());
            above.addAdjoint(byAbove);
        }
    }

    /** A component's exploitable biomass times its λ. */
    record Scaled(Level level, Expr factor) implements Level {
        @Override
        public void refresh() {
            level.refresh();
        }

        @Override
        public double value() {
            return level.value() * factor.value();
        }

        @Override
        public void addAdjoint(double adjoint) {
            level.addAdjoint(adjoint * factor.value());
            factor.addAdjoint(adjoint * level.value());
        }
    }

    /** A component's catch in weight. */
    record Landed(Harvest harvest) implements Level {
        @Override
        public void refresh() {}

        @Override
        public double value() {
            return harvest.f() * harvest.catchPerF();
        }

        @Override
        public void addAdjoint(double adjoint) {
            harvest.addFAdjoint(adjoint * harvest.catchPerF());
            harvest.addCatchPerFAdjoint(adjoint * harvest.f());
        }
    }

    /** A component's effort, F/λ. The fleet's own catchability is the index's q. */
    record Effort(Harvest harvest, Expr lambda) implements Level {
        @Override
        public void refresh() {}

        @Override
        public double value() {
            return harvest.f() / lambda.value();
        }

        @Override
        public void addAdjoint(double adjoint) {
            harvest.addFAdjoint(adjoint / lambda.value());
            lambda.addAdjoint(-adjoint * value() / lambda.value());
        }
    }
}
