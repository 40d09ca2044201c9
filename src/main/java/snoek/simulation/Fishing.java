package snoek.simulation;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Model;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.population.Harvest;
import snoek.population.Stock;
import snoek.population.StockYear;

/** Shares a year's catch among a model's fleets, and each fleet's among its components, and takes it. */
final class Fishing {
    private static final int MOST_TURNS = 100;

    private final Model model;
    private final Stock[] stocks;
    private final ComponentSpec[][] fleets;
    private final Map<String, Double> allocation;
    private final boolean anyComponents;
    private final double[] shares;
    /** Each component's F in the last year of catch. Only their ratios within a fleet matter. */
    private final double[][] lastF;

    private final double[][] demands;

    /** An empty allocation shares as the last catches did. */
    Fishing(Model model, Map<String, Double> allocation) {
        this.model = model;
        this.allocation = allocation;
        this.stocks =
                IntStream.range(0, model.stockCount()).mapToObj(model::stock).toArray(Stock[]::new);
        this.fleets = model.spec().fleets().stream()
                .map(fleet -> fleet.components().toArray(ComponentSpec[]::new))
                .toArray(ComponentSpec[][]::new);
        this.anyComponents = Stream.of(fleets).anyMatch(fleet -> fleet.length > 1);
        this.shares = new double[fleets.length];
        this.lastF = Stream.of(fleets).map(fleet -> new double[fleet.length]).toArray(double[][]::new);
        this.demands = Stream.of(fleets).map(fleet -> new double[fleet.length]).toArray(double[][]::new);
    }

    /** Learns the shares from the history that the model has just run. */
    void followHistory() {
        ModelSpec spec = model.spec();
        int fished = spec.lastCatchYear();
        while (fished > spec.firstYear() && reported(fished) == 0) {
            fished--;
        }
        double total = reported(fished);
        for (int f = 0; f < fleets.length; f++) {
            double lastShare = total > 0 ? reported(f, fished) / total : 1.0 / fleets.length;
            shares[f] = allocation.isEmpty()
                    ? lastShare
                    : allocation.getOrDefault(spec.fleets().get(f).name(), 0.0);
            for (int c = 0; c < fleets[f].length; c++) {
                lastF[f][c] = harvest(fleets[f][c], spec.lastCatchYear()).f();
            }
        }
    }

    private StockYear yearOf(ComponentSpec component, int year) {
        return stocks[component.stock()].year(year);
    }

    private Harvest harvest(ComponentSpec component, int year) {
        return yearOf(component, year).harvest(component.slot());
    }

    /** What all fleets caught in a year of history: as the data give it, or where F is estimated, as fitted. */
    double reported(int year) {
        double total = 0;
        for (int f = 0; f < fleets.length; f++) {
            total += reported(f, year);
        }
        return total;
    }

    private double reported(int fleet, int year) {
        double total = 0;
        for (ComponentSpec component : fleets[fleet]) {
            total += year < component.firstYear() ? 0 : yearOf(component, year).demandedCatch(component.slot());
        }
        return total;
    }

    /** What a fleet took in a year that has been fished. */
    double caught(int fleet, int year) {
        double total = 0;
        for (ComponentSpec component : fleets[fleet]) {
            total += yearOf(component, year).caught(component.slot());
        }
        return total;
    }

    /** {@code drift} gives the factor by which each component's θ has moved since the last catches; null for none. */
    void take(int year, double total, double @Nullable [][] drift) {
        for (int f = 0; f < fleets.length; f++) {
            for (ComponentSpec component : fleets[f]) {
                if (year >= component.firstYear()) {
                    harvest(component, year).demandCatch(fleets[f].length == 1 ? total * shares[f] : 0);
                }
            }
        }
        fish(year);
        // A fleet's catch falls on each component as θ times its catch per unit of F. Under Baranov that moves with F.
        for (int turn = 0; anyComponents && turn < MOST_TURNS && split(year, total, drift, turn == 0); turn++) {
            fish(year);
        }
    }

    private void fish(int year) {
        for (Stock stock : stocks) {
            if (year >= stock.firstYear()) {
                stock.year(year).fish();
            }
        }
    }

    /** Says whether any demand moved. */
    private boolean split(int year, double total, double @Nullable [][] drift, boolean first) {
        boolean moved = first;
        for (int f = 0; f < fleets.length; f++) {
            double[] pull = new double[fleets[f].length];
            double sum = 0;
            for (int c = 0; c < pull.length && pull.length > 1; c++) {
                ComponentSpec component = fleets[f][c];
                pull[c] = year < component.firstYear()
                        ? 0
                        : lastF[f][c]
                                        * (drift == null ? 1 : drift[f][c])
                                        * harvest(component, year).catchPerF()
                                + Double.MIN_NORMAL;
                sum += pull[c];
            }
            for (int c = 0; c < pull.length; c++) {
                if (pull[c] > 0) {
                    double demand = total * shares[f] * (pull[c] / sum);
                    moved |= Math.abs(demand - demands[f][c]) > 1e-12 * total;
                    demands[f][c] = demand;
                    harvest(fleets[f][c], year).demandCatch(demand);
                }
            }
        }
        return moved;
    }
}
