package snoek.cli;

import picocli.CommandLine.Option;

/** {@code --allow-external}. */
final class ExternalOption {
    @Option(
            names = "--allow-external",
            order = 70,
            description =
                    "Lets rules of type external run the programs that they name. Scenarios get passed around, so they can't otherwise.")
    boolean allowed;
}
