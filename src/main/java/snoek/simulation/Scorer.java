package snoek.simulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Model;
import snoek.assessment.YearlyQuantity;
import snoek.rules.plan.Procedure;
import snoek.simulation.tally.Tally;

/** Works out the statistics and trajectories of the replicate that has just been projected, and tallies them. */
final class Scorer {
    private final Model model;
    private final Ledger ledger;
    private final Chance chance;
    private final Layout layout;
    private final int first;
    private final int years;
    private final Layout.Score[] scores;
    private final Layout.Track[] tracks;
    /** For each rule: the stock that it estimates, -1 for all, or null where its estimate can only be the truth. */
    private final @Nullable Integer[] estimated;

    /** By stock, with several stocks together last. */
    private final StockPath[] paths;

    private final double[] tacs;
    private final double[] overTruth;
    private final boolean[] exceptional;
    private final boolean[] failed;
    private final double[] values = new double[Statistic.values().length];
    private final double[] scratch;
    private int calls;
    private int failures;
    private String firstFailure = "";

    Scorer(Model model, Ledger ledger, Chance chance, Layout layout, List<Procedure> procedures) {
        this.model = model;
        this.ledger = ledger;
        this.chance = chance;
        this.layout = layout;
        this.first = layout.firstYear();
        this.years = layout.years();
        this.scores = layout.scores().toArray(Layout.Score[]::new);
        this.tracks = layout.tracks().toArray(Layout.Track[]::new);
        this.estimated = new Integer[procedures.size()];
        for (int r = 0; r < estimated.length; r++) {
            Procedure procedure = procedures.get(r);
            boolean exact = procedure.method() == Procedure.Method.NONE
                    || (procedure.method() == Procedure.Method.PERFECT && procedure.dataLag() == 0);
            estimated[r] = exact ? null : procedure.stockIn(model.spec());
        }
        this.paths = new StockPath[model.stockCount() + (model.stockCount() > 1 ? 1 : 0)];
        Arrays.setAll(paths, s -> new StockPath(s < model.stockCount() ? model.stock(s) : null, layout));
        this.tacs = new double[years];
        this.overTruth = new double[years];
        this.exceptional = new boolean[years];
        this.failed = new boolean[years];
        this.scratch = new double[years + 1];
    }

    void adopt(References[] references) {
        for (int s = 0; s < references.length; s++) {
            paths[s].adopt(references[s]);
        }
    }

    void noteDecision(int rule, int year, Manager manager) {
        int y = year - first;
        String failure = manager.failure();
        if (y == 0) {
            calls = 0;
            failures = 0;
        }
        if (manager.decided()) {
            calls++;
            if (failure != null && failures++ == 0) {
                firstFailure = failure;
            }
        }
        tacs[y] = ledger.tac(year);
        exceptional[y] = manager.exceptional();
        failed[y] = failure != null;
        Integer stock = estimated[rule];
        if (stock != null) {
            double truth = 0;
            for (int s = 0; s < model.stockCount(); s++) {
                truth += stock < 0 || stock == s ? model.stock(s).year(year).spawningBiomass() : 0;
            }
            overTruth[y] = manager.estimatedBiomass() / truth;
        }
    }

    private StockPath path(int stock) {
        return paths[stock < 0 ? paths.length - 1 : stock];
    }

    void score(int rule, Tally tally, int exampleNumber) {
        for (int s = 0; s < model.stockCount(); s++) {
            paths[s].read();
            paths[s].addYearly(tally.yearly(), layout.yearlyCell(s, first));
        }
        if (paths.length > 1) {
            path(-1).addUp(paths);
        }
        tally.count(calls, failures, firstFailure);
        Layout.Score last = null;
        for (int i = 0; i < scores.length; i++) {
            Layout.Score score = scores[i];
            if (last == null
                    || score.stock() != last.stock()
                    || !score.period().name().equals(last.period().name())) {
                path(score.stock()).measure(score.period(), values);
                values[Statistic.P_EXCEPTIONAL.ordinal()] = share(exceptional, score.period());
                values[Statistic.P_RULE_FAILED.ordinal()] = share(failed, score.period());
            }
            last = score;
            tally.score(i).add(values[score.statistic().ordinal()]);
        }
        double[] example = exampleNumber < 0 ? null : tally.newExample(exampleNumber);
        for (Layout.Track track : tracks) {
            if (estimated[rule] != null || !track.quantity().equals(Layout.ESTIMATE_OVER_TRUTH)) {
                double[] byYear = trajectory(track);
                tally.addTrajectory(track.start(), byYear, track.years());
                if (example != null) {
                    System.arraycopy(byYear, 0, example, track.start(), track.years());
                }
            }
        }
    }

    private double share(boolean[] flags, Yardsticks.Period period) {
        int count = 0;
        for (int y = period.first() - first; y <= period.last() - first; y++) {
            count += flags[y] ? 1 : 0;
        }
        return count / (period.last() - period.first() + 1.0);
    }

    private double[] trajectory(Layout.Track track) {
        StockPath path = path(track.stock());
        return switch (track.quantity()) {
            case Layout.TAC -> tacs;
            case Layout.ESTIMATE_OVER_TRUTH -> overTruth;
            case "catch" -> path.catches;
            case "f" -> path.f;
            case "spawning_biomass" -> path.biomass;
            case "depletion" -> path.depletion;
            default -> furtherTrajectory(track);
        };
    }

    private double[] furtherTrajectory(Layout.Track track) {
        YearlyQuantity quantity = YearlyQuantity.named(track.quantity()).orElse(null);
        for (int y = 0; y < track.years(); y++) {
            int year = first + y;
            if (quantity == null) {
                scratch[y] = ledger.named(track.quantity()).takenBy(year + 1).at(year);
            } else {
                scratch[y] = quantity == YearlyQuantity.RECRUITMENT_DEVIATION
                        ? chance.deviation(track.stock(), year)
                        : quantity.of(model, track.stock(), year, true);
            }
        }
        return scratch;
    }
}
