package snoek.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import snoek.input.Text;
import snoek.report.TextTable;

/** Times the JMH benchmarks and the peers by turns, so that a change in the machine's load meets both. */
final class AgainstPeers {
    private static final double SAME_NLL = 1e-3;
    private static final int ROUNDS = 5;
    private static final int C_RUNS = 3;

    private final Path scratch;
    private final String programInC;

    /** One piece of work's times in each round, in nanoseconds. */
    private static final class Timings {
        private final String work;
        private final double unit;
        private final List<Double> ours = new ArrayList<>();
        private final List<Double> theirs = new ArrayList<>();

        Timings(String work, double unit) {
            this.work = work;
            this.unit = unit;
        }

        void add(double peer, double snoek) {
            theirs.add(peer);
            ours.add(snoek);
        }

        void addTo(TextTable table) {
            double[] ratios = new double[ours.size()];
            Arrays.setAll(ratios, round -> theirs.get(round) / ours.get(round));
            Arrays.sort(ratios);
            table.row(
                    work,
                    median(ours),
                    median(theirs),
                    Text.rounded(Processes.median(ratios), 3),
                    Text.rounded(ratios[0], 3),
                    Text.rounded(ratios[ratios.length - 1], 3));
        }

        private String median(List<Double> nanoseconds) {
            return Text.rounded(
                    Processes.median(nanoseconds.stream()
                            .mapToDouble(time -> time / unit)
                            .toArray()),
                    3);
        }
    }

    AgainstPeers(Path scratch) {
        this.scratch = scratch;
        this.programInC = scratch.resolve("projection").toString();
    }

    String table() throws IOException, InterruptedException, RunnerException {
        Processes.run("cc", "-O3", "-march=native", "-o", programInC, "benchmarks/peers/c/projection.c", "-lm");
        Timings gradient = new Timings("gradient, µs, against TMB", 1e3);
        Timings coldFit = new Timings("cold fit, ms, against TMB", 1e6);
        Timings refit = new Timings("bootstrap refit, ms, against TMB", 1e6);
        Timings year = new Timings("projected year, ns, against C", 1);
        Timings singly = new Timings("the same, one replicate at a time", 1);
        double ourNll = new Hake().coldFit();
        double theirNll = Double.NaN;
        for (int round = 0; round < ROUNDS; round++) {
            Processes.Result tmb = Processes.run("Rscript", "benchmarks/peers/tmb/hake.R", "speed");
            theirNll = tmb.number("cold_fit_nll,(\\S+)");
            if (!(Math.abs(ourNll - theirNll) < SAME_NLL)) {
                throw new IllegalStateException(
                        "the fits aren't the same work: nll " + ourNll + " against TMB's " + theirNll);
            }
            gradient.add(1e6 * tmb.number("gradient_ms,(\\S+)"), jmh("gradient"));
            coldFit.add(1e6 * tmb.number("cold_fit_ms,(\\S+)"), jmh("coldFit"));
            refit.add(1e6 * tmb.number("refit_ms,(\\S+)"), jmh("bootstrapRefit"));
            year.add(projectedYearInC(), jmh("projectedYear"));
            singly.add(projectedYearInC(), jmh("projectedYearSingly"));
        }
        TextTable table = new TextTable("Work", "snoek", "Peer", "Ratio", "Least", "Most");
        for (Timings timings : List.of(gradient, coldFit, refit, year, singly)) {
            timings.addTo(table);
        }
        return table + "Medians of " + ROUNDS + " rounds. The cold fits reach an nll of " + Text.rounded(ourNll, 8)
                + " and, in TMB, " + Text.rounded(theirNll, 8) + ".\n";
    }

    private double jmh(String benchmark) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(HakeBenchmark.class.getName() + "." + benchmark + "$")
                        .shouldFailOnError(true)
                        .output(scratch.resolve("jmh.txt").toString())
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }

    private double projectedYearInC() throws IOException, InterruptedException {
        double[] nanoseconds = new double[C_RUNS];
        for (int i = 0; i < C_RUNS; i++) {
            nanoseconds[i] = Processes.run(programInC, "0.8", "1000000").number("(\\S+) ns per stock-year");
        }
        return Processes.median(nanoseconds);
    }
}
