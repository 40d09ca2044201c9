package snoek.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import snoek.assessment.format.ModelFormat;
import snoek.input.Change;
import snoek.input.Inputs;
import snoek.input.Limits;
import snoek.input.Node;

/** {@code --cases}. */
final class CasesOption {
    static final String BASE = "base";

    @Option(
            names = "--cases",
            paramLabel = "FILE",
            order = 1,
            description = "A YAML file of cases, each a name and its changes. Every case is done.")
    @Nullable
    Path file;

    /** Each case's changes; without a file, one case that has none. */
    Map<String, List<Change>> read(Inputs inputs) {
        if (file == null) {
            return Map.of(BASE, List.of());
        }
        Node cases = inputs.document(file).checked(ModelFormat.CASES, inputs.problems());
        if (cases.entries().isEmpty() || cases.entries().size() > Limits.MODELS) {
            inputs.problems()
                    .error(
                            cases,
                            "must hold from 1 to " + Limits.MODELS + " cases, each as name: {dotted.path: value}");
            return Map.of(BASE, List.of());
        }
        Map<String, List<Change>> changes = new LinkedHashMap<>();
        cases.entries().forEach((name, node) -> changes.put(name, Change.all(node)));
        return changes;
    }
}
