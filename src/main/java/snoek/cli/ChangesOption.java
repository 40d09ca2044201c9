package snoek.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import snoek.input.Change;
import snoek.input.Problems;

/** {@code --set}, which every command that reads a file takes. */
final class ChangesOption {
    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            order = 80,
            description =
                    "Changes the file for this command: a dotted path and a YAML value, null to remove. Repeatable.")
    List<String> flags = new ArrayList<>();

    List<Change> changes(Problems problems) {
        return Change.parse(flags, problems);
    }
}
