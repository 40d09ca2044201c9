package snoek.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import snoek.assessment.spec.FleetSpec;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.SeriesSpec;
import snoek.assessment.spec.StockSpec;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.rules.Assessment;
import snoek.rules.kinds.Needs;
import snoek.rules.plan.Procedure;

/** Checks that a model can give a procedure what it asks for. */
public final class ProcedureCheck {
    private final Procedure procedure;
    private final Node rule;
    private final ModelSpec model;
    private final Problems problems;

    private ProcedureCheck(Procedure procedure, ModelSpec model, Problems problems) {
        this.procedure = procedure;
        this.rule = procedure.source();
        this.model = model;
        this.problems = problems;
    }

    /** {@code refitted} is the model that the procedure fits, if its method is to refit. */
    public static void check(
            Procedure procedure, ModelSpec model, ModelSpec refitted, Projection projection, Problems problems) {
        ProcedureCheck check = new ProcedureCheck(procedure, model, problems);
        procedure.needs().series().forEach((name, at) -> check.series(name, at, projection));
        boolean refits = procedure.method() == Procedure.Method.REFIT;
        check.estimates(refits ? refitted : model);
        if (refits) {
            check.refit(refitted, projection);
        }
        Node catches = procedure.source().get("catch");
        if (catches.isList() && catches.items().size() < projection.years()) {
            problems.error(
                    catches,
                    "has " + catches.items().size() + " entries, but needs " + projection.years()
                            + ": one for each projected year");
        }
    }

    private void series(String name, Node at, Projection projection) {
        int index = model.seriesIndex(name);
        SeriesSpec series = index < 0 ? null : model.series().get(index);
        Needs needs = procedure.needs();
        if (series == null || series.sort().equals("catch")) {
            List<String> names = new ArrayList<>(model.series().stream()
                    .filter(one -> !one.sort().equals("catch"))
                    .map(SeriesSpec::name)
                    .toList());
            if (procedure.type().equals("formula")) {
                names.addAll(rule.get("parameters").entries().keySet());
                names.addAll(List.of("last_tac", "year", "catch", "tac"));
                Stream.concat(Stream.of(Assessment.Yearly.values()), Stream.of(Assessment.Reference.values()))
                        .forEach(one -> names.add(one.name().toLowerCase(Locale.ROOT)));
            }
            problems.error(at, "the model has no series " + Text.quoted(name) + "; " + Text.suggest(name, names));
        } else if ((series.sort().equals("index") ? needs.compositions() : needs.indices()).containsKey(name)) {
            problems.error(
                    at,
                    Text.quoted(name)
                            + (series.sort().equals("index")
                                    ? " is an index, but this needs a composition"
                                    : " is a composition, but this needs an index"));
        } else if (DoubleStream.of(Ledger.lengthsOfCells(model, series)).anyMatch(Double::isNaN)) {
            problems.error(at, "the mean length of " + Text.quoted(name) + " needs the model's length at age");
        } else if (projection.years() > 1 && projection.sampling(model, series) == null) {
            problems.error(
                    at,
                    Text.quoted(name)
                            + " isn't observed in the projection, so the rule would act on the same old values every year; list it under projection.observations");
        } else if (projection.years() == 1 && !Projection.isRecent(model, series)) {
            problems.warn(
                    at,
                    Text.quoted(name) + " has no row in the last three years of catch, so the TAC rests on old data");
        }
    }

    private void estimates(ModelSpec assessed) {
        if (!assessed.ageStructured()) {
            procedure
                    .needs()
                    .equilibria()
                    .forEach(at -> problems.error(at, "needs K or MSY, which a replacement-yield model doesn't have"));
        }
        if (rule.has("stock") && procedure.stockIn(assessed) < 0) {
            List<String> names = assessed.stocks().stream()
                    .map(StockSpec::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
            problems.error(
                    rule.get("stock"),
                    "the assessed model has no such stock; "
                            + Text.suggest(rule.get("stock").text(), names));
        }
        int first =
                assessed.stocks().stream().mapToInt(StockSpec::firstYear).max().orElseThrow();
        Node year = rule.find("exceptional_circumstances.when.total_biomass_below_year");
        if (year.integer(first) < first || year.integer(first) > assessed.currentYear()) {
            problems.error(
                    year, "must lie within the assessed model's years, " + first + " to " + assessed.currentYear());
        }
        if (procedure.dataLag() > 0 && assessed.lastCatchYear() - procedure.dataLag() < first) {
            problems.error(rule.get("data_lag"), "would hide every year of the model, which starts in " + first);
        }
    }

    private void refit(ModelSpec refitted, Projection projection) {
        Node at = rule.get("assessment");
        if (refitted.lastCatchYear() != model.lastCatchYear()) {
            problems.error(
                    at,
                    "its catches end in " + refitted.lastCatchYear() + ", but the operating model's in "
                            + model.lastCatchYear());
        }
        Set<String> fleets =
                model.fleets().stream().map(FleetSpec::name).collect(Collectors.toCollection(TreeSet::new));
        if (refitted.fleets().size() > 1
                && !refitted.fleets().stream()
                        .map(FleetSpec::name)
                        .collect(Collectors.toSet())
                        .equals(fleets)) {
            problems.error(
                    at, "its model needs one fleet, or else the operating model's own: " + String.join(", ", fleets));
        }
        boolean anyGoesOn = false;
        for (SeriesSpec series : refitted.series()) {
            int index = model.seriesIndex(series.name());
            if (index >= 0 && projection.sampling(model, model.series().get(index)) != null) {
                anyGoesOn = true;
                if (!canTake(series, model.series().get(index))) {
                    problems.error(
                            at,
                            "its " + Text.quoted(series.name())
                                    + " must be of the same kind as the operating model's, with cells that those can be pooled into");
                }
            }
        }
        if (!anyGoesOn && projection.years() > 1) {
            problems.warn(
                    at,
                    "none of its series shares a name with one that goes on in the operating model, so it is refitted to no new data");
        }
    }

    private static boolean canTake(SeriesSpec taker, SeriesSpec given) {
        if (!(taker.kind() instanceof SeriesSpec.Composition coarse)
                || !(given.kind() instanceof SeriesSpec.Composition fine)) {
            return taker.sort().equals(given.sort());
        }
        return taker.sort().equals(given.sort())
                && DoubleStream.of(coarse.bins()).allMatch(bin -> Arrays.binarySearch(fine.bins(), bin) >= 0);
    }
}
