package snoek.report.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snoek.input.Json;
import snoek.input.Node;

/** What every page has round its own matter: a title, warnings, choosers, its tables, and what made it. */
public final class Frame {
    /** The tables that grow with cases or models are cut to about this many bytes, which pack to a page of 5 MB. */
    static final long DETAIL_BYTES = 8_000_000;

    /** A list to choose from; each option is a value and its label. */
    public record Chooser(String name, String label, Map<String, String> options) {}

    private final Results results;
    private final List<Chooser> choosers = new ArrayList<>();
    private final List<Attachment> attachments = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    Frame(Results results) {
        this.results = results;
    }

    void choose(String name, String label, Map<String, String> options) {
        choosers.add(new Chooser(name, label, options));
    }

    void choose(String name, String label, Collection<String> values) {
        Map<String, String> options = new LinkedHashMap<>();
        for (String value : values) {
            options.put(value, value);
        }
        choose(name, label, options);
    }

    void attach(Attachment table) {
        attachments.add(table);
    }

    /** Says that some detail is in the result's files but not in the page. */
    void omit(String sentence) {
        omissions.add(sentence);
    }

    public String title() {
        String name = results.about("name").text("");
        return name.isBlank() ? "Results of snoek " + results.kind() : name;
    }

    public boolean has(String table) {
        return results.has(table);
    }

    public List<String> failures() {
        return Results.texts(results.manifest().get("failures"));
    }

    public List<String> remarks() {
        return Results.texts(results.manifest().get("remarks"));
    }

    public List<String> inputWarnings() {
        return Results.texts(results.manifest().get("warnings"));
    }

    /** {@code real}, {@code partly_assumed} or {@code simulated}. */
    public String provenance() {
        return results.about("provenance").text("real");
    }

    public List<Chooser> choosers() {
        return choosers;
    }

    public List<Attachment> attachments() {
        return attachments;
    }

    public List<String> omissions() {
        return omissions;
    }

    /** An entry of the manifest, as text. */
    public String made(String key) {
        return results.manifest().get(key).text("none");
    }

    /** Each input's hash, by its file. */
    public Map<String, String> inputs() {
        Map<String, String> hashes = new LinkedHashMap<>();
        for (Node input : results.manifest().get("inputs").items()) {
            hashes.put(input.get("file").text(""), input.get("sha256").text(""));
        }
        return hashes;
    }

    /** The manifest's {@code about} as JSON, for the scripts. */
    public String about() {
        return Json.line(results.manifest().get("about").plain());
    }
}
