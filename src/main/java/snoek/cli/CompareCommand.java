package snoek.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snoek.report.Comparison;
import snoek.report.RiskFile;

/** {@code snoek compare}. */
@Command(
        description = {
            "Lists the statistics of a run that moved from a baseline's, and the rows that came or went.",
            "The exit status is 4 if there are any."
        })
final class CompareCommand extends SnoekCommand {
    private static final int MOST_ERRORS = 1_000_000;

    @Parameters(index = "0", paramLabel = "BASELINE", description = "An earlier run's folder, or its risk.csv.")
    Path baseline = Path.of("");

    @Parameters(index = "1", paramLabel = "DIR", description = "The new run's folder, or its risk.csv.")
    Path run = Path.of("");

    @Option(
            names = "--errors",
            paramLabel = "N",
            description = "How many standard errors of the difference make a move (default: 4).")
    double errors = 4;

    @Override
    public Integer call() throws IOException {
        checkRange("--errors", errors, 0, MOST_ERRORS);
        Map<List<String>, RiskFile.Value> was = RiskFile.read(baseline, problems);
        Map<List<String>, RiskFile.Value> now = RiskFile.read(run, problems);
        endReading();
        Comparison comparison = new Comparison(was, now, errors);
        out().print(comparison.text());
        return comparison.changed() ? Status.NOT_MET : Status.DONE;
    }
}
