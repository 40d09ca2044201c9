package snoek.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import snoek.input.Text;
import snoek.simulation.Layout;
import snoek.simulation.tally.Figure;
import snoek.study.scenario.Scenario;

/** Whether one rule meets one requirement, in one trial and for one stock. */
public record Verdict(String trial, String rule, String stock, Scenario.Requirement requirement, Figure figure) {

    /** Every requirement against every pooled outcome that it applies to. */
    public static List<Verdict> all(Scenario scenario, List<Outcome> trials) {
        List<Verdict> verdicts = new ArrayList<>();
        BiPredicate<String, String> applies = (wanted, name) -> wanted.isEmpty() || wanted.equals(name);
        for (Outcome outcome : trials) {
            for (int r = 0; r < scenario.rules().size(); r++) {
                String rule = scenario.rules().get(r).procedure().key();
                for (Scenario.Requirement requirement : scenario.requirements()) {
                    for (String stock : outcome.trial().layout().stockNames()) {
                        if (applies.test(requirement.trial(), outcome.trial().name())
                                && applies.test(requirement.rule(), rule)
                                && applies.test(requirement.stock(), stock)) {
                            outcome.figure(r, stock, requirement.period(), requirement.statistic())
                                    .ifPresent(figure -> verdicts.add(
                                            new Verdict(outcome.trial().name(), rule, stock, requirement, figure)));
                        }
                    }
                }
            }
        }
        return verdicts;
    }

    /** A statistic that has no value meets nothing. */
    public boolean met() {
        return requirement.isMetBy(figure.mean());
    }

    /** What is asked, such as {@code p_below_limit (long) at most 0.05}. */
    public String asked() {
        return requirement.statistic().word() + " (" + requirement.period()
                + (stock.equals(Layout.ALL) ? "" : ", " + stock) + ")"
                + (Double.isFinite(requirement.atLeast()) ? " at least " + Text.number(requirement.atLeast()) : "")
                + (Double.isFinite(requirement.atMost()) ? " at most " + Text.number(requirement.atMost()) : "");
    }

    public String sentence() {
        return rule + (met() ? " meets " : " doesn't meet ") + asked() + " in the trial " + trial + ": it is "
                + Text.rounded(figure.mean(), 4) + ", with a standard error of " + Text.rounded(figure.se(), 2) + ".";
    }
}
