package snoek.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snoek.simulation.Layout;
import snoek.simulation.Yardsticks;
import snoek.simulation.tally.Figure;
import snoek.simulation.tally.Pool;
import snoek.study.Conditioned;
import snoek.study.Outcome;
import snoek.study.Verdict;
import snoek.study.scenario.Scenario;

/** The tables of a run. Each model's rows are written as it ends; the pooled rows, known last, are put first. */
public final class RunTables implements AutoCloseable {
    /** Single futures are kept for about this many models of a trial. */
    private static final int MODELS_WITH_FUTURES = 40;

    /** A table, and the scratch file that holds its rows by model until the pooled ones are in. */
    private record Split(CsvWriter table, Path file, CsvWriter byModel) {}

    private final Scenario scenario;
    private final List<Conditioned> fitted;
    private final ResultFolder folder;
    private final Split risk;
    private final Split trajectories;
    private final Split kobe;
    private final CsvWriter futures;
    private final CsvWriter history;
    private final CsvWriter models;

    public RunTables(Scenario scenario, List<Conditioned> fitted, ResultFolder folder) throws IOException {
        this.scenario = scenario;
        this.fitted = fitted;
        this.folder = folder;
        this.risk = split(
                folder,
                "risk.csv",
                "trial",
                "rule",
                "model",
                "stock",
                "period",
                "statistic",
                "value",
                "se",
                "p05",
                "p50",
                "p95",
                "weight",
                "replicates",
                "failed_draws",
                "p25",
                "p75");
        this.trajectories = split(
                folder,
                "trajectories.csv",
                "trial",
                "rule",
                "model",
                "stock",
                "quantity",
                "year",
                "mean",
                "p05",
                "p50",
                "p95");
        this.kobe = split(
                folder,
                "kobe.csv",
                "trial",
                "rule",
                "model",
                "stock",
                "year",
                "green",
                "yellow",
                "orange",
                "red",
                "b_over_bmsy",
                "f_over_fmsy",
                "p_below_limit");
        this.futures = folder.table(
                "futures.csv", "trial", "rule", "model", "stock", "replicate", "quantity", "year", "value");
        this.history = folder.table("history.csv", "trial", "model", "stock", "quantity", "year", "value");
        this.models =
                folder.table("models.csv", "trial", "model", "weight", "nll", "aic", "status", "failed_draws", "notes");
        EstimateTable estimates = new EstimateTable(folder);
        for (int m = 0; m < fitted.size(); m++) {
            String name = scenario.models().get(m).name();
            fitted.get(m)
                    .estimates()
                    .forEach(row -> estimates.add(name, row.quantity(), row.value(), row.sd(), row.flag()));
        }
    }

    private static Split split(ResultFolder folder, String name, String... header) throws IOException {
        return new Split(
                folder.table(name, header),
                folder.scratch(name),
                new CsvWriter(Files.newBufferedWriter(folder.scratch(name))));
    }

    /** The {@code model} column. Without a grid, the one model is all of them. */
    public static String label(Scenario scenario, int model) {
        return model < 0 || scenario.factors().isEmpty()
                ? Layout.ALL
                : scenario.models().get(model).label();
    }

    public void addModel(Outcome outcome) {
        Conditioned fit = fitted.get(outcome.model());
        String trial = outcome.trial().name();
        String label = label(scenario, outcome.model());
        boolean used = outcome.byRule().get(0).replicates() > 0;
        String notes =
                Stream.concat(fit.failures().stream(), fit.remarks().stream()).collect(Collectors.joining("; "));
        models.row(
                trial,
                label,
                used ? outcome.weight() : 0.0,
                fit.nll(),
                fit.aic(),
                used ? "ok" : "left_out",
                outcome.failedDraws(),
                notes);
        if (!used) {
            return;
        }
        if (!scenario.factors().isEmpty()) {
            add(outcome, Split::byModel);
        }
        for (Conditioned.History series : withTotals(fit.history())) {
            for (int y = 0; y < series.values().length; y++) {
                history.row(
                        trial,
                        label,
                        outcome.trial().layout().stockName(series.stock()),
                        series.quantity(),
                        series.firstYear() + y,
                        series.values()[y]);
            }
        }
        if ((outcome.model() - outcome.trial().firstModel())
                        % ((scenario.gridSize() + MODELS_WITH_FUTURES - 1) / MODELS_WITH_FUTURES)
                == 0) {
            addFutures(outcome, label);
        }
    }

    /** With several stocks, their summed catch and biomass too, from the first year that all of them have. */
    private static List<Conditioned.History> withTotals(List<Conditioned.History> stocks) {
        List<Conditioned.History> all = new ArrayList<>(stocks);
        for (String quantity : List.of("spawning_biomass", "catch")) {
            List<Conditioned.History> parts = stocks.stream()
                    .filter(series -> series.quantity().equals(quantity))
                    .toList();
            if (parts.size() > 1) {
                int first = parts.stream()
                        .mapToInt(Conditioned.History::firstYear)
                        .max()
                        .orElseThrow();
                double[] total =
                        new double[parts.get(0).firstYear() + parts.get(0).values().length - first];
                for (Conditioned.History part : parts) {
                    for (int y = 0; y < total.length; y++) {
                        total[y] += part.values()[first - part.firstYear() + y];
                    }
                }
                all.add(new Conditioned.History(-1, quantity, first, total));
            }
        }
        return all;
    }

    private void addFutures(Outcome outcome, String label) {
        Layout layout = outcome.trial().layout();
        for (int r = 0; r < scenario.rules().size(); r++) {
            String rule = scenario.rules().get(r).procedure().key();
            outcome.examples().get(r).forEach((replicate, cells) -> {
                for (Layout.Track track : layout.tracks()) {
                    for (int y = 0; y < track.years(); y++) {
                        if (!Double.isNaN(cells[track.start() + y])) {
                            futures.row(
                                    outcome.trial().name(),
                                    rule,
                                    label,
                                    layout.stockName(track.stock()),
                                    replicate + 1,
                                    track.quantity(),
                                    layout.firstYear() + y,
                                    cells[track.start() + y]);
                        }
                    }
                }
            });
        }
    }

    private void add(Outcome outcome, Function<Split, CsvWriter> part) {
        Layout layout = outcome.trial().layout();
        String trial = outcome.trial().name();
        String label = label(scenario, outcome.model());
        for (int r = 0; r < scenario.rules().size(); r++) {
            String rule = scenario.rules().get(r).procedure().key();
            Pool pool = outcome.byRule().get(r);
            for (int i = 0; i < layout.scores().size(); i++) {
                Layout.Score score = layout.scores().get(i);
                Figure figure = layout.figure(pool, i);
                part.apply(risk)
                        .row(
                                trial,
                                rule,
                                label,
                                layout.stockName(score.stock()),
                                score.period().name(),
                                score.statistic().word(),
                                figure.mean(),
                                figure.se(),
                                figure.p05(),
                                figure.p50(),
                                figure.p95(),
                                outcome.weight(),
                                pool.replicates(),
                                outcome.failedDraws(),
                                figure.p25(),
                                figure.p75());
            }
            for (Layout.Track track : layout.tracks()) {
                for (int y = 0; y < track.years(); y++) {
                    Figure figure = pool.trajectory(track.start() + y);
                    if (!Double.isNaN(figure.mean())) {
                        part.apply(trajectories)
                                .row(
                                        trial,
                                        rule,
                                        label,
                                        layout.stockName(track.stock()),
                                        track.quantity(),
                                        layout.firstYear() + y,
                                        figure.mean(),
                                        figure.p05(),
                                        figure.p50(),
                                        figure.p95());
                    }
                }
            }
            addKobe(part.apply(kobe), layout, pool, List.of(trial, rule, label));
        }
    }

    private static void addKobe(CsvWriter table, Layout layout, Pool pool, List<String> names) {
        Yardsticks yardsticks = layout.yardsticks();
        for (int stock = 0; stock < layout.stockCount(); stock++) {
            for (int year = layout.firstYear(); year < layout.firstYear() + layout.years(); year++) {
                List<Object> cells = new ArrayList<>(names);
                cells.add(layout.stockName(stock));
                cells.add(year);
                for (Layout.Yearly column : Layout.Yearly.values()) {
                    boolean exists = column == Layout.Yearly.P_BELOW_LIMIT
                            ? yardsticks.limit() != null
                            : yardsticks.equilibria();
                    cells.add(
                            exists
                                    ? pool.yearly(layout.yearlyCell(stock, year) + column.ordinal())
                                            .mean()
                                    : Double.NaN);
                }
                table.row(cells.toArray());
            }
        }
    }

    public void finish(List<Outcome> trials, List<Verdict> verdicts) throws IOException {
        trials.forEach(outcome -> add(outcome, Split::table));
        for (Split split : List.of(risk, trajectories, kobe)) {
            split.byModel().close();
            split.table().append(split.file());
        }
        if (!verdicts.isEmpty()) {
            CsvWriter table = folder.table(
                    "requirements.csv",
                    "trial",
                    "rule",
                    "stock",
                    "period",
                    "statistic",
                    "at_most",
                    "at_least",
                    "value",
                    "se",
                    "met");
            for (Verdict verdict : verdicts) {
                Scenario.Requirement asked = verdict.requirement();
                table.row(
                        verdict.trial(),
                        verdict.rule(),
                        verdict.stock(),
                        asked.period(),
                        asked.statistic().word(),
                        asked.atMost(),
                        asked.atLeast(),
                        verdict.figure().mean(),
                        verdict.figure().se(),
                        verdict.met());
            }
        }
    }

    @Override
    public void close() throws IOException {
        CsvWriter first = risk.byModel();
        CsvWriter second = trajectories.byModel();
        try (first;
                second) {
            kobe.byModel().close();
        }
    }
}
