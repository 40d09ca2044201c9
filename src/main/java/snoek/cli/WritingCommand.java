package snoek.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import snoek.assessment.Fit;
import snoek.report.Manifest;
import snoek.report.ProfileSummary;
import snoek.report.ResultFolder;
import snoek.report.TextTable;
import snoek.report.page.ReportPage;
import snoek.work.Profile;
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

    @Option(
            names = "--profile",
            order = 83,
            description = "Saves a Flight Recorder recording as profile.jfr, and prints where the time went.")
    boolean profile;

    private @Nullable Manifest manifest;
    private @Nullable Path written;

    @Override
    int around(IntSupplier command) throws IOException {
        if (!profile) {
            return command.getAsInt();
        }
        try (Profile recording = new Profile()) {
            int status = command.getAsInt();
            Path folder = written == null ? out : written;
            if (folder != null && status != Status.BAD_INPUT) {
                Path file = folder.resolve("profile.jfr");
                recording.save(file);
                out().println("\n" + ProfileSummary.of(file));
                err().println("The recording is in " + file);
            }
            return status;
        }
    }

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
        written = Path.of("reports", name().equals("run") ? stem : stem + "-" + name());
        return written;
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
