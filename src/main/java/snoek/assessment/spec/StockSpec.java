package snoek.assessment.spec;

import org.jspecify.annotations.Nullable;

/**
 * One stock's biology.
 *
 * @param name empty in a file without {@code stocks}
 */
public record StockSpec(
        String name,
        int firstYear,
        int firstAge,
        int plusGroup,
        AgeCurve mortality,
        AgeCurve maturity,
        AgeCurve weight,
        @Nullable AgeCurve length,
        @Nullable Quantity lengthCv,
        Renewal renewal) {

    /** Where recruits come from. */
    public sealed interface Renewal {}

    /** The replacement-yield model's constant production. */
    public record Production(Quantity initialBiomass, Quantity replacementYield) implements Renewal {}

    /**
     * A stock-recruitment curve and the first year's state.
     *
     * @param gamma null for Ricker's curve; 1 for Beverton and Holt's
     */
    public record Spawning(
            Quantity unfishedBiomass,
            boolean givenAsExploitable,
            Quantity initialDepletion,
            Quantity steepness,
            @Nullable Quantity gamma,
            int lag,
            ProductivityChange productivity,
            @Nullable Deviations deviations)
            implements Renewal {}

    /** A factor on K and R₀ that goes from 1 in one year to a ratio in another. */
    public record ProductivityChange(int from, int to, Quantity ratio) {
        public double progress(int year) {
            return year >= to ? 1 : Math.max(0, (year - from) / (double) Math.max(1, to - from));
        }
    }

    /** The years whose recruits are estimated; there are none if {@code to} is before {@code from}. */
    public record Deviations(int from, int to, Quantity sigma, Quantity rho, boolean biasCorrection) {}

    public int ages() {
        return plusGroup - firstAge + 1;
    }

    /** What the names of this stock's results start with. */
    public String prefix() {
        return name.isEmpty() ? "" : name + ".";
    }

    public @Nullable Deviations deviations() {
        return renewal instanceof Spawning spawning ? spawning.deviations() : null;
    }

    /** With the last deviation moved by so many years. */
    StockSpec shifted(int years) {
        Deviations old = deviations();
        if (old == null || !(renewal instanceof Spawning s)) {
            return this;
        }
        Deviations moved = new Deviations(old.from(), old.to() + years, old.sigma(), old.rho(), old.biasCorrection());
        Spawning spawning = new Spawning(
                s.unfishedBiomass(),
                s.givenAsExploitable(),
                s.initialDepletion(),
                s.steepness(),
                s.gamma(),
                s.lag(),
                s.productivity(),
                moved);
        return new StockSpec(
                name, firstYear, firstAge, plusGroup, mortality, maturity, weight, length, lengthCv, spawning);
    }
}
