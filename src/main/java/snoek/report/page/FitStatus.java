package snoek.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The state of each stock under a fit's first case, in sentences and as a few large figures. */
final class FitStatus {
    final List<String> sentences = new ArrayList<>();
    final List<Cell> figures = new ArrayList<>();

    private final Results results;
    private final CaseEstimates estimates;
    private final String name;
    private final int year;
    private final int referenceYear;
    private final Map<String, Double> series = new HashMap<>();

    FitStatus(Results results, CaseEstimates estimates, List<String> stocks) throws IOException {
        this.results = results;
        this.estimates = estimates;
        this.name = estimates.names().get(0);
        this.year = results.about("current_year").integer(0);
        this.referenceYear = results.about("reference_year").integer(-1);
        try (Rows rows = results.rows("series.csv")) {
            while (rows.next() && rows.text("case").equals(name)) {
                int when = (int) rows.number("year");
                if (when >= year - 1 || when == referenceYear) {
                    series.put(rows.text("quantity") + " " + when, rows.number("value"));
                }
            }
        }
        for (String stock : stocks) {
            describe(stock.equals("all") ? "" : stock + ".", stock.equals("all") ? "" : stock + ": ");
        }
    }

    private double inYear(String quantity, int when) {
        return series.getOrDefault(quantity + " " + when, Double.NaN);
    }

    private void describe(String prefix, String label) {
        String unit = results.unit();
        CaseEstimates.Estimate biomass = estimates.of(name, prefix + "spawning_biomass");
        if (!biomass.exists()) {
            sentences.add(label + "The fit gives no estimate of the present biomass.");
            return;
        }
        if (biomass.value() <= 0) {
            sentences.add(label + "The model can't supply the catches: no fish are left in it by " + year + ".");
            return;
        }
        CaseEstimates.Estimate depletion = estimates.of(name, prefix + "depletion");
        CaseEstimates.Estimate atMsy = estimates.of(name, prefix + "spawning_biomass_msy");
        CaseEstimates.Estimate replacement = estimates.of(name, prefix + "replacement_yield");
        String kind = depletion.exists() ? "Spawning biomass" : "Biomass";
        StringBuilder text = new StringBuilder(
                label + kind + " at the start of " + year + " is estimated at " + rounded(biomass) + unit);
        if (depletion.exists()) {
            text.append(", which is ")
                    .append(Digits.percent(depletion.value(), depletion.sd()).value())
                    .append(" of its unfished level");
        }
        if (atMsy.value() > 0) {
            text.append(biomass.value() < atMsy.value() ? " and below" : " and above")
                    .append(" the ")
                    .append(rounded(atMsy))
                    .append(unit)
                    .append(" that would give the maximum sustainable yield");
        }
        text.append('.');
        double sinceReference =
                inYear(prefix + "total_biomass", year) / inYear(prefix + "total_biomass", referenceYear);
        if (Double.isFinite(sinceReference)) {
            text.append(" Total biomass is ")
                    .append(Digits.significant(sinceReference, 2))
                    .append(" times that of ")
                    .append(referenceYear)
                    .append('.');
        }
        if (replacement.exists()) {
            text.append(
                    replacement.value() > 0
                            ? " A catch of " + rounded(replacement) + unit + " in " + year
                                    + ", the replacement yield, would leave the stock as it is."
                            : " The stock would not grow in " + year + " even without a catch.");
        }
        double lastCatch = inYear(prefix + "catch", year - 1);
        if (Double.isFinite(lastCatch)) {
            text.append(" The catch in ")
                    .append(year - 1)
                    .append(" was ")
                    .append(Digits.significant(lastCatch, 3))
                    .append(unit)
                    .append('.');
        }
        sentences.add(text.toString());
        figure(label + kind + ", " + year, biomass, false);
        figure(label + "Share of unfished", depletion, true);
        figure(label + "Replacement yield", replacement, false);
        figure(label + "MSY", estimates.of(name, prefix + "msy"), false);
    }

    private static String rounded(CaseEstimates.Estimate estimate) {
        return Digits.of(estimate.value(), estimate.sd()).value();
    }

    private void figure(String label, CaseEstimates.Estimate estimate, boolean share) {
        if (estimate.exists()) {
            Digits digits = share
                    ? Digits.percent(estimate.value(), estimate.sd())
                    : Digits.of(estimate.value(), estimate.sd());
            figures.add(Cell.words(
                    digits.value() + (share ? "" : results.unit()),
                    label
                            + (digits.error().isEmpty()
                                    ? ""
                                    : "\nstandard error " + digits.error() + (share ? " points" : ""))));
        }
    }
}
