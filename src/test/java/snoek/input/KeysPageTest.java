package snoek.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import snoek.Generated;
import snoek.assessment.cohort.CohortFormat;
import snoek.assessment.format.ModelFormat;
import snoek.input.table.Tables;
import snoek.rules.plan.RuleFormat;
import snoek.study.scenario.ScenarioFormat;

/** Makes {@code docs/keys.md} from the reader's declarations. */
class KeysPageTest {
    private static final String OPENING = """
            # Every key

            This page and the JSON Schemas in `schemas/` are made from the declarations that the reader uses.
            To make them again: `mvn test -Dregenerate -Dtest='SchemasTest,KeysPageTest'`.
            [The model](model.md), [scenarios](scenarios.md) and [rules](rules.md) say how the keys work together.

            In a path, `NAME` is a name of your own and `N` a position in a list, from 0. A key whose value is `null` counts as not given.
            A key is needed only where the key above it is given. "In its form" means that the key above takes several forms, and one of them needs it.
            *Changes* are a map of `dotted.path: value`, as for `--set`; a file of cases gives a name to each such map.
            """;

    private final StringBuilder page = new StringBuilder(OPENING);
    private final List<Field> above = new ArrayList<>();

    @Test
    void thePageIsCurrentAndHasEveryKey() {
        List<Shape> models = ModelFormat.SHAPE.parts();
        heading("## Model");
        table(models.get(0));
        heading("### Several stocks\n\nThe keys of biology move under each stock.");
        table(models.get(1));
        heading("### Replacement-yield model");
        table(models.get(2));
        heading("### Quantity\n\nA number within the key's range, or one of two maps.");
        table(fields(models.get(0)).stream()
                .filter(field -> field.name().equals("unfished_spawning_biomass"))
                .findFirst()
                .orElseThrow()
                .shape());
        heading("### Table\n\nA file's name, or a map. [Data files](data-files.md) has the layouts.");
        table(Tables.SOURCE);
        heading("## Scenario");
        table(ScenarioFormat.SHAPE);
        heading("## Rule\n\nEvery rule takes these. A Java class takes `parameters` too.");
        table(new Shape.Keys(fields(RuleFormat.SHAPE.otherwise()).stream()
                .filter(field -> !field.name().equals("parameters"))
                .toList()));
        RuleFormat.SHAPE.forms().forEach((type, keys) -> {
            heading("### `type: " + type + "`");
            rows(new Shape.Keys(keys.fields().stream()
                    .filter(field -> !above.contains(field))
                    .toList()));
        });
        heading("## Cohort analysis");
        table(CohortFormat.SHAPE);

        Stream.of(ModelFormat.SHAPE, ScenarioFormat.SHAPE, CohortFormat.SHAPE)
                .flatMap(KeysPageTest::everyField)
                .distinct()
                .forEach(field -> assertThat(page).contains(field.name() + "`", field.meaning()));
        Generated.assertCurrent(Path.of("docs/keys.md"), page.toString());
    }

    private static Stream<Field> everyField(Shape shape) {
        return Stream.concat(fields(shape).stream(), shape.parts().stream().flatMap(KeysPageTest::everyField));
    }

    private static List<Field> fields(Shape shape) {
        return shape instanceof Shape.Keys keys ? keys.fields() : List.of();
    }

    private void heading(String text) {
        page.append('\n').append(text).append('\n');
        if (text.startsWith("## ")) {
            above.clear();
        }
    }

    private void table(Shape shape) {
        rows(shape);
        above.addAll(fields(shape));
    }

    private void rows(Shape shape) {
        page.append("\n| Key | Takes | Needed | Meaning |\n|---|---|---|---|\n");
        rows("", shape, true);
    }

    /** The keys of a shape's forms, merged by name. A stock's or model's keys that stand above are only listed. */
    private void rows(String prefix, Shape shape, boolean refersBack) {
        List<Shape> forms = forms(shape).toList();
        List<Shape> maps = forms.stream().filter(Shape.Keys.class::isInstance).toList();
        Map<String, List<Field>> byName = new LinkedHashMap<>();
        List<String> repeated = new ArrayList<>();
        for (Field field : maps.stream().flatMap(map -> fields(map).stream()).toList()) {
            if (refersBack && above.contains(field)) {
                repeated.add("`" + field.name() + "`");
            } else {
                byName.computeIfAbsent(field.name(), name -> new ArrayList<>()).add(field);
            }
        }
        byName.forEach((name, same) -> {
            long needing = same.stream().filter(Field::required).count();
            Shape value =
                    new Shape.Either(same.stream().map(Field::shape).distinct().toList());
            row(
                    "`" + prefix + name + "`",
                    takes(value),
                    needing == 0 ? "" : (needing == maps.size() ? "yes" : "in its form"),
                    same.stream().map(Field::meaning).distinct().collect(Collectors.joining(" Or: ")));
            under(prefix + name + ".", value);
        });
        if (!repeated.isEmpty()) {
            row(
                    prefix.isEmpty() ? "Also" : "Also under `" + prefix + "`",
                    "",
                    "",
                    String.join(", ", repeated) + ", as above.");
        }
        for (Shape form : forms) {
            if (form instanceof Shape.Named || form instanceof Shape.ListOf) {
                under(
                        prefix + (form instanceof Shape.Named ? "NAME." : "N."),
                        form.parts().get(0));
            }
        }
    }

    private void under(String prefix, Shape shape) {
        rows(prefix, new Shape.Either(List.of(shape)), prefix.equals("stocks.NAME."));
    }

    private void row(String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    /** The plain forms, and those that have a section of their own. */
    private static Stream<Shape> forms(Shape shape) {
        return shape instanceof Shape.Either || shape instanceof Shape.FileOr
                ? shape.parts().stream().flatMap(part -> link(part).isEmpty() ? forms(part) : Stream.of(part))
                : Stream.of(shape);
    }

    private static String link(Shape shape) {
        if (shape.equals(Tables.SOURCE)) {
            return "a [table](#table)";
        }
        if (shape instanceof Shape.Either
                && shape.parts().get(0) instanceof Shape.Numeric number
                && shape.parts().stream()
                        .flatMap(part -> fields(part).stream())
                        .anyMatch(field -> field.name().equals("same_as"))) {
            return "a [quantity](#quantity)" + number.range().words();
        }
        return shape.equals(RuleFormat.SHAPE) ? "a [rule](#rule)" : "";
    }

    private static String takes(Shape shape) {
        return forms(new Shape.Either(List.of(shape)))
                .map(KeysPageTest::words)
                .distinct()
                .collect(Collectors.joining(", or "));
    }

    private static String words(Shape form) {
        if (form.equals(Shapes.YEARS)) {
            return "[first year, last year]";
        }
        if (form instanceof Shape.ListOf list) {
            return (list.fewest() == list.most() ? "a list of " + list.most() : "a list") + ", each "
                    + takes(list.item());
        }
        if (form instanceof Shape.Named named) {
            return "names, each with " + takes(named.item());
        }
        if (form instanceof Shape.Words words && !words.choices().isEmpty()) {
            return "`" + String.join("`, `", words.choices()) + "`";
        }
        if (form instanceof Shape.Keys || form instanceof Shape.Changes || form instanceof Shape.Anything) {
            return form instanceof Shape.Keys ? "a map" : (form instanceof Shape.Changes ? "changes" : "any value");
        }
        return form.equals(Shapes.YEAR) ? "a year" : (link(form).isEmpty() ? ShapeCheck.words(form) : link(form));
    }
}
