package snoek.assessment.format;

import static snoek.input.Field.optional;
import static snoek.input.Field.required;
import static snoek.input.Shapes.FLAG;
import static snoek.input.Shapes.TEXT;
import static snoek.input.Shapes.YEAR;
import static snoek.input.Shapes.YEARS;
import static snoek.input.Shapes.either;
import static snoek.input.Shapes.integer;
import static snoek.input.Shapes.keys;
import static snoek.input.Shapes.listOf;
import static snoek.input.Shapes.named;
import static snoek.input.Shapes.number;
import static snoek.input.Shapes.oneOf;

import java.util.List;
import snoek.input.Field;
import snoek.input.Limits;
import snoek.input.Range;
import snoek.input.Shape;
import snoek.input.Shapes;
import snoek.input.table.Tables;

/** Every key of a model file, but for those of its data series. */
public final class ModelFormat {
    static final Shape AGE = integer(0, Limits.AGE);

    private static final Shape POSITIVE = Quantities.shape(Range.POSITIVE);
    private static final Shape NOT_NEGATIVE = Quantities.shape(Range.NOT_NEGATIVE);
    private static final Shape ANY = Quantities.shape(Range.ANY);

    private static final Field A50 = required("a50", ANY, "The age at which the logistic curve reaches a half.");
    private static final Field WIDTH = required("width", POSITIVE, "The logistic curve's width, in years.");
    private static final Field LENGTH_CV =
            optional("cv", POSITIVE, "The cv of length at each age, for length compositions.");

    private static final Shape RECRUITMENT = keys(
            optional(
                    "curve",
                    oneOf("beverton_holt", "ricker", "shepherd"),
                    "The stock-recruitment curve (default beverton_holt)."),
            required(
                    "steepness",
                    Quantities.shape(Range.above(0.2)),
                    "h: the share of unfished recruits expected at a fifth of K."),
            optional("gamma", POSITIVE, "The power in Shepherd's curve."),
            optional(
                    "lag",
                    AGE,
                    "Recruits come from the spawning biomass of this many years before (default: the first age)."),
            optional(
                    "productivity_change",
                    keys(
                            required(
                                    "years",
                                    YEARS,
                                    "The factor is 1 in the first of these years, and the ratio from the second on."),
                            required("ratio", POSITIVE, "The final factor on K and R0 inside the curve.")),
                    "A lasting change in productivity."),
            optional(
                    "deviations",
                    keys(
                            required("years", YEARS, "The years whose recruits are estimated."),
                            required("sigma", POSITIVE, "The sd of the deviations, on the log scale."),
                            optional(
                                    "rho",
                                    Quantities.shape(Range.CORRELATION),
                                    "Their correlation from year to year (default 0)."),
                            optional(
                                    "bias_correction",
                                    FLAG,
                                    "Whether sigma²/2 is taken off, so that the curve is the mean (default true).")),
                    "Yearly deviations from the curve."));

    private static final Shape.Keys STOCK = keys(
            required(
                    "ages",
                    keys(
                            required("first", AGE, "The age of recruits."),
                            required("plus_group", AGE, "The oldest age, which holds all older fish too.")),
                    "The ages: {first, plus_group}."),
            required(
                    "natural_mortality",
                    either(
                            POSITIVE,
                            keys(
                                    required("at_age", listOf(POSITIVE), "M at each age."),
                                    optional("multiplier", POSITIVE, "A factor on every age (default 1).")),
                            keys(
                                    required(
                                            "alpha",
                                            NOT_NEGATIVE,
                                            "M = alpha + beta/(age + 1), with ages under 2 as age 2."),
                                    required("beta", NOT_NEGATIVE, "The part of M that falls with age."))),
                    "M, a year: a number, {at_age, multiplier} or {alpha, beta}."),
            required(
                    "maturity",
                    either(
                            keys(required(
                                    "at_age",
                                    listOf(Quantities.shape(Range.FRACTION)),
                                    "The share mature at each age.")),
                            keys(A50, WIDTH),
                            keys(required("first_age", AGE, "All fish are mature from this age, and none before."))),
                    "Maturity: {at_age}, {a50, width} or {first_age}."),
            required(
                    "weight",
                    either(
                            keys(
                                    required(
                                            "start_of_year",
                                            listOf(NOT_NEGATIVE),
                                            "Weight at each age, at the start of the year."),
                                    required("mid_year", listOf(NOT_NEGATIVE), "Weight at each age, at mid-year.")),
                            keys(
                                    required("a", POSITIVE, "Weight = a × length^b."),
                                    required("b", POSITIVE, "The power of length."))),
                    "Weight: {start_of_year, mid_year} or {a, b}."),
            optional(
                    "length",
                    either(
                            keys(
                                    required(
                                            "at_age",
                                            listOf(POSITIVE),
                                            "Length at each age, at the start of the year."),
                                    LENGTH_CV),
                            keys(
                                    required("linf", POSITIVE, "Von Bertalanffy's largest length."),
                                    required("k", POSITIVE, "Its growth rate, a year."),
                                    optional("t0", ANY, "Its age at zero length (default 0)."),
                                    LENGTH_CV)),
                    "Length: {at_age} or {linf, k, t0}, either with a cv."),
            optional("unfished_spawning_biomass", POSITIVE, "K, in the unit of the catch."),
            optional(
                    "unfished_exploitable_biomass",
                    POSITIVE,
                    "Instead of K: unfished biomass through the first year's selectivity."),
            optional(
                    "initial_depletion",
                    Quantities.shape(new Range(0, false, 1, true)),
                    "Spawning biomass over K in the first year (default 1)."),
            required("recruitment", RECRUITMENT, "The curve, its steepness and its deviations."));

    private static final Shape SELECTIVITY = either(
            keys(
                    A50,
                    WIDTH,
                    optional(
                            "slope",
                            ANY,
                            "The rate at which selectivity falls, a year of age, after slope_after (default 0)."),
                    optional("slope_after", ANY, "The age from which it falls."),
                    optional("first_age", AGE, "Younger fish are not selected at all.")),
            keys(required("at_age", listOf(NOT_NEGATIVE), "Selectivity at each age.")));

    private static final Field USES = required(
            "selectivity",
            either(
                    TEXT,
                    listOf(keys(
                            required(
                                    "years",
                                    YEARS,
                                    "The block's years. Years between blocks are interpolated, and the last goes on."),
                            required("use", TEXT, "The curve of those years.")))),
            "The name of a curve, or a list of blocks {years, use}.");
    private static final Field CATCH = required("catch", Tables.SOURCE, "The table of yearly catches.");
    private static final Field OF_STOCK = optional("stock", TEXT, "The stock that is fished, where there are several.");
    private static final Field STARTS =
            optional("first_year", YEAR, "The first year of fishing, if it is after the model's.");
    private static final Field WALK = optional(
            "walk_sd",
            either(
                    number(Range.POSITIVE),
                    listOf(keys(
                            required("years", YEARS, "The period. The last goes on, into a projection too."),
                            required("sd", number(Range.POSITIVE), "The sd in that period.")))),
            "The sd of the yearly steps in ln θ: a number, or a list of periods {years, sd}.");

    private static final Shape FLEET = either(
            keys(CATCH, USES, OF_STOCK, STARTS),
            keys(
                    required(
                            "components",
                            named(keys(
                                    USES,
                                    OF_STOCK,
                                    STARTS,
                                    WALK,
                                    optional("region", TEXT, "Where it fishes: a label that series can select by."),
                                    optional(
                                            "lambda",
                                            POSITIVE,
                                            "λ: its catchability over that of the first component (default 1)."))),
                            "The stocks and regions fished, each with an estimated F. The others' F is θ times the first's."),
                    WALK));

    private static final Shape.Keys COMMON = keys(
            optional("name", TEXT, "What reports call the model."),
            optional("unit", TEXT, "The unit of the catches, and so of every biomass."),
            optional(
                    "provenance",
                    oneOf("real", "partly_assumed", "simulated"),
                    "What the data are (default real). Every report says so where they aren't real."),
            optional("trends", listOf(YEARS), "Periods over which to report the slope of ln spawning biomass."),
            optional(
                    "reference_year",
                    YEAR,
                    "The year whose total biomass the Management Monitor Graph compares with."));

    private static final Shape.Keys AGE_STRUCTURED = COMMON.plus(List.of(
            optional("dynamics", oneOf("age_structured"), "The kind of model (default age_structured)."),
            optional("catch_equation", oneOf("pope", "baranov"), "How the catch is taken (default pope)."),
            optional("report_age", AGE, "The share of biomass from this age up is reported (default 4)."),
            required("selectivities", named(SELECTIVITY), "The selectivity curves, by name."),
            required("fleets", named(FLEET), "The fleets, by name."),
            optional("catches", named(SeriesFormat.CATCH), "Observed catches of fleets with components, by name."),
            optional("indices", named(SeriesFormat.INDEX), "Indices of abundance, by name."),
            optional("compositions", named(SeriesFormat.COMPOSITION), "Age and length compositions, by name.")));

    public static final Shape SHAPE = either(
            AGE_STRUCTURED.plus(STOCK.fields()),
            AGE_STRUCTURED.plus(List.of(required(
                    "stocks",
                    named(STOCK.plus(List.of(
                            optional("first_year", YEAR, "The stock's first year, if it is after the model's.")))),
                    "Several stocks, by name, each with its own biology."))),
            COMMON.plus(List.of(
                    required("dynamics", oneOf("replacement_yield"), "B(y+1) = B(y) + replacement_yield − catch(y)."),
                    optional("first_year", YEAR, "Earlier data are ignored (default: the first year of catch)."),
                    required("initial_biomass", POSITIVE, "Biomass at the start of the first year."),
                    required("replacement_yield", NOT_NEGATIVE, "The catch that leaves biomass as it is."),
                    required("fleets", named(keys(CATCH, STARTS)), "The fleets, by name."),
                    optional(
                            "indices",
                            named(SeriesFormat.BIOMASS_INDEX),
                            "Indices of biomass at the start of the year, by name."))));

    /** A file of cases: for each name, its changes to a model. */
    public static final Shape CASES = Shapes.namedModels(Shapes.CHANGES);

    private ModelFormat() {}
}
