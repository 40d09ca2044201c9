package snoek.report;

import snoek.assessment.Estimates;
import snoek.assessment.Outputs;

/** {@code estimates.csv}. */
public final class EstimateTable {
    private final CsvWriter table;

    public EstimateTable(ResultFolder folder) {
        this.table = folder.table("estimates.csv", "case", "quantity", "value", "sd", "flag");
    }

    public void add(String name, Estimates estimates) {
        for (int i = 0; i < estimates.values().length; i++) {
            Outputs.Label label = estimates.labels().get(i);
            if (label.year() == Outputs.NO_YEAR) {
                add(name, label.quantity(), estimates.values()[i], estimates.sds()[i], estimates.flag(i));
            }
        }
    }

    public void add(String name, String quantity, double value, double sd, String flag) {
        table.row(name, quantity, value, sd, flag);
    }
}
