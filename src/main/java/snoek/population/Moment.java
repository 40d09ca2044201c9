package snoek.population;

import snoek.population.gradient.Row;

/** The numbers alive at one time within a year. */
public final class Moment {
    public final Row numbers;

    private final StockYear year;
    private final Row natural;
    private final double fished;

    /** After a fraction t of the year's natural mortality, and a fraction {@code fished} of its fishing. */
    public Moment(StockYear year, double t, double fished) {
        this.year = year;
        this.natural = year.biology.survivalTo(t);
        this.fished = fished;
        this.numbers = new Row(year.biology.ages);
    }

    public void forward() {
        year.alive(natural, fished, numbers.value);
    }

    public void reverse() {
        year.reverseAlive(natural, fished, numbers);
    }
}
