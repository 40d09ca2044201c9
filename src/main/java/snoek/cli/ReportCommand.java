package snoek.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import snoek.report.page.ReportPage;

/** {@code snoek report}. */
@Command(description = "Draws a result folder's report.html again, from its tables and manifest.")
final class ReportCommand extends SnoekCommand {

    @Parameters(paramLabel = "DIR", description = "A folder written by fit, diagnose, cohort, run or tune.")
    Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        err().println("The report is " + ReportPage.redraw(folder));
        return Status.DONE;
    }
}
