package snoek.rules.kinds;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snoek.input.InputException;
import snoek.input.Json;
import snoek.input.Node;
import snoek.input.Text;
import snoek.rules.Assessment;
import snoek.rules.Assessment.Reference;
import snoek.rules.Assessment.Yearly;
import snoek.rules.HarvestRule;
import snoek.rules.Series;
import snoek.rules.Situation;

/** A program that stays running, and answers one JSON line for each that it is sent. It never meets a shell. */
public final class ExternalRule implements RuleSource, HarvestRule {
    /** A program that dies this often in a row is not started again in the same unit of work. */
    private static final int MOST_DEATHS = 3;

    private static final int LONGEST_ANSWER = 1 << 20;

    private record Running(Process process, Writer input, BufferedReader output) {}

    private final List<String> command;
    private final Path folder;
    private final double timeoutSeconds;
    private final Map<String, Double> parameters;
    private @Nullable Running running;
    private int deaths;
    private String lastDeath = "";

    /** The program runs in {@code folder}, so that it finds the files beside its rule. */
    public ExternalRule(List<String> command, Path folder, double timeoutSeconds, Map<String, Double> parameters) {
        this.command = command;
        this.folder = folder;
        this.timeoutSeconds = timeoutSeconds;
        this.parameters = parameters;
    }

    @Override
    public HarvestRule next() {
        return this;
    }

    @Override
    public void startUnit() {
        deaths = 0;
    }

    @Override
    public double tac(Situation situation) {
        if (deaths >= MOST_DEATHS) {
            throw new RuleFailure(lastDeath);
        }
        String answer = exchange(Json.line(question(situation)));
        Node parsed;
        try {
            parsed = Json.parse(answer, command.get(0));
        } catch (InputException notJson) {
            throw died("it printed " + Text.quoted(answer)
                    + ", which is not JSON; only answers may go to its standard output");
        }
        if (!parsed.isMap()) {
            throw died("it printed " + Text.quoted(answer) + " instead of {\"tac\": number}");
        }
        deaths = 0;
        // R's jsonlite writes a single number as a list of one, unless told not to.
        Node tac = parsed.get("tac").items().size() == 1 ? parsed.find("tac.0") : parsed.get("tac");
        if (!tac.isNumber()) {
            throw new RuleFailure("it answered " + Text.quoted(answer) + " instead of {\"tac\": number}");
        }
        return tac.number(Double.NaN);
    }

    private Map<String, Object> question(Situation situation) {
        Map<String, Object> observations = new LinkedHashMap<>();
        situation.seriesNames().forEach(name -> observations.put(name, columns(situation.observations(name))));
        Map<String, Object> estimates = new LinkedHashMap<>();
        if (situation.assessed()) {
            Assessment assessment = situation.assessment();
            Stream.of(Yearly.values())
                    .forEach(
                            one -> estimates.put(one.name().toLowerCase(Locale.ROOT), columns(assessment.series(one))));
            Stream.of(Reference.values())
                    .forEach(one -> estimates.put(one.name().toLowerCase(Locale.ROOT), assessment.value(one)));
        }
        Map<String, Object> question = new LinkedHashMap<>();
        question.put("year", situation.year());
        question.put("last_tac", situation.lastTac());
        question.put("parameters", parameters);
        question.put("catches", columns(situation.catches()));
        question.put("tacs", columns(situation.tacs()));
        question.put("observations", observations);
        question.put("estimates", estimates);
        return question;
    }

    private static Map<String, Object> columns(Series series) {
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put(
                "year", IntStream.range(0, series.size()).mapToObj(series::year).toList());
        columns.put(
                "value",
                IntStream.range(0, series.size()).mapToObj(series::value).toList());
        return columns;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The watchdog's only effect is to end the program.
    private String exchange(String question) {
        CompletableFuture<Boolean> inTime = new CompletableFuture<>();
        try {
            Running program = running == null ? start() : running;
            // Ending the program is the only way to free a thread that waits on its pipes.
            inTime.completeOnTimeout(false, (long) (1000 * timeoutSeconds), TimeUnit.MILLISECONDS)
                    .thenAccept(answered -> {
                        if (!answered) {
                            kill(program.process());
                        }
                    });
            program.input().append(question).append('\n').flush();
            return readAnswer(program.output());
        } catch (IOException e) {
            throw died(
                    inTime.isDone()
                            ? "it gave no answer within " + Text.number(timeoutSeconds) + " s"
                            : String.valueOf(e.getMessage()));
        } finally {
            inTime.complete(true);
        }
    }

    private static String readAnswer(BufferedReader output) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = output.read(); c != '\n' || line.toString().isBlank(); c = output.read()) {
            if (c < 0 || line.length() > LONGEST_ANSWER) {
                throw new IOException(c < 0 ? "it ended without an answer" : "its answer has no end of line");
            }
            line.append((char) c);
        }
        return line.toString().strip();
    }

    private Running start() throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        running = new Running(
                process, process.outputWriter(StandardCharsets.UTF_8), process.inputReader(StandardCharsets.UTF_8));
        return running;
    }

    private RuleFailure died(String why) {
        if (running != null) {
            kill(running.process());
            running = null;
        }
        deaths++;
        lastDeath = command.get(0) + ": " + why;
        return new RuleFailure(lastDeath);
    }

    private static void kill(Process process) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    /** Closes the program's input, which tells it to end, and ends it if it doesn't. */
    @Override
    public void close() {
        if (running == null) {
            return;
        }
        Process process = running.process();
        try {
            running.input().close();
            process.waitFor(2, TimeUnit.SECONDS);
        } catch (IOException alreadyGone) {
            lastDeath = String.valueOf(alreadyGone.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            kill(process);
            running = null;
        }
    }
}
