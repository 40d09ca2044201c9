package snoek.assessment.stocks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import snoek.assessment.Model;
import snoek.assessment.Starts;

/** The small model that {@code worked.R} follows, and the point at which it does so. */
final class TwoStocks {
    static final Path FILE = Path.of("src/test/resources/two-stocks/model.yaml");

    private static final Map<String, Map<Integer, Double>> YEARLY = Map.of(
            "shallow.log_recruits", Map.of(2002, 900.0, 2003, 500.0),
            "deep.log_recruits", Map.of(2003, 800.0),
            "trawl.shallow_west.log_f", Map.of(2001, 0.12, 2002, 0.15, 2003, 0.13),
            "trawl.shallow_south.log_f", Map.of(2002, 0.05, 2003, 0.08),
            "trawl.deep_west.log_f", Map.of(2001, 0.1, 2002, 0.16, 2003, 0.14),
            "trawl.deep_south.log_f", Map.of(2001, 0.07, 2002, 0.09, 2003, 0.12));

    private TwoStocks() {}

    /** The file's own numbers, with the recruits and F that the script is given. */
    static double[] workedPoint(Model model) {
        double[] x = new Starts(model).fromFile();
        for (int i = 0; i < x.length; i++) {
            String[] parts = model.parameters().get(i).name().split("[\\[\\]]", -1);
            Map<Integer, Double> byYear = YEARLY.get(parts[0]);
            if (byYear != null) {
                x[i] = Math.log(requireNonNull(byYear.get(Integer.valueOf(parts[1]))));
            }
        }
        return x;
    }
}
