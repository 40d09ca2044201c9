package snoek.simulation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import snoek.assessment.Model;
import snoek.assessment.YearlyQuantity;
import snoek.rules.plan.Procedure;

/** Reads one rule's replicates into a scorer's lanes, as they are projected one at a time. */
final class Recorder {
    final Scorer scorer;

    private final Model model;
    private final Ledger ledger;
    private final Chance chance;
    private final int first;
    private final List<Layout.Track> further;

    /** The stock that the rule estimates, or -1 for all. */
    private final int estimated;

    /** Null where the rule's estimate can only be the truth. */
    private final double @Nullable [][] overTruth;

    Recorder(Model model, Ledger ledger, Chance chance, Layout layout, Procedure procedure, int lanes) {
        this.scorer = new Scorer(model, layout, lanes);
        this.model = model;
        this.ledger = ledger;
        this.chance = chance;
        this.first = layout.firstYear();
        this.estimated = procedure.stockIn(model.spec());
        Map<Boolean, List<Layout.Track>> tracks = layout.tracks().stream()
                .filter(track -> !Scorer.holds(track))
                .collect(Collectors.partitioningBy(track -> track.quantity().equals(Layout.ESTIMATE_OVER_TRUTH)));
        this.further = requireNonNull(tracks.get(false));
        this.overTruth = procedure.canErr()
                ? scorer.further(requireNonNull(tracks.get(true)).get(0))
                : null;
    }

    void noteDecision(int year, int lane, double tac, Manager manager) {
        scorer.decisions.note(year - first, lane, tac, manager);
        if (overTruth != null) {
            double truth = 0;
            for (int s = 0; s < model.stockCount(); s++) {
                truth += estimated < 0 || estimated == s
                        ? model.stock(s).year(year).spawningBiomass()
                        : 0;
            }
            overTruth[year - first][lane] = manager.estimatedBiomass() / truth;
        }
    }

    /** Reads the projection that has just ended. */
    void read(int lane) {
        for (int s = 0; s < model.stockCount(); s++) {
            scorer.paths(s).read(model.stock(s), lane);
        }
        for (Layout.Track track : further) {
            double[][] byYear = scorer.further(track);
            YearlyQuantity quantity = YearlyQuantity.named(track.quantity()).orElse(null);
            for (int y = 0; y < track.years(); y++) {
                byYear[y][lane] = value(track, quantity, first + y);
            }
        }
    }

    private double value(Layout.Track track, @Nullable YearlyQuantity quantity, int year) {
        if (quantity == null) {
            return ledger.named(track.quantity()).takenBy(year + 1).at(year);
        }
        return quantity == YearlyQuantity.RECRUITMENT_DEVIATION
                ? chance.deviation(track.stock(), year)
                : quantity.of(model, track.stock(), year, true);
    }
}
