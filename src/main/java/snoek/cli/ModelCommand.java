package snoek.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import snoek.assessment.Fit;
import snoek.assessment.Fitter;
import snoek.assessment.format.ModelReader;
import snoek.assessment.spec.ModelSpec;
import snoek.work.Stage;

/** A command that fits one model, and then works with random numbers around that fit. */
abstract class ModelCommand extends WritingCommand {
    @Parameters(paramLabel = "MODEL", description = "The model file.")
    Path file = Path.of("");

    @Mixin
    ChangesOption set = new ChangesOption();

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 10,
            description = "Fixes the random numbers (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    /** Empty where the model has a mistake. */
    Optional<ModelSpec> readModel() {
        manifest().seed(seed);
        return Stage.READING.time(
                file.toString(), () -> ModelReader.read(inputs.document(file), set.changes(problems), inputs));
    }

    /** Fits the model as {@code snoek fit} does, and tells the manifest of it. */
    Fit fit(ModelSpec model) {
        Fit fit = Fitter.fit(model);
        manifest().mark("fitting");
        manifest().describe(model);
        manifest().resolved(CasesOption.BASE, model.source());
        note(CasesOption.BASE, fit);
        return fit;
    }
}
