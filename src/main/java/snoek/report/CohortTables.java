package snoek.report;

import java.util.Map;
import java.util.stream.Stream;
import snoek.assessment.cohort.CohortAnalysis;
import snoek.input.Text;

/** The tables of {@code snoek cohort}, case after case. */
public final class CohortTables {
    private final EstimateTable estimates;
    private final CsvWriter classes;
    private final CsvWriter curve;
    private final TextTable summary =
            new TextTable("Case", "Mean biomass", "Mean F", "Yield", "MSY", "F factor at MSY");

    public CohortTables(ResultFolder folder) {
        this.estimates = new EstimateTable(folder);
        this.classes = folder.table(
                "classes.csv", "case", "from", "to", "catch", "numbers", "f", "mean_numbers", "mean_biomass");
        this.curve = folder.table("yield-curve.csv", "case", "factor", "yield", "mean_biomass");
    }

    public void add(String name, CohortAnalysis analysis) {
        Map<String, Double> values = analysis.estimates();
        values.forEach((quantity, value) -> estimates.add(
                name,
                quantity,
                value,
                Double.NaN,
                quantity.equals("f_factor_msy") && analysis.msyAtBound() ? "at_bound" : ""));
        analysis.classes()
                .forEach(one -> classes.row(
                        name,
                        one.from(),
                        one.to(),
                        one.caught(),
                        one.numbers(),
                        one.f(),
                        one.meanNumbers(),
                        one.meanBiomass()));
        analysis.yieldCurve().forEach(point -> curve.row(name, point.factor(), point.yield(), point.meanBiomass()));
        summary.row(Stream.concat(
                        Stream.of(name),
                        Stream.of("mean_biomass", "mean_f", "yield", "msy", "f_factor_msy")
                                .map(quantity -> Text.rounded(values.getOrDefault(quantity, Double.NaN), 4)))
                .toArray(String[]::new));
    }

    public String summary() {
        return summary.toString();
    }
}
