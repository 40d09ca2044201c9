package snoek.assessment;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import snoek.Cli;

/** Writes a model file with a seeded choice among all the options of one stock, and tables that hold placeholders. */
public final class RandomModel {
    /** Which numbers are estimates. */
    public enum Estimating {
        NONE,
        /** Some of those that indices and compositions can determine, with small errors of observation. */
        DETERMINABLE,
        ANY
    }

    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2014;

    private final Path folder;
    private final SplittableRandom random;
    private final Estimating estimating;
    private final double displacement;
    private final int firstAge;
    private final int plusGroup;
    private final StringBuilder yaml = new StringBuilder();

    private RandomModel(Path folder, long seed, Estimating estimating, double displacement) {
        this.folder = folder;
        this.random = new SplittableRandom(seed);
        this.estimating = estimating;
        this.displacement = displacement;
        this.firstAge = random.nextInt(3);
        this.plusGroup = firstAge + 5 + random.nextInt(6);
    }

    /** A seed fixes the true values. Each estimate starts from its own, moved by up to this share of the way to a bound. */
    public static Path write(Path folder, long seed, Estimating estimating, double displacement) {
        RandomModel model = new RandomModel(folder, seed, estimating, displacement);
        model.biology();
        model.recruitment();
        int fleets = model.fishery();
        model.indices(fleets);
        model.compositions(fleets);
        return Cli.write(folder.resolve("model.yaml"), model.yaml.toString());
    }

    private boolean chance(double p) {
        return random.nextDouble() < p;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String maybe(double p, String text) {
        return chance(p) ? text : "";
    }

    private void line(String text) {
        yaml.append(text).append('\n');
    }

    /** A number that the data can determine, from the middle half of its bounds. */
    private String number(double low, double high) {
        return number(low, high, estimating == Estimating.NONE ? 0 : 0.3);
    }

    /** A number that they can't, or that data without noise leave with no true value. */
    private String loose(double low, double high) {
        return number(low, high, estimating == Estimating.ANY ? 0.3 : 0);
    }

    private String number(double low, double high, double chanceOfEstimate) {
        double truth = low + (high - low) * random.nextDouble(0.25, 0.75);
        double start = truth + displacement * ((random.nextBoolean() ? low : high) - truth);
        String prior = maybe(0.3, ", prior: " + prior(truth, low, high));
        return chance(chanceOfEstimate)
                ? "{estimate: " + start + ", bounds: [" + low + ", " + high + "]" + prior + "}"
                : String.valueOf(truth);
    }

    private String prior(double truth, double low, double high) {
        String normal =
                "{type: " + pick("normal", "flattened_normal") + ", mean: " + truth + ", sd: " + (high - low) / 3 + "}";
        return low > 0
                ? pick(normal, normal, "{type: log_uniform}", "{type: lognormal, median: " + truth + ", sd: 0.4}")
                : normal;
    }

    private String byAge(IntFunction<Object> entry) {
        return IntStream.rangeClosed(firstAge, plusGroup)
                .mapToObj(entry)
                .toList()
                .toString();
    }

    private static double length(double age) {
        return 100 * (1 - Math.exp(-0.2 * (age + 1)));
    }

    private String near(double value) {
        return loose(0.95 * value, 1.05 * value);
    }

    private void biology() {
        line("ages: {first: " + firstAge + ", plus_group: " + plusGroup + "}");
        line("catch_equation: " + pick("pope", "baranov"));
        line("natural_mortality: "
                + pick(
                        number(0.1, 0.5),
                        "{at_age: " + byAge(age -> near(0.2 + 0.4 / (age + 1)))
                                + maybe(0.7, ", multiplier: " + number(0.5, 1.5)) + "}",
                        "{alpha: " + number(0.05, 0.35) + ", beta: " + loose(0, 0.8) + "}"));
        line("maturity: "
                + pick(
                        "{at_age: " + byAge(age -> near(Math.min(0.95, 0.1 + 0.25 * age))) + "}",
                        "{a50: " + loose(1, 5) + ", width: " + loose(0.2, 1.5) + "}",
                        "{first_age: " + random.nextInt(5) + "}"));
        line("length: {cv: " + number(0.08, 0.25) + ", "
                + pick(
                        "at_age: " + byAge(age -> near(length(age))),
                        "linf: " + loose(90, 110) + ", k: " + loose(0.15, 0.25) + ", t0: " + loose(-1.5, -0.5))
                + "}");
        line("weight: "
                + pick(
                        "{a: " + loose(5e-6, 2e-5) + ", b: " + loose(2.9, 3.1) + "}",
                        "{start_of_year: " + byAge(age -> near(1e-5 * Math.pow(length(age), 3))) + ", mid_year: "
                                + byAge(age -> near(1e-5 * Math.pow(length(age + 0.5), 3))) + "}"));
    }

    private void recruitment() {
        line(pick("unfished_spawning_biomass: ", "unfished_exploitable_biomass: ")
                + number(100, 4000, estimating == Estimating.NONE ? 0 : 1));
        line(maybe(0.5, "initial_depletion: " + number(0.5, 1)));
        line("recruitment:");
        line("  "
                + pick(
                        "curve: beverton_holt\n  steepness: " + number(0.4, 1),
                        "curve: ricker\n  steepness: " + number(0.4, 1.5),
                        "curve: shepherd\n  steepness: " + number(0.4, 0.8) + "\n  gamma: " + loose(0.9, 2.5)));
        line(maybe(0.5, "  lag: " + (Math.min(1, firstAge) + random.nextInt(3))));
        line(maybe(
                0.4,
                "  productivity_change: {years: [1998, " + pick("1998", "2004") + "], ratio: " + number(0.6, 1.4)
                        + "}"));
        line(maybe(
                0.6,
                "  deviations: {years: [" + pick("1990", "1995") + ", " + pick("2008", "2014", "2015") + "], sigma: "
                        + loose(0.2, 0.7) + maybe(0.5, ", rho: " + loose(-0.5, 0.9)) + ", bias_correction: "
                        + chance(0.5) + "}"));
    }

    private String selectivity() {
        double top = chance(0.5) ? 1 : 1.6;
        return pick(
                "{a50: " + number(firstAge, firstAge + 4) + ", width: " + number(0.3, 1.5)
                        + maybe(
                                0.5,
                                ", slope: " + number(-0.15, 0.3) + ", slope_after: "
                                        + loose(firstAge + 3, firstAge + 4))
                        + maybe(0.3, ", first_age: " + (firstAge + 1)) + "}",
                "{at_age: " + byAge(age -> age < firstAge + 3 ? number(0.05, top * (age - firstAge + 1) / 3) : top)
                        + "}");
    }

    private int fishery() {
        int fleets = 1 + random.nextInt(3);
        line("selectivities:\n  survey: " + selectivity());
        StringBuilder uses = new StringBuilder("fleets:");
        for (int f = 0; f < fleets; f++) {
            line("  early" + f + ": " + selectivity());
            String curve = "early" + f;
            if (chance(0.3)) {
                line("  late" + f + ": " + selectivity());
                curve = "[{years: [1990, 1998], use: early" + f + "}, {years: [" + pick("1999", "2005")
                        + ", 2010], use: late" + f + "}]";
            }
            double peak = random.nextDouble(60, 120) / fleets;
            String catches = table("catch" + f, "catch", 1, year -> peak * (1.1 - Math.abs(year - 2002) / 12.0));
            uses.append("\n  fleet" + f + ": {catch: " + catches + ", selectivity: " + curve + "}");
        }
        line(uses.toString());
        return fleets;
    }

    private String table(String name, String header, int every, IntFunction<Object> cells) {
        StringBuilder text = new StringBuilder("year," + header + "\n");
        for (int year = FIRST_YEAR; year <= LAST_YEAR; year += every) {
            text.append(year).append(',').append(cells.apply(year)).append('\n');
        }
        Cli.write(folder.resolve(name + ".csv"), text.toString());
        return name + ".csv";
    }

    private void indices(int fleets) {
        double sd = estimating == Estimating.DETERMINABLE ? 0.002 : 0.2;
        line("indices:");
        for (int i = 0, count = 2 + random.nextInt(3); i < count; i++) {
            boolean months = chance(0.3);
            String data = table(
                    "index" + i,
                    (months ? "month," : "") + "value,cv",
                    1 + random.nextInt(2),
                    year -> (months ? random.nextInt(13) + "," : "") + random.nextDouble(500, 900) + ","
                            + sd * random.nextDouble(0.5, 2));
            String sees = i == 0
                    ? "selectivity: survey"
                    : pick(
                            "fleet: fleet" + random.nextInt(fleets),
                            "selectivity: survey",
                            "numbers_at_age: " + (firstAge + random.nextInt(3)));
            String added = maybe(
                    0.5,
                    ", additional_sd: "
                            + (i > 0 && chance(0.5) ? "{same_as: indices.index0.q_change.sd}" : loose(0, sd)));
            line("  index" + i + ": {data: " + data + ", " + sees
                    + maybe(0.7, ", timing: " + pick("mid_year", "start_of_year", "before_catch"))
                    + maybe(0.3, ", weight: 0.4")
                    + maybe(0.3, ", q: " + (chance(0.3) ? "{same_as: length.cv}" : number(0.1, 1)))
                    + (i == 0 || chance(0.3)
                            ? ", q_change: {after: 2003, log_ratio: " + loose(-0.3, 0.5) + ", sd: " + sd / 2 + "}"
                            : "")
                    + pick(
                            ", exact_cv: " + chance(0.5) + added,
                            ", sigma: " + loose(sd / 2, 2 * sd) + added,
                            ", use_cv: false" + maybe(0.5, ", min_sigma: " + sd * random.nextDouble(0.5, 3)))
                    + "}");
        }
    }

    private void compositions(int fleets) {
        line("compositions:");
        for (int c = 0; c <= fleets + 1; c++) {
            String of = c < fleets ? "fleet: fleet" + c : "index: index0";
            boolean lengths = c > fleets || chance(0.2);
            String likelihood = pick("weighted_lognormal", "lognormal", "multinomial", "scaled_lognormal");
            boolean scaled = likelihood.startsWith("scaled");
            // The youngest age is left out or pooled, since some selectivities never see it.
            int[] bins = lengths
                    ? IntStream.range(0, 7).map(k -> 30 + 9 * k).toArray()
                    : IntStream.rangeClosed(scaled ? firstAge + 1 : firstAge, plusGroup - random.nextInt(2))
                            .toArray();
            boolean months = c >= fleets && chance(0.3);
            String data = table(
                    "composition" + c,
                    (months ? "month," : "") + joined(bins, bin -> bin),
                    1 + random.nextInt(2),
                    year -> (months ? random.nextInt(13) + "," : "")
                            + joined(bins, bin -> chance(0.1) ? 0 : 1 + random.nextInt(30)));
            line("  composition" + c + ": {data: " + data + ", " + of + ", likelihood: " + likelihood
                    + (likelihood.equals("multinomial")
                            ? ", sample_size: " + (estimating == Estimating.DETERMINABLE ? 1e6 : 80)
                            : "")
                    + (scaled
                            ? maybe(0.5, ", as: numbers")
                            : ", minus_group: " + bins[1] + maybe(0.5, ", plus_group: " + bins[bins.length - 2]))
                    + maybe(0.3, ", weight: 0.5")
                    + (lengths
                            ? ", by: length, bins: " + pick("centres", "lower_edges")
                            : maybe(0.4, ", ageing_error: " + ageingError()))
                    + "}");
        }
    }

    private static String joined(int[] bins, IntFunction<Object> cell) {
        return IntStream.of(bins).mapToObj(cell).map(String::valueOf).collect(Collectors.joining(","));
    }

    private String ageingError() {
        double other = 0.2 / (plusGroup - firstAge);
        return pick(
                "{sd: 0.4}",
                "{sd: " + byAge(age -> 0.1 * age) + "}",
                "{matrix: " + byAge(age -> byAge(read -> read == age ? 0.8 : other)) + "}");
    }
}
