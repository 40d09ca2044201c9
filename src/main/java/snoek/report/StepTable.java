package snoek.report;

import java.util.List;
import java.util.Map;
import snoek.input.Text;
import snoek.simulation.Trace;

/** The steps that led to a TAC, for the terminal. */
public final class StepTable {
    private static final Map<String, String> WORDS = Map.of(
            "tac_before_limits", "what the rule gives",
            "tac_after_zero_floor", "a TAC below zero is zero",
            "tac_after_max_increase", "the limit max_increase binds",
            "tac_after_max_decrease", "the limit max_decrease binds",
            "tac_after_min_tac", "the limit min_tac binds",
            "tac_after_max_tac", "the limit max_tac binds",
            "exceptional_circumstances", "1 if they hold");

    private StepTable() {}

    public static String of(List<Trace.Step> steps) {
        TextTable table = new TextTable("Year", "Step", "Value", "").wordsIn(1).wordsIn(3);
        int year = Integer.MIN_VALUE;
        for (Trace.Step step : steps) {
            table.row(
                    step.year() == year ? "" : Integer.toString(step.year()),
                    step.name(),
                    Text.rounded(step.value(), 5),
                    WORDS.getOrDefault(step.name(), ""));
            year = step.year();
        }
        return table.toString();
    }
}
