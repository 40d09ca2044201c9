package snoek.assessment.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import snoek.assessment.spec.Observation;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.Timing;
import snoek.assessment.spec.View;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.input.table.CompositionTable;
import snoek.input.table.Tables;
import snoek.observation.CompositionLikelihood;
import snoek.population.gradient.Expr;

/** Reads one composition, and pools its columns into cells. */
final class CompositionReader {
    private final Reading reading;
    private final Problems problems;
    private final Views views;
    private final Node node;
    private final CompositionLikelihood likelihood;
    private final boolean scaled;
    private final boolean byLength;

    CompositionReader(Reading reading, Views views, Node node) {
        this.reading = reading;
        this.problems = reading.problems;
        this.views = views;
        this.node = node;
        this.likelihood = CompositionLikelihood.valueOf(
                node.get("likelihood").text("weighted_lognormal").toUpperCase(Locale.ROOT));
        this.scaled = likelihood == CompositionLikelihood.SCALED_LOGNORMAL;
        this.byLength = node.get("by").text("age").equals("length");
    }

    Optional<SeriesSpec> read(String name, Map<String, SeriesSpec> indices) {
        checkOptions();
        SeriesSpec index = null;
        List<View> seen = List.of();
        if (reading.exactlyOne(node, "fleet", "index", "components").equals("index")) {
            reading.find(node.get("index"), reading.root.get("indices"), "index");
            reading.refuse(node.get("region"), "follows from the index");
            index = indices.get(node.get("index").text(""));
            seen = index == null ? seen : ofStock(index.views());
        } else {
            seen = views.ofFishery(node);
        }
        Optional<CompositionTable> table = Tables.composition(node.get("data"), reading.inputs);
        if (table.isEmpty()
                || seen.isEmpty()
                || !node.ok()
                || !seen.stream().allMatch(view -> reading.knowsAges(view.stock()))) {
            return Optional.empty();
        }
        SeriesSpec.Composition kind = cells(table.get(), seen);
        Timing timing = index == null ? Timing.CATCH : index.timing();
        List<Observation> rows = new ArrayList<>();
        for (CompositionTable.Sample sample : table.get().rows()) {
            double month =
                    Double.isNaN(sample.month()) && index != null ? monthOf(index, sample.year()) : sample.month();
            if (kind.bins().length > 1
                    && views.keeps(node.path(), seen, timing, sample.year(), month, sample.location())) {
                if (timing == Timing.CATCH
                        && (kind.asNumbers() || seen.size() > 1)
                        && views.caughtNothing(seen, sample.year())) {
                    problems.error(sample.location(), node.path() + ": nothing was caught in " + sample.year());
                }
                rows.add(new Observation(
                        sample.year(), month, pooled(kind, table.get().bins(), sample.cells()), Double.NaN));
            }
        }
        return Optional.of(new SeriesSpec(name, seen, timing, node.get("weight").number(1), kind, rows));
    }

    private List<View> ofStock(List<View> all) {
        if (!node.has("stock")) {
            return all;
        }
        int stock = reading.stockOf(node);
        List<View> chosen = all.stream().filter(view -> view.stock() == stock).toList();
        if (chosen.isEmpty() && stock >= 0 && !all.isEmpty()) {
            problems.error(node.get("stock"), "its index doesn't see this stock");
        }
        return chosen;
    }

    private void checkOptions() {
        if (node.get("likelihood").broken() || node.get("by").broken()) {
            return;
        }
        if (likelihood == CompositionLikelihood.MULTINOMIAL && !node.has("sample_size")) {
            problems.error(node.get("sample_size"), "is needed by the multinomial likelihood");
        }
        ignore(
                "sample_size",
                likelihood != CompositionLikelihood.MULTINOMIAL,
                "only the multinomial likelihood uses it");
        ignore("as", !scaled, "only the scaled_lognormal likelihood uses it");
        ignore("bins", !byLength, "only a composition by length uses it");
        ignore("minus_group", scaled, "the scaled_lognormal likelihood pools nothing");
        ignore("plus_group", scaled, "the scaled_lognormal likelihood pools nothing");
        if (byLength) {
            reading.refuse(node.get("ageing_error"), "is for a composition by age");
        }
    }

    private void ignore(String key, boolean unused, String why) {
        if (unused && node.has(key)) {
            problems.warn(node.get(key), "has no effect: " + why);
        }
    }

    /** A sample without a month is taken with its index, where that has one row in the year. */
    private static double monthOf(SeriesSpec index, int year) {
        List<Observation> rows =
                index.rows().stream().filter(row -> row.year() == year).toList();
        return rows.size() == 1 ? rows.get(0).month() : Double.NaN;
    }

    private SeriesSpec.Composition cells(CompositionTable table, List<View> seen) {
        double[] columns = table.bins();
        int youngest = seen.stream()
                .mapToInt(view -> reading.firstAge(view.stock()))
                .min()
                .orElseThrow();
        int lowestPlusGroup = seen.stream()
                .mapToInt(view -> reading.plusGroup(view.stock()))
                .min()
                .orElseThrow();
        int oldest = seen.stream()
                .mapToInt(view -> reading.plusGroup(view.stock()))
                .max()
                .orElseThrow();
        double least = byLength ? 0 : youngest;
        double most = byLength ? Double.POSITIVE_INFINITY : lowestPlusGroup;
        double minus = group("minus_group", columns, Math.max(least, columns[0]), least, most);
        double plus = group("plus_group", columns, Math.min(most, columns[columns.length - 1]), least, most);
        double[] bins = DoubleStream.of(columns)
                .filter(bin -> bin >= minus && bin <= plus)
                .toArray();
        if (bins.length < 2) {
            problems.error(
                    node,
                    "has fewer than two columns from its minus group to its plus group"
                            + (byLength ? "" : ", within the model's ages. If they are lengths, say by: length"));
        } else if (byLength) {
            seen.stream()
                    .map(view -> reading.stock(view.stock()).find("length.cv"))
                    .filter(cv -> !cv.given())
                    .forEach(cv -> problems.error(node.get("by"), "lengths need " + cv.path()));
        } else if (IntStream.range(0, columns.length).anyMatch(k -> columns[k] != Math.rint(columns[0]) + k)) {
            problems.error(
                    table.location(),
                    node.path() + ": the columns must be consecutive whole ages. If they are lengths, say by: length");
        } else if (scaled && bins.length < columns.length) {
            problems.error(
                    table.location(),
                    node.path() + ": the scaled_lognormal likelihood pools nothing, so its columns must be ages from "
                            + youngest + " to " + lowestPlusGroup);
        }
        boolean lowerEdges = byLength && node.get("bins").text("centres").equals("lower_edges");
        double[] edges = new double[byLength ? Math.max(0, bins.length - 1) : 0];
        Arrays.setAll(edges, k -> lowerEdges ? bins[k + 1] : (bins[k] + bins[k + 1]) / 2);
        double[] middles = bins.clone();
        for (int k = 0; lowerEdges && bins.length > 1 && k < bins.length; k++) {
            middles[k] += (k + 1 < bins.length ? bins[k + 1] - bins[k] : bins[k] - bins[k - 1]) / 2;
        }
        return new SeriesSpec.Composition(
                likelihood,
                node.get("sample_size").number(0),
                scaled && node.get("as").text("").equals("numbers"),
                byLength,
                bins,
                edges,
                middles,
                ageingError(node.get("ageing_error"), youngest, oldest));
    }

    private double group(String key, double[] columns, double otherwise, double least, double most) {
        Node group = node.get(key);
        if (!group.given() || scaled) {
            return otherwise;
        }
        double value = group.number(otherwise);
        if (value < least || value > most) {
            problems.error(
                    group,
                    "must be an age from " + Text.number(least) + " to " + Text.number(most)
                            + ", the youngest plus group of the stocks that it sees");
        } else if (Arrays.binarySearch(columns, value) < 0) {
            problems.error(
                    group,
                    "must be one of the table's columns, which run from " + Text.number(columns[0]) + " to "
                            + Text.number(columns[columns.length - 1]));
        }
        return value;
    }

    private static double[] pooled(SeriesSpec.Composition kind, double[] columns, double[] values) {
        double[] cells = new double[kind.bins().length + 1];
        for (int k = 0; k < columns.length; k++) {
            cells[kind.cellOf(columns[k])] += values[k];
        }
        return Arrays.copyOf(cells, kind.bins().length);
    }

    private double[][] ageingError(Node form, int youngest, int oldest) {
        int ages = oldest - youngest + 1;
        double[][] matrix = new double[form.given() ? ages : 0][ages];
        reading.checkLength(form.get("sd"), youngest, oldest);
        reading.checkLength(form.get("matrix"), youngest, oldest);
        for (int age = 0; age < matrix.length; age++) {
            Node row = form.find("matrix." + age);
            reading.checkLength(row, youngest, oldest);
            double sd = form.get("sd").number(form.find("sd." + age).number(0));
            for (int read = 0; read < ages; read++) {
                matrix[age][read] =
                        form.has("matrix") ? row.get(Integer.toString(read)).number(0) : misread(age, read, ages, sd);
            }
            double sum = DoubleStream.of(matrix[age]).sum();
            if (row.items().size() == ages && Math.abs(sum - 1) > 1e-3) {
                problems.error(row, "the shares must add up to 1, but add up to " + Text.number(sum));
            }
        }
        return matrix;
    }

    /** The chance that a normal reading of one age rounds to another; the youngest and oldest take the tails. */
    private static double misread(int age, int read, int ages, double sd) {
        if (sd == 0) {
            return age == read ? 1 : 0;
        }
        Expr from = Expr.of(read == 0 ? Double.NEGATIVE_INFINITY : (read - age - 0.5) / sd);
        return from.normalUpTo(Expr.of(read == ages - 1 ? Double.POSITIVE_INFINITY : (read - age + 0.5) / sd))
                .value();
    }
}
