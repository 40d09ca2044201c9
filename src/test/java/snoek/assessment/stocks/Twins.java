package snoek.assessment.stocks;

import java.nio.file.Path;
import java.util.List;
import snoek.Cli;

/** Two stocks of one biology that one fleet fishes, with more or less to tell them apart by. */
final class Twins {
    static final String SPLIT_CATCH = "catches.half={data: data.csv, fleet: trawl, stock: a}";
    static final String OWN_INDEX =
            "indices.of_a={data: {file: data.csv, column: survey}, sigma: 0.05, stock: a, selectivity: gear}";
    static final List<String> EACH_ALIKE = List.of(
            OWN_INDEX,
            OWN_INDEX.replace("of_a", "of_b").replace("stock: a", "stock: b"),
            SPLIT_CATCH,
            "catches.rest={data: {file: data.csv, column: half}, fleet: trawl, stock: b}");

    private static final String MODEL = """
            stocks:
              a: &stock
                ages: {first: 0, plus_group: 5}
                natural_mortality: 0.3
                maturity: {first_age: 2}
                length: {linf: 1, k: 0.3}
                weight: {a: 1, b: 3}
                unfished_spawning_biomass: {estimate: 1000, bounds: [100, 100000]}
                recruitment: {steepness: 0.7}
              b: *stock
            selectivities: {gear: {a50: 2, width: 0.5}}
            fleets:
              trawl:
                walk_sd: 0.1
                components: {a: {stock: a, selectivity: gear}, b: {stock: b, selectivity: gear}}
            catches:
              both: {data: data.csv, fleet: trawl}
            indices:
              survey: {data: data.csv, sigma: 0.05, sum: [{stock: a, selectivity: gear}, {stock: b, selectivity: gear}]}
            """;

    private Twins() {}

    /** Writes the model, in which every series is a sum over both, and returns its file. */
    static Path write(Path folder) {
        StringBuilder table = new StringBuilder("year,both,half,little,survey\n");
        for (int y = 0; y < 12; y++) {
            table.append((2000 + y) + ",200,100,1," + (0.45 + 0.55 * Math.exp(-0.2 * y)) + "\n");
        }
        Cli.write(folder.resolve("data.csv"), table.toString());
        return Cli.write(folder.resolve("model.yaml"), MODEL);
    }
}
