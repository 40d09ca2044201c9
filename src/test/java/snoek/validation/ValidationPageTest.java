package snoek.validation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import snoek.Cli;

/** Fails when the tables of docs/validation.md are stale. With {@code -Dregenerate}, it rewrites them first. */
class ValidationPageTest {
    private static final Path PAGE = Path.of("docs/validation.md");
    private static final String STALE =
            "docs/validation.md is stale; run mvn test -Dtest=ValidationPageTest -Dregenerate";

    /** A table's opening comment names its kind, its stock and a pattern of its cases. */
    private static final Pattern TABLE =
            Pattern.compile("(<!-- (fits|posterior|risk) (\\S+) (\\S+) -->\n).*?(?=<!-- end -->)", Pattern.DOTALL);

    /** In a cell, the paper's number stands before the slash and ours after it. */
    private static final Pattern OURS = Pattern.compile("(?<=\\d / )-?[\\d.]+");

    /** One of our numbers, and how far the page may be from it: rounding, and any Monte Carlo error. */
    private record Printed(double value, double slack) {}

    private final List<Printed> printed = new ArrayList<>();
    private final Set<List<String>> shown = new HashSet<>();

    @Test
    void thePageShowsWhatTheCommandsGiveBesideEveryPublishedValue() throws IOException {
        String fresh = TABLE.matcher(Files.readString(PAGE))
                .replaceAll(table -> Matcher.quoteReplacement(table.group(1) + "\n" + table(table) + "\n"));
        if (System.getProperty("regenerate") != null) {
            Files.writeString(PAGE, fresh);
        }

        String page = Files.readString(PAGE);
        assertThat(OURS.matcher(page).replaceAll(""))
                .as(STALE)
                .isEqualTo(OURS.matcher(fresh).replaceAll(""));
        List<String> numbers =
                OURS.matcher(page).results().map(MatchResult::group).toList();
        assertThat(numbers).hasSameSizeAs(printed);
        for (int i = 0; i < numbers.size(); i++) {
            assertThat(Double.parseDouble(numbers.get(i)))
                    .as(STALE)
                    .isCloseTo(printed.get(i).value(), within(printed.get(i).slack()));
        }
        try (Stream<Path> stocks = Files.list(Path.of("operating-models"))) {
            assertThat(shown)
                    .hasSize(stocks.map(stock -> stock.resolve("published.csv"))
                            .filter(Files::exists)
                            .mapToInt(file -> Cli.csv(file).size())
                            .sum());
        }
    }

    private String table(MatchResult opening) {
        String stock = opening.group(3);
        Results results = Results.of(stock);
        if (opening.group(2).equals("risk")) {
            return risks(results, stock, opening.group(4));
        }
        List<Map<String, String>> rows = Cli.csv(results.file("published.csv")).stream()
                .filter(row -> requireNonNull(row.get("case")).matches(opening.group(4)))
                .filter(row -> requireNonNull(row.get("quantity")).startsWith("posterior ")
                        == opening.group(2).equals("posterior"))
                .toList();
        BinaryOperator<String> cell =
                (name, quantity) -> Cli.where(rows, "case=" + name, "quantity=" + quantity).stream()
                        .map(row -> {
                            shown.add(List.of(stock, name, quantity));
                            return pair(
                                    requireNonNull(row.get("value")),
                                    results.value(name, quantity),
                                    results.monteCarloError(name, quantity));
                        })
                        .findFirst()
                        .orElse("");
        List<String> cases = distinct(rows, "case");
        List<String> quantities = distinct(rows, "quantity");
        return cases.size() > quantities.size()
                ? markdown(cases, quantities, cell)
                : markdown(quantities, cases, (quantity, name) -> cell.apply(name, quantity));
    }

    private String risks(Results results, String stock, String model) {
        List<Map<String, String>> paper = Cli.csv(results.file("published-risk.csv"));
        List<Map<String, String>> ours = Cli.where(
                results.table("risk", "risk.csv", "run", "scenarios/" + stock + ".yaml"),
                "model=" + model,
                "period=all");
        return markdown(
                paper.get(0).keySet().stream().skip(1).toList(),
                distinct(paper, "catch"),
                (statistic, tac) -> pair(
                        requireNonNull(Cli.where(paper, "catch=" + tac).get(0).get(statistic)),
                        Cli.number(ours, "value", "rule=catch" + tac, "statistic=" + statistic),
                        Cli.number(ours, "se", "rule=catch" + tac, "statistic=" + statistic)));
    }

    /** Ours has the paper's decimals, and at least two where it is small. */
    private String pair(String paper, double ours, double monteCarloError) {
        int decimals = Math.max(new BigDecimal(paper).scale(), Math.abs(ours) < 100 ? 2 : 0);
        // Another stream of random numbers differs from this one by √2 standard errors.
        printed.add(new Printed(
                ours, Math.pow(10, -decimals) + 1e-5 * Math.abs(ours) + 4 * Math.sqrt(2) * monteCarloError));
        return paper + " / "
                + BigDecimal.valueOf(ours)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString();
    }

    private static List<String> distinct(List<Map<String, String>> rows, String column) {
        return rows.stream()
                .map(row -> requireNonNull(row.get(column)))
                .distinct()
                .toList();
    }

    private static String markdown(List<String> rows, List<String> columns, BinaryOperator<String> cell) {
        StringBuilder text = new StringBuilder(line("paper / snoek", columns));
        text.append("|---|").append("---|".repeat(columns.size())).append('\n');
        rows.forEach(row -> text.append(line(
                "`" + row + "`",
                columns.stream().map(column -> cell.apply(row, column)).toList())));
        return text.toString();
    }

    private static String line(String first, List<String> cells) {
        return "| " + first + " | " + String.join(" | ", cells) + " |\n";
    }
}
