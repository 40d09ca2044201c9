package snoek.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A format as a JSON Schema of draft 7, which is the one that editors know best. */
public final class JsonSchema {
    private final Map<Shape, Integer> uses = new HashMap<>();
    private final Map<Shape, String> names = new HashMap<>();
    private final Map<String, Object> definitions = new LinkedHashMap<>();

    private JsonSchema() {}

    public static String of(String title, Shape shape) {
        JsonSchema writer = new JsonSchema();
        writer.count(shape);
        Map<String, Object> schema = map("$schema", "http://json-schema.org/draft-07/schema#", "title", title);
        schema.putAll(writer.schema(shape, "file"));
        schema.put("definitions", writer.definitions);
        return Json.indented(schema);
    }

    private void count(Shape shape) {
        if (uses.merge(shape, 1, Integer::sum) == 1) {
            shape.parts().forEach(this::count);
        }
    }

    /** A large form with several uses is defined once, and named for the first key that has it. */
    private Map<String, Object> use(Shape shape, String key) {
        if (uses.getOrDefault(shape, 0) < 2 || shape.parts().isEmpty() || shape instanceof Shape.ListOf) {
            return schema(shape, key);
        }
        String name = names.get(shape);
        if (name == null) {
            name = key;
            for (int copy = 2; names.containsValue(name); copy++) {
                name = key + "_" + copy;
            }
            names.put(shape, name);
            definitions.put(name, schema(shape, key));
        }
        return anyOf(Stream.of(map("$ref", "#/definitions/" + name)));
    }

    private Map<String, Object> schema(Shape shape, String key) {
        if (shape instanceof Shape.Numeric numeric) {
            return number(numeric);
        }
        if (shape instanceof Shape.Words words) {
            // A name such as 2020 or true is text to the reader.
            return words.choices().isEmpty() ? type("string", "number", "boolean") : map("enum", words.choices());
        }
        if (shape instanceof Shape.ListOf list) {
            Map<String, Object> schema = type("array");
            schema.putAll(map("items", use(list.item(), key), "minItems", list.fewest()));
            schema.putAll(list.most() < Integer.MAX_VALUE ? map("maxItems", list.most()) : Map.of());
            return schema;
        }
        if (shape instanceof Shape.Named named) {
            Map<String, Object> item = use(named.item(), key);
            Map<String, Object> schema = type("object");
            schema.put("additionalProperties", mayBeEmpty(named.item()) ? orNull(item) : item);
            return schema;
        }
        if (shape instanceof Shape.Keys keys) {
            return object(keys, Map.of());
        }
        if (shape instanceof Shape.Tagged tagged) {
            return tagged(tagged);
        }
        if (shape instanceof Shape.Either || shape instanceof Shape.FileOr) {
            return anyOf(shape.parts().stream().map(form -> use(form, key)));
        }
        return shape instanceof Shape.Anything ? map() : type(shape instanceof Shape.Flag ? "boolean" : "object");
    }

    private static boolean mayBeEmpty(Shape shape) {
        return shape instanceof Shape.Changes
                || (shape instanceof Shape.Keys keys && keys.fields().stream().noneMatch(Field::required));
    }

    private static Map<String, Object> number(Shape.Numeric numeric) {
        Range range = numeric.range();
        Map<String, Object> schema = type(numeric.whole() ? "integer" : "number");
        if (Double.isFinite(range.low())) {
            schema.put(range.lowIncluded() ? "minimum" : "exclusiveMinimum", shortest(range.low()));
        }
        if (Double.isFinite(range.high())) {
            schema.put(range.highIncluded() ? "maximum" : "exclusiveMaximum", shortest(range.high()));
        }
        return schema;
    }

    private static Object shortest(double number) {
        return number == Math.rint(number) ? (Object) (long) number : (Object) number;
    }

    private Map<String, Object> tagged(Shape.Tagged tagged) {
        List<Map<String, Object>> forms = new ArrayList<>();
        tagged.forms().forEach((word, keys) -> forms.add(object(keys, Map.of(tagged.tag(), map("const", word)))));
        Map<String, Object> anyOther =
                map("type", "string", "not", map("enum", tagged.forms().keySet()));
        forms.add(object(tagged.otherwise(), Map.of(tagged.tag(), anyOther)));
        return anyOf(forms.stream());
    }

    private Map<String, Object> object(Shape.Keys keys, Map<String, Map<String, Object>> narrowed) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Field field : keys.fields()) {
            Map<String, Object> value = narrowed.get(field.name());
            value = value == null ? use(field.shape(), field.name()) : value;
            Map<String, Object> property = map("description", field.meaning());
            property.putAll(field.required() ? value : orNull(value));
            properties.put(field.name(), property);
        }
        Map<String, Object> schema = type("object");
        schema.putAll(map("properties", properties, "additionalProperties", false));
        List<String> required =
                keys.fields().stream().filter(Field::required).map(Field::name).toList();
        schema.putAll(required.isEmpty() ? Map.of() : map("required", required));
        return schema;
    }

    /** A key with no value counts as not given. */
    private static Map<String, Object> orNull(Map<String, Object> schema) {
        if (schema.get("type") instanceof List<?> types) {
            schema.put("type", Stream.concat(types.stream(), Stream.of("null")).toList());
            return schema;
        }
        Stream<?> forms = schema.get("anyOf") instanceof List<?> several ? several.stream() : Stream.of(schema);
        return anyOf(Stream.concat(forms, Stream.of(type("null"))));
    }

    private static Map<String, Object> anyOf(Stream<?> forms) {
        return map("anyOf", forms.toList());
    }

    private static Map<String, Object> type(String... types) {
        return map("type", List.of(types));
    }

    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
        }
        return map;
    }
}
