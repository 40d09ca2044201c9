package snoek.assessment.format;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import snoek.input.Inputs;
import snoek.input.Node;
import snoek.input.Text;
import snoek.input.table.CatchTable;
import snoek.input.table.Tables;

/** Compares the units in the headers of catches with the model's, or else with one another. */
final class CatchUnits {
    private static final String TONNES = "(t|mt|tonnes?|tons?|metrictons?|metrictonnes?)";
    private static final Map<String, Pattern> SPELLINGS = Map.of(
            "kg", Pattern.compile("kgs?|kilos?|kilograms?"),
            "lb", Pattern.compile("lbs?|pounds?"),
            "t", Pattern.compile(TONNES),
            "kt", Pattern.compile("(k|kilo|x?1?000s?|thousands?)(of)?" + TONNES));

    private CatchUnits() {}

    static void check(Node model, Inputs inputs) {
        String expected = model.get("unit").text("");
        String whose = "the model's unit is ";
        for (Map.Entry<String, Node> fleet : model.get("fleets").entries().entrySet()) {
            Node source = fleet.getValue().get("catch");
            String unit = Tables.catches(source, fleet.getKey(), inputs)
                    .map(CatchTable::unit)
                    .orElse("");
            if (unit.isEmpty()) {
                continue;
            }
            if (known(expected).isEmpty()) {
                expected = unit;
                whose = "that of " + Text.quoted(fleet.getKey()) + " says ";
            } else if (known(unit).isPresent() && !known(unit).equals(known(expected))) {
                inputs.problems()
                        .warn(
                                source,
                                "its header says " + Text.quoted(unit) + ", but " + whose + Text.quoted(expected)
                                        + ". No unit is converted");
            }
        }
    }

    private static Optional<String> known(String unit) {
        String word = unit.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        return SPELLINGS.entrySet().stream()
                .filter(spelling -> spelling.getValue().matcher(word).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
