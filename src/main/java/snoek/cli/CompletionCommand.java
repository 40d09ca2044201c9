package snoek.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code snoek completion}. */
@Command(description = "Prints a script that completes commands and flags in bash and zsh: source <(snoek completion)")
final class CompletionCommand extends SnoekCommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("snoek", Main.commandLine("")));
        return Status.DONE;
    }
}
