package snoek.input.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import snoek.input.Field;
import snoek.input.Inputs;
import snoek.input.Limits;
import snoek.input.Location;
import snoek.input.Node;
import snoek.input.Shape;
import snoek.input.Shapes;
import snoek.input.Text;

/**
 * Where a table is, and what the user says of it. A key that isn't given is empty.
 *
 * @param type of a table of errors: cv or se
 */
record Source(
        String file,
        byte[] bytes,
        String sheet,
        String column,
        String decimal,
        String type,
        @Nullable Source errors) {

    private static final Field SHEET =
            Field.optional("sheet", Shapes.TEXT, "The sheet's name, in an .xlsx workbook that has several tables.");
    private static final Field DECIMAL = Field.optional(
            "decimal",
            Shapes.oneOf("point", "comma"),
            "The decimal mark, where the table's own numbers leave it in doubt.");
    private static final Shape ERRORS = Shapes.keys(
            Field.optional("file", Shapes.TEXT, "The file of the errors, if it isn't that of the values."),
            SHEET,
            Field.optional("column", Shapes.TEXT, "The header of the errors, if it isn't that of the values."),
            DECIMAL,
            Field.required(
                    "type",
                    Shapes.oneOf("cv", "se"),
                    "Either cv, for cvs or standard deviations on the log scale, or se, for standard errors in the values' unit."));

    static final Shape SHAPE = Shapes.either(
            Shapes.TEXT,
            Shapes.keys(
                    Field.required("file", Shapes.TEXT, "The table's file, relative to this one."),
                    SHEET,
                    Field.optional(
                            "column", Shapes.TEXT, "The header of the values, in a table that has several series."),
                    DECIMAL,
                    Field.optional(
                            "errors", ERRORS, "Where an index's errors are, if not in a column headed cv or se.")));

    static Optional<Source> of(Node node, Inputs inputs) {
        if (!node.ok()) {
            return Optional.empty();
        }
        Node file = node.isMap() ? node.get("file") : node;
        Node errors = node.get("errors");
        Optional<Source> ofErrors = Optional.empty();
        if (errors.given()) {
            ofErrors = errors.has("file")
                    ? open(errors.get("file"), errors, Node.map(Map.of(), node.location()), null, inputs)
                    : open(file, errors, node, null, inputs);
        }
        Optional<Source> source = open(file, node, node, ofErrors.orElse(null), inputs);
        return errors.given() && ofErrors.isEmpty() ? Optional.empty() : source;
    }

    private static Optional<Source> open(Node name, Node keys, Node defaults, @Nullable Source errors, Inputs inputs) {
        return inputs.resolve(name)
                .flatMap(file -> inputs.bytes(file, name, Limits.TABLE_BYTES)
                        .map(bytes -> new Source(
                                file.toString(),
                                bytes,
                                keys.get("sheet").text(defaults.get("sheet").text("")),
                                keys.get("column").text(""),
                                keys.get("decimal").text(defaults.get("decimal").text("")),
                                keys.get("type").text(""),
                                errors)));
    }

    String key() {
        return String.join("\n", file, sheet, column, decimal, type, errors == null ? "" : errors.key());
    }

    Location location() {
        return new Location(file, 0);
    }

    /** The table; the name picks among the sheets of a workbook, where no sheet is given. */
    Table table(String name, Report report) {
        return Layout.table(cells(name, report), decimal, report);
    }

    private Sheet cells(String name, Report report) {
        if (startsWith('P', 'K', 3, 4)) {
            return Workbook.read(this, name);
        }
        if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Refusal(
                    location(),
                    "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV, with none");
        }
        if (!sheet.isEmpty()) {
            throw new Refusal(
                    location(), "the sheet " + Text.quoted(sheet) + " is asked for, but this is not an .xlsx workbook");
        }
        List<TextSheet.Line> lines = TextSheet.lines(Text.decode(bytes), file);
        return Lowestoft.read(lines, file, report).orElseGet(() -> TextSheet.read(lines, file));
    }

    private boolean startsWith(int... signature) {
        boolean same = bytes.length >= signature.length;
        for (int i = 0; same && i < signature.length; i++) {
            same = bytes[i] == (byte) signature[i];
        }
        return same;
    }

    void forbidErrors(String kind, Report report) {
        if (errors != null) {
            report.error(location(), "the key 'errors' is for an index, but this table is read as " + kind);
        }
    }
}
