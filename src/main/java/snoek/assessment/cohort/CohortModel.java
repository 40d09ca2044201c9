package snoek.assessment.cohort;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import snoek.input.Inputs;
import snoek.input.Node;
import snoek.input.Problems;
import snoek.input.Text;
import snoek.input.table.LengthClass;
import snoek.input.table.Tables;

/**
 * A length cohort file.
 *
 * @param unit empty if the file gives none
 * @param classes in rising order; the last is open
 */
public record CohortModel(
        String name,
        String unit,
        double linf,
        double k,
        double weightA,
        double weightB,
        double naturalMortality,
        double terminalF,
        List<LengthClass> classes) {

    /** Reads a file that was checked against {@link CohortFormat#SHAPE}. Empty means that its mistakes are reported. */
    public static Optional<CohortModel> read(Node checked, Inputs inputs) {
        Problems problems = inputs.problems();
        int before = problems.count();
        Node source = checked.get("catch");
        List<LengthClass> classes =
                source.ok() ? Tables.lengthClasses(source, inputs).orElse(List.of()) : List.of();
        if (source.ok() && classes.isEmpty() && problems.count() == before) {
            problems.error(source, "the table gave no length classes");
        }
        CohortModel model = new CohortModel(
                checked.get("name").text("Length cohort analysis"),
                checked.get("unit").text(""),
                checked.find("length.linf").number(Double.NaN),
                checked.find("length.k").number(Double.NaN),
                checked.find("weight.a").number(Double.NaN),
                checked.find("weight.b").number(Double.NaN),
                checked.get("natural_mortality").number(Double.NaN),
                checked.get("terminal_f").number(Double.NaN),
                classes);
        for (int i = 0; i < classes.size(); i++) {
            model.checkClass(i, problems);
        }
        boolean complete = checked.ok()
                && !classes.isEmpty()
                && model.parameters().values().stream().noneMatch(value -> value.isNaN());
        if (!complete || problems.count() > before) {
            return Optional.empty();
        }
        if (!CohortAnalysis.computable(model)) {
            problems.error(
                    checked,
                    "the numbers or weights of the classes are too large or too small to compute; check that"
                            + " natural_mortality and length.k are both per year, and check weight.b");
            return Optional.empty();
        }
        return Optional.of(model);
    }

    /** What the table's reader can't know. A linf that is NaN has its own mistake reported, and passes here. */
    private void checkClass(int index, Problems problems) {
        LengthClass row = classes.get(index);
        if (index == classes.size() - 1 && row.number() == 0) {
            problems.error(
                    row.location(),
                    "the analysis starts from the last class, so it needs a catch;"
                            + " remove this row and leave the class before it open");
        }
        if (row.from() >= linf || row.to() >= linf) {
            problems.error(
                    row.location(),
                    "the class reaches length.linf, " + Text.number(linf)
                            + ", which no fish grows to; pool the largest fish in an open class that starts below it");
        }
    }

    public CohortAnalysis analyse() {
        return new CohortAnalysis(this);
    }

    /** The file's numbers, by their paths. */
    Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        parameters.put("length.linf", linf);
        parameters.put("length.k", k);
        parameters.put("weight.a", weightA);
        parameters.put("weight.b", weightB);
        parameters.put("natural_mortality", naturalMortality);
        parameters.put("terminal_f", terminalF);
        return parameters;
    }

    double end(int index) {
        return index == classes.size() - 1 ? linf : classes.get(index).to();
    }

    /** H = ((linf − from)/(linf − to))^(M/2k), the inverse of natural survival over half of the time in a class. */
    double halfwayDecline(int index) {
        return Math.pow((linf - classes.get(index).from()) / (linf - end(index)), naturalMortality / (2 * k));
    }

    /** The mean of the weights at a class's two ends. */
    double meanWeight(int index) {
        return weightA * (Math.pow(classes.get(index).from(), weightB) + Math.pow(end(index), weightB)) / 2;
    }
}
