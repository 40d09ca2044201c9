package snoek.report.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import snoek.Cli;

/** Tests that share one browser. */
abstract class InBrowser {
    @TempDir
    static Path downloads;

    static Browser browser;

    @TempDir
    Path folder;

    @BeforeEach
    void startBrowser() {
        if (browser == null) {
            Browser.require();
            browser = new Browser(downloads);
        }
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
            browser = null;
        }
    }

    /** Runs a command that writes results, trusted or not, and opens its page. */
    Path show(Object... arguments) throws IOException {
        Path out = folder.resolve("out");
        List<Object> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("--out", out));
        Cli cli = Cli.run(all.toArray());
        assertThat(cli.status()).as(cli.err()).isIn(0, 3, 4);
        browser.open(out);
        return out;
    }

    static double[] column(List<Map<String, String>> rows, String column, String... conditions) {
        double[] values = Cli.where(rows, conditions).stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
        assertThat(values).as(String.join(" ", conditions)).isNotEmpty();
        return values;
    }

    /** A cell such as "1,230 ± 40" or "12.5%" is the value, rounded at its last digit that isn't a filler. */
    static void assertShows(String cell, double value) {
        String text = cell.split(" ")[0].replace(",", "").replace('−', '-');
        double scaled = text.endsWith("%") ? 100 * value : value;
        text = text.replace("%", "");
        if (text.startsWith("<")) {
            assertThat(scaled).as(cell).isStrictlyBetween(0.0, Double.parseDouble(text.substring(1)));
        } else if (text.startsWith(">")) {
            assertThat(scaled).as(cell).isStrictlyBetween(Double.parseDouble(text.substring(1)), 100.0);
        } else {
            BigDecimal shown = new BigDecimal(text);
            boolean filled = !text.contains(".") && !cell.contains("%");
            double step = (filled ? shown.stripTrailingZeros() : shown).ulp().doubleValue();
            assertThat(shown.doubleValue()).as(cell).isCloseTo(scaled, within(0.500001 * step));
        }
    }
}
