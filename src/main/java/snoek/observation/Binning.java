package snoek.observation;

import snoek.population.gradient.AgeLoops;
import snoek.population.gradient.Row;

/** How a stock's ages fall into the cells of a composition. A row's cells lie a stride apart. */
public sealed interface Binning {

    /** Adds {@code factor} times the numbers seen to the cells that start at {@code offset}, and returns their sum. */
    double gather(Sighting seen, double factor, double[] cells, int offset);

    /** The adjoint of {@link #gather}, where each cell has its own and one that all share; returns that of the factor. */
    double scatter(Sighting seen, double factor, double[] cellAdjoints, int offset, double shared);

    /** Each age falls wholly into one cell, whose place is counted from the row's first. */
    record Pooled(int[] placeOfAge) implements Binning {
        @Override
        public double gather(Sighting seen, double factor, double[] cells, int offset) {
            return seen.loops().pool(factor, seen.numbers().value, seen.selectivity().value, placeOfAge, cells, offset);
        }

        @Override
        public double scatter(Sighting seen, double factor, double[] cellAdjoints, int offset, double shared) {
            return seen.loops()
                    .reversePool(factor, seen.numbers(), seen.selectivity(), placeOfAge, cellAdjoints, offset, shared);
        }
    }

    /** Each cell takes a share of every age: lengths, or ages read with error. */
    record Spread(Row[] shareOfAge, int stride) implements Binning {
        @Override
        public double gather(Sighting seen, double factor, double[] cells, int offset) {
            AgeLoops loops = seen.loops();
            double sum = 0;
            for (int k = 0; k < shareOfAge.length; k++) {
                double added = factor * loops.dot(seen.numbers().value, seen.selectivity().value, shareOfAge[k].value);
                cells[offset + k * stride] += added;
                sum += added;
            }
            return sum;
        }

        @Override
        public double scatter(Sighting seen, double factor, double[] cellAdjoints, int offset, double shared) {
            AgeLoops loops = seen.loops();
            double byFactor = 0;
            for (int k = 0; k < shareOfAge.length; k++) {
                double adjoint = cellAdjoints[offset + k * stride] + shared;
                Row share = shareOfAge[k];
                byFactor += adjoint * loops.dot(seen.numbers().value, seen.selectivity().value, share.value);
                loops.reverseDot(adjoint * factor, seen.numbers(), seen.selectivity(), share.value);
                if (share.varies) {
                    loops.addProduct(adjoint * factor, seen.numbers().value, seen.selectivity().value, share.adjoint);
                }
            }
            return byFactor;
        }
    }
}
