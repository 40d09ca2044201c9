package snoek.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import snoek.assessment.YearlyQuantity;
import snoek.assessment.spec.ModelSpec;
import snoek.input.Inputs;
import snoek.input.Json;
import snoek.input.Node;
import snoek.input.Text;

/** What made a result: {@code manifest.json}. It also gathers what went wrong, which decides the exit status. */
public final class Manifest {
    public static final int FORMAT = 1;
    public static final String VERSION =
            Objects.requireNonNullElse(Manifest.class.getPackage().getImplementationVersion(), "development");

    /** With more than this share of draws or of calls failing, results are not to be trusted. */
    static final double MOST_FAILING = 0.05;

    private final Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> about = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> resolved = new LinkedHashMap<>();
    private final Map<String, Double> timings = new LinkedHashMap<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Inputs inputs;
    private long lastMark = System.nanoTime();

    /** {@code kind} is the command's name, and {@code arguments} all that followed {@code snoek}. */
    public Manifest(String kind, List<String> arguments, Inputs inputs) {
        this.inputs = inputs;
        entries.put("format", FORMAT);
        entries.put("version", VERSION);
        entries.put("kind", kind);
        entries.put(
                "command", "snoek " + arguments.stream().map(Manifest::quoted).collect(Collectors.joining(" ")));
        entries.put("seed", null);
    }

    /** An argument as a shell would need it. */
    public static String quoted(String argument) {
        return argument.matches("[\\w./:=,+@%-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }

    public void seed(long seed) {
        entries.put("seed", seed);
    }

    /** Something that a report needs to know, such as the unit. */
    public void about(String key, @Nullable Object value) {
        about.put(key, value);
    }

    /** A model's provenance, with the warning that data which aren't real call for. Of several, the least real counts. */
    public void describe(ModelSpec model) {
        if (!about.containsKey("dynamics")) {
            describeFirst(model);
        }
        if (model.provenance().equals("simulated")) {
            about("provenance", model.provenance());
            remark("The data are SIMULATED. No figure here is the state of a real stock.");
        } else if (model.provenance().equals("partly_assumed")) {
            about.replace("provenance", "real", model.provenance());
            remark("Some of the data are assumed, not observed, and the results rest on them.");
        }
    }

    private void describeFirst(ModelSpec model) {
        about("name", model.name());
        about("unit", model.unit());
        about("provenance", model.provenance());
        about("dynamics", model.ageStructured() ? "age_structured" : "replacement_yield");
        about("current_year", model.currentYear());
        about("reference_year", model.source().get("reference_year").plain());
        about("report_age", model.source().get("report_age").integer(YearlyQuantity.USUAL_REPORT_AGE));
        about(
                "stocks",
                model.stocks().stream()
                        .map(stock -> stock.name().isEmpty() ? "all" : stock.name())
                        .toList());
    }

    /** An input's content after its changes. */
    public void resolved(String name, Node content) {
        resolved.put(name, content.plain());
    }

    /** A sentence on why the results are not to be trusted. */
    public void failure(String sentence) {
        failures.add(sentence);
    }

    /** A sentence on so many failures among so many tries: a failure of the whole where they are over 5%. */
    public void failing(long failed, long tried, String sentence) {
        if (failed > 0) {
            (failed > MOST_FAILING * tried ? failures : remarks).add(sentence);
        }
    }

    /** A sentence that a reader should see, but that is no failure. */
    public void remark(String sentence) {
        remarks.add(sentence);
    }

    public List<String> failures() {
        return List.copyOf(failures);
    }

    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** Books the time since the last mark to a stage. */
    public void mark(String stage) {
        long now = System.nanoTime();
        timings.merge(stage + "_seconds", Math.round((now - lastMark) / 1e6) / 1e3, Double::sum);
        lastMark = now;
    }

    String json(Collection<String> files) {
        List<Map<String, String>> hashes = new ArrayList<>();
        inputs.files()
                .forEach(
                        (file, bytes) -> hashes.add(new TreeMap<>(Map.of("file", file, "sha256", Text.sha256(bytes)))));
        Map<String, @Nullable Object> all = new LinkedHashMap<>(entries);
        all.put("about", about);
        all.put("failures", failures);
        all.put("remarks", remarks);
        all.put("warnings", inputs.problems().warnings());
        all.put("timings", timings);
        all.put("files", files);
        all.put("inputs", hashes);
        all.put("resolved", resolved);
        return Json.indented(all);
    }
}
