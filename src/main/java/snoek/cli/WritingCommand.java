package snoek.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import snoek.assessment.Fit;
import snoek.report.Manifest;
import snoek.report.ResultFolder;
import snoek.report.TextTable;
import snoek.report.page.ReportPage;
import snoek.work.Stage;

/** A command that writes a folder of results. */
abstract class WritingCommand extends SnoekCommand {
    private static final int MOST_THREADS = 4096;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 81,
            description = "The folder to write to (default: under reports/).")
    @Nullable
    Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 82,
            description = "How many threads work (default: one for each core). No result depends on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    private @Nullable Manifest manifest;

    Manifest manifest() {
        if (manifest == null) {
            manifest = new Manifest(name(), arguments(), inputs);
        }
        return manifest;
    }

    @Override
    void endReading() {
        checkRange("--threads", threads, 1, MOST_THREADS);
        super.endReading();
        manifest().mark("reading");
    }

    /** The folder of {@code --out}, or else one under reports/ that is named for the input and the command. */
    Path outPath(Path input) {
        if (out != null) {
            return out;
        }
        String stem = String.valueOf(input.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path parent = input.toAbsolutePath().normalize().getParent();
        if (stem.equals("model") && parent != null && parent.getFileName() != null) {
            stem = parent.getFileName().toString();
        }
        return Path.of("reports", name().equals("run") ? stem : stem + "-" + name());
    }

    /** Puts the results in place, prints what weakens them, and returns the status that follows from that. */
    int publish(ResultFolder folder) throws IOException {
        Stage.Span span = Stage.WRITING.begin(folder.path().toString());
        manifest().mark("writing");
        ReportPage.commit(folder, manifest(), name());
        span.close();
        manifest().remarks().forEach(remark -> out().println("Note: " + TextTable.printable(remark)));
        manifest().failures().forEach(failure -> out().println("NOT TO BE TRUSTED: " + TextTable.printable(failure)));
        out().flush();
        manifest().failures().forEach(failure -> err().println("failed: " + TextTable.printable(failure)));
        err().println("Results are in " + folder.path());
        return manifest().failures().isEmpty() ? Status.DONE : Status.NOT_TRUSTED;
    }

    /** Notes a fit's failures and remarks, as those of a named case or model. */
    void note(String subject, Fit fit) {
        fit.failures().forEach(failure -> manifest().failure(subject + ": " + failure + "."));
        fit.remarks().forEach(remark -> manifest().remark(subject + ": " + remark + "."));
    }
}
