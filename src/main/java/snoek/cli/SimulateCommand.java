package snoek.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import snoek.assessment.Fit;
import snoek.assessment.Model;
import snoek.assessment.diagnosis.SimulatedData;
import snoek.assessment.spec.ModelSpec;
import snoek.input.Json;
import snoek.input.Location;
import snoek.input.Node;
import snoek.input.Text;
import snoek.report.ModelFolder;
import snoek.report.ResultFolder;

/** {@code snoek simulate}. */
@Command(description = "Fits a model, and writes a model folder whose data are simulated around that fit.")
final class SimulateCommand extends ModelCommand {
    @Option(names = "--no-noise", order = 5, description = "Writes the fitted values themselves.")
    boolean noNoise;

    @Override
    public Integer call() throws IOException {
        Optional<ModelSpec> read = readModel();
        read.ifPresent(model -> checkNothingIsLost(new ModelFolder(model).files()));
        endReading();
        ModelSpec model = read.orElseThrow();
        try (ResultFolder folder = new ResultFolder(outPath(file))) {
            Fit fit = fit(model);
            manifest().about("provenance", "simulated");
            manifest().remark("The data are SIMULATED. truth.csv holds the values that they were drawn around.");
            if (fit.nll() < Model.INFEASIBLE) {
                ModelSpec simulated =
                        noNoise ? SimulatedData.expectedBy(fit.model()) : SimulatedData.around(fit.model(), seed);
                new ModelFolder(model).write(simulated, fit, folder);
            } else {
                manifest().failure("There is no fit to simulate around, so no model is written.");
            }
            return publish(folder);
        }
    }

    /** The files have ordinary names, which real data may have too. Only an earlier simulation's are replaced. */
    private void checkNothingIsLost(List<String> names) {
        Path folder = outPath(file);
        try {
            List<String> replaceable = earlierSimulation(folder);
            for (String name : names) {
                Path target = folder.resolve(name);
                if (Files.exists(target) && (!replaceable.contains(name) || isInput(target))) {
                    problems.error(new Location("--out", 0), target + " would be overwritten; name another folder");
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> earlierSimulation(Path folder) throws IOException {
        Path manifest = folder.resolve(ResultFolder.MANIFEST);
        if (!Files.isRegularFile(manifest)) {
            return List.of();
        }
        Node content = Json.parse(Text.decode(Files.readAllBytes(manifest)), manifest.toString());
        return content.get("kind").text("").equals("simulate")
                ? content.get("files").items().stream()
                        .map(name -> name.text(""))
                        .toList()
                : List.of();
    }

    private boolean isInput(Path target) throws IOException {
        for (String input : inputs.files().keySet()) {
            if (Files.isSameFile(Path.of(input), target)) {
                return true;
            }
        }
        return false;
    }
}
