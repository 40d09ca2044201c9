package snoek.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.estimation.Optimum;
import snoek.rules.kinds.RuleFailure;
import snoek.rules.plan.Procedure;

/** The {@code refit} assessment: a fit to the real data and the simulated years, from last year's solution. */
final class RefitAssessor implements Assessor {
    /** The models of this many years are kept between replicates; those of a longer projection would fill the heap. */
    private static final int YEARS_KEPT = 60;

    private final Procedure procedure;
    private final AssessmentModel assessment;
    private final Ledger ledger;
    private final ModelSpec extended;
    private final Map<Integer, RefitYear> years = new HashMap<>();
    private @Nullable RefitYear last;

    RefitAssessor(Procedure procedure, AssessmentModel assessment, Ledger ledger, Projection projection) {
        this.procedure = procedure;
        this.assessment = assessment;
        this.ledger = ledger;
        ModelSpec spec = assessment.spec();
        this.extended = spec.withSeries(spec.series().stream()
                .map(series -> extended(series, projection))
                .toList());
    }

    private SeriesSpec extended(SeriesSpec series, Projection projection) {
        ModelSpec truth = ledger.model;
        int index = truth.seriesIndex(series.name());
        Projection.Sampling sampling =
                index < 0 ? null : projection.sampling(truth, truth.series().get(index));
        if (sampling == null) {
            return series;
        }
        IntStream due = IntStream.range(truth.currentYear(), truth.currentYear() + projection.years())
                .filter(year -> FutureRows.isDue(truth.series().get(index), sampling, year));
        return FutureRows.extended(series, sampling.cv(), due);
    }

    @Override
    public void begin(long replicateKey, int restartYear) {
        last = null;
    }

    @Override
    public Estimated assess(int year) {
        RefitYear now = years.get(year);
        if (now == null) {
            now = new RefitYear(extended, procedure, ledger, year);
            if (years.size() < YEARS_KEPT) {
                years.put(year, now);
            }
        }
        now.load();
        if (last == null) {
            Optimum real = assessment.fit(procedure.dataLag()).optimum();
            now.startFrom(Integer.MIN_VALUE, real.parameters(), real.point(), real.inverseHessian());
        } else {
            now.startFrom(
                    last.year(),
                    last.model.parameters(),
                    last.x,
                    last.refitter.search().inverseHessian());
        }
        if (!now.refitter.refit(now.x)) {
            throw new RuleFailure("the assessment didn't converge");
        }
        last = now;
        return now.estimates();
    }
}
