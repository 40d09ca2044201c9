package snoek.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** What {@code benchmarks/run} starts: its arguments are a scratch folder, and then the parts that are wanted. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, InterruptedException, RunnerException {
        Path scratch = Path.of(arguments[0]);
        List<String> parts = arguments.length == 1
                ? List.of("peers", "commands", "scaling")
                : List.of(arguments).subList(1, arguments.length);
        for (String part : parts) {
            System.out.println(
                    switch (part) {
                        case "peers" -> new AgainstPeers(scratch).table();
                        case "commands" -> new WholeCommands(scratch).commands();
                        case "scaling" -> new WholeCommands(scratch).scaling();
                        default -> throw new IllegalArgumentException(part + " is none of peers, commands and scaling");
                    });
        }
    }
}
