package snoek.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import snoek.simulation.Layout;
import snoek.simulation.Statistic;
import snoek.simulation.tally.Figure;
import snoek.simulation.tally.Pool;
import snoek.study.scenario.Scenario;

/**
 * What every rule did in one trial: in one model, or in all of them pooled.
 *
 * @param model the model's place in the scenario, or -1 for all
 * @param weight the model's share of the trial
 * @param examples for each rule, a few single replicates by their numbers; none for all models
 */
public record Outcome(
        Scenario.Trial trial,
        int model,
        double weight,
        long failedDraws,
        List<Pool> byRule,
        List<Map<Integer, double[]>> examples) {

    /** A rule's figure for a statistic, where the trial has it. */
    public Optional<Figure> figure(int rule, String stock, String period, Statistic statistic) {
        Layout layout = trial.layout();
        return IntStream.range(0, layout.scores().size())
                .filter(i -> {
                    Layout.Score score = layout.scores().get(i);
                    return score.statistic() == statistic
                            && score.period().name().equals(period)
                            && layout.stockName(score.stock()).equals(stock);
                })
                .mapToObj(i -> layout.figure(byRule.get(rule), i))
                .findFirst();
    }
}
