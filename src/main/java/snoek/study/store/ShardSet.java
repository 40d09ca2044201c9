package snoek.study.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snoek.input.InputException;
import snoek.input.Location;
import snoek.input.Problems;
import snoek.study.Conditioned;
import snoek.study.Engine;
import snoek.study.Study;
import snoek.study.Unit;
import snoek.study.UnitResult;

/** The shards of one run, as an engine that has every result already. */
public final class ShardSet implements Engine {
    private static final int MOST_NAMED = 20;

    /** What shards of one run have in common. */
    private record Run(String key, int shards) {}

    private record Member(Journal journal, Shard shard) {}

    private final Problems problems;
    private final List<Journal> opened = new ArrayList<>();
    private final Map<Run, List<Member>> runs = new LinkedHashMap<>();
    private final Map<Integer, Journal> byIndex = new LinkedHashMap<>();
    private final Map<Unit, Journal> holders = new HashMap<>();
    private int count;

    /** Whatever is wrong with a shard goes among the problems, under the shard's name. */
    public ShardSet(Problems problems) {
        this.problems = problems;
    }

    /** Adds a shard's file, the shards in a folder, or else those in the folders that it holds. */
    public void add(Path place) throws IOException {
        List<Path> files = Files.isRegularFile(place) ? List.of(place) : List.of();
        for (int depth = 1; depth <= 2 && files.isEmpty() && Files.isDirectory(place); depth++) {
            try (Stream<Path> found = Files.walk(place.resolve("."), depth)) {
                files = found.filter(ShardSet::isShard)
                        .map(Path::normalize)
                        .sorted()
                        .toList();
            }
        }
        if (files.isEmpty()) {
            refuse(
                    place,
                    Files.exists(place) ? "holds no shard; run --shard I/N writes one" : "there is no such folder");
        }
        for (Path file : files) {
            open(file);
        }
    }

    private static boolean isShard(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith("shard-") && name.endsWith(Journal.EXTENSION) && Files.isRegularFile(file);
    }

    private void open(Path file) throws IOException {
        Journal journal = new Journal(new RecordFile(file, false));
        opened.add(journal);
        int format = journal.records.format();
        Label label = journal.label().filter(found -> found.shard().exists()).orElse(null);
        if (format != 0 && format != RecordFile.FORMAT) {
            refuse(
                    file,
                    "is in format " + format + ", and this snoek reads " + RecordFile.FORMAT
                            + "; merge it with the snoek that wrote it");
        } else if (label == null) {
            refuse(file, "is damaged, or is no shard; run that shard again");
        } else if (!label.program().equals(Program.fingerprint())) {
            refuse(
                    file,
                    "shard " + label.shard() + " is foreign: another build of snoek (version " + label.version()
                            + ") wrote it; run every shard, and the merge, with the same one");
        } else {
            runs.computeIfAbsent(new Run(label.key(), label.shard().count()), run -> new ArrayList<>())
                    .add(new Member(journal, label.shard()));
        }
    }

    /** The input of the run that most of the shards belong to. The others are refused as foreign. */
    public Job job() {
        if (runs.isEmpty()) {
            problems.throwIfAny();
            throw new InputException("there is no shard to merge");
        }
        Run chosen = Collections.max(
                        runs.entrySet(),
                        (a, b) -> a.getValue().size() - b.getValue().size())
                .getKey();
        Journal first = requireNonNull(runs.get(chosen)).get(0).journal();
        count = chosen.shards();
        runs.forEach((run, members) -> members.forEach(member -> {
            Path file = member.journal().path();
            if (!run.equals(chosen)) {
                refuse(
                        file,
                        "shard " + member.shard() + " is foreign: "
                                + (run.key().equals(chosen.key())
                                        ? first.path() + " is one of " + count
                                        : "its files, --set flags or Java rules differ from those of " + first.path()));
                return;
            }
            Optional.ofNullable(byIndex.putIfAbsent(member.shard().index(), member.journal()))
                    .ifPresent(other -> refuse(
                            file, "shard " + member.shard() + " is repeated: " + other.path() + " was given already"));
        }));
        return first.label().orElseThrow().job();
    }

    /** Checks that every piece of the study, which is that of {@link #job()}, is there. */
    public void check(Study study) throws IOException {
        List<Unit> all = Shard.byModel(study);
        for (Map.Entry<Integer, Journal> entry : byIndex.entrySet()) {
            Shard shard = new Shard(entry.getKey(), count);
            Journal journal = entry.getValue();
            List<Unit> units = shard.of(all);
            List<Unit> pieces = Stream.concat(Shard.models(units).stream().map(Journal::fitOf), units.stream())
                    .toList();
            String again = "; run --shard " + shard + " again, and it goes on from what is whole";
            if (journal.records.damagedBytes() > 0) {
                refuse(journal.path(), "shard " + shard + " is damaged or cut off" + again);
            } else if (!pieces.stream().allMatch(journal::has)) {
                refuse(
                        journal.path(),
                        "shard " + shard + " is unfinished, with "
                                + units.stream().filter(journal::has).count() + " of its " + units.size() + " units"
                                + again);
            }
            pieces.forEach(piece -> holders.putIfAbsent(piece, journal));
        }
        List<Shard> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !byIndex.containsKey(index))
                .mapToObj(index -> new Shard(index, count))
                .toList();
        if (!missing.isEmpty()) {
            problems.error(
                    new Location("merge", 0),
                    "missing: "
                            + missing.stream()
                                    .limit(MOST_NAMED)
                                    .map(shard -> "shard " + shard)
                                    .collect(Collectors.joining(", "))
                            + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : ""));
        }
    }

    private void refuse(Path place, String why) {
        problems.error(new Location(place.toString(), 0), why);
    }

    private Journal holder(Unit piece) {
        return requireNonNull(holders.get(piece));
    }

    @Override
    public void condition(Study study, List<Integer> models, Consumer<Conditioned> results) {
        models.forEach(model -> results.accept(holder(Journal.fitOf(model)).fit(model)));
    }

    @Override
    public void project(Study study, List<Unit> units, IntFunction<Conditioned> fitted, Consumer<UnitResult> results) {
        units.forEach(unit -> results.accept(holder(unit).result(study.scenario(), unit)));
    }

    @Override
    public void close() throws IOException {
        for (Journal journal : opened) {
            journal.close();
        }
    }
}
