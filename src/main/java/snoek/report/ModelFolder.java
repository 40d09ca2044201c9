package snoek.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import snoek.assessment.Fit;
import snoek.assessment.Outputs;
import snoek.assessment.format.ModelFormat;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.SeriesSpec;
import snoek.input.Change;
import snoek.input.Document;
import snoek.input.Location;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;

/** Writes a model with simulated data as a folder that needs no other file: model.yaml, its tables and the truth. */
public final class ModelFolder {
    private static final String MODEL = "model.yaml";
    private static final String TRUTH = "truth.csv";
    private static final String LABEL = " (SIMULATED data)";
    private static final int LONGEST_STEM = 60;

    /** By the path of the key that names the table. */
    private final Map<String, String> tables = new LinkedHashMap<>();

    public ModelFolder(ModelSpec model) {
        for (FleetSpec fleet : model.fleets()) {
            if (fleet.catches() != null) {
                tables.put(path(fleet), fileName("catch", fleet.name()));
            }
        }
        model.series().forEach(series -> tables.put(path(series), fileName(series.sort(), series.name())));
    }

    private static String path(FleetSpec fleet) {
        return "fleets." + fleet.name() + ".catch";
    }

    private static String path(SeriesSpec series) {
        String section =
                switch (series.sort()) {
                    case "catch" -> "catches";
                    case "index" -> "indices";
                    default -> "compositions";
                };
        return section + "." + series.name() + ".data";
    }

    /** A name that every file system takes, and tells from the others. */
    private String fileName(String sort, String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = sort + "-" + plain.substring(0, Math.min(LONGEST_STEM, plain.length()));
        String file = stem + ".csv";
        for (int copy = 2; tables.containsValue(file); copy++) {
            file = stem + "-" + copy + ".csv";
        }
        return file;
    }

    /** The names of the files that {@link #write} writes. */
    public List<String> files() {
        return Stream.concat(Stream.of(MODEL, TRUTH), tables.values().stream()).toList();
    }

    /** {@code simulated} is the model that this was made for, with new rows; {@code truth} is the fit that they are around. */
    public void write(ModelSpec simulated, Fit truth, ResultFolder folder) throws IOException {
        for (FleetSpec fleet : simulated.fleets()) {
            double[] catches = fleet.catches();
            if (catches != null) {
                CsvWriter table = folder.table(requireNonNull(tables.get(path(fleet))), "year", "catch");
                for (int i = 0; i < catches.length; i++) {
                    table.row(simulated.firstYear() + i, catches[i]);
                }
            }
        }
        simulated.series().forEach(series -> writeSeries(series, folder));
        writeTruth(truth, folder);
        Files.writeString(folder.file(MODEL), yaml(simulated));
    }

    private void writeSeries(SeriesSpec series, ResultFolder folder) {
        // A composition with a month in only some rows took those from its index, and will again.
        boolean months = series.rows().stream().noneMatch(row -> Double.isNaN(row.month()));
        boolean cvs = series.rows().stream().anyMatch(row -> !Double.isNaN(row.cv()));
        List<String> header = new ArrayList<>(months ? List.of("year", "month") : List.of("year"));
        if (series.kind() instanceof SeriesSpec.Composition composition) {
            DoubleStream.of(composition.bins()).forEach(bin -> header.add(Text.number(bin)));
        } else {
            header.addAll(cvs ? List.of("value", "cv") : List.of("value"));
        }
        CsvWriter table = folder.table(requireNonNull(tables.get(path(series))), header.toArray(String[]::new));
        for (Observation row : series.rows()) {
            List<Object> cells = new ArrayList<>(List.of(row.year()));
            if (months) {
                cells.add(row.month());
            }
            DoubleStream.of(row.cells()).forEach(cells::add);
            if (cvs) {
                cells.add(row.cv());
            }
            table.row(cells.toArray());
        }
    }

    private static void writeTruth(Fit truth, ResultFolder folder) {
        CsvWriter table = folder.table(TRUTH, "quantity", "year", "value");
        Outputs outputs = new Outputs(truth.spec());
        double[] values = outputs.at(truth.optimum().point());
        for (int i = 0; i < values.length; i++) {
            Outputs.Label label = outputs.labels().get(i);
            if (!label.quantity().matches("(?s)aic|nll|nll\\..*")) {
                table.row(label.quantity(), label.year() == Outputs.NO_YEAR ? null : label.year(), values[i]);
            }
        }
    }

    private String yaml(ModelSpec model) {
        Map<String, String> texts = new LinkedHashMap<>(tables);
        texts.put("name", model.name().endsWith(LABEL) ? model.name() : model.name() + LABEL);
        texts.put("provenance", "simulated");
        Location here = new Location(MODEL, 0);
        List<Change> changes = new ArrayList<>();
        texts.forEach((path, text) -> changes.add(new Change(path, Node.scalar(Node.Kind.TEXT, text, here))));
        Problems problems = new Problems();
        Node root = new Document(Path.of(MODEL), model.source())
                .with(changes, ModelFormat.SHAPE, problems)
                .root();
        problems.throwIfAny();
        DumpSettings settings =
                DumpSettings.builder().setSchema(new CoreSchema()).setWidth(120).build();
        return "# The data are SIMULATED, by snoek simulate, around the values in " + TRUTH + ".\n"
                + new Dump(settings).dumpToString(root.plain());
    }
}
