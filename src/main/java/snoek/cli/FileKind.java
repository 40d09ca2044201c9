package snoek.cli;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import snoek.assessment.cohort.CohortFormat;
import snoek.assessment.format.ModelFormat;
import snoek.input.JsonSchema;
import snoek.input.Node;
import snoek.input.Shape;
import snoek.rules.plan.RuleFormat;
import snoek.study.scenario.ScenarioFormat;

/** The kinds of YAML file that stand on their own. */
enum FileKind {
    MODEL("model"),
    SCENARIO("scenario"),
    RULE("rule"),
    COHORT("cohort analysis");

    final String noun;

    FileKind(String noun) {
        this.noun = noun;
    }

    Shape shape() {
        return switch (this) {
            case MODEL -> ModelFormat.SHAPE;
            case SCENARIO -> ScenarioFormat.SHAPE;
            case RULE -> RuleFormat.SHAPE;
            case COHORT -> CohortFormat.SHAPE;
        };
    }

    /** The format that knows most of a file's keys, so that a mistyped key doesn't hide it. */
    static FileKind of(Node root) {
        return root.has("terminal_f")
                ? COHORT
                : Collections.max(
                        List.of(values()),
                        Comparator.comparingLong(kind -> kind.shape().keyNames(root).stream()
                                .filter(root::has)
                                .count()));
    }

    /** The text of each JSON Schema, by its path: one for each kind, and one for a file of cases. */
    static Map<String, String> schemas() {
        Map<String, String> schemas = new LinkedHashMap<>();
        for (FileKind kind : values()) {
            schemas.put(
                    "schemas/" + kind.name().toLowerCase(Locale.ROOT) + ".schema.json",
                    JsonSchema.of("A snoek " + kind.noun, kind.shape()));
        }
        schemas.put("schemas/cases.schema.json", JsonSchema.of("Cases: changes by name", ModelFormat.CASES));
        return schemas;
    }
}
