package snoek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import snoek.Cli;
import snoek.Generated;
import snoek.input.Inputs;
import snoek.input.Json;

/** Holds the schemas to an independent validator. */
class SchemasTest {
    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Map<String, String> SCHEMAS = FileKind.schemas();
    private static final Path STARTER = Path.of("src/main/resources/snoek/starter");

    private static List<?> mistakes(String kind, String yaml) {
        Object content =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
        return VALIDATOR
                .getSchema(SCHEMAS.get("schemas/" + kind + ".schema.json"))
                .validate(Json.line(content), InputFormat.JSON);
    }

    @Test
    void theShippedSchemasAreCurrentAndValid() {
        // The validator carries this schema of schemas in its jar.
        Schema draft = VALIDATOR.getSchema(SchemaLocation.of("classpath:draft-07/schema"));
        SCHEMAS.forEach((file, text) -> {
            Generated.assertCurrent(Path.of(file), text);
            assertThat(draft.validate(text, InputFormat.JSON)).as(file).isEmpty();
        });
    }

    @Test
    void everyShippedFileMeetsItsSchema() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("operating-models", "harvest-rules", "scenarios", STARTER.toString())) {
            try (Stream<Path> all = Files.walk(Path.of(folder))) {
                all.filter(file -> file.toString().endsWith(".yaml")).forEach(files::add);
            }
        }
        Set<String> kinds = new HashSet<>();
        for (Path file : files) {
            String kind = file.getFileName().toString().contains("cases")
                    ? "cases"
                    : FileKind.of(new Inputs().document(file).root()).name().toLowerCase(Locale.ROOT);
            kinds.add(kind);
            assertThat(mistakes(kind, Files.readString(file)))
                    .as(file.toString())
                    .isEmpty();
        }
        assertThat(kinds).hasSameSizeAs(SCHEMAS.keySet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model    | natural_mortality: 0.25 | natural_mortalty: 0.25                | false
            model    | natural_mortality: 0.25 | natural_mortality: 0                  | false
            model    | natural_mortality: 0.25 | natural_mortality: {estimate: 0.2}    | false
            model    | natural_mortality: 0.25 | natural_mortality: {alpha: 0, beta: 1} | true
            model    | steepness: 0.7          | steepness: 0.2                        | false
            model    | plus_group: 15          | plus_group: 15.5                      | false
            model    | [1992, 2020]            | [1992, 2000, 2020]                    | false
            model    | provenance: simulated   | provenance: invented                  | false
            model    | provenance: simulated   | provenance: null                      | true
            model    | name: Example stock     | name: 2020                            | true
            rule     | years: 5                | years: 1                              | false
            rule     | gain: 1                 | floor: 1                              | false
            rule     | type: index_slope       | type: index_ratio                     | false
            rule     | max_decrease: 0.15      | max_decrease: 15                      | false
            scenario | replicates: 200         | replicates: 2e2                       | true
            scenario | replicates: 200         | replicates: many                      | false
            scenario | catch: 0                | catch: -1                             | false
            scenario | model: model.yaml       | model: {file: model.yaml, set: {}}    | true
            scenario | implementation: {sigma: 0.05} | observations: {cpue: null}      | true
            """)
    void theSchemaAndTheReaderAgree(String kind, String from, String to, boolean sound, @TempDir Path folder)
            throws IOException {
        Cli.ok("init", folder);
        Path file = folder.resolve(kind + ".yaml");
        assertThat(Files.readString(file)).contains(from);
        String text = Files.readString(file).replace(from, to);
        assertThat(mistakes(kind, text).isEmpty()).isEqualTo(sound);
        assertThat(Cli.run("check", Cli.write(file, text)).status()).isEqualTo(sound ? 0 : 2);
    }
}
