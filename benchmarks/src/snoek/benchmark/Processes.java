package snoek.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Runs another program to its end. */
final class Processes {
    /** What it printed, on both streams, and how long it took by the clock. */
    record Result(String output, double seconds) {
        /** The number in the first group of a pattern. */
        double number(String pattern) {
            Matcher found = Pattern.compile(pattern).matcher(output);
            if (!found.find()) {
                throw new IllegalStateException("nothing like " + pattern + " in:\n" + output);
            }
            return Double.parseDouble(found.group(1));
        }
    }

    private Processes() {}

    static Result run(Map<String, String> environment, List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(
                    String.join(" ", command) + " ended with status " + process.exitValue() + ":\n" + output);
        }
        return new Result(output, (System.nanoTime() - start) / 1e9);
    }

    static Result run(String... command) throws IOException, InterruptedException {
        return run(Map.of(), List.of(command));
    }

    static double median(double[] values) {
        return DoubleStream.of(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElseThrow();
    }
}
