package snoek.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import snoek.input.Text;
import snoek.work.Progress;

/** A bar with the time left on a terminal; elsewhere, a plain line now and then for the log. */
final class ConsoleProgress implements Progress {
    private static final int WIDTH = 78;
    private static final long QUIET_SECONDS = 30;

    private final PrintWriter err;

    ConsoleProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public Task start(String name, long steps) {
        // The launcher says whether standard error is a terminal, which Java 17 can't ask.
        return Boolean.getBoolean("snoek.terminal") ? new Bar(name, steps, err) : new Log(name, steps, err);
    }

    private static final class Bar implements Task {
        private final ProgressBar bar;
        private final PrintWriter err;

        Bar(String name, long steps, PrintWriter err) {
            this.err = err;
            this.bar = new ProgressBarBuilder()
                    .setTaskName(name)
                    .setInitialMax(steps)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            text -> err.append('\r').append(text).flush(), WIDTH))
                    .build();
        }

        @Override
        public void advance(long done) {
            bar.stepBy(done);
        }

        @Override
        public void close() {
            bar.close();
            err.append('\r').append(" ".repeat(WIDTH)).append('\r').flush();
        }
    }

    private static final class Log implements Task {
        private final String name;
        private final long steps;
        private final PrintWriter err;
        private final long started = System.nanoTime();
        private long lastSaid = started;
        private long done;

        Log(String name, long steps, PrintWriter err) {
            this.name = name;
            this.steps = steps;
            this.err = err;
        }

        @Override
        public synchronized void advance(long more) {
            done += more;
            long now = System.nanoTime();
            if (done > 0 && now - lastSaid > TimeUnit.SECONDS.toNanos(QUIET_SECONDS)) {
                lastSaid = now;
                err.println(name + ": " + done + " of " + steps + ", about "
                        + Math.round((now - started) / 1e9 * (steps - done) / done) + " s left");
            }
        }

        @Override
        public synchronized void close() {
            double seconds = (System.nanoTime() - started) / 1e9;
            if (seconds >= 1) {
                err.println(name + ": " + done + " of " + steps + " in " + Text.rounded(seconds, 3) + " s");
            }
        }
    }
}
