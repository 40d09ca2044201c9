package snoek.report.page;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import snoek.input.Node;
import snoek.report.CsvWriter;
import snoek.simulation.Layout;
import snoek.simulation.Statistic;

/** Gathers the rows of single models into each statistic's mean by grid level, and its worst model. */
final class Assumptions {
    /** Of a factor with more levels, so many are taken at even steps. */
    static final int MOST_LEVELS = 12;

    private static final class Gathered {
        final double[] weights;
        final double[] sums;
        final double[] squaredErrors;
        Measure worst;
        String worstModel = "";
        double worstWeight;

        Gathered(int levels, Measure first) {
            weights = new double[levels];
            sums = new double[levels];
            squaredErrors = new double[levels];
            worst = first;
        }
    }

    /** Each as a model's label has it: {@code steepness=0.5}. */
    private final List<String> levels = new ArrayList<>();

    private final Map<String, List<Integer>> levelsOfModels = new HashMap<>();
    /** By trial, rule, stock, period and statistic. */
    private final Map<List<String>, Gathered> gathered = new LinkedHashMap<>();

    Assumptions(Results results) {
        for (Map.Entry<String, Node> factor : results.about("factors").entries().entrySet()) {
            for (String level : Words.spread(Results.texts(factor.getValue()), MOST_LEVELS)) {
                levels.add(factor.getKey() + "=" + level);
            }
        }
    }

    void add(Rows row) {
        Measure measure = Measure.in(row);
        List<String> key = List.of(
                row.text("trial"), row.text("rule"), row.text("stock"), row.text("period"), row.text("statistic"));
        Gathered into = gathered.computeIfAbsent(key, unused -> new Gathered(levels.size(), measure));
        String model = row.text("model");
        double weight = row.number("weight");
        if (into.worstModel.isEmpty() || Double.isNaN(measure.value()) || into.worst.gainOver(measure) > 0) {
            into.worst = measure;
            into.worstModel = model;
            into.worstWeight = weight;
        }
        // The worst year differs between models, so the mean of their risks is not the risk of a level.
        if (weight > 0 && measure.statistic() != Statistic.P_BELOW_LIMIT_WORST_YEAR) {
            for (int level : levelsOfModels.computeIfAbsent(model, this::levelsOf)) {
                into.weights[level] += weight;
                into.sums[level] += weight * measure.value();
                into.squaredErrors[level] += weight * weight * measure.se() * measure.se();
            }
        }
    }

    private List<Integer> levelsOf(String model) {
        return Arrays.stream(model.split(" ", -1))
                .map(levels::indexOf)
                .filter(index -> index >= 0)
                .toList();
    }

    /** The models that are worst for some rule on a statistic, over all years of the reference trial. */
    Set<String> worstModels(Statistic statistic) {
        Set<String> models = new LinkedHashSet<>();
        gathered.forEach((key, one) -> {
            if (one.worst.statistic() == statistic
                    && key.get(0).equals(RiskFigures.REFERENCE)
                    && key.get(3).equals(Layout.ALL)) {
                models.add(one.worstModel);
            }
        });
        return models;
    }

    /** A rule's figure in its worst model, over all years of the reference trial. There is none without a grid. */
    Optional<Measure> worst(String rule, String stock, Statistic statistic) {
        return Optional.ofNullable(
                        gathered.get(List.of(RiskFigures.REFERENCE, rule, stock, Layout.ALL, statistic.word())))
                .map(one -> one.worst);
    }

    List<Attachment> tables() {
        if (gathered.isEmpty()) {
            return List.of();
        }
        List<String> keys = List.of("trial", "rule", "stock", "period", "statistic");
        StringWriter byLevel = new StringWriter();
        StringWriter worst = new StringWriter();
        write(byLevel, keys, "factor_name", "level", "value", "se", "weight");
        write(worst, keys, "model", "value", "se", "weight");
        gathered.forEach((key, one) -> {
            write(worst, key, one.worstModel, one.worst.value(), one.worst.se(), one.worstWeight);
            for (int i = 0; i < levels.size(); i++) {
                String[] names = levels.get(i).split("=", 2);
                double weight = one.weights[i];
                if (weight > 0) {
                    double se = Math.sqrt(one.squaredErrors[i]) / weight;
                    write(byLevel, key, names[0], names[1], one.sums[i] / weight, se, weight);
                }
            }
        });
        return List.of(
                Attachment.derived("risk-by-factor.csv", byLevel.toString()),
                Attachment.derived("worst-models.csv", worst.toString()));
    }

    private static void write(StringWriter table, List<String> key, Object... more) {
        List<Object> cells = new ArrayList<>(key);
        cells.addAll(List.of(more));
        new CsvWriter(table).row(cells.toArray());
    }
}
