package snoek.assessment.format;

import static snoek.input.Field.optional;
import static snoek.input.Field.required;
import static snoek.input.Shapes.FLAG;
import static snoek.input.Shapes.TEXT;
import static snoek.input.Shapes.YEAR;
import static snoek.input.Shapes.either;
import static snoek.input.Shapes.integer;
import static snoek.input.Shapes.keys;
import static snoek.input.Shapes.listOf;
import static snoek.input.Shapes.number;
import static snoek.input.Shapes.oneOf;

import java.util.List;
import snoek.input.Field;
import snoek.input.Limits;
import snoek.input.Range;
import snoek.input.Shape;
import snoek.input.table.Tables;

/** The keys of indices, observed catches and compositions. */
final class SeriesFormat {
    private static final Shape.Keys DATA = keys(
            required("data", Tables.SOURCE, "The table of observations."),
            optional(
                    "weight",
                    number(Range.NOT_NEGATIVE),
                    "A factor on the series' negative log-likelihood (default 1)."));

    private static final List<Field> FISHERY = List.of(
            optional("fleet", TEXT, "The fleet that it comes from: all its components, or those of a stock or region."),
            optional("stock", TEXT, "The stock that it sees, where there are several."),
            optional("region", TEXT, "With fleet: only the components in this region."),
            optional(
                    "components",
                    listOf(TEXT),
                    "Instead of fleet: the components that it sums over, each as fleet.component or a whole fleet."));

    static final Shape.Keys BIOMASS_INDEX = DATA.plus(List.of(
            optional("q", Quantities.shape(Range.POSITIVE), "Catchability (default: its maximum-likelihood value)."),
            optional(
                    "sigma",
                    Quantities.shape(Range.POSITIVE),
                    "The sd of every row's logarithm, instead of a cv column."),
            optional(
                    "additional_sd",
                    Quantities.shape(Range.NOT_NEGATIVE),
                    "Its square is added to that of sigma or the cv."),
            optional(
                    "use_cv",
                    FLAG,
                    "Whether the table's errors are used (default true). Without them or sigma, the variance is estimated."),
            optional("exact_cv", FLAG, "Whether ln(1 + cv²) stands for cv² (default false)."),
            optional("min_sigma", number(Range.NOT_NEGATIVE), "The least that an estimated sigma may be."),
            optional(
                    "q_change",
                    keys(
                            required("after", YEAR, "Catchability is different in the years after this one."),
                            required("log_ratio", Quantities.shape(Range.ANY), "The expected rise in ln q."),
                            required("sd", number(Range.POSITIVE), "The sd of that rise.")),
                    "A step in catchability.")));

    static final Shape INDEX = BIOMASS_INDEX
            .plus(FISHERY)
            .plus(List.of(
                    optional("selectivity", TEXT, "Instead of fleet: it sees biomass through this curve."),
                    optional(
                            "numbers_at_age",
                            integer(0, Limits.AGE),
                            "Instead of fleet: it sees the numbers of this age."),
                    optional(
                            "sum",
                            listOf(keys(
                                    optional("stock", TEXT, "The stock."),
                                    required("selectivity", TEXT, "The curve that it is seen through."))),
                            "Instead of fleet: it sees the sum of these biomasses."),
                    optional(
                            "timing",
                            oneOf("mid_year", "start_of_year", "before_catch"),
                            "When it is taken (default mid_year). A month column overrides it.")));

    static final Shape CATCH = DATA.plus(FISHERY)
            .plus(List.of(optional(
                    "sd",
                    number(Range.POSITIVE),
                    "The sd of its logarithm (default 0.1 for one stock, 0.01 for a sum over stocks).")));

    static final Shape COMPOSITION = DATA.plus(FISHERY)
            .plus(List.of(
                    optional("index", TEXT, "Instead of fleet: it is of the numbers that this index sees."),
                    optional("by", oneOf("age", "length"), "What the columns are (default age)."),
                    optional(
                            "bins",
                            oneOf("centres", "lower_edges"),
                            "What the headers of length columns are (default centres)."),
                    optional(
                            "minus_group",
                            number(Range.NOT_NEGATIVE),
                            "Earlier columns are pooled into this one (default: the first)."),
                    optional(
                            "plus_group",
                            number(Range.NOT_NEGATIVE),
                            "Later columns are pooled into this one (default: the last)."),
                    optional(
                            "likelihood",
                            oneOf("weighted_lognormal", "lognormal", "multinomial", "scaled_lognormal"),
                            "The likelihood (default weighted_lognormal)."),
                    optional(
                            "sample_size",
                            number(Range.closed(1, 1e6)),
                            "The multinomial's effective number of fish in a row."),
                    optional(
                            "as",
                            oneOf("proportions", "numbers"),
                            "What a scaled lognormal's cells are (default proportions)."),
                    optional(
                            "ageing_error",
                            either(
                                    keys(required(
                                            "matrix",
                                            listOf(listOf(number(Range.FRACTION))),
                                            "For each true age, the shares that are read as each age.")),
                                    keys(required(
                                            "sd",
                                            either(number(Range.NOT_NEGATIVE), listOf(number(Range.NOT_NEGATIVE))),
                                            "The sd of a reading, in years: one, or one for each age."))),
                            "How ages are misread: {matrix} or {sd}.")));

    private SeriesFormat() {}
}
