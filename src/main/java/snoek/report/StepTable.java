package snoek.report;

import java.util.List;
import java.util.Map;
import snoek.input.Text;
import snoek.simulation.Trace;

/** The steps that led to a TAC, for the terminal. */
public final class StepTable {
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("last_tac", "last year's TAC"),
            Map.entry("estimated_spawning_biomass", "by the assessment, at the start of the year"),
            Map.entry("tac_before_limits", "what the rule gives"),
            Map.entry("tac_after_zero_floor", "a TAC below zero is zero"),
            Map.entry("tac_after_max_increase", "the limit max_increase binds"),
            Map.entry("tac_after_max_decrease", "the limit max_decrease binds"),
            Map.entry("tac_after_min_tac", "the limit min_tac binds"),
            Map.entry("tac_after_max_tac", "the limit max_tac binds"),
            Map.entry("tac_held", "no new TAC is set within the rule's interval"),
            Map.entry("tac", "this year's TAC"),
            Map.entry("catch", "what was then caught"));

    private StepTable() {}

    public static String of(List<Trace.Step> steps) {
        TextTable table = new TextTable("Year", "Step", "Value", "").wordsIn(1).wordsIn(3);
        int year = Integer.MIN_VALUE;
        for (Trace.Step step : steps) {
            table.row(
                    step.year() == year ? "" : Integer.toString(step.year()),
                    step.name(),
                    Text.rounded(step.value(), 5),
                    words(step));
            year = step.year();
        }
        return table.toString();
    }

    private static String words(Trace.Step step) {
        if (step.name().equals("exceptional_circumstances")) {
            return step.value() > 0 ? "they hold" : "they don't hold";
        }
        return step.name().matches("true_(.*\\.)?spawning_biomass")
                ? "in the operating model, at the start of the year"
                : WORDS.getOrDefault(step.name(), "");
    }
}
