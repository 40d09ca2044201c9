package snoek.study.store;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import snoek.study.Study;
import snoek.study.Unit;

/** One of so many equal parts of a study, counted from 1. */
public record Shard(int index, int count) {
    public static final int MOST = 100_000;
    public static final Shard WHOLE = new Shard(1, 1);

    /** From {@code I/N}; empty if it is anything else. */
    public static Optional<Shard> parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        return parts.matches()
                ? Optional.of(new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
                        .filter(Shard::exists)
                : Optional.empty();
    }

    boolean exists() {
        return index >= 1 && index <= count && count <= MOST;
    }

    /** Every unit with each model's together, whatever their trial, so that a shard fits as few models as it can. */
    public static List<Unit> byModel(Study study) {
        return study.units().stream()
                .sorted(Comparator.comparingInt(Unit::model))
                .toList();
    }

    /** This shard's stretch of {@link #byModel}. It is empty where shards outnumber units. */
    public List<Unit> of(List<Unit> byModel) {
        long size = byModel.size();
        return byModel.subList((int) (size * (index - 1) / count), (int) (size * index / count));
    }

    public static List<Integer> models(List<Unit> units) {
        return units.stream().map(Unit::model).distinct().toList();
    }

    /** What its file and its usual folder are called. */
    public String name() {
        return "shard-" + index + "-of-" + count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
