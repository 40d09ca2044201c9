package snoek.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import snoek.input.Inputs;
import snoek.input.Location;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.report.TextTable;
import snoek.work.Progress;

/** What every command has: its streams, its inputs, and the flags' checks. */
@Command(sortOptions = false, usageHelpAutoWidth = false, usageHelpWidth = 100)
abstract class SnoekCommand implements Callable<Integer> {
    final Inputs inputs = new Inputs();
    final Problems problems = inputs.problems();

    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 100,
            description = "Shows this help.")
    boolean help;

    /** Runs the command itself, with whatever must come before and after all of it. */
    int around(IntSupplier command) throws IOException {
        return command.getAsInt();
    }

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }

    String name() {
        return requireNonNull(spec).name();
    }

    List<String> arguments() {
        return requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
    }

    Progress progress() {
        return new ConsoleProgress(err());
    }

    void checkRange(String flag, double value, double low, double high) {
        if (!(value >= low && value <= high)) {
            problems.error(
                    new Location(flag, 0),
                    "must be from " + Text.number(low) + " to " + Text.number(high) + ", but is " + Text.number(value));
        }
    }

    /** Ends the reading: prints the warnings, and stops the command if there is any mistake. */
    void endReading() {
        problems.warnings().forEach(warning -> err().println("warning: " + TextTable.printable(warning)));
        problems.throwIfAny();
    }
}
