package snoek.assessment;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Multipliers on recruitment, natural mortality and weight in some projected years. */
public record Event(int from, int to, double recruitment, double mortality, double weight) {

    /** The product over the events that cover a year. */
    public static double factor(List<Event> events, int year, ToDoubleFunction<Event> of) {
        double factor = 1;
        for (Event event : events) {
            factor *= year >= event.from && year <= event.to ? of.applyAsDouble(event) : 1;
        }
        return factor;
    }
}
