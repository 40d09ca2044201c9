package snoek.report.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import snoek.input.InputException;
import snoek.input.Text;
import snoek.report.Manifest;
import snoek.report.ResultFolder;

/** Draws {@code report.html}: one file that needs no other, and the same bytes from the same results. */
public final class ReportPage {
    public static final String FILE = "report.html";

    private static final List<String> KINDS = List.of("fit", "diagnose", "cohort", "run", "tune", "merge");
    private static final List<String> STUDIES = List.of("run", "tune", "merge");
    private static final int BUFFER = 1 << 16;

    private ReportPage() {}

    /** Finishes and commits a command's results, with a page if its kind has one. */
    public static void commit(ResultFolder folder, Manifest manifest, String kind) throws IOException {
        if (!KINDS.contains(kind)) {
            folder.finish(manifest);
            folder.commit();
            return;
        }
        Path staging = folder.finish(manifest, FILE);
        try {
            draw(Results.in(staging), staging.resolve(FILE));
        } catch (RuntimeException | OutOfMemoryError fault) {
            // The tables may have taken hours, and mustn't be lost with their page.
            Files.writeString(staging.resolve(FILE), "The page could not be drawn. The tables beside it are whole.\n");
            folder.commit();
            throw new IllegalStateException(
                    "the tables are in " + folder.path() + ", but " + FILE + " could not be drawn", fault);
        }
        folder.commit();
    }

    /**
     * Replaces the page of a finished result, and returns its path.
     *
     * @throws InputException if the folder holds no result that has a page, or a damaged one
     */
    public static Path redraw(Path folder) throws IOException {
        Results results = Results.in(folder);
        String kind = results.kind();
        if (!KINDS.contains(kind)) {
            throw new InputException(folder.resolve(ResultFolder.MANIFEST) + ": kind: " + Text.quoted(kind)
                    + " has no page; these have: " + String.join(", ", KINDS));
        }
        if (STUDIES.contains(kind)
                && (!results.has("risk.csv") || results.about("stocks").items().isEmpty())) {
            throw new InputException(folder.resolve(ResultFolder.MANIFEST)
                    + ": needs risk.csv among its files, and about.stocks; if this is a shard, merge the shards first");
        }
        try (ResultFolder locked = new ResultFolder(folder)) {
            Path draft = locked.scratch(FILE);
            draw(Results.in(folder), draft);
            return Files.move(draft, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void draw(Results results, Path target) throws IOException {
        Frame frame = new Frame(results);
        TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
        StringOutput html = new StringOutput(BUFFER);
        switch (results.kind()) {
            case "cohort" -> templates.render("cohort.jte", new CohortView(results, frame), html);
            case "fit", "diagnose" -> templates.render("fit.jte", new FitView(results, frame), html);
            default -> templates.render("run.jte", new RunView(results, frame), html);
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target), BUFFER)) {
            out.write(html.toString().getBytes(StandardCharsets.UTF_8));
            for (Attachment table : frame.attachments()) {
                table.writeTo(out);
            }
            Assets.writeScripts(results.kind(), out);
        }
    }
}
