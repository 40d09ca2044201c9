package snoek.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snoek.assessment.YearlyQuantity;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.StockSpec;
import snoek.simulation.tally.Figure;
import snoek.simulation.tally.Pool;
import snoek.simulation.tally.Tally;

/** What is tallied in one trial: which statistics and trajectories, for which stocks. It is the same for every model. */
public final class Layout {
    public static final String ALL = "all";
    public static final String TAC = "tac";
    public static final String ESTIMATE_OVER_TRUTH = "estimate_over_truth";

    /** What is averaged for each stock and year, for the Kobe plot and for the risk of each year. */
    public enum Yearly {
        GREEN,
        YELLOW,
        ORANGE,
        RED,
        B_OVER_BMSY,
        F_OVER_FMSY,
        P_BELOW_LIMIT
    }

    /** One statistic of a stock, or with -1 of several together. */
    public record Score(int stock, Yardsticks.Period period, Statistic statistic) {}

    /**
     * One quantity through the years, of a stock or with -1 of several together.
     *
     * @param start its first year's place among a tally's trajectory cells
     */
    public record Track(int stock, String quantity, int start, int years) {}

    private final Yardsticks yardsticks;
    private final List<String> stocks;
    private final int firstYear;
    private final int years;

    private final List<Score> scores = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private int trackCells;

    public Layout(ModelSpec model, int years, Yardsticks yardsticks) {
        this.yardsticks = yardsticks;
        this.stocks = model.stocks().stream().map(StockSpec::name).toList();
        this.firstYear = model.currentYear();
        this.years = years;

        int whole = stocks.size() == 1 ? 0 : -1;
        for (int stock = whole; stock < stocks.size(); stock++) {
            for (Yardsticks.Period period : yardsticks.periods()) {
                for (Statistic statistic : statistics(stock)) {
                    scores.add(new Score(stock, period, statistic));
                }
            }
            addTracks(stock, stock == whole);
        }
    }

    /** What is scored in each period for a stock, or with -1 for several together. */
    List<Statistic> statistics(int stock) {
        return Stream.of(Statistic.values())
                .filter(statistic ->
                        yardsticks.has(statistic) && (stock >= 0 || statistic.need() == Statistic.Need.CATCH))
                .toList();
    }

    private void addTracks(int stock, boolean whole) {
        Set<String> quantities = new LinkedHashSet<>(whole ? List.of(TAC, "catch") : List.of("catch"));
        quantities.addAll(stock < 0 ? List.of("spawning_biomass") : List.of("f", "spawning_biomass"));
        if (yardsticks.equilibria()) {
            quantities.add("depletion");
        }
        yardsticks.tracked().stream()
                .filter(name -> YearlyQuantity.named(name).isPresent() ? stock >= 0 : whole)
                .forEach(quantities::add);
        if (whole) {
            quantities.add(ESTIMATE_OVER_TRUTH);
        }
        for (String quantity : quantities) {
            boolean reachesEnd =
                    List.of("spawning_biomass", "depletion", "total_biomass").contains(quantity);
            tracks.add(new Track(stock, quantity, trackCells, years + (reachesEnd ? 1 : 0)));
            trackCells += years + (reachesEnd ? 1 : 0);
        }
    }

    public Yardsticks yardsticks() {
        return yardsticks;
    }

    public List<Score> scores() {
        return scores;
    }

    public List<Track> tracks() {
        return tracks;
    }

    public int firstYear() {
        return firstYear;
    }

    public int years() {
        return years;
    }

    public int stockCount() {
        return stocks.size();
    }

    /** As the {@code stock} column writes it. */
    public String stockName(int stock) {
        return stock < 0 || stocks.size() == 1 ? ALL : stocks.get(stock);
    }

    /** Every name in the {@code stock} column. */
    public List<String> stockNames() {
        return scores.stream().map(score -> stockName(score.stock())).distinct().toList();
    }

    /** The place of a stock's year among a tally's yearly sums; each {@link Yearly} follows in order. */
    public int yearlyCell(int stock, int year) {
        return (stock * years + year - firstYear) * Yearly.values().length;
    }

    public Tally newTally() {
        return new Tally(
                scores.stream().map(score -> !score.statistic().isProbability()).toList(),
                trackCells,
                yearlyCell(stocks.size(), firstYear));
    }

    public Pool newPool() {
        return new Pool(scores.size(), trackCells, yearlyCell(stocks.size(), firstYear));
    }

    /** A statistic's pooled figure. The risk of the worst year is no mean, so it is found only now. */
    public Figure figure(Pool pool, int score) {
        Score wanted = scores.get(score);
        if (wanted.statistic() != Statistic.P_BELOW_LIMIT_WORST_YEAR) {
            return pool.score(score);
        }
        return IntStream.rangeClosed(wanted.period().first(), wanted.period().last())
                .mapToObj(year -> pool.yearly(yearlyCell(wanted.stock(), year) + Yearly.P_BELOW_LIMIT.ordinal()))
                .max(Comparator.comparingDouble(Figure::mean))
                .orElseThrow();
    }
}
