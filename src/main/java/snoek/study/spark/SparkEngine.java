package snoek.study.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import snoek.input.Location;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.study.Conditioned;
import snoek.study.Engine;
import snoek.study.Study;
import snoek.study.Unit;
import snoek.study.UnitResult;
import snoek.study.scenario.Scenario;
import snoek.study.store.Job;
import snoek.study.store.Journal;
import snoek.study.store.Program;
import snoek.work.Progress;

/**
 * Runs each fit and each unit as a Spark task. Results go to the journal as they come, and are read back in order, so
 * the driver holds few of them and a slow task keeps no core waiting.
 */
public final class SparkEngine implements Engine {
    private static final Pattern IN_DRIVER = Pattern.compile("local(\\[(\\*|[1-9]\\d*)(, ?\\d+)?])?");
    private static final Pattern ELSEWHERE =
            Pattern.compile("local-cluster\\[\\d+, ?\\d+, ?\\d+]|yarn|(spark|k8s)://\\S+");
    /** Tasks under way or queued, for each core. */
    private static final int AHEAD = 4;
    /** Spark starts tasks faster than jobs, so a large cluster gets a task in each job for every so many cores. */
    private static final int CORES_PER_TASK = 32;

    private static final int POLL_MILLIS = 10;

    private record Batch(List<Errand> errands, Future<List<byte[]>> results) {}

    private final String master;
    private final Shipment shipment;
    private final Journal journal;
    private final Progress progress;
    private @Nullable SparkCalls spark;

    public SparkEngine(String master, Job job, boolean allowExternal, Journal journal, Progress progress) {
        this.master = master;
        this.shipment = new Shipment(job, allowExternal);
        this.journal = journal;
        this.progress = progress;
    }

    /** The master that {@code spark-submit} named, if that is what started this program. */
    public static Optional<String> submittedTo() {
        return Optional.ofNullable(System.getProperty("spark.master")).filter(master -> SparkCalls.present());
    }

    /** Reports whatever would keep a scenario from running there. */
    public static void check(String master, Scenario scenario, Problems problems) {
        Location flag = new Location("--spark", 0);
        if (!SparkCalls.present()) {
            problems.error(
                    flag,
                    "Spark is not on the class path; set SPARK_HOME and use the snoek launcher, or use spark-submit");
        }
        if (IN_DRIVER.matcher(master).matches()) {
            return;
        }
        if (!ELSEWHERE.matcher(master).matches() && submittedTo().isEmpty()) {
            problems.error(
                    flag, Text.quoted(master) + " is no Spark master, such as spark://HOST:7077, yarn or local[4]");
        }
        Program.ruleCode(scenario).stream()
                .filter(Files::isDirectory)
                .forEach(folder -> problems.error(
                        flag, "only jars travel to executors; pack the classes in " + folder + " into one"));
    }

    private SparkCalls started(Scenario scenario) {
        if (spark == null) {
            Map<String, String> defaults = new HashMap<>(Map.of("spark.app.name", "snoek: " + scenario.name()));
            List<Path> jars = new ArrayList<>(Program.ruleCode(scenario));
            if (submittedTo().isEmpty()) {
                jars.add(Program.location());
                defaults.put("spark.ui.enabled", "false");
                System.getProperties().putIfAbsent("log4j2.configurationFile", "snoek/study/spark/log4j2.properties");
            }
            spark = new SparkCalls(master, defaults, IN_DRIVER.matcher(master).matches() ? List.of() : jars, shipment);
        }
        return spark;
    }

    @Override
    public void condition(Study study, List<Integer> models, Consumer<Conditioned> results) {
        try (Progress.Task task = progress.start("Fitting", models.size())) {
            run(
                    started(study.scenario()),
                    models.stream()
                            .map(model -> new Errand(Journal.fitOf(model), null))
                            .toList(),
                    task,
                    piece -> results.accept(journal.fit(piece.model())));
        }
    }

    @Override
    public void project(Study study, List<Unit> units, IntFunction<Conditioned> fitted, Consumer<UnitResult> results) {
        try (Progress.Task task = progress.start(
                "Projecting", units.stream().mapToLong(Unit::replicates).sum())) {
            run(
                    started(study.scenario()),
                    units.stream()
                            .map(unit -> new Errand(unit, fitted.apply(unit.model())))
                            .toList(),
                    task,
                    unit -> results.accept(journal.result(study.scenario(), unit)));
        }
    }

    private void run(SparkCalls cluster, List<Errand> errands, Progress.Task task, Consumer<Unit> inOrder) {
        List<Batch> open = new ArrayList<>();
        int sent = 0;
        int back = 0;
        try {
            for (int handed = 0; handed < errands.size(); ) {
                back += keepFinished(open, task);
                int cores = Math.max(1, cluster.cores());
                while (sent < errands.size() && sent - back < AHEAD * cores) {
                    List<Errand> batch =
                            errands.subList(sent, Math.min(errands.size(), sent + 1 + cores / CORES_PER_TASK));
                    open.add(new Batch(batch, cluster.submit(batch)));
                    sent += batch.size();
                }
                if (journal.has(errands.get(handed).piece())) {
                    inOrder.accept(errands.get(handed++).piece());
                } else {
                    Thread.sleep(POLL_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SparkFailure(e);
        }
    }

    /** Returns how many errands came back. A failure is thrown only once the others' results are kept. */
    private int keepFinished(List<Batch> open, Progress.Task task) throws InterruptedException {
        int count = 0;
        SparkFailure failure = null;
        for (Iterator<Batch> batches = open.iterator(); batches.hasNext(); ) {
            Batch batch = batches.next();
            if (batch.results().isDone()) {
                batches.remove();
                try {
                    Iterator<byte[]> results = batch.results().get().iterator();
                    for (Errand errand : batch.errands()) {
                        journal.put(errand.piece(), results.next());
                        task.advance(
                                errand.fitted() == null ? 1 : errand.piece().replicates());
                        count++;
                    }
                } catch (ExecutionException e) {
                    failure = new SparkFailure(e.getCause() == null ? e : e.getCause());
                }
            }
        }
        if (failure != null) {
            throw failure;
        }
        return count;
    }

    @Override
    public void close() {
        if (spark != null) {
            spark.close();
        }
    }
}
