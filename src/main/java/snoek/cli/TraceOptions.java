package snoek.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import snoek.input.Location;
import snoek.input.Text;
import snoek.report.CsvWriter;
import snoek.report.ResultFolder;
import snoek.report.RunTables;
import snoek.report.StepTable;
import snoek.report.TextTable;
import snoek.simulation.Trace;
import snoek.study.Conditioned;
import snoek.study.Unit;
import snoek.study.Worker;
import snoek.study.scenario.Scenario;

/** {@code run --trace}: one replicate, year by year. */
final class TraceOptions {
    @Option(
            names = "--trace",
            order = 20,
            description =
                    "Also shows one replicate year by year, from what each rule saw to the limit that bound, and writes it to trace.csv.")
    boolean on;

    @Option(
            names = "--trace-model",
            paramLabel = "LEVELS",
            order = 21,
            description = "The model to trace, as risk.csv names it (default: the first).")
    @Nullable
    String model;

    @Option(
            names = "--trace-replicate",
            paramLabel = "N",
            order = 22,
            description = "The replicate to trace, from 1 (default: the first).")
    @Nullable
    Integer replicate;

    boolean wanted() {
        return on || model != null || replicate != null;
    }

    private int number() {
        return Objects.requireNonNullElse(replicate, 1);
    }

    private static List<String> labels(Scenario scenario) {
        return IntStream.range(0, scenario.gridSize())
                .mapToObj(place -> RunTables.label(scenario, place))
                .toList();
    }

    void check(Scenario scenario, SnoekCommand command) {
        command.checkRange("--trace-replicate", number(), 1, scenario.replicates());
        if (model != null && !labels(scenario).contains(model)) {
            command.problems.error(
                    new Location("--trace-model", 0),
                    "there is no such model; the first is "
                            + Text.quoted(labels(scenario).get(0)));
        }
    }

    /** Writes every trial's steps, and prints the reference's. */
    void write(Scenario scenario, List<Conditioned> fitted, ResultFolder folder, PrintWriter out) {
        int place = model == null ? 0 : labels(scenario).indexOf(model);
        String label = labels(scenario).get(place);
        CsvWriter table = folder.table("trace.csv", "trial", "rule", "model", "replicate", "year", "quantity", "value");
        try (Worker worker = new Worker(scenario, null)) {
            for (int t = 0; t < scenario.trials().size(); t++) {
                Scenario.Trial trial = scenario.trials().get(t);
                Unit unit = new Unit(t, trial.firstModel() + place, number() - 1, 1);
                List<Trace> traces =
                        fitted.get(unit.model()).usable() ? worker.trace(unit, fitted.get(unit.model())) : List.of();
                if (traces.isEmpty()) {
                    out.println(TextTable.printable("There is no trace in the trial " + trial.name()
                                    + ": that model or draw couldn't be fitted.")
                            + "\n");
                }
                for (int r = 0; r < traces.size(); r++) {
                    String rule = scenario.rules().get(r).procedure().key();
                    traces.get(r)
                            .steps()
                            .forEach(step -> table.row(
                                    trial.name(), rule, label, number(), step.year(), step.name(), step.value()));
                    if (t == 0) {
                        out.println(TextTable.printable(
                                        "Rule " + rule + (scenario.factors().isEmpty() ? "" : ", model " + label)
                                                + ", replicate " + number())
                                + "\n" + StepTable.of(traces.get(r).steps()));
                    }
                }
            }
        }
    }
}
