package snoek.rules.plan;

import static snoek.input.Field.optional;
import static snoek.input.Field.required;
import static snoek.input.Shapes.TEXT;
import static snoek.input.Shapes.YEAR;
import static snoek.input.Shapes.either;
import static snoek.input.Shapes.integer;
import static snoek.input.Shapes.keys;
import static snoek.input.Shapes.listOf;
import static snoek.input.Shapes.named;
import static snoek.input.Shapes.number;
import static snoek.input.Shapes.oneOf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import snoek.input.Field;
import snoek.input.Limits;
import snoek.input.Range;
import snoek.input.Shape;

/** Every key of a rule file. */
public final class RuleFormat {
    private static final Shape AMOUNT = number(Range.NOT_NEGATIVE);
    private static final Shape YEAR_COUNT = integer(1, Limits.HISTORY_YEARS);

    private static final Shape.Keys COMMON = keys(
            required("type", TEXT, "The kind of rule, or the name of a Java class."),
            optional("name", TEXT, "What reports call the rule."),
            optional(
                    "assessment",
                    keys(
                            required(
                                    "method",
                                    oneOf("perfect", "noisy", "refit"),
                                    "The estimates are the truth, the truth with an error, or a fit to the data."),
                            optional("sigma", AMOUNT, "noisy: the sd of the error's logarithm (default 0)."),
                            optional(
                                    "rho",
                                    number(Range.CORRELATION),
                                    "noisy: its correlation from year to year (default 0)."),
                            optional(
                                    "bias",
                                    number(Range.POSITIVE),
                                    "noisy: a factor on every estimate of numbers (default 1)."),
                            optional(
                                    "model",
                                    new Shape.FileOr(null),
                                    "refit: the model that is fitted (default: the scenario's, before the changes of grid and trials).")),
                    "Where the rule's estimates come from. Without it the rule has data alone."),
            optional("stock", TEXT, "The stock whose estimates the rule sees (default: their sum)."),
            optional(
                    "data_lag",
                    integer(0, Limits.AGE),
                    "How many of the newest years of observations are hidden (default 0)."),
            optional("interval", YEAR_COUNT, "How many years each TAC is held for (default 1)."),
            optional(
                    "limits",
                    keys(
                            optional("max_increase", AMOUNT, "The largest rise, as a fraction of the last TAC."),
                            optional(
                                    "max_decrease",
                                    number(Range.FRACTION),
                                    "The largest cut, as a fraction of the last TAC."),
                            optional("min_tac", AMOUNT, "The lowest TAC."),
                            optional("max_tac", AMOUNT, "The highest TAC.")),
                    "Limits on the TAC, applied in this order."),
            optional(
                    "exceptional_circumstances",
                    keys(
                            required(
                                    "when",
                                    either(
                                            keys(required(
                                                    "total_biomass_below_year",
                                                    YEAR,
                                                    "Estimated total biomass is under that of this year.")),
                                            keys(required(
                                                    "depletion_below",
                                                    number(Range.POSITIVE),
                                                    "Estimated depletion is under this.")),
                                            keys(
                                                    required(
                                                            "index",
                                                            TEXT,
                                                            "The index whose newest value is looked at."),
                                                    required("below", AMOUNT, "That value is under this."))),
                                    "When they hold: {total_biomass_below_year}, {depletion_below} or {index, below}."),
                            optional(
                                    "max_decrease",
                                    number(Range.FRACTION),
                                    "The largest cut while they hold (default 1).")),
                    "When the decrease limit is replaced, and min_tac lifted."));

    private static final Field FRACTION = optional("fraction", AMOUNT, "A factor on the catch, or on F (default 1).");
    private static final Field F = required(
            "f",
            either(AMOUNT, oneOf("f_msy", "f_01_per_recruit", "f_01_equilibrium")),
            "The F: a number, or a reference point of the assessment.");
    private static final Field INDEX = required("index", TEXT, "The index's name in the model.");
    private static final Field PARAMETERS = optional(
            "parameters", named(number(Range.ANY)), "Named numbers that the rule is given, and that tuning can vary.");
    private static final List<Field> TARGET = List.of(
            required("years", YEAR_COUNT, "How many years the mean is of."),
            required("threshold", number(Range.POSITIVE), "The mean at which the TAC is at its floor."),
            required("target", number(Range.POSITIVE), "The mean at which the TAC is target_tac."),
            required("target_tac", AMOUNT, "The TAC at the target."),
            required("floor", number(Range.FRACTION), "The TAC at the threshold, as a fraction of target_tac."));

    public static final Shape.Tagged SHAPE = new Shape.Tagged("type", types(), COMMON.plus(List.of(PARAMETERS)));

    private RuleFormat() {}

    private static Map<String, Shape.Keys> types() {
        Map<String, List<Field>> own = new LinkedHashMap<>();
        own.put(
                "replacement_yield",
                List.of(
                        FRACTION,
                        optional(
                                "average_years",
                                YEAR_COUNT,
                                "How many years the mean is of, this one included (default 1).")));
        own.put(
                "constant_catch",
                List.of(
                        required(
                                "catch",
                                either(AMOUNT, listOf(AMOUNT), oneOf("msy", "tac_01")),
                                "A number, a list from the first projected year, or a yield of the assessment."),
                        FRACTION));
        own.put("constant_f", List.of(F, FRACTION));
        own.put(
                "hockey_stick",
                List.of(
                        F,
                        FRACTION,
                        required("lower", AMOUNT, "The depletion at and under which the TAC is zero."),
                        required("upper", number(Range.POSITIVE), "The depletion from which the full F is used."),
                        optional(
                                "ramp",
                                oneOf("f", "catch"),
                                "What is scaled in between: F as in ICES (the default), or the catch as in the 40-10 rule.")));
        own.put(
                "index_slope",
                List.of(
                        required("index", either(TEXT, named(AMOUNT)), "An index's name, or several as name: weight."),
                        required(
                                "years",
                                integer(2, Limits.HISTORY_YEARS),
                                "How many years the slope of ln index is of."),
                        optional("gain", number(Range.ANY), "How strongly the TAC follows the slope (default 1)."),
                        optional(
                                "target_slope",
                                number(Range.ANY),
                                "The slope at which the TAC stays as it is (default 0).")));
        own.put("index_target", Stream.concat(Stream.of(INDEX), TARGET.stream()).toList());
        own.put(
                "length_target",
                Stream.concat(
                                Stream.of(required("composition", TEXT, "The composition whose mean length is used.")),
                                TARGET.stream())
                        .toList());
        own.put(
                "index_ratio",
                List.of(
                        INDEX,
                        optional("recent", YEAR_COUNT, "How many of the newest values are above the line (default 2)."),
                        optional("earlier", YEAR_COUNT, "How many values before those are below it (default 3).")));
        own.put(
                "formula",
                List.of(required("tac", TEXT, "The TAC, as an expression over what the rule sees."), PARAMETERS));
        own.put(
                "external",
                List.of(
                        required(
                                "command",
                                listOf(TEXT),
                                "The program and its arguments. It runs in the rule file's folder, and only with --allow-external."),
                        optional(
                                "timeout",
                                number(new Range(0, false, 1e6, true)),
                                "The seconds that it may take over one answer (default 60)."),
                        PARAMETERS));
        Map<String, Shape.Keys> types = new LinkedHashMap<>();
        own.forEach((type, fields) -> types.put(type, COMMON.plus(fields)));
        return types;
    }
}
