package snoek.simulation;

import static snoek.population.StockLanes.LANES;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import snoek.assessment.Model;
import snoek.population.StockLanes;
import snoek.rules.plan.Procedure;
import snoek.simulation.tally.Tally;

/**
 * Projects replicates that share their parameters all at once, year by year. It gives the same bits as projecting them
 * one at a time, in a fraction of the time.
 */
final class SideBySide {
    /** Fewer replicates would leave too many lanes idle. */
    static final int FEWEST = 32;

    private final int current;
    private final int years;
    private final Chance chance;
    private final boolean catchesErr;
    private final Ledger history;
    private final StockLanes lanes;
    private final LaneTruth truth;
    private final Scorer scorer;

    /** By year, then lane. */
    private final double[][] recruitFactors;

    private final double[][] catchFactors;

    SideBySide(Model model, Ledger history, Chance chance, Projection projection, Layout layout) {
        this.current = layout.firstYear();
        this.years = layout.years();
        this.chance = chance;
        this.catchesErr = projection.catchSigma() > 0;
        this.history = history;
        this.lanes = new StockLanes(model.stock(0), years);
        this.truth = new LaneTruth(model, lanes, years);
        this.scorer = new Scorer(model, layout, LANES);
        this.recruitFactors = new double[years + 1][LANES];
        this.catchFactors = new double[years][LANES];

        // Idle lanes are projected too, and should stay clear of the slow arithmetic of a dying stock.
        Stream.of(recruitFactors).forEach(factors -> Arrays.fill(factors, 1));
        Stream.of(catchFactors).forEach(factors -> Arrays.fill(factors, projection.catchBias()));
    }

    /** Whether the futures differ only from the current year on, and all that is asked of them is in the lanes. */
    static boolean suits(Model model, Projection projection, Layout layout) {
        return model.stockCount() == 1
                && StockLanes.suit(model.stock(0))
                && projection.recruitsFrom() >= layout.firstYear()
                && projection.allocation().isEmpty()
                && layout.yardsticks().tracked().isEmpty();
    }

    /** Whether a rule sees nothing but the truth, the catches and its own TACs. No class or program is known to, so it also remembers nothing. */
    static boolean suits(Procedure procedure) {
        return !procedure.canErr() && procedure.needs().observesNothing();
    }

    /** Says that the model has adopted a draw, whose reference points these are. */
    void adopt(References[] references) {
        lanes.adopt();
        truth.adopt(references);
        scorer.adopt(references);
    }

    void drawChances(List<Replicate> replicates) {
        for (int lane = 0; lane < replicates.size(); lane++) {
            chance.draw(replicates.get(lane).key());
            double[] drawn = chance.recruitFactors(0);
            for (int y = 0; y < drawn.length; y++) {
                recruitFactors[y][lane] = drawn[y];
            }
            for (int y = 0; catchesErr && y < years; y++) {
                catchFactors[y][lane] = chance.catchFactor(current + y);
            }
        }
    }

    /** Projects the replicates whose chances were last drawn under one rule, and tallies them. */
    void project(ClosedLoop.Candidate rule, List<Replicate> replicates, Tally tally) {
        LaneManager manager = new LaneManager(rule, history, lanes, truth, scorer.decisions);
        lanes.recruit(current, recruitFactors[0]);
        for (int y = 0; y < years; y++) {
            int year = current + y;
            lanes.findCatchPerF(year);
            manager.decide(year, replicates.size());
            lanes.fish(year, scorer.decisions.tacs[y], catchFactors[y]);

            lanes.age(year);
            lanes.recruit(year + 1, recruitFactors[y + 1]);
        }
        scorer.paths(0).read(lanes);
        scorer.score(replicates, tally);
    }
}
