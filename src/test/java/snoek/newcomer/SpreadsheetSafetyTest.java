package snoek.newcomer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;
import snoek.report.CsvWriter;

class SpreadsheetSafetyTest {
    private static final Pattern FORMULA = Pattern.compile("(?s)[\\s\"]*[-=+@].*");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+(E[-+]?[0-9]+)?");

    /** The cells as a spreadsheet sees them: parted at commas, or at semicolons or tabs with no regard for quotes. */
    private static List<String> formulas(String csv) throws IOException {
        Stream<String> cells = CSVParser.parse(csv, CSVFormat.DEFAULT).stream().flatMap(CSVRecord::stream);
        return Stream.concat(cells, Stream.of(csv.split("[;\t\r\n]")))
                .filter(cell ->
                        FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches())
                .toList();
    }

    @Property(seed = "9", tries = 3000)
    void anyTextStaysTextAndLosesNothing(
            @ForAll @StringLength(max = 8) @Chars({'=', '+', '-', '@', ' ', '\t', '\r', '\n', ';', ',', '"', 'a'})
                    String text)
            throws IOException {
        StringWriter csv = new StringWriter();
        new CsvWriter(csv).row(text, -1.5, text);
        assertThat(formulas(csv.toString())).isEmpty();
        assertThat(CSVParser.parse(csv.toString(), CSVFormat.DEFAULT).getRecords().get(0).stream()
                        .map(CsvWriter::unguarded))
                .containsExactly(text, "-1.5", text);
    }

    @Test
    void noCommandWritesAUsersNameAsAFormula(@TempDir Path folder) throws IOException {
        Starter study = Starter.in(folder)
                .replace("model.yaml", "Example stock", "'=SUM(1)'")
                .replace("model.yaml", "unit: t", "unit: '+t'")
                .replace("model.yaml", "fishery", "'@fleet'")
                .replace("model.yaml", "  cpue:", "  '=cpue;=1':")
                .replace("rule.yaml", "index: cpue", "index: '=cpue;=1'")
                .replace("rule.yaml", "Follow the index", "'=HYPERLINK(1)'")
                .replace("scenario.yaml", "  closed:", "  '-closed':")
                .replace("scenario.yaml", "  steepness:", "  -h:")
                .replace(
                        "scenario.yaml",
                        "replicates: 200",
                        "replicates: 2\nperiods: {'=p': [2025, 2026]}\ntrials: {'+trial': {}}\ntrack: ['=cpue;=1']")
                .write("cases.yaml", "\"=case\\n=2\": {}\n");
        Path model = study.file("model.yaml");
        for (List<?> command : List.of(
                List.of("fit", model, "--cases", study.file("cases.yaml"), "--uncertainty=hessian", "--replicates=5"),
                List.of("run", study.file("scenario.yaml")),
                List.of("advise", model, study.file("rule.yaml")),
                List.of("diagnose", model))) {
            Path out = folder.resolve("out").resolve(command.get(0).toString());
            Cli result = Cli.run(
                    Stream.concat(command.stream(), Stream.of("--out", out)).toArray());
            assertThat(result.status()).as(result.err()).isIn(0, 3);
            StringBuilder all = new StringBuilder();
            try (Stream<Path> files = Files.list(out)) {
                for (Path file :
                        files.filter(one -> one.toString().endsWith(".csv")).toList()) {
                    assertThat(formulas(Files.readString(file)))
                            .as(file.toString())
                            .isEmpty();
                    all.append(Files.readString(file));
                }
            }
            assertThat(all).as(command.toString()).contains("=cpue;'=1");
        }
    }
}
