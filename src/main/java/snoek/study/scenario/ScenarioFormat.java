package snoek.study.scenario;

import static snoek.input.Field.optional;
import static snoek.input.Field.required;
import static snoek.input.Shapes.CHANGES;
import static snoek.input.Shapes.FLAG;
import static snoek.input.Shapes.TEXT;
import static snoek.input.Shapes.YEAR;
import static snoek.input.Shapes.YEARS;
import static snoek.input.Shapes.either;
import static snoek.input.Shapes.integer;
import static snoek.input.Shapes.keys;
import static snoek.input.Shapes.listOf;
import static snoek.input.Shapes.named;
import static snoek.input.Shapes.namedModels;
import static snoek.input.Shapes.number;
import static snoek.input.Shapes.oneOf;

import snoek.input.Field;
import snoek.input.Limits;
import snoek.input.Range;
import snoek.input.Shape;
import snoek.rules.plan.RuleFormat;
import snoek.simulation.Statistic;

/** Every key of a scenario file. */
public final class ScenarioFormat {
    private static final Shape AMOUNT = number(Range.NOT_NEGATIVE);
    private static final Shape POSITIVE = number(Range.POSITIVE);
    private static final Shape SD = number(Range.closed(0, 10));
    /** Whole numbers up to this are exact in a double. */
    private static final double LARGEST_SEED = 9e15;

    private static final Field WEIGHTS = optional(
            "weights",
            either(listOf(AMOUNT), namedModels(AMOUNT)),
            "The levels' weights, in order or by name (default equal).");

    private static final Shape FACTOR = either(
            keys(required("levels", namedModels(CHANGES), "For each level's name, its changes to the model."), WEIGHTS),
            keys(
                    required("set", TEXT, "The dotted path in the model that the levels are values of."),
                    required("levels", listOf(new Shape.Anything()), "The values."),
                    WEIGHTS));

    private static final Shape PROJECTION = keys(
            required(
                    "years",
                    integer(1, Limits.PROJECTION_YEARS),
                    "How many years are projected, from the model's current year."),
            optional("last_tac", AMOUNT, "The TAC of the year before (default: the last catch)."),
            optional(
                    "recruitment",
                    keys(
                            optional("sigma", SD, "The sd of future deviations (default: the model's, else 0)."),
                            optional(
                                    "rho",
                                    number(Range.CORRELATION),
                                    "Their correlation from year to year (default: the model's, else 0)."),
                            optional(
                                    "from",
                                    YEAR,
                                    "Random recruits start in this earlier year, for cohorts that the data don't see.")),
                    "Future recruitment."),
            optional(
                    "events",
                    new Shape.ListOf(
                            keys(
                                    required("years", YEARS, "The years of the event."),
                                    optional("recruitment", AMOUNT, "A factor on recruits."),
                                    optional("natural_mortality", POSITIVE, "A factor on M."),
                                    optional("weight", POSITIVE, "A factor on weight at age.")),
                            0,
                            Limits.PROJECTION_YEARS),
                    "Changes in some years. Reference points ignore them."),
            optional(
                    "observations",
                    named(keys(
                            optional("cv", AMOUNT, "An index's cv (default: its own errors, with the median cv)."),
                            optional(
                                    "rho",
                                    number(Range.CORRELATION),
                                    "The correlation of an index's errors from year to year (default 0)."),
                            optional(
                                    "q_trend",
                                    number(Range.above(-1)),
                                    "The yearly rise in an index's catchability, as a fraction (default 0)."),
                            optional(
                                    "power",
                                    AMOUNT,
                                    "An index goes as this power of the stock, about the current year's level; under 1 is hyperstable (default 1)."),
                            optional(
                                    "every",
                                    integer(1, Limits.PROJECTION_YEARS),
                                    "It is taken every so many years, counted from its last real row (default 1)."),
                            optional("noise", FLAG, "Whether it has errors (default true)."))),
                    "The series that go on, with their options. Those not listed stop (default: all with a row in the last three years of catch, or later)."),
            optional(
                    "implementation",
                    keys(
                            optional("bias", AMOUNT, "The catch over the TAC, on average (default 1)."),
                            optional("sigma", SD, "The sd of its lognormal error (default 0)."),
                            optional(
                                    "allocation",
                                    named(number(Range.FRACTION)),
                                    "Each fleet's share (default: as in the last catches).")),
                    "How a TAC becomes a catch."));

    public static final Shape SHAPE = keys(
            optional("name", TEXT, "What reports call the scenario."),
            required("model", new Shape.FileOr(null), "The operating model: a file, or {file, set}."),
            optional("grid", named(FACTOR), "Factors, fully crossed; every model is fitted anew."),
            optional(
                    "weighting",
                    oneOf("given", "aic"),
                    "A model's weight: the product of its levels' (the default), or that times exp(−ΔAIC/2)."),
            optional(
                    "uncertainty",
                    oneOf("bootstrap", "hessian", "mcmc", "none"),
                    "Where each replicate's parameters come from (default bootstrap)."),
            optional(
                    "mcmc",
                    keys(
                            optional("chains", integer(1, 1000), "How many chains (default 4)."),
                            optional(
                                    "warmup", integer(0, 1e7), "Iterations that each chain adapts for (default 1000)."),
                            optional("thin", integer(1, 1e5), "Keeps every so many iterations (default 5).")),
                    "The chains, where uncertainty is mcmc."),
            optional(
                    "replicates",
                    integer(1, Limits.REPLICATES),
                    "For each model: so many draws of parameters, each with one future (default 100)."),
            optional("seed", integer(-LARGEST_SEED, LARGEST_SEED), "Fixes every random number (default 1)."),
            required("projection", PROJECTION, "The future: at least its years."),
            required(
                    "rules",
                    named(new Shape.FileOr(RuleFormat.SHAPE)),
                    "The rules, by name: each a file, {file, set}, or written in place."),
            optional(
                    "periods",
                    named(YEARS),
                    "Periods to report, as name: [first year, last year]. The period all always exists."),
            optional(
                    "reference_points",
                    keys(
                            optional(
                                    "limit",
                                    either(
                                            keys(required("depletion", POSITIVE, "The limit, as a share of K.")),
                                            keys(required(
                                                    "fraction_of_bmsy",
                                                    POSITIVE,
                                                    "The limit, as a share of the spawning biomass at MSY.")),
                                            keys(required("spawning_biomass", POSITIVE, "The limit, as a biomass."))),
                                    "The limit on spawning biomass (default depletion 0.2)."),
                            optional("reference_year", YEAR, "The year whose total biomass the end is compared with.")),
                    "What risks are measured against."),
            optional(
                    "track",
                    new Shape.ListOf(TEXT, 0, Integer.MAX_VALUE),
                    "More for trajectories.csv: quantities of series.csv, or indices."),
            optional(
                    "trials",
                    namedModels(keys(
                            optional("model", CHANGES, "Changes to every model of the grid, which is fitted again."),
                            optional("projection", CHANGES, "Changes to the projection."))),
                    "Robustness trials, each reported beside the trial reference."),
            optional(
                    "require",
                    new Shape.ListOf(
                            keys(
                                    required(
                                            "statistic",
                                            new Shape.Words(Statistic.words()),
                                            "The statistic, pooled over models."),
                                    optional("period", TEXT, "Its period (default all)."),
                                    optional(
                                            "at_most",
                                            number(Range.ANY),
                                            "The highest value that meets the requirement."),
                                    optional("at_least", number(Range.ANY), "The lowest value that meets it."),
                                    optional("rule", TEXT, "Only this rule must meet it (default: every rule)."),
                                    optional("trial", TEXT, "Only in this trial (default: in every trial)."),
                                    optional(
                                            "stock",
                                            TEXT,
                                            "Only for this stock (default: for each stock, or for the catch of all).")),
                            0,
                            Integer.MAX_VALUE),
                    "What rules must meet. If one isn't met, the exit status is 4."));

    private ScenarioFormat() {}
}
