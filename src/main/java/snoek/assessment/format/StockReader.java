package snoek.assessment.format;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snoek.assessment.spec.AgeCurve;
import snoek.assessment.spec.Quantity;
import snoek.assessment.spec.StockSpec;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.population.Curves;
import snoek.population.RecruitmentCurve;
import snoek.population.gradient.Expr;

/** Reads one stock's biology and recruitment. */
final class StockReader {
    private final Reading reading;
    private final Quantities quantities;
    private final Problems problems;
    private final int index;
    private final Node node;
    private final int firstAge;

    StockReader(Reading reading, int index) {
        this.reading = reading;
        this.quantities = reading.quantities;
        this.problems = reading.problems;
        this.index = index;
        this.node = reading.stock(index);
        this.firstAge = reading.firstAge(index);
    }

    /** The replacement-yield model, as {@code ConstantProduction} describes it. */
    static StockSpec production(Reading reading, Years years) {
        StockSpec.Production production = new StockSpec.Production(
                reading.quantities.read(reading.root.get("initial_biomass"), Quantity.Role.MAGNITUDE),
                reading.quantities.read(reading.root.get("replacement_yield")));
        AgeCurve one = (values, age, t) -> Expr.ONE;
        return new StockSpec("", years.first(), 1, 2, (values, age, t) -> Expr.ZERO, one, one, null, null, production);
    }

    StockSpec read(String name, Years years) {
        if (node.get("ages").ok() && !reading.knowsAges(index)) {
            problems.error(node.find("ages.plus_group"), "must be above the first age, " + firstAge);
        }
        int firstYear = reading.firstYear(index, years);
        if (firstYear != node.get("first_year").integer(firstYear)) {
            problems.error(
                    node.get("first_year"),
                    "must lie within the catch years, " + years.first() + " to " + years.last());
        }
        StockSpec.Spawning spawning = spawning(new Years(firstYear, years.last(), years.known()));
        AgeCurve mortality = mortality(node.get("natural_mortality"));
        AgeCurve maturity = maturity(node.get("maturity"));
        AgeCurve length = node.has("length") ? length(node.get("length")) : null;
        Quantity cv = node.get("length").has("cv") ? quantities.read(node.find("length.cv")) : null;
        return new StockSpec(
                name,
                firstYear,
                firstAge,
                reading.plusGroup(index),
                mortality,
                maturity,
                weight(node.get("weight"), length),
                length,
                cv,
                spawning);
    }

    private AgeCurve atAge(Node list) {
        reading.checkLength(list, index);
        List<Quantity> entries = quantities.readAll(list);
        return (values, age, t) -> values.of(entries.get(age - firstAge));
    }

    private AgeCurve mortality(Node form) {
        if (form.has("at_age")) {
            Quantity multiplier = quantities.read(form.get("multiplier"), 1);
            AgeCurve atAge = atAge(form.get("at_age"));
            return (values, age, t) -> atAge.at(values, age, t).times(values.of(multiplier));
        }
        if (form.has("alpha")) {
            Quantity alpha = quantities.read(form.get("alpha"));
            Quantity beta = quantities.read(form.get("beta"));
            if (alpha.value() + beta.value() == 0) {
                problems.error(form, "alpha and beta can't both be 0");
            }
            return (values, age, t) -> Curves.decliningMortality(values.of(alpha), values.of(beta), age);
        }
        Quantity constant = quantities.read(form);
        return (values, age, t) -> values.of(constant);
    }

    private AgeCurve maturity(Node form) {
        if (form.has("at_age")) {
            return atAge(form.get("at_age"));
        }
        if (form.has("first_age")) {
            int mature = form.get("first_age").integer(0);
            return (values, age, t) -> age >= mature ? Expr.ONE : Expr.ZERO;
        }
        Quantity a50 = quantities.read(form.get("a50"));
        Quantity width = quantities.read(form.get("width"));
        return (values, age, t) -> Curves.logistic(values.of(a50), values.of(width), age);
    }

    private AgeCurve length(Node form) {
        if (form.has("at_age")) {
            AgeCurve atAge = atAge(form.get("at_age"));
            int lastPair = reading.plusGroup(index) - 1;
            // Within a year, length follows the line to the next age; in the plus group, the last such line goes on.
            return (values, age, t) -> {
                int from = Math.min(age, lastPair);
                return Curves.between(atAge.at(values, from, 0), atAge.at(values, from + 1, 0), age - from + t);
            };
        }
        Quantity linf = quantities.read(form.get("linf"));
        Quantity k = quantities.read(form.get("k"));
        Quantity t0 = quantities.read(form.get("t0"), 0);
        return (values, age, t) -> Curves.vonBertalanffy(values.of(linf), values.of(k), values.of(t0), age + t);
    }

    private AgeCurve weight(Node form, @Nullable AgeCurve length) {
        if (form.has("start_of_year")) {
            AgeCurve start = atAge(form.get("start_of_year"));
            AgeCurve middle = atAge(form.get("mid_year"));
            return (values, age, t) -> Curves.between(start.at(values, age, 0), middle.at(values, age, 0), 2 * t)
                    .max(Expr.ZERO);
        }
        if (length == null) {
            problems.error(form, "{a, b} gives weight from length, so the key length is needed too");
        }
        Quantity a = quantities.read(form.get("a"), Quantity.Role.MAGNITUDE);
        Quantity b = quantities.read(form.get("b"));
        return (values, age, t) -> Curves.weightOfLength(
                values.of(a), values.of(b), requireNonNull(length).at(values, age, t));
    }

    private StockSpec.Spawning spawning(Years years) {
        String given = reading.exactlyOne(node, "unfished_spawning_biomass", "unfished_exploitable_biomass");
        Quantity unfished = quantities.read(node.get(given), Quantity.Role.MAGNITUDE);
        Quantity depletion = quantities.readOrList(node.get("initial_depletion"), 1);
        Node form = node.get("recruitment");
        Quantity steepness = quantities.read(form.get("steepness"));
        int lag = form.get("lag").integer(firstAge);
        if (lag == 0 && firstAge > 0) {
            problems.error(
                    form.get("lag"),
                    "must be at least 1: recruits of age " + firstAge
                            + " are part of their own year's spawning biomass");
        }
        Node change = form.get("productivity_change");
        StockSpec.ProductivityChange productivity = new StockSpec.ProductivityChange(
                change.find("years.0").integer(0),
                change.find("years.1").integer(0),
                quantities.read(change.get("ratio"), 1));
        return new StockSpec.Spawning(
                unfished,
                given.equals("unfished_exploitable_biomass"),
                depletion,
                steepness,
                gamma(form, steepness),
                lag,
                productivity,
                form.has("deviations") ? deviations(form.get("deviations"), years) : null);
    }

    private @Nullable Quantity gamma(Node form, Quantity steepness) {
        String curve = form.get("curve").text("beverton_holt");
        if (form.get("curve").broken()) {
            return null;
        }
        if (curve.equals("shepherd")) {
            Quantity gamma = quantities.read(form.get("gamma"), Double.NaN);
            double steepest = RecruitmentCurve.steepestShepherd(gamma.value());
            if (!form.has("gamma")) {
                problems.error(form.get("gamma"), "is needed by the shepherd curve");
            } else if (steepness.value() > steepest) {
                problems.error(
                        form.get("steepness"),
                        "must be at most " + Text.rounded(steepest, 4) + " for a shepherd curve with this gamma");
            }
            return gamma;
        }
        if (form.has("gamma")) {
            problems.warn(form.get("gamma"), "only the shepherd curve uses it");
        }
        if (curve.equals("beverton_holt") && steepness.upper() > 1) {
            problems.error(
                    form.get("steepness"),
                    "must be at most 1 for the beverton_holt curve, but "
                            + (steepness.estimated() ? "may reach " : "is ") + Text.number(steepness.upper()));
        }
        return curve.equals("ricker") ? null : Quantity.fixed("", 1);
    }

    private StockSpec.Deviations deviations(Node form, Years years) {
        int from = form.find("years.0").integer(years.first());
        int to = form.find("years.1").integer(years.last());
        if (years.known() && (from < years.first() || to > years.current())) {
            problems.error(
                    form.get("years"),
                    "must lie within the model's years, " + years.first() + " to " + years.current());
        }
        Quantity sigma = quantities.read(form.get("sigma"));
        if (sigma.estimated()) {
            problems.warn(
                    form.get("sigma"),
                    "the deviations' penalty has no ln sigma term, so an estimate follows its prior or runs to its upper bound");
        }
        return new StockSpec.Deviations(
                from,
                to,
                sigma,
                quantities.read(form.get("rho"), 0),
                form.get("bias_correction").flag(true));
    }
}
