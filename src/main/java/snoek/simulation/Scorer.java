package snoek.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Model;
import snoek.simulation.tally.Summary;
import snoek.simulation.tally.Tally;

/** Gathers what one rule did in a block of replicates, each in a lane, and tallies its statistics and trajectories. */
final class Scorer {
    final Decisions decisions;

    private final Model model;
    private final Layout layout;
    private final Measures measures;

    /** By stock, with several stocks together last. */
    private final StockPaths[] paths;

    /** The trajectories that aren't part of every run, by year and then lane. */
    private final Map<Layout.Track, double[][]> further = new HashMap<>();

    private final int lanes;

    Scorer(Model model, Layout layout, int lanes) {
        this.model = model;
        this.layout = layout;
        this.lanes = lanes;
        this.decisions = new Decisions(layout.years(), lanes);
        this.measures = new Measures(layout, lanes);
        this.paths = new StockPaths[model.stockCount() + (model.stockCount() > 1 ? 1 : 0)];
        Arrays.setAll(paths, s -> new StockPaths(layout, lanes));
    }

    void adopt(References[] references) {
        for (int s = 0; s < references.length; s++) {
            paths[s].adopt(model.stock(s), references[s]);
        }
    }

    /** A stock's, or with -1 those of several together. */
    StockPaths paths(int stock) {
        return paths[stock < 0 ? paths.length - 1 : stock];
    }

    /** Room for a trajectory that the stocks' paths don't hold. One that is never asked for is not tallied. */
    double[][] further(Layout.Track track) {
        return further.computeIfAbsent(track, key -> new double[track.years()][lanes]);
    }

    /** Tallies the replicates, which are in the first lanes. */
    void score(List<Replicate> replicates, Tally tally) {
        int count = replicates.size();
        if (paths.length > 1) {
            paths(-1).addUp(List.of(paths).subList(0, paths.length - 1));
        }
        int index = 0;
        for (int stock = paths.length > 1 ? -1 : 0; stock < model.stockCount(); stock++) {
            index = scoreStock(stock, index, count, tally);
        }
        for (Layout.Track track : layout.tracks()) {
            double[][] byYear = trajectory(track);
            boolean gaps = !holds(track);
            for (int y = 0; byYear != null && y < track.years(); y++) {
                Summary summary = tally.trajectory(track.start() + y);
                if (gaps) {
                    summary.addKnown(byYear[y], count);
                } else {
                    summary.add(byYear[y], count);
                }
            }
        }
        for (int lane = 0; lane < count; lane++) {
            if (replicates.get(lane).example() >= 0) {
                keep(lane, tally.newExample(replicates.get(lane).example()));
            }
        }
        decisions.close(count, tally);
    }

    /** Takes the place of the stock's first score, and returns that of the next stock's. */
    private int scoreStock(int stock, int firstIndex, int count, Tally tally) {
        StockPaths own = paths(stock);
        own.findDepletion();
        if (stock >= 0) {
            measures.judgeYears(own, count, tally.yearly(), layout.yearlyCell(stock, layout.firstYear()));
        }
        List<Layout.Score> scores = layout.scores();
        List<Yardsticks.Period> periods = layout.yardsticks().periods();
        int perPeriod = layout.statistics(stock).size();
        int index = firstIndex;
        for (int p = 0; p < periods.size(); p++) {
            measures.measureCatch(own, decisions, periods.get(p));
            if (stock >= 0) {
                measures.measureStock(own, periods.get(p), p);
            }
            for (int end = index + perPeriod; index < end; index++) {
                tally.score(index).add(measures.of(scores.get(index).statistic()), count);
            }
        }
        return index;
    }

    private void keep(int lane, double[] example) {
        for (Layout.Track track : layout.tracks()) {
            double[][] byYear = trajectory(track);
            for (int y = 0; byYear != null && y < track.years(); y++) {
                example[track.start() + y] = byYear[y][lane];
            }
        }
    }

    /** Whether the stocks' paths and the decisions hold a track. */
    static boolean holds(Layout.Track track) {
        return List.of(Layout.TAC, "catch", "f", "spawning_biomass", "depletion")
                .contains(track.quantity());
    }

    private double @Nullable [][] trajectory(Layout.Track track) {
        StockPaths own = paths(track.stock());
        return switch (track.quantity()) {
            case Layout.TAC -> decisions.tacs;
            case "catch" -> own.catches;
            case "f" -> own.f;
            case "spawning_biomass" -> own.biomass;
            case "depletion" -> own.depletion;
            default -> further.get(track);
        };
    }
}
