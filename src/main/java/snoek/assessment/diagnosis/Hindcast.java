package snoek.assessment.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import snoek.assessment.Fit;
import snoek.assessment.Model;
import snoek.assessment.Refitter;
import snoek.assessment.Starts;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.estimation.Finding;
import snoek.input.Text;
import snoek.work.Parallel;

/**
 * Each retrospective peel predicts the next year's indices, knowing that year's catch alone. MASE is the mean absolute
 * error in their logarithms, over that of guessing that the index stays as it last was.
 */
public final class Hindcast implements Diagnostic {
    /** One observation that a peel hadn't seen. */
    public record Prediction(String series, int peel, int year, double observed, double predicted, double naive) {}

    private final ModelSpec full;
    private final List<Prediction> predictions = new ArrayList<>();
    private final Refits refits;

    public Hindcast(Fit fit, Retrospective retrospective, int threads) {
        this.full = fit.spec();
        List<Fit> peels = retrospective.peels();
        List<Optional<List<Prediction>>> made = Parallel.map(threads, peels.size(), i -> predict(peels.get(i)));
        made.forEach(one -> one.ifPresent(predictions::addAll));
        this.refits = new Refits(made.stream().filter(Optional::isEmpty).count(), made.size(), "hindcasts");
    }

    private Optional<List<Prediction>> predict(Fit peel) {
        ModelSpec known = peel.spec();
        ModelSpec next = oneYearOn(known);
        Model model = new Model(next);
        for (int s = 0; s < next.series().size(); s++) {
            double[] missing = new double[model.series(s).cells()];
            Arrays.fill(missing, Double.NaN);
            boolean hidden = !next.series().get(s).sort().equals("catch");
            for (int row = known.series().get(s).rows().size();
                    hidden && row < model.series(s).rows();
                    row++) {
                model.series(s).load(row, missing);
            }
        }
        // With known catches the peel's optimum is this one's too. Estimated F needs the refit, for its new year.
        double[] x = new Starts(model)
                .from(peel.optimum().parameters(), peel.optimum().point());
        if (!peel.trusted() || !new Refitter(model).refit(x)) {
            return Optional.empty();
        }
        List<Prediction> made = new ArrayList<>();
        for (int s = 0; s < next.series().size(); s++) {
            SeriesSpec series = next.series().get(s);
            int seen = known.series().get(s).rows().size();
            for (int row = seen;
                    series.sort().equals("index")
                            && seen > 0
                            && row < series.rows().size();
                    row++) {
                made.add(new Prediction(
                        series.name(),
                        full.lastCatchYear() - known.lastCatchYear(),
                        series.rows().get(row).year(),
                        series.rows().get(row).cells()[0],
                        model.series(s).expected(row, 0),
                        series.rows().get(seen - 1).cells()[0]));
            }
        }
        return Optional.of(made);
    }

    /** With a year more of catches and rows, but no more deviations: the new recruits are as expected. */
    private ModelSpec oneYearOn(ModelSpec known) {
        ModelSpec next = full.endingIn(known.lastCatchYear() + 1);
        return new ModelSpec(
                next.source(),
                next.name(),
                next.unit(),
                next.provenance(),
                next.equation(),
                next.firstYear(),
                next.lastCatchYear(),
                known.stocks(),
                next.fleets(),
                next.series(),
                next.quantities());
    }

    public List<Prediction> predictions() {
        return predictions;
    }

    @Override
    public Optional<Refits> refits() {
        return Optional.of(refits);
    }

    @Override
    public List<Finding> findings() {
        return full.series().stream()
                .filter(series -> series.sort().equals("index"))
                .map(series -> mase(series.name()))
                .toList();
    }

    private Finding mase(String series) {
        List<Prediction> own =
                predictions.stream().filter(one -> one.series().equals(series)).toList();
        double naive = error(own, Prediction::naive);
        double mase = naive > 0 ? error(own, Prediction::predicted) / naive : Double.NaN;
        String verdict;
        if (own.isEmpty()) {
            verdict = refits.failed() > 0
                    ? "There is no prediction to judge."
                    : "It has no observation to predict in the years that were taken off.";
        } else if (naive == 0) {
            verdict = "It never changed in the years that were taken off, so there is no error to compare with.";
        } else {
            verdict = "The model predicts it a year ahead " + (mase < 1 ? "better" : "no better")
                    + " than its last value does (MASE " + Text.rounded(mase, 3) + ", over "
                    + Words.count(own.size(), "prediction") + ").";
        }
        return new Finding("hindcast", series, mase, verdict + refits.caveat());
    }

    private static double error(List<Prediction> predictions, ToDoubleFunction<Prediction> guess) {
        return predictions.stream()
                .mapToDouble(one -> Math.abs(Math.log(one.observed() / guess.applyAsDouble(one))))
                .sum();
    }
}
