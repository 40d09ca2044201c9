package snoek.assessment.stocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snoek.Cli;

class StocksInputTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [trawl.shallow_south, trawl.deep_south] | [trawl.shallow_south, trawl.deep_suoth] | model.yaml:45 | there is no component 'trawl.deep_suoth'
            [trawl.deep_west]      | [trawl.deep_east]             | model.yaml:50 | there is no component 'trawl.deep_east'
            [trawl, line]          | [trawl, lines]                | model.yaml:60 | there is no component 'lines'
            [trawl, line]          | [trawl, trawl.deep_west]      | model.yaml:60 | is in the sum already
            [trawl, line]          | []                            | model.yaml:60 | at least
            trawl, region: west}   | trawl, region: north}         | model.yaml:44 | sums over no component
            trawl, stock: deep}    | trawl, stock: middle}         | model.yaml:46 | there is no stock 'middle'
            trawl, stock: deep}    | line}                         | model.yaml:46 | whose catch is given exactly
            first_year: 2002       | first_year: 2004              | model.yaml:33 | must lie within the years
            selectivity: old}      | selectivity: old, first_year: 2002} | model.yaml:40 | has a catch in 2001, before the fleet starts
            both: {data: series.csv, fleet: trawl} | both: {data: series.csv, components: [trawl.shallow_south]} | series.csv:2 | 2001 is before any of its components starts
            both: {data: series.csv, fleet: trawl} | both: {data: series.csv, fleet: trawl, region: west} | model.yaml:28 | covers trawl.deep_south in 2001
            west, selectivity: young} | west, selectivity: young, first_year: 2002} | model.yaml:32 | list the earliest first
            series.csv, stock: shallow, | series.csv,              | model.yaml:40 | must say which stock
            walk_sd: 0.2           | ''                            | model.yaml:32 | the sd of the yearly steps
            [0.9, 0.1, 0, 0, 0]    | [0.9, 0.2, 0, 0, 0]           | model.yaml:63 | the shares must add up to 1
            minus_group: 1         | plus_group: 4                 | model.yaml:61 | the youngest plus group
            """)
    void aMistakeIsNamedWithItsLine(String right, String wrong, String where, String message) throws IOException {
        try (Stream<Path> files = Files.list(TwoStocks.FILE.getParent())) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        String text = Files.readString(TwoStocks.FILE);
        assertThat(text).containsOnlyOnce(right);
        Path model = Cli.write(folder.resolve("model.yaml"), text.replace(right, wrong));

        Cli result = Cli.run("fit", model, "--out", folder.resolve("out"));

        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err().lines()).anySatisfy(line -> assertThat(line).contains(where + ":", message));
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(ints = {1990, 2010})
    void aStocksWrongFirstYearIsOneMistake(int year) {
        Cli result = Cli.run("check", TwoStocks.FILE, "--set", "stocks.deep.first_year=" + year);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("must lie within the catch years, 2001 to 2003", "1 mistake.");
    }

    @Test
    void aStockCannotShareItsNameWithTheSumOfThem() throws IOException {
        Path model = Twins.write(folder);
        Cli.write(
                model,
                Files.readString(model).replace("b: *stock", "all: *stock").replace("stock: b", "stock: all"));

        Cli result = Cli.run("check", model);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("stocks.all: this name is taken", "1 mistake.");
    }

    @Test
    void aWalkOnTheFirstComponentIsWarnedOf() {
        Cli result = Cli.ok("check", TwoStocks.FILE, "--set", "fleets.trawl.components.shallow_west.walk_sd=0.3");

        assertThat(result.err()).contains("shallow_west.walk_sd: has no effect");
    }

    @Test
    void aYearWithoutFishingNeedsATinyCatch() throws IOException {
        Path model = Twins.write(folder);
        String table = Files.readString(folder.resolve("data.csv"));
        List<Object> command = new ArrayList<>(List.of("fit", model, "--out", folder.resolve("out")));
        Twins.EACH_ALIKE.forEach(change -> command.add("--set=" + change));

        Cli.write(folder.resolve("data.csv"), table.replace("2005,200,100", "2005,0,0"));
        Cli refused = Cli.run(command.toArray());
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("covers trawl.a in 2005", "give a tiny catch");

        Cli.write(folder.resolve("data.csv"), table.replace("2005,200,100", "2005,0.000002,0.000001"));
        Cli.ok(command.toArray());
        assertThat(Cli.number(Cli.csv(folder.resolve("out/series.csv")), "value", "quantity=a.catch", "year=2005"))
                .isCloseTo(1e-6, withinPercentage(1));
    }
}
