package snoek.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snoek.input.Change;
import snoek.input.Location;
import snoek.input.Node;
import snoek.input.Text;
import snoek.report.CsvWriter;
import snoek.report.ResultFolder;
import snoek.report.TextTable;
import snoek.simulation.Layout;
import snoek.simulation.Statistic;
import snoek.simulation.tally.Figure;
import snoek.study.Conditioned;
import snoek.study.Engine;
import snoek.study.Merger;
import snoek.study.Study;
import snoek.study.ThreadEngine;
import snoek.study.Tuner;
import snoek.study.scenario.Scenario;
import snoek.study.scenario.ScenarioReader;

/** {@code snoek tune}. */
@Command(
        description =
                "Finds the value of a rule's parameter that meets a target, on the same futures at every step, and then runs the scenario with it.")
final class TuneCommand extends StudyCommand {
    private static final String NUMBER = "\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*";
    private static final Pattern VARY = Pattern.compile("([^=]+)=" + NUMBER + ":" + NUMBER);
    private static final Pattern TARGET = Pattern.compile("(.+)\\.(\\w+)=" + NUMBER);

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    Path file = Path.of("");

    @Option(
            names = "--rule",
            required = true,
            paramLabel = "NAME",
            order = 1,
            description = "The rule, by its key in the scenario.")
    String rule = "";

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PATH=LOW:HIGH",
            order = 2,
            description = "The path in the rule, and the range to look in: fraction=0.5:1.2.")
    String vary = "";

    @Option(
            names = "--target",
            required = true,
            paramLabel = "PERIOD.STATISTIC=VALUE",
            order = 3,
            description = "What to reach, over all models of the reference trial: all.p_ever_below_limit=0.05.")
    String target = "";

    @Option(
            names = "--stock",
            paramLabel = "NAME",
            order = 4,
            description = "The stock whose statistic it is, where there are several.")
    String stock = Layout.ALL;

    @Mixin
    ChangesOption set = new ChangesOption();

    @Mixin
    ExternalOption external = new ExternalOption();

    private List<Change> changes = List.of();

    @Override
    public Integer call() throws IOException {
        manifest();
        changes = set.changes(problems);
        Matcher range = matched(VARY, "--vary", vary, "PATH=LOW:HIGH, such as fraction=0.5:1.2");
        Matcher goal =
                matched(TARGET, "--target", target, "PERIOD.STATISTIC=VALUE, such as all.p_ever_below_limit=0.05");
        ScenarioReader.read(file, changes, inputs, external.allowed)
                .ifPresent(scenario -> check(scenario, range, goal));
        endReading();
        String path = range.group(1).strip();
        Statistic statistic = Statistic.named(goal.group(2)).orElseThrow();
        double low = Double.parseDouble(range.group(2));
        try (ResultFolder folder = new ResultFolder(outPath(file))) {
            Engine engine = ThreadEngine.keepingDraws(threads, progress());
            List<Conditioned> fitted = Merger.condition(new Study(at(path, low).orElseThrow()), engine);
            Tuner tuner = new Tuner(
                    value -> {
                        Study study = new Study(at(path, value).orElseThrow().only(rule));
                        Figure figure = Merger.project(study, engine, fitted, study.units(), model -> {})
                                .get(0)
                                .figure(0, stock, goal.group(1), statistic)
                                .orElseThrow();
                        err().println(path + " = " + Text.rounded(value, 6) + " gives "
                                + Text.rounded(figure.mean(), 6));
                        return figure;
                    },
                    Double.parseDouble(goal.group(3)));
            Tuner.Step best = tuner.solve(low, Double.parseDouble(range.group(3)));
            manifest().mark("tuning");
            write(folder, tuner, best, path, goal);
            return publish(folder, project(new Study(at(path, best.value()).orElseThrow()), engine, fitted, folder));
        }
    }

    private Matcher matched(Pattern pattern, String flag, String text, String form) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            problems.error(new Location(flag, 0), "write it as " + form);
        }
        return matcher;
    }

    /** The scenario with the rule's value changed. */
    private Optional<Scenario> at(String path, double value) {
        String prefix = "rules." + rule + ".";
        Change change = new Change(
                path.startsWith(prefix) ? path : prefix + path, Node.of(value, new Location("--vary " + vary, 0)));
        return ScenarioReader.read(
                file, Stream.concat(changes.stream(), Stream.of(change)).toList(), inputs, external.allowed);
    }

    private void check(Scenario scenario, Matcher range, Matcher goal) {
        List<String> rules =
                scenario.rules().stream().map(one -> one.procedure().key()).toList();
        double low = Double.parseDouble(range.group(2));
        double high = Double.parseDouble(range.group(3));
        if (!rules.contains(rule)) {
            problems.error(new Location("--rule", 0), "the scenario has no such rule; " + Text.suggest(rule, rules));
        } else if (!(low < high && Double.isFinite(high - low))) {
            problems.error(new Location("--vary", 0), "the range must be LOW:HIGH, with the lower value first");
        } else {
            // A value in between shows whether the key takes whole numbers only, which can't be solved for.
            DoubleStream.of(low, high, low + (high - low) / Math.PI)
                    .filter(value -> !problems.any())
                    .forEach(value -> at(range.group(1).strip(), value));
        }
        Layout layout = scenario.trials().get(0).layout();
        checkAmong(
                "--target",
                goal.group(1),
                "period",
                layout.scores().stream().map(score -> score.period().name()));
        if (checkAmong(
                "--target",
                goal.group(2),
                "statistic",
                layout.scores().stream().map(score -> score.statistic().word()))) {
            checkStock(layout, goal.group(2));
        }
    }

    private void checkStock(Layout layout, String statistic) {
        List<String> stocks = layout.scores().stream()
                .filter(score -> score.statistic().word().equals(statistic))
                .map(score -> layout.stockName(score.stock()))
                .distinct()
                .toList();
        if (stock.equals(Layout.ALL) && !stocks.contains(stock)) {
            problems.error(
                    new Location("--stock", 0),
                    "is needed, since each stock has its own " + statistic + "; give one of "
                            + String.join(", ", stocks));
        } else if (!stock.equals(Layout.ALL) && layout.stockCount() == 1) {
            problems.error(new Location("--stock", 0), "the model has only one stock, so leave it out");
        } else {
            checkAmong("--stock", stock, "stock", stocks.stream());
        }
    }

    private boolean checkAmong(String flag, String name, String what, Stream<String> choices) {
        List<String> names = choices.distinct().toList();
        if (!names.contains(name)) {
            problems.error(
                    new Location(flag, 0),
                    Text.quoted(name) + " is no " + what + " in this scenario; " + Text.suggest(name, names));
        }
        return names.contains(name);
    }

    private void write(ResultFolder folder, Tuner tuner, Tuner.Step best, String path, Matcher goal) {
        String statistic = goal.group(1) + "." + goal.group(2);
        CsvWriter tuned = folder.table("tuned.csv", "quantity", "value");
        tuned.row(path, best.value());
        tuned.row(statistic, best.figure().mean());
        tuned.row("se", best.figure().se());
        tuned.row("target", Double.parseDouble(goal.group(3)));
        CsvWriter steps = folder.table("tuning.csv", "step", "value", "statistic", "se");
        for (int i = 0; i < tuner.steps().size(); i++) {
            Tuner.Step step = tuner.steps().get(i);
            steps.row(i + 1, step.value(), step.figure().mean(), step.figure().se());
        }
        manifest()
                .about(
                        "tuning",
                        new TreeMap<>(Map.of(
                                "rule",
                                rule,
                                "path",
                                path,
                                "period",
                                goal.group(1),
                                "statistic",
                                goal.group(2),
                                "stock",
                                stock,
                                "reached",
                                tuner.reached(best))));
        String found = path + " = " + Text.rounded(best.value(), 6) + " gives " + statistic + " = "
                + Text.rounded(best.figure().mean(), 5) + (stock.equals(Layout.ALL) ? "" : " in " + stock);
        if (tuner.reached(best)) {
            double se = best.figure().se();
            out().println(TextTable.printable("Tuned " + rule + ": " + found
                            + (se > 0 ? " (standard error " + Text.rounded(se, 2) + ")" : "") + ", for a target of "
                            + goal.group(3) + ".")
                    + "\n");
        } else {
            manifest()
                    .failure("The target " + target + " is out of reach within " + vary + ": " + obstacle(tuner)
                            + ". At the nearest, " + found + ", and the tables are for that.");
        }
    }

    private static String obstacle(Tuner tuner) {
        if (tuner.crossed()) {
            return "the statistic jumps past it, and more replicates may smooth that";
        }
        DoubleSummaryStatistics seen =
                tuner.steps().stream().mapToDouble(step -> step.figure().mean()).summaryStatistics();
        if (Double.isNaN(seen.getMin())) {
            return "the statistic has no value at some of the values tried";
        }
        return seen.getMin() == seen.getMax()
                ? "the statistic was the same at every value tried"
                : "the values tried gave from " + Text.rounded(seen.getMin(), 5) + " to "
                        + Text.rounded(seen.getMax(), 5);
    }
}
