package snoek.assessment.spec;

import snoek.population.gradient.Expr;

/** A schedule by age, a fraction t through the year, in whichever form the file gave it. */
public interface AgeCurve {
    Expr at(Values values, int age, double t);
}
