package snoek.rules.kinds;

import java.util.Locale;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.rules.Assessment.Reference;
import snoek.rules.Assessment.Yearly;
import snoek.rules.HarvestRule;
import snoek.rules.Situation;

/** The built-in rules that work from an assessment, and the constant catch. */
public final class ModelRules {
    private ModelRules() {}

    /** A fraction of the mean replacement yield of the last years, this one included. */
    public static HarvestRule replacementYield(Node rule, Needs needs) {
        needs.estimates(rule.get("type"));
        double fraction = rule.get("fraction").number(1);
        int years = rule.get("average_years").integer(1);
        return situation -> {
            double mean =
                    situation.assessment().series(Yearly.REPLACEMENT_YIELD).mean(years);
            situation.explain("mean_replacement_yield", mean);
            situation.explain("fraction", fraction);
            return fraction * mean;
        };
    }

    /** A number, a list from the first projected year, or a yield from the assessment, times a fraction. */
    public static HarvestRule constantCatch(Node rule, Needs needs) {
        Node amount = rule.get("catch");
        double fraction = rule.get("fraction").number(1);
        if (amount.isList()) {
            double[] byYear =
                    amount.items().stream().mapToDouble(item -> item.number(0)).toArray();
            return situation -> fraction * byYear[situation.tacs().size() - 1];
        }
        if (amount.isScalar() && !amount.isNumber()) {
            Reference point = reference(amount, needs);
            return situation -> fraction * situation.assessment().value(point);
        }
        double tac = fraction * amount.number(0);
        return situation -> tac;
    }

    private static Reference reference(Node name, Needs needs) {
        needs.referencePoints(name);
        return Reference.valueOf(name.text().toUpperCase(Locale.ROOT));
    }

    /** The catch at a rule's F, times a further factor on that F. */
    private interface CatchAtF {
        double of(Situation situation, double factor);
    }

    private static CatchAtF catchAtF(Node rule, Needs needs) {
        Node f = rule.get("f");
        double fraction = rule.get("fraction").number(1);
        if (f.isScalar() && !f.isNumber()) {
            Reference point = reference(f, needs);
            return (situation, factor) -> situation.assessment().catchAt(point, fraction * factor);
        }
        needs.estimates(rule.get("type"));
        double rate = fraction * f.number(0);
        return (situation, factor) -> situation.assessment().catchAt(rate * factor);
    }

    public static HarvestRule constantF(Node rule, Needs needs) {
        CatchAtF caught = catchAtF(rule, needs);
        return situation -> caught.of(situation, 1);
    }

    /** F, or with {@code ramp: catch} the catch as in the 40-10 rule, scaled down between two depletions. */
    public static HarvestRule hockeyStick(Node rule, Needs needs, Problems problems) {
        needs.referencePoints(rule.get("type"));
        CatchAtF caught = catchAtF(rule, needs);
        double lower = rule.get("lower").number(Double.NaN);
        double upper = rule.get("upper").number(Double.NaN);
        if (upper <= lower) {
            problems.error(rule.get("upper"), "must be above lower, " + Text.number(lower));
        }
        boolean rampsCatch = rule.get("ramp").text("f").equals("catch");
        return situation -> {
            double depletion = situation.assessment().series(Yearly.DEPLETION).last();
            double ramp = Math.max(0, Math.min(1, (depletion - lower) / (upper - lower)));
            double factor = rampsCatch && ramp > 0 && ramp < 1 ? ramp * upper / depletion : ramp;
            situation.explain(rampsCatch ? "factor_on_catch" : "factor_on_f", factor);
            return rampsCatch ? factor * caught.of(situation, 1) : caught.of(situation, factor);
        };
    }
}
