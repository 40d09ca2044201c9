package snoek.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import snoek.input.InputException;
import snoek.report.Manifest;
import snoek.report.TextTable;
import snoek.study.spark.SparkFailure;

/** The {@code snoek} command. */
@Command(
        name = "snoek",
        description = "Tests harvest control rules on operating models fitted to a stock's data.",
        footerHeading = "%nExit status:%n",
        footer = {
            "  0  done",
            "  1  a fault of the program or the machine",
            "  2  bad input; nothing is written",
            "  3  results are written, but not to be trusted",
            "  4  results are written, and a requirement isn't met or a statistic moved",
            "",
            "Try: snoek init mystock, or snoek COMMAND --help"
        })
public final class Main {
    private static final Map<String, Supplier<SnoekCommand>> COMMANDS = commands();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Main() {}

    private static Map<String, Supplier<SnoekCommand>> commands() {
        Map<String, Supplier<SnoekCommand>> commands = new LinkedHashMap<>();
        commands.put("run", () -> new RunCommand());
        commands.put("tune", () -> new TuneCommand());
        commands.put("advise", () -> new AdviseCommand());
        commands.put("check", () -> new CheckCommand());
        commands.put("fit", () -> new FitCommand());
        commands.put("diagnose", () -> new DiagnoseCommand());
        commands.put("simulate", () -> new SimulateCommand());
        commands.put("cohort", () -> new CohortCommand());
        commands.put("report", () -> new ReportCommand());
        commands.put("init", () -> new InitCommand());
        commands.put("completion", () -> new CompletionCommand());
        commands.put("merge", () -> new MergeCommand());
        commands.put("slurm", () -> new SlurmCommand());
        commands.put("compare", () -> new CompareCommand());
        return commands;
    }

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        System.exit(run(List.of(arguments), out, err));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        CommandLine line = commandLine(arguments.isEmpty() ? "" : arguments.get(0));
        line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setExecutionStrategy(Main::execute);
        line.setParameterExceptionHandler((mistake, ignored) -> refuse(mistake, err));
        line.setExecutionExceptionHandler((fault, ignored, parsed) -> explain(fault, err));
        try {
            if (arguments.isEmpty()) {
                line.usage(err);
                return Status.BAD_INPUT;
            }
            return line.execute(arguments.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            err.println("snoek: out of memory. Give it more with JAVA_OPTS=-Xmx4g, say, or use fewer threads.");
            return Status.FAULT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** With only the named command, if there is one: reading every command's options would slow each start. */
    static CommandLine commandLine(String name) {
        CommandLine line = new CommandLine(new Main());
        line.getCommandSpec().version("snoek " + Manifest.VERSION);
        COMMANDS.forEach((word, command) -> {
            if (word.equals(name) || !COMMANDS.containsKey(name)) {
                line.addSubcommand(word, command.get());
            }
        });
        return line;
    }

    private static int execute(CommandLine.ParseResult parsed) {
        CommandLine.RunLast usual = new CommandLine.RunLast();
        CommandLine.ParseResult named = parsed.subcommand();
        if (named == null
                || named.isUsageHelpRequested()
                || !(named.commandSpec().userObject() instanceof SnoekCommand command)) {
            return usual.execute(parsed);
        }
        try {
            return command.around(() -> usual.execute(parsed));
        } catch (IOException e) {
            throw new CommandLine.ExecutionException(named.commandSpec().commandLine(), e.toString(), e);
        }
    }

    private static int refuse(CommandLine.ParameterException mistake, PrintWriter err) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        err.println(command.qualifiedName() + ": " + mistake.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See " + command.qualifiedName() + " --help");
        return Status.BAD_INPUT;
    }

    private static int explain(Exception fault, PrintWriter err) {
        if (fault instanceof InputException bad) {
            bad.mistakes().forEach(mistake -> err.println(TextTable.printable(mistake)));
            int count = bad.mistakes().size();
            err.println(count + (count == 1 ? " mistake." : " mistakes.") + " Nothing was written.");
            return Status.BAD_INPUT;
        }
        Throwable cause = fault instanceof UncheckedIOException unchecked ? unchecked.getCause() : fault;
        if (cause instanceof IOException) {
            err.println("snoek: can't read or write a file (" + cause.getClass().getSimpleName() + "): "
                    + cause.getMessage());
        } else if (cause instanceof SparkFailure) {
            err.println("snoek: Spark failed: " + cause.getMessage());
        } else {
            err.println("snoek: this is a fault of the program. Please report it, with the lines below.");
            fault.printStackTrace(err);
        }
        return Status.FAULT;
    }
}
