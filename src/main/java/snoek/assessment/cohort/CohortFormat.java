package snoek.assessment.cohort;

import static snoek.input.Field.optional;
import static snoek.input.Field.required;

import snoek.input.Range;
import snoek.input.Shape;
import snoek.input.Shapes;
import snoek.input.table.Tables;

/** The keys of a length cohort file. */
public final class CohortFormat {
    private static final Shape POSITIVE = Shapes.number(Range.POSITIVE);

    public static final Shape SHAPE = Shapes.keys(
            optional("name", Shapes.TEXT, "The stock's name, for reports."),
            optional("unit", Shapes.TEXT, "The unit of biomass: that of the catch's numbers times that of weight."),
            required(
                    "length",
                    Shapes.keys(
                            required("linf", POSITIVE, "The asymptotic length, in the unit of the classes."),
                            required("k", POSITIVE, "The growth rate, per year.")),
                    "Von Bertalanffy growth."),
            required(
                    "weight",
                    Shapes.keys(
                            required("a", POSITIVE, "The weight at a length of 1."),
                            required("b", POSITIVE, "The power of length.")),
                    "Weight at length L is a·L^b."),
            required("natural_mortality", POSITIVE, "M, per year."),
            required("terminal_f", POSITIVE, "The fishing mortality of the last class, per year."),
            required("catch", Tables.SOURCE, "A table of from, to and number: a year's catch by length class."));

    private CohortFormat() {}
}
