package snoek.report.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import snoek.input.InputException;
import snoek.input.Json;
import snoek.input.Node;
import snoek.input.Text;
import snoek.report.Manifest;
import snoek.report.ResultFolder;

/** A folder of results: its manifest, and its tables row by row. */
record Results(Path folder, Node manifest) {

    /** @throws InputException if the folder has no manifest that this version can read */
    static Results in(Path folder) throws IOException {
        Path file = folder.resolve(ResultFolder.MANIFEST);
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such file; name a folder that snoek wrote its results to");
        }
        Node manifest = Json.parse(Text.decode(Files.readAllBytes(file)), file.toString());
        if (manifest.get("format").integer(0) != Manifest.FORMAT) {
            throw new InputException(
                    file + ": format: must be " + Manifest.FORMAT + "; this is no manifest, or one from a later snoek");
        }
        return new Results(folder, manifest);
    }

    static List<String> texts(Node list) {
        List<String> texts = new ArrayList<>();
        for (Node item : list.items()) {
            texts.add(item.text(""));
        }
        return texts;
    }

    String kind() {
        return manifest.get("kind").text("");
    }

    Node about(String key) {
        return manifest.get("about").get(key);
    }

    /** The unit of biomass and catch with a space before it, or nothing. */
    String unit() {
        String unit = about("unit").text("");
        return unit.isEmpty() ? "" : " " + unit;
    }

    /** The manifest's tables. A name that could lead out of the folder is none of them. */
    List<String> tables() {
        List<String> tables = new ArrayList<>();
        Pattern table = Pattern.compile("[\\w-]+\\.csv");
        for (String name : texts(manifest.get("files"))) {
            if (table.matcher(name).matches()) {
                tables.add(name);
            }
        }
        return tables;
    }

    boolean has(String table) {
        return texts(manifest.get("files")).contains(table);
    }

    Path file(String table) {
        Path file = folder.resolve(table);
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": no such file, but the report is drawn from it; run the command again");
        }
        return file;
    }

    Rows rows(String table) throws IOException {
        return new Rows(file(table));
    }

    /** The bytes of those of these tables that the result has. */
    long size(List<String> tables) throws IOException {
        long size = 0;
        for (String table : tables) {
            size += has(table) ? Files.size(file(table)) : 0;
        }
        return size;
    }
}
