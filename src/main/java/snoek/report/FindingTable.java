package snoek.report;

import java.util.List;
import snoek.estimation.Finding;

/** {@code diagnostics.csv}. */
public final class FindingTable {
    private final CsvWriter table;

    public FindingTable(ResultFolder folder) {
        this.table = folder.table("diagnostics.csv", "test", "subject", "value", "verdict", "case");
    }

    public void add(String name, List<Finding> findings) {
        findings.forEach(
                finding -> table.row(finding.test(), finding.subject(), finding.value(), finding.verdict(), name));
    }
}
