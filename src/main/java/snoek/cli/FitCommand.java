package snoek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snoek.assessment.Estimates;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.PosteriorSample;
import snoek.assessment.Sample;
import snoek.assessment.Uncertainty;
import snoek.assessment.format.ModelFormat;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.estimation.mcmc.McmcSettings;
import snoek.input.Document;
import snoek.report.FindingTable;
import snoek.report.FitSummary;
import snoek.report.FitTables;
import snoek.report.ResultFolder;
import snoek.report.SampleTables;
import snoek.work.Parallel;
import snoek.work.Progress;
import snoek.work.Stage;

/** {@code snoek fit}. */
@Command(description = "Fits a model, or each case of it, and writes its estimates with their errors.")
final class FitCommand extends WritingCommand {
    /** Every draw is held and written, unlike a scenario's replicates. */
    private static final int MOST_DRAWS = 200_000;

    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path file = Path.of("");

    @Mixin
    CasesOption cases = new CasesOption();

    @Mixin
    ChangesOption set = new ChangesOption();

    @Option(
            names = "--uncertainty",
            paramLabel = "METHOD",
            order = 2,
            description =
                    "Draws parameters by hessian, bootstrap or mcmc, for intervals.csv and draws.csv (default: none).")
    Uncertainty uncertainty = Uncertainty.NONE;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            order = 3,
            description = "How many draws are kept, over all chains (default: 1000; for mcmc, 4000).")
    @Nullable
    Integer replicates;

    @Option(names = "--seed", paramLabel = "N", order = 4, description = "Fixes the draws (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Option(
            names = "--chains",
            paramLabel = "N",
            order = 5,
            description = "MCMC: how many chains (default: ${DEFAULT-VALUE}).")
    int chains = McmcSettings.DEFAULT.chains();

    @Option(
            names = "--warmup",
            paramLabel = "N",
            order = 6,
            description = "MCMC: iterations that each chain adapts for, and discards (default: ${DEFAULT-VALUE}).")
    int warmup = McmcSettings.DEFAULT.warmup();

    @Option(
            names = "--thin",
            paramLabel = "N",
            order = 7,
            description = "MCMC: keeps every Nth iteration (default: ${DEFAULT-VALUE}).")
    int thin = McmcSettings.DEFAULT.thin();

    private int draws() {
        return Objects.requireNonNullElse(replicates, uncertainty == Uncertainty.MCMC ? 4000 : 1000);
    }

    @Override
    public Integer call() throws IOException {
        manifest().seed(seed);
        Document document = inputs.document(file).with(set.changes(problems), ModelFormat.SHAPE, problems);
        Map<String, ModelSpec> models = Stage.READING.time(file.toString(), () -> read(document));
        endReading();
        try (ResultFolder folder = new ResultFolder(outPath(file))) {
            Map<String, Estimates> fits = fit(document, models);
            manifest().mark("fitting");
            FitTables tables = new FitTables(folder);
            fits.forEach((name, estimates) -> {
                tables.add(name, estimates);
                manifest().describe(estimates.fit().spec());
                manifest().resolved(name, estimates.fit().spec().source());
                note(name, estimates.fit());
            });
            manifest().about("cases", fits.keySet());
            manifest().about("uncertainty", uncertainty.word());
            Map<String, double[]> intervals = uncertainty == Uncertainty.NONE ? Map.of() : sample(fits, folder);
            out().println(
                            cases.file == null
                                    ? FitSummary.of(fits.values().iterator().next(), intervals)
                                    : FitSummary.of(fits));
            return publish(folder);
        }
    }

    private Map<String, ModelSpec> read(Document document) {
        checkRange("--replicates", draws(), 1, MOST_DRAWS);
        checkRange("--chains", chains, 1, 1000);
        checkRange("--warmup", warmup, 0, 10_000_000);
        checkRange("--thin", thin, 1, 100_000);
        Map<String, ModelSpec> models = new LinkedHashMap<>();
        cases.read(inputs)
                .forEach((name, changes) ->
                        ModelReader.read(document, changes, inputs).ifPresent(model -> models.put(name, model)));
        return models;
    }

    private Map<String, Estimates> fit(Document document, Map<String, ModelSpec> models) {
        // A file that is whole only with its cases' changes has no optimum of its own to start them from.
        Fit unchanged = cases.file == null
                ? null
                : ModelReader.read(document, List.of(), inputs.aside())
                        .map(Fitter::fit)
                        .orElse(null);
        List<String> names = List.copyOf(models.keySet());
        Map<String, Estimates> fits = new LinkedHashMap<>();
        try (Progress.Task task = (names.size() > 1 ? progress() : Progress.NONE).start("Fitting", names.size())) {
            Parallel.<Estimates>inOrder(
                    threads,
                    names.size(),
                    () -> i -> Estimates.of(Fitter.fit(requireNonNull(models.get(names.get(i))), unchanged)),
                    estimates -> {
                        fits.put(names.get(fits.size()), estimates);
                        task.advance(1);
                    });
        }
        return fits;
    }

    /** Returns the intervals of the last case. */
    private Map<String, double[]> sample(Map<String, Estimates> fits, ResultFolder folder) {
        SampleTables tables = new SampleTables(folder);
        FindingTable findings = uncertainty == Uncertainty.MCMC ? new FindingTable(folder) : null;
        Map<String, double[]> intervals = Map.of();
        try (Progress.Task task = progress().start("Drawing", (long) draws() * fits.size())) {
            for (Map.Entry<String, Estimates> entry : fits.entrySet()) {
                String name = entry.getKey();
                Fit fit = entry.getValue().fit();
                if (!fit.trusted()) {
                    manifest().remark(name + ": no draws were made around a fit that is not to be trusted.");
                    continue;
                }
                Sample sample = Sample.of(
                        fit, uncertainty, new McmcSettings(chains, warmup, thin), draws(), seed, threads, task);
                intervals = tables.add(name, entry.getValue(), sample);
                manifest()
                        .failing(
                                sample.failed(),
                                draws(),
                                name + ": " + sample.failed() + " of " + draws()
                                        + " draws couldn't be fitted, and are left out.");
                PosteriorSample posterior = sample.posterior();
                if (posterior != null && findings != null) {
                    findings.add(name, posterior.findings());
                    posterior.failure().ifPresent(failure -> manifest().failure(name + ": " + failure + "."));
                    posterior.remark().ifPresent(remark -> manifest().remark(name + ": " + remark + "."));
                    if (!posterior.tooShort()) {
                        manifest()
                                .remark(name + ": " + Math.round(posterior.effectiveSize())
                                        + " effective draws for the mean of current biomass, out of " + draws() + ".");
                    }
                }
            }
        }
        manifest().mark("drawing");
        return intervals;
    }
}
