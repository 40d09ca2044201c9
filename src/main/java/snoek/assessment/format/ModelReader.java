package snoek.assessment.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;
import snoek.assessment.spec.View;
import snoek.input.Change;
import snoek.input.Document;
import snoek.input.Inputs;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.population.CatchEquation;

/** Reads a model file, with every mistake reported. */
public final class ModelReader {
    private static final Set<String> RESERVED = Set.of("recruitment", "priors", "catch_penalty");

    private final Reading reading;
    private final Problems problems;
    private final Node root;

    private ModelReader(Node root, Inputs inputs) {
        this.reading = new Reading(root, inputs);
        this.problems = inputs.problems();
        this.root = root;
    }

    /** The model after some changes; empty where it has a mistake, which is then among the inputs' problems. */
    public static Optional<ModelSpec> read(Document document, List<Change> changes, Inputs inputs) {
        Problems problems = inputs.problems();
        int before = problems.count();
        Node root = document.with(changes, ModelFormat.SHAPE, problems).checked(ModelFormat.SHAPE, problems);
        if (root.broken()) {
            return Optional.empty();
        }
        ModelReader reader = new ModelReader(root, inputs);
        ModelSpec spec = reader.read();
        if (problems.count() == before && root.ok()) {
            Slips.check(spec, inputs);
        }
        return problems.count() == before && root.ok() ? Optional.of(spec) : Optional.empty();
    }

    /** The model that a value names as a file or as {@code {file, set}}, with its own changes made. */
    public static Document referenced(Node reference, Inputs inputs) {
        return inputs.document(reference.isMap() ? reference.get("file") : reference)
                .with(Change.all(reference.get("set")), ModelFormat.SHAPE, inputs.problems());
    }

    /**
     * A model file with changes, for callers that have nothing else to read.
     *
     * @throws InputException with every mistake
     */
    public static ModelSpec read(Path file, String... changes) {
        Inputs inputs = new Inputs();
        Optional<ModelSpec> spec =
                read(inputs.document(file), Change.parse(List.of(changes), inputs.problems()), inputs);
        inputs.problems().throwIfAny();
        return spec.orElseThrow();
    }

    private ModelSpec read() {
        FleetReader fleetReader = new FleetReader(reading);
        Years years = fleetReader.years();
        List<StockSpec> stocks = new ArrayList<>();
        for (String name : reading.stocks.keySet()) {
            stocks.add(
                    reading.ageStructured()
                            ? new StockReader(reading, stocks.size()).read(name, years)
                            : StockReader.production(reading, years));
        }
        if (stocks.isEmpty()) {
            problems.error(root.get("stocks"), "needs at least one stock");
        }
        if (stocks.size() > 1) {
            reading.refuse(root.find("stocks.all"), "this name is taken: in results, all is the sum over the stocks");
        }
        Selectivities curves = new Selectivities(reading);
        List<FleetSpec> fleets = fleetReader.read(curves);
        List<SeriesSpec> series = series(curves, new Views(reading, fleets, years));
        curves.checkUnused();
        if (years.known()) {
            checkYears(years);
            checkCatchesObserved(fleets, series, years);
        }
        return new ModelSpec(
                root,
                root.get("name").text(String.valueOf(root.home().getFileName())),
                root.get("unit").text(""),
                root.get("provenance").text("real"),
                CatchEquation.valueOf(root.get("catch_equation").text("pope").toUpperCase(Locale.ROOT)),
                years.first(),
                years.last(),
                stocks,
                fleets,
                series,
                reading.quantities.all());
    }

    private List<SeriesSpec> series(Selectivities curves, Views views) {
        Set<String> names = new HashSet<>();
        for (String section : List.of("catches", "indices", "compositions")) {
            reading.named(section).forEach((name, node) -> {
                if (RESERVED.contains(name) || !names.add(name)) {
                    problems.error(
                            node,
                            "this name is taken; each series needs its own, other than recruitment, priors and catch_penalty");
                }
            });
        }
        IndexReader reader = new IndexReader(reading, curves, views);
        List<SeriesSpec> series = new ArrayList<>();
        root.get("catches").entries().forEach((name, node) -> series.add(reader.observedCatch(name, node)));
        Map<String, SeriesSpec> indices = new LinkedHashMap<>();
        root.get("indices").entries().forEach((name, node) -> indices.put(name, reader.index(name, node)));
        series.addAll(indices.values());
        root.get("compositions")
                .entries()
                .forEach((name, node) -> new CompositionReader(reading, views, node)
                        .read(name, indices)
                        .ifPresent(series::add));
        return series;
    }

    private void checkYears(Years years) {
        String range = years.first() + " to " + years.current();
        for (Node trend : root.get("trends").items()) {
            int from = trend.get("0").integer(0);
            int to = trend.get("1").integer(0);
            if (trend.ok() && (from < years.first() || to > years.current() || from == to)) {
                problems.error(trend, "must be two different years within the model's, " + range);
            }
        }
        int reference = root.get("reference_year").integer(years.first());
        if (reference < years.first() || reference > years.current()) {
            problems.error(root.get("reference_year"), "must lie within the model's years, " + range);
        }
    }

    /** An F that no catch is observed for could be anything, so a year without one is a gap, not a zero. */
    private void checkCatchesObserved(List<FleetSpec> fleets, List<SeriesSpec> series, Years years) {
        List<SeriesSpec> catches =
                series.stream().filter(one -> one.sort().equals("catch")).toList();
        if (catches.stream().anyMatch(one -> one.views().isEmpty())) {
            return;
        }
        for (FleetSpec fleet : fleets) {
            for (ComponentSpec component : fleet.catches() == null ? fleet.components() : List.<ComponentSpec>of()) {
                Set<Integer> observed = new HashSet<>();
                catches.stream()
                        .filter(one -> one.views().contains(View.of(component)))
                        .forEach(one -> one.rows().forEach(row -> observed.add(row.year())));
                IntStream.rangeClosed(component.firstYear(), years.last())
                        .filter(year -> !observed.contains(year) && component.stock() >= 0)
                        .findFirst()
                        .ifPresent(year -> problems.error(
                                root.get("fleets").get(fleet.name()),
                                "no series under catches covers " + component.name() + " in " + year
                                        + ". A missing catch is no zero, and a lognormal one can't be 0:"
                                        + " for a year without fishing, give a tiny catch"));
            }
        }
    }
}
