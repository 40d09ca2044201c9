package snoek.report.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import snoek.simulation.Layout;

/** Attaches the tables of a run: all that is pooled, and as many single models as a page has room for. */
final class ModelDetail {
    private static final List<String> BY_MODEL = List.of("risk.csv", "trajectories.csv", "kobe.csv", "history.csv");
    private static final String FUTURES = "futures.csv";
    private static final String ESTIMATES = "estimates.csv";
    private static final Set<String> DRAWN_FUTURES = Set.of("tac", "spawning_biomass", "depletion");
    private static final int POOLED_FUTURES = 3;

    private final Results results;
    private final Frame frame;
    private final List<String> models;

    ModelDetail(Results results, Frame frame) throws IOException {
        this.results = results;
        this.frame = frame;
        this.models = modelsIn("models.csv");
    }

    /** How many models the grid has. */
    int count() {
        return models.size();
    }

    private List<String> modelsIn(String table) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        try (Rows rows = results.rows(table)) {
            while (rows.next()) {
                names.add(rows.text("model"));
            }
        }
        return List.copyOf(names);
    }

    /** Where not all models fit, the {@code worst} come first, and the others are taken at even steps. */
    void attach(Set<String> worst, List<Attachment> derived) throws IOException {
        long room = Frame.DETAIL_BYTES;
        for (Attachment table : derived) {
            room -= table.size();
        }
        Set<String> kept = new HashSet<>(models);
        if (results.size(results.tables()) <= room) {
            for (String table : results.tables()) {
                frame.attach(Attachment.whole(results, table));
            }
        } else {
            kept = attachPart(worst, room);
        }
        derived.forEach(frame::attach);
        Map<String, String> options = new LinkedHashMap<>(Map.of(Layout.ALL, "All, by weight"));
        for (String model : models) {
            if (kept.contains(model)) {
                options.putIfAbsent(model, model);
            }
        }
        frame.choose("model", "Model", options);
    }

    private Set<String> attachPart(Set<String> worst, long room) throws IOException {
        List<String> withFutures = modelsIn(FUTURES);
        long futureBytes = results.size(List.of(FUTURES)) / Math.max(1, withFutures.size()) / 2;
        long modelBytes = results.size(BY_MODEL) / (models.size() + 1);
        long left = room - modelBytes - futureBytes - results.size(List.of("models.csv"));
        int count = (int) Math.max(0, Math.min(models.size(), left / (modelBytes + futureBytes)));
        List<String> wanted = new ArrayList<>(worst);
        wanted.addAll(Words.spread(withFutures, count - worst.size()));
        wanted.addAll(models);
        Set<String> kept = new HashSet<>(wanted.stream().distinct().limit(count).toList());
        kept.add(Layout.ALL);
        Set<String> examples = new HashSet<>(Words.spread(withFutures, POOLED_FUTURES));
        for (String table : results.tables()) {
            if (BY_MODEL.contains(table)) {
                frame.attach(Attachment.part(results, table, row -> kept.contains(row.text("model"))));
            } else if (table.equals(FUTURES)) {
                frame.attach(Attachment.part(
                        results,
                        table,
                        row -> DRAWN_FUTURES.contains(row.text("quantity"))
                                && (kept.contains(row.text("model"))
                                        || (examples.contains(row.text("model")) && row.number("replicate") == 1))));
            } else if (!table.equals(ESTIMATES)) {
                frame.attach(Attachment.whole(results, table));
            }
        }
        frame.omit((kept.containsAll(models)
                        ? "To keep the page small, its downloads leave out some detail."
                        : "To keep the page small, the chooser and the downloads hold " + count + " of the "
                                + Words.count(models.size(), "model") + ". The pooled figures use them all.")
                + " The result's own files are whole.");
        return kept;
    }
}
