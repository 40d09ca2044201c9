package snoek.study.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;

/** What must be the same in two models for their AICs to be compared, each aspect as a text. */
final class Comparability {
    private Comparability() {}

    static Map<String, String> of(ModelSpec model) {
        StringBuilder data = new StringBuilder();
        StringBuilder weights = new StringBuilder();
        StringBuilder likelihoods = new StringBuilder();
        StringBuilder priors = new StringBuilder();
        StringBuilder recruitment = new StringBuilder();
        for (FleetSpec fleet : model.fleets()) {
            data.append(Arrays.toString(fleet.catches()));
            fleet.components().forEach(component -> priors.append(component.walkSd()));
        }
        for (SeriesSpec series : model.series().stream()
                .sorted(Comparator.comparing(SeriesSpec::name))
                .toList()) {
            data.append(series.name());
            series.rows()
                    .forEach(row -> data.append(row.year())
                            .append(Arrays.toString(row.cells()))
                            .append(row.cv()));
            weights.append(series.weight()).append(' ');
            if (series.kind() instanceof SeriesSpec.Index index) {
                likelihoods.append(
                        List.of(index.usesCv(), index.exactCv(), index.minSigma(), fixedValue(index.sigma())));
                priors.append(List.of(
                        index.change().after(),
                        fixedValue(index.change().logRatio()),
                        index.change().sd()));
            } else if (series.kind() instanceof SeriesSpec.Composition cells) {
                likelihoods.append(List.of(cells.likelihood(), cells.sampleSize(), cells.asNumbers()));
            }
        }
        model.quantities().stream()
                .filter(quantity -> quantity.prior() != null)
                .map(quantity -> quantity.owner() + quantity.prior())
                .distinct()
                .sorted()
                .forEach(priors::append);
        for (StockSpec stock : model.stocks()) {
            StockSpec.Deviations deviations = stock.deviations();
            recruitment.append(
                    deviations == null
                            ? "none"
                            : List.of(fixedValue(deviations.sigma()), fixedValue(deviations.rho())));
        }
        Map<String, String> aspects = new LinkedHashMap<>();
        aspects.put("data", data.toString());
        aspects.put("weights", weights.toString());
        aspects.put("likelihoods", likelihoods.toString());
        aspects.put("priors", priors.toString());
        aspects.put("recruitment sigma or rho", recruitment.toString());
        return aspects;
    }

    private static String fixedValue(@Nullable Quantity quantity) {
        return quantity == null || quantity.estimated() ? "free" : Double.toString(quantity.value());
    }
}
