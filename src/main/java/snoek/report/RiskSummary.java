package snoek.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import snoek.assessment.Uncertainty;
import snoek.input.Text;
import snoek.rules.plan.Procedure;
import snoek.simulation.Layout;
import snoek.simulation.Statistic;
import snoek.simulation.Yardsticks;
import snoek.simulation.tally.Figure;
import snoek.study.Conditioned;
import snoek.study.Outcome;
import snoek.study.Verdict;
import snoek.study.scenario.Scenario;

/** The risk table of the terminal: the few statistics that matter, in words and units. */
public final class RiskSummary {

    private record Column(Statistic statistic, String heading, Function<Figure, String> format) {}

    private RiskSummary() {}

    public static String of(Scenario scenario, List<Conditioned> fitted, List<Outcome> trials, List<Verdict> verdicts) {
        Layout layout = trials.get(0).trial().layout();
        long usable = fitted.stream().filter(Conditioned::usable).count();
        StringBuilder text = new StringBuilder(TextTable.printable(scenario.name())).append('\n');
        text.append(counted(scenario.gridSize(), "model"))
                .append(" x ")
                .append(counted(scenario.replicates(), "replicate"))
                .append(
                        scenario.uncertainty() == Uncertainty.NONE
                                ? ""
                                : " (" + scenario.uncertainty().word() + ")")
                .append(", ")
                .append(layout.firstYear())
                .append(" to ")
                .append(layout.firstYear() + layout.years() - 1)
                .append(". ")
                .append(
                        usable == fitted.size()
                                ? "Every fit converged."
                                : (fitted.size() - usable) + " of " + counted(fitted.size(), "fit")
                                        + " didn't converge or can't be trusted; see below.")
                .append("\n\n");
        for (Outcome outcome : trials) {
            if (trials.size() > 1) {
                text.append("Trial: ")
                        .append(TextTable.printable(outcome.trial().name()))
                        .append('\n');
            }
            text.append(table(scenario, outcome)).append('\n');
        }
        Yardsticks.Limit limit = layout.yardsticks().limit();
        text.append(
                        limit == null
                                ? ""
                                : "The limit is "
                                        + TextTable.printable(
                                                limit.words(scenario.base().unit())) + ". ")
                .append("In brackets: one standard error of the simulation.\n");
        if (!verdicts.isEmpty()) {
            text.append(
                    verdicts.stream().allMatch(Verdict::met)
                            ? "Every requirement is met.\n"
                            : "Requirements that aren't met:\n");
            verdicts.stream()
                    .filter(verdict -> !verdict.met())
                    .forEach(verdict -> text.append("  ")
                            .append(TextTable.printable(verdict.sentence()))
                            .append('\n'));
        }
        return text.toString();
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static List<Column> columns(Scenario scenario, Yardsticks yardsticks) {
        String unit = scenario.base().unit().isEmpty()
                ? "a year"
                : TextTable.printable(scenario.base().unit()) + " a year";
        return Stream.of(
                        new Column(
                                Statistic.MEAN_CATCH,
                                "Mean catch\n(" + unit + ")",
                                figure -> Text.rounded(figure.mean(), 3)),
                        new Column(Statistic.AAV, "Yearly change\nin catch", figure -> percent(figure.mean(), 1)),
                        new Column(
                                Statistic.END_DEPLETION,
                                "Final biomass\n(of unfished)",
                                figure -> percent(figure.mean(), 0)),
                        new Column(
                                Statistic.P_EVER_BELOW_LIMIT,
                                "Risk of ever falling\nbelow the limit",
                                RiskSummary::chance),
                        yardsticks.equilibria()
                                ? new Column(
                                        Statistic.P_END_ABOVE_BMSY,
                                        "Chance of ending\nabove the MSY level",
                                        RiskSummary::chance)
                                : new Column(Statistic.P_DECLINE, "Risk that biomass\nends lower", RiskSummary::chance))
                .filter(column -> yardsticks.has(column.statistic()))
                .toList();
    }

    private static TextTable table(Scenario scenario, Outcome outcome) {
        Layout layout = outcome.trial().layout();
        List<Column> columns = columns(scenario, layout.yardsticks());
        TextTable table =
                new TextTable(Stream.concat(Stream.of("Rule"), columns.stream().map(Column::heading))
                        .toArray(String[]::new));
        for (int r = 0; r < scenario.rules().size(); r++) {
            int rule = r;
            Procedure procedure = scenario.rules().get(r).procedure();
            for (String stock : layout.stockNames()) {
                String name = stock.equals(Layout.ALL)
                        ? procedure.name()
                                + (procedure.name().equals(procedure.key()) ? "" : " (" + procedure.key() + ")")
                        : "  " + stock;
                Stream<String> cells = columns.stream()
                        .map(column -> outcome.figure(rule, stock, Layout.ALL, column.statistic())
                                .map(column.format())
                                .orElse(""));
                table.row(Stream.concat(Stream.of(name), cells).toArray(String[]::new));
            }
        }
        return table;
    }

    private static String percent(double share, int decimals) {
        return Double.isNaN(share) ? "-" : String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * share);
    }

    /** A risk that is there is never rounded to none. */
    private static String chance(Figure figure) {
        String value = figure.mean() > 0 && figure.mean() < 0.0005 ? "<0.1%" : percent(figure.mean(), 1);
        return Double.isNaN(figure.se()) ? value : value + String.format(Locale.ROOT, " (%.1f)", 100 * figure.se());
    }
}
