package snoek.report;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedMethod;
import jdk.jfr.consumer.RecordingFile;
import snoek.input.Text;

/** What a Flight Recorder recording says of the stages, the hottest methods, allocation and the threads. */
public final class ProfileSummary {
    private static final String STAGE_PREFIX = "snoek.";
    private static final int MOST_METHODS = 10;
    private static final int MOST_CLASSES = 5;

    private final Map<String, Long> stageCounts = new HashMap<>();
    private final Map<String, Long> stageNanos = new HashMap<>();
    private final Map<String, Long> samples = new HashMap<>();
    private final Map<String, Long> allocated = new HashMap<>();
    private final Map<Long, ThreadTime> threads = new TreeMap<>();
    private Instant first = Instant.MAX;
    private Instant last = Instant.MIN;
    private int collections;
    private Duration paused = Duration.ZERO;

    /** The stretches in which one thread was in a stage. */
    private static final class ThreadTime {
        final String name;
        final List<Instant[]> spans = new ArrayList<>();

        ThreadTime(String name) {
            this.name = name;
        }

        /** Stages lie inside one another, as a refit does in a block, and count once. */
        double seconds() {
            spans.sort(Comparator.comparing(span -> span[0]));
            Instant reached = Instant.MIN;
            long nanos = 0;
            for (Instant[] span : spans) {
                if (span[1].isAfter(reached)) {
                    nanos += Duration.between(span[0].isAfter(reached) ? span[0] : reached, span[1])
                            .toNanos();
                    reached = span[1];
                }
            }
            return nanos / 1e9;
        }
    }

    private ProfileSummary() {}

    public static String of(Path recording) throws IOException {
        ProfileSummary summary = new ProfileSummary();
        try (RecordingFile file = new RecordingFile(recording)) {
            while (file.hasMoreEvents()) {
                summary.add(file.readEvent());
            }
        }
        return String.join("\n", summary.stages(), summary.methods(), summary.allocation(), summary.busyness());
    }

    private void add(RecordedEvent event) {
        String type = event.getEventType().getName();
        if (type.startsWith(STAGE_PREFIX)) {
            addStage(event);
        } else if (type.equals("jdk.ExecutionSample") && event.getStackTrace() != null) {
            RecordedMethod top = event.getStackTrace().getFrames().get(0).getMethod();
            // A hidden class has a number after its name.
            samples.merge(top.getType().getName().replaceFirst("[+/]0x.*", "") + "." + top.getName(), 1L, Long::sum);
        } else if (type.equals("jdk.ObjectAllocationSample")) {
            allocated.merge(className(event.getClass("objectClass").getName()), event.getLong("weight"), Long::sum);
        } else if (type.equals("jdk.GarbageCollection")) {
            collections++;
            paused = paused.plus(event.getDuration("sumOfPauses"));
        }
    }

    private static String className(String name) {
        if (!name.startsWith("[")) {
            return name;
        }
        String element = name.substring(1);
        return Map.of("D", "double", "I", "int", "J", "long", "B", "byte", "C", "char", "Z", "boolean")
                        .getOrDefault(element, className(element.replaceAll("^L|;$", "")))
                + "[]";
    }

    private void addStage(RecordedEvent event) {
        String stage = event.getEventType().getLabel();
        stageCounts.merge(stage, 1L, Long::sum);
        stageNanos.merge(stage, event.getDuration().toNanos(), Long::sum);
        threads.computeIfAbsent(
                        event.getThread().getJavaThreadId(),
                        id -> new ThreadTime(event.getThread().getJavaName()))
                .spans
                .add(new Instant[] {event.getStartTime(), event.getEndTime()});
        first = event.getStartTime().isBefore(first) ? event.getStartTime() : first;
        last = event.getEndTime().isAfter(last) ? event.getEndTime() : last;
    }

    private static List<Map.Entry<String, Long>> largest(Map<String, Long> amounts, int most) {
        return amounts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(most)
                .toList();
    }

    private static long total(Map<String, Long> amounts) {
        return amounts.values().stream().mapToLong(Long::longValue).sum();
    }

    private static String percent(double part, double whole) {
        return Math.round(100 * part / whole) + "%";
    }

    private String stages() {
        TextTable table = new TextTable("Stage", "Times", "Seconds", "ms each");
        for (Map.Entry<String, Long> stage : largest(stageNanos, stageNanos.size())) {
            long count = stageCounts.getOrDefault(stage.getKey(), 0L);
            table.row(
                    stage.getKey(),
                    Long.toString(count),
                    Text.rounded(stage.getValue() / 1e9, 3),
                    Text.rounded(stage.getValue() / 1e6 / (double) count, 3));
        }
        return "Time by stage, summed over threads. A block's time includes its refits.\n" + table;
    }

    private String methods() {
        TextTable table = new TextTable("Hottest methods", "Of " + total(samples) + " samples");
        largest(samples, MOST_METHODS)
                .forEach(method ->
                        table.row(method.getKey(), percent((double) method.getValue(), (double) total(samples))));
        return table.toString();
    }

    private String allocation() {
        TextTable table = new TextTable("Most allocated", "MB, from samples");
        largest(allocated, MOST_CLASSES)
                .forEach(type -> table.row(type.getKey(), Text.rounded(type.getValue() / 1e6, 2)));
        return "About " + Text.rounded(total(allocated) / 1e6, 2) + " MB were allocated. " + collections
                + " collections paused the work for " + paused.toMillis() + " ms.\n" + table;
    }

    private String busyness() {
        double seconds = threads.isEmpty() ? 0 : Duration.between(first, last).toNanos() / 1e9;
        Map<String, Double> byName = new TreeMap<>();
        threads.values().forEach(thread -> byName.merge(thread.name, thread.seconds(), Double::sum));
        TextTable table = new TextTable("Thread", "Busy, of " + Text.rounded(seconds, 3) + " s");
        byName.forEach((name, busy) -> table.row(name, percent(busy, seconds)));
        return table.toString();
    }
}
