package snoek.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import snoek.input.Text;
import snoek.report.TextTable;

/** Times the JMH benchmarks and the peers in one run, and gives their ratios. */
final class AgainstPeers {
    private static final double SAME_NLL = 1e-3;
    private static final int C_RUNS = 7;

    private AgainstPeers() {}

    static String table(Path scratch) throws IOException, InterruptedException, RunnerException {
        Processes.Result tmb = Processes.run("Rscript", "benchmarks/peers/tmb/hake.R", "speed");
        double theirNll = tmb.number("cold_fit_nll,(\\S+)");
        double ourNll = new Hake().coldFit();
        if (!(Math.abs(ourNll - theirNll) < SAME_NLL)) {
            throw new IllegalStateException(
                    "the fits aren't the same work: nll " + ourNll + " against TMB's " + theirNll);
        }
        double c = projectedYearInC(scratch);
        Map<String, double[]> ours = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(HakeBenchmark.class.getName())
                        .shouldFailOnError(true)
                        .output(scratch.resolve("jmh.txt").toString())
                        .build())
                .run()) {
            var primary = result.getPrimaryResult();
            ours.put(primary.getLabel(), new double[] {primary.getScore(), primary.getScoreError()});
        }
        TextTable table = new TextTable("Work", "snoek", "±", "Peer", "Ratio");
        row(table, "gradient, µs, against TMB", ours.get("gradient"), 1e6 * tmb.number("gradient_ms,(\\S+)"), 1e3);
        row(table, "cold fit, ms, against TMB", ours.get("coldFit"), 1e6 * tmb.number("cold_fit_ms,(\\S+)"), 1e6);
        row(
                table,
                "bootstrap refit, ms, against TMB",
                ours.get("bootstrapRefit"),
                1e6 * tmb.number("refit_ms,(\\S+)"),
                1e6);
        row(table, "projected year, ns, against C", ours.get("projectedYear"), c, 1);
        row(table, "the same, one replicate at a time", ours.get("projectedYearSingly"), c, 1);
        return table + "The cold fits reach an nll of " + Text.rounded(ourNll, 8) + " and, in TMB, "
                + Text.rounded(theirNll, 8) + ".\n";
    }

    private static double projectedYearInC(Path scratch) throws IOException, InterruptedException {
        String program = scratch.resolve("projection").toString();
        Processes.run("cc", "-O3", "-march=native", "-o", program, "benchmarks/peers/c/projection.c", "-lm");
        double[] nanoseconds = new double[C_RUNS];
        for (int i = 0; i < C_RUNS; i++) {
            nanoseconds[i] = Processes.run(program, "0.8", "1000000").number("(\\S+) ns per stock-year");
        }
        return Processes.median(nanoseconds);
    }

    private static void row(TextTable table, String work, double[] ours, double theirs, double unit) {
        table.row(
                work,
                Text.rounded(ours[0] / unit, 3),
                Text.rounded(ours[1] / unit, 1),
                Text.rounded(theirs / unit, 3),
                Text.rounded(theirs / ours[0], 3));
    }
}
