package snoek.assessment.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import snoek.assessment.spec.ComponentSpec;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.Quantity;
import snoek.input.Limits;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.table.CatchTable;
import snoek.input.table.IndexRow;
import snoek.input.table.Tables;

/** Reads the fleets and their components, and from their catches the model's years. */
final class FleetReader {
    private final Reading reading;
    private final Problems problems;
    private final Map<String, Node> fleets;
    private final Map<String, CatchTable> tables = new HashMap<>();
    private final Map<Integer, Integer> slots = new HashMap<>();
    private final Years years;

    FleetReader(Reading reading) {
        this.reading = reading;
        this.problems = reading.problems;
        this.fleets = reading.named("fleets");
        if (fleets.isEmpty()) {
            problems.error(reading.root.get("fleets"), "needs at least one fleet");
        }
        fleets.forEach((name, fleet) ->
                Tables.catches(fleet.get("catch"), name, reading.inputs).ifPresent(table -> tables.put(name, table)));
        this.years = findYears();
    }

    Years years() {
        return years;
    }

    private Years findYears() {
        TreeSet<Integer> all = new TreeSet<>();
        tables.values().forEach(table -> all.addAll(List.of(table.firstYear(), table.lastYear())));
        boolean whole = fleets.entrySet().stream()
                .allMatch(fleet -> tables.containsKey(fleet.getKey())
                        || fleet.getValue().get("components").isMap());
        for (Map.Entry<String, Node> series :
                reading.root.get("catches").entries().entrySet()) {
            Optional<List<IndexRow>> rows =
                    Tables.index(series.getValue().get("data"), series.getKey(), reading.inputs);
            rows.ifPresent(found -> found.forEach(row -> all.add(row.year())));
            whole &= rows.isPresent();
        }
        if (whole && all.isEmpty() && !fleets.isEmpty()) {
            problems.error(reading.root.get("catches"), "is missing: fleets with components need observed catches");
        }
        if (!whole || all.isEmpty()) {
            return Years.UNKNOWN;
        }
        Node chosen = reading.root.get("first_year");
        int first = chosen.integer(all.first());
        if (first < all.first() || first > all.last()) {
            problems.error(chosen, "must lie within the catch years, " + all.first() + " to " + all.last());
            return Years.UNKNOWN;
        }
        if (all.last() - first >= Limits.HISTORY_YEARS) {
            problems.error(
                    reading.root.get("fleets"),
                    "the catches span more than the limit of " + Limits.HISTORY_YEARS + " years");
            return Years.UNKNOWN;
        }
        return new Years(first, all.last(), true);
    }

    List<FleetSpec> read(Selectivities curves) {
        List<FleetSpec> read = new ArrayList<>();
        fleets.forEach((name, fleet) -> {
            if (fleet.get("components").isMap()) {
                read.add(new FleetSpec(name, components(name, fleet, curves), null));
            } else {
                ComponentSpec only = component(name, fleet, fleet, curves);
                read.add(new FleetSpec(name, List.of(only), catches(name, fleet, only.firstYear())));
            }
        });
        for (int stock = 0;
                stock < reading.stocks.size() && reading.root.get("fleets").ok();
                stock++) {
            if (!slots.containsKey(stock) && !slots.containsKey(-1) && !fleets.isEmpty()) {
                problems.error(reading.stock(stock), "no fleet fishes this stock");
            }
        }
        return read;
    }

    private double[] catches(String name, Node fleet, int starts) {
        double[] catches = new double[years.last() - years.first() + 1];
        CatchTable table = tables.get(name);
        if (table == null || !years.known()) {
            return catches;
        }
        if (table.firstYear() > starts) {
            problems.error(
                    fleet.get("catch"),
                    "starts in " + table.firstYear() + ", but the model in " + starts
                            + ". A missing catch is no zero: add those years, or give the fleet first_year: "
                            + table.firstYear());
        }
        if (table.lastYear() < years.last()) {
            problems.error(
                    fleet.get("catch"),
                    "ends in " + table.lastYear() + ", but other catches in " + years.last()
                            + ". A missing catch is no zero: add those years");
        }
        for (int year = Math.max(years.first(), table.firstYear()); year <= table.lastYear(); year++) {
            catches[year - years.first()] = table.catches()[year - table.firstYear()];
            if (year < starts && catches[year - years.first()] > 0) {
                problems.error(fleet.get("catch"), "has a catch in " + year + ", before the fleet starts in " + starts);
                break;
            }
        }
        return catches;
    }

    private List<ComponentSpec> components(String fleetName, Node fleet, Selectivities curves) {
        List<ComponentSpec> components = new ArrayList<>();
        reading.named(fleet.get("components")).forEach((name, node) -> {
            ComponentSpec component = component(fleetName + "." + name, node, fleet, curves);
            if (!components.isEmpty()
                    && component.firstYear() < components.get(0).firstYear()) {
                problems.error(
                        node,
                        "starts before the fleet's first component, whose F the others' are a multiple of; list the earliest first");
            }
            if (!components.isEmpty() && !node.has("walk_sd") && !fleet.has("walk_sd")) {
                problems.error(
                        node.get("walk_sd"), "is missing, here or on the fleet: the sd of the yearly steps in ln θ");
            }
            if (components.isEmpty() && node.has("walk_sd")) {
                problems.warn(node.get("walk_sd"), "has no effect: the first component's F is free, and it has no θ");
            }
            components.add(component);
        });
        if (components.isEmpty()) {
            problems.error(fleet.get("components"), "needs at least one component");
        }
        return components;
    }

    private ComponentSpec component(String name, Node node, Node fleet, Selectivities curves) {
        int stock = reading.stockOf(node);
        int earliest = reading.firstYear(stock, years);
        int firstYear = node.get("first_year").integer(earliest);
        if (years.known() && (firstYear > years.last() || (firstYear < earliest && reading.ageStructured()))) {
            problems.error(
                    node.get("first_year"),
                    "must lie within the years of its stock's catches, " + earliest + " to " + years.last());
        }
        NavigableMap<Integer, Double> walk = new TreeMap<>();
        Node sd = node.has("walk_sd") ? node.get("walk_sd") : fleet.get("walk_sd");
        inOrder(sd)
                .forEach(period -> walk.put(
                        period.find("years.0").integer(0), period.get("sd").number(1)));
        if (walk.isEmpty()) {
            walk.put(0, sd.number(1));
        }
        return new ComponentSpec(
                name,
                stock,
                slots.merge(stock, 1, Integer::sum) - 1,
                node.get("region").text(""),
                Math.max(firstYear, earliest),
                blocks(node.get("selectivity"), stock, curves),
                walk,
                node.has("lambda")
                        ? reading.quantities.read(node.get("lambda"), Quantity.Role.MAGNITUDE)
                        : Quantity.fixed("", 1));
    }

    private List<ComponentSpec.Block> blocks(Node uses, int stock, Selectivities curves) {
        if (!uses.isList()) {
            return List.of(new ComponentSpec.Block(0, 0, uses.given() ? curves.use(uses, stock) : Selectivities.ALL));
        }
        return inOrder(uses).stream()
                .map(block -> new ComponentSpec.Block(
                        block.find("years.0").integer(0),
                        block.find("years.1").integer(0),
                        curves.use(block.get("use"), stock)))
                .toList();
    }

    private List<Node> inOrder(Node periods) {
        int end = Integer.MIN_VALUE;
        for (Node period : periods.items()) {
            if (period.find("years.0").integer(Integer.MAX_VALUE) <= end) {
                problems.error(period.get("years"), "must start after the period before it, which ends in " + end);
            }
            end = period.find("years.1").integer(end);
        }
        return periods.items();
    }
}
