package snoek.report.page;

import static snoek.report.page.RiskFigures.REFERENCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The rules weighed against each other on catch and risk, in sentences. */
final class TradeOff {
    private static final int MOST_PAIRS = 3;

    private final RiskFigures figures;
    private final Assumptions assumptions;
    private final List<String> rules;

    TradeOff(RiskFigures figures, Assumptions assumptions) {
        this.assumptions = assumptions;
        this.figures = figures;
        this.rules = figures.comparable();
    }

    /** Of some rules, the one with the most catch; of equals, the safest. */
    String richest(List<String> some) {
        return Collections.max(some, byCatch().thenComparing(byRisk().reversed()));
    }

    private String safest() {
        return Collections.min(rules, byRisk().thenComparing(byCatch().reversed()));
    }

    private Comparator<String> byCatch() {
        return Comparator.comparingDouble(rule -> figures.meanCatch(rule).value());
    }

    private Comparator<String> byRisk() {
        return Comparator.comparingDouble(
                rule -> figures.highestRisk(REFERENCE, rule).value());
    }

    /** What the extremes give and cost, and the best catch among the rules that meet the requirements. */
    List<String> costs(List<String> meeting) {
        if (rules.isEmpty()) {
            return List.of("No rule has figures, so there is no answer. The reasons follow.");
        }
        String richest = richest(rules);
        if (rules.size() == 1) {
            return List.of(figures.quoted(richest) + " gives a mean catch of " + outcome(richest));
        }
        String safest = safest();
        List<String> sentences = new ArrayList<>();
        sentences.add(figures.quoted(richest) + " gives the most catch, " + outcome(richest)
                + (safest.equals(richest) ? " No rule has a lower risk." : ""));
        List<String> allowed = meeting.stream().filter(rules::contains).toList();
        String bestAllowed = allowed.isEmpty() ? richest : richest(allowed);
        if (!bestAllowed.equals(richest) && !bestAllowed.equals(safest)) {
            sentences.add("Of the rules that meet the requirements, " + figures.quoted(bestAllowed)
                    + " gives the most. Its risk is " + risk(REFERENCE, bestAllowed) + cost(bestAllowed, richest));
        }
        if (!safest.equals(richest)) {
            sentences.add(figures.quoted(safest) + " has the lowest risk, " + risk(REFERENCE, safest)
                    + cost(safest, richest));
        }
        return sentences;
    }

    private String outcome(String rule) {
        return figures.meanCatch(rule).text(figures.unit()) + " a year. Its " + Measure.phrase(figures.risk()) + " is "
                + risk(REFERENCE, rule) + ".";
    }

    private String risk(String trial, String rule) {
        Measure highest = figures.highestRisk(trial, rule);
        if (figures.stocks().size() == 1) {
            return highest.text("");
        }
        boolean alike = figures.stocks().stream()
                .allMatch(
                        stock -> figures.of(trial, rule, stock, figures.risk()).value() == highest.value());
        return highest.text("") + " for " + (alike ? "every stock" : figures.weakestStock(trial, rule));
    }

    private String cost(String rule, String richest) {
        Measure most = figures.meanCatch(richest);
        Measure lost = most.minus(figures.meanCatch(rule));
        if (most.se() >= 0 && !most.differsFrom(figures.meanCatch(rule))) {
            return ", and what it costs in catch is within Monte Carlo error.";
        }
        return ", and it costs " + lost.text(figures.unit()) + " a year, or "
                + Digits.significant(100 * lost.value() / most.value(), 2) + "% of that catch.";
    }

    /** No worse on catch or on any stock's risk, and better on one of them by more than Monte Carlo error. */
    private boolean beats(String winner, String loser) {
        boolean clearly = figures.meanCatch(winner).differsFrom(figures.meanCatch(loser));
        boolean noWorse = figures.meanCatch(winner).gainOver(figures.meanCatch(loser)) >= 0;
        for (String stock : figures.stocks()) {
            Measure own = figures.of(REFERENCE, winner, stock, figures.risk());
            Measure other = figures.of(REFERENCE, loser, stock, figures.risk());
            clearly |= own.differsFrom(other);
            noWorse &= own.gainOver(other) >= 0;
        }
        return noWorse && clearly;
    }

    private List<String> beating(String loser) {
        return rules.stream().filter(winner -> beats(winner, loser)).toList();
    }

    /** Which rules are beaten, which can't be told apart, and how the trials change the picture. */
    List<String> details() {
        List<String> sentences = new ArrayList<>();
        List<String> beaten =
                rules.stream().filter(rule -> !beating(rule).isEmpty()).toList();
        if (!beaten.isEmpty()) {
            sentences.add(figures.listed(beaten)
                    + (beaten.size() == 1
                            ? " is beaten by " + figures.listed(beating(beaten.get(0))) + ": "
                            : " are each beaten by another rule, which gives ")
                    + "at least as much catch at no more risk.");
        }
        if (rules.stream().anyMatch(rule -> Double.isNaN(figures.meanCatch(rule).se()))) {
            sentences.add("There are too few replicates to measure Monte Carlo error, so any figure may be luck.");
        } else if (rules.size() > 1) {
            sentences.add(monteCarloError());
        }
        if (!rules.isEmpty()) {
            String rule = safest();
            Measure pooled = figures.highestRisk(REFERENCE, rule);
            assumptions
                    .worst(rule, figures.weakestStock(REFERENCE, rule), figures.risk())
                    .filter(pooled::differsFrom)
                    .ifPresent(worst -> sentences.add("The models disagree. The risk of " + figures.quoted(rule)
                            + " is " + risk(REFERENCE, rule) + " over all of them, but " + worst.text("")
                            + " in the worst."));
        }
        if (figures.trials().size() > 1 && !rules.isEmpty()) {
            sentences.add(hardestTrial());
        }
        return sentences;
    }

    private String monteCarloError() {
        List<String> onCatch = ties(figures::meanCatch);
        List<String> onRisk = ties(rule -> figures.highestRisk(REFERENCE, rule));
        return onCatch.isEmpty() && onRisk.isEmpty()
                ? "Every difference in catch and in risk is larger than Monte Carlo error."
                : told("catch", onCatch) + " " + told("risk", onRisk)
                        + (Math.max(onCatch.size(), onRisk.size()) > MOST_PAIRS
                                ? " A table under “Catch against risk” names them."
                                : "");
    }

    private List<String> ties(Function<String, Measure> measure) {
        List<String> pairs = new ArrayList<>();
        for (int a = 0; a < rules.size(); a++) {
            for (int b = a + 1; b < rules.size(); b++) {
                if (!measure.apply(rules.get(a)).differsFrom(measure.apply(rules.get(b)))) {
                    pairs.add("between " + figures.listed(List.of(rules.get(a), rules.get(b))));
                }
            }
        }
        return pairs;
    }

    private String told(String what, List<String> pairs) {
        if (pairs.isEmpty()) {
            return "Every difference in " + what + " is larger than Monte Carlo error.";
        }
        int possible = rules.size() * (rules.size() - 1) / 2;
        if (pairs.size() == possible && possible > 1) {
            return "Every difference in " + what + " is within Monte Carlo error.";
        }
        return pairs.size() <= MOST_PAIRS
                ? "The difference in " + what + " is within Monte Carlo error " + String.join(", and ", pairs) + "."
                : "For " + pairs.size() + " of the " + possible
                        + " pairs of rules the difference in " + what
                        + " is within Monte Carlo error.";
    }

    private String hardestTrial() {
        String sentence = "No robustness trial raises a rule's risk by more than Monte Carlo error.";
        double largest = 0;
        for (String trial : figures.trials()) {
            for (String rule : rules) {
                Measure usual = figures.highestRisk(REFERENCE, rule);
                Measure stressed = figures.highestRisk(trial, rule);
                double rise = usual.gainOver(stressed);
                if (rise > largest && (stressed.differsFrom(usual) || Double.isNaN(usual.se()))) {
                    largest = rise;
                    sentence = "Of the robustness trials, " + trial + " raises a risk most: that of "
                            + figures.quoted(rule) + ", from " + risk(REFERENCE, rule) + " to " + risk(trial, rule)
                            + ".";
                }
            }
        }
        return sentence;
    }
}
