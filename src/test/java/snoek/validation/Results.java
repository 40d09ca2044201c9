package snoek.validation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import snoek.Cli;
import snoek.assessment.Model;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.input.Change;
import snoek.input.Inputs;
import snoek.input.Json;
import snoek.population.Stock;

/**
 * What the commands give for one shipped stock's cases, by the quantity names of reference.csv and published.csv. Each
 * command is run once, when its result is first asked for.
 */
final class Results {
    private static final Pattern POSTERIOR = Pattern.compile("posterior (\\w+) of (.+)");
    private static final Pattern WITHOUT_CATCH = Pattern.compile("depletion\\[(\\d+)] without catch");
    private static final int DRAWS = 8000;
    private static final int BATCHES = 40;
    private static final Map<String, Results> STOCKS = new HashMap<>();

    private final String stock;
    private final Map<String, List<Map<String, String>>> tables = new HashMap<>();
    private final Set<String> done = new HashSet<>();
    private final Map<String, Map<String, Double>> fitted = new HashMap<>();

    private Results(String stock) {
        this.stock = stock;
    }

    static synchronized Results of(String stock) {
        return STOCKS.computeIfAbsent(stock, Results::new);
    }

    Path file(String name) {
        return Path.of("operating-models", stock, name);
    }

    /** A table that a command writes. Its folder is named for the run, which must always mean the same arguments. */
    List<Map<String, String>> table(String run, String name, Object... arguments) {
        Path out = Path.of("target", "validation", stock, run);
        if (done.add(run)) {
            Cli.ok(Stream.concat(Stream.of(arguments), Stream.of("--out", out)).toArray());
        }
        return tables.computeIfAbsent(run + "/" + name, key -> Cli.csv(out.resolve(name)));
    }

    private boolean isCohort() {
        return stock.endsWith("-lengths");
    }

    private List<Map<String, String>> ofCases(String name) {
        return table("cases", name, isCohort() ? "cohort" : "fit", file("model.yaml"), "--cases", file("cases.yaml"));
    }

    /** A case's changes as the values of {@code --set}. */
    String[] changes(String name) {
        return Change.all(new Inputs().document(file("cases.yaml")).root().get(name)).stream()
                .map(change -> change.path() + "=" + Json.line(change.value().plain()))
                .toArray(String[]::new);
    }

    ModelSpec spec(String name) {
        return ModelReader.read(file("model.yaml"), changes(name));
    }

    private List<Map<String, String>> ofCase(String name, String table, String command, Object... flags) {
        List<Object> arguments = new ArrayList<>(List.of(command, file("model.yaml")));
        arguments.addAll(List.of(flags));
        Stream.of(changes(name)).forEach(change -> arguments.addAll(List.of("--set", change)));
        return table(command + "-" + name, table, arguments.toArray());
    }

    private List<Map<String, String>> posterior(String name, String table) {
        return ofCase(name, table, "fit", "--uncertainty", "mcmc", "--replicates", DRAWS, "--thin", 1);
    }

    /** The cells of estimates.csv and series.csv, as {@code x}, {@code x[2010]} and {@code sd of x}. */
    private Map<String, Double> fitted(String name) {
        if (fitted.isEmpty()) {
            ofCases("estimates.csv").forEach(row -> keep(row, row.get("quantity")));
            if (!isCohort()) {
                ofCases("series.csv").forEach(row -> keep(row, row.get("quantity") + "[" + row.get("year") + "]"));
            }
        }
        return fitted.get(name);
    }

    private void keep(Map<String, String> row, String label) {
        Map<String, Double> cells = fitted.computeIfAbsent(row.get("case"), name -> new HashMap<>());
        Map.of("value", label, "sd", "sd of " + label)
                .forEach((column, key) ->
                        cells.put(key, Double.valueOf(row.get(column).isEmpty() ? "NaN" : row.get(column))));
    }

    double value(String name, String quantity) {
        Matcher posterior = POSTERIOR.matcher(quantity);
        Matcher projected = WITHOUT_CATCH.matcher(quantity);
        if (posterior.matches()) {
            return Cli.number(
                    posterior(name, "intervals.csv"), posterior.group(1), "quantity=" + posterior.group(2), "year=");
        }
        if (quantity.startsWith("profile ")) {
            return Cli.number(
                    ofCase(name, "diagnostics.csv", "diagnose", "--peels", 0, "--starts", 0, "--replicates", 0),
                    "value",
                    "test=profile",
                    "subject=" + quantity.substring("profile ".length()));
        }
        if (projected.matches()) {
            return depletionWithoutCatch(name, Integer.parseInt(projected.group(1)));
        }
        return read(quantity, fitted(name));
    }

    /** A cell, a ratio of two, or a mean over years. */
    static double read(String quantity, Map<String, Double> cells) {
        Matcher mean = Pattern.compile("mean\\((\\w+)\\[(\\d+):(\\d+)]\\)").matcher(quantity);
        if (mean.matches()) {
            return IntStream.rangeClosed(Integer.parseInt(mean.group(2)), Integer.parseInt(mean.group(3)))
                    .mapToDouble(year -> read(mean.group(1) + "[" + year + "]", cells))
                    .average()
                    .orElseThrow();
        }
        String[] parts = quantity.split("/", -1);
        return parts.length == 2
                ? read(parts[0], cells) / read(parts[1], cells)
                : requireNonNull(cells.get(quantity), quantity);
    }

    private double depletionWithoutCatch(String name, int year) {
        ModelSpec spec = spec(name);
        Model model = new Model(spec, year - spec.currentYear(), List.of());
        model.run(model.parameters().stream()
                .mapToDouble(one -> one.name().startsWith("log_")
                        ? Math.log(value(name, one.name().substring("log_".length())))
                        : one.scale().coordinate(value(name, one.name())))
                .toArray());
        Stock population = model.stock(0);
        for (int y = spec.currentYear(); y < year; y++) {
            population.year(y).harvest(0).demandCatch(0);
            population.year(y).fish();
            population.age(y);
            population.recruit(y + 1, 1);
        }
        return population.year(year).spawningBiomass() / population.unfishedSpawningBiomass();
    }

    /** By batches of the draws, for a summary of a posterior; else 0. */
    double monteCarloError(String name, String quantity) {
        Matcher posterior = POSTERIOR.matcher(quantity);
        if (!posterior.matches()) {
            return 0;
        }
        double[] draws = posterior(name, "draws.csv").stream()
                .filter(row -> row.get("quantity").equals(posterior.group(2)))
                .mapToDouble(row -> Double.parseDouble(row.get("value")))
                .toArray();
        assertThat(draws).hasSize(DRAWS);
        String summary = posterior.group(1);
        int size = DRAWS / BATCHES;
        double[] batches = IntStream.range(0, BATCHES)
                .mapToDouble(b -> summary.equals("mean")
                        ? StatUtils.mean(draws, b * size, size)
                        : StatUtils.percentile(draws, b * size, size, Double.parseDouble(summary.substring(1))))
                .toArray();
        return Math.sqrt(StatUtils.variance(batches) / BATCHES);
    }
}
