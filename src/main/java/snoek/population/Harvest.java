package snoek.population;

import snoek.population.gradient.Row;

/** One fishing component in one year. It either demands a catch, and its F is solved, or is given an F. */
public final class Harvest {
    public final Row selectivity;

    /** The weight that each vulnerable fish adds to the catch, for each unit of F. */
    final Row landing;

    boolean solved;

    /** The catch that is demanded, or the F that is given. */
    double demand;

    double catchPerF;
    double needed;
    double f;

    double neededAdjoint;
    double fAdjoint;
    private double demandAdjoint;
    private double catchPerFAdjoint;

    Harvest(Row selectivity, Row landing) {
        this.selectivity = selectivity;
        this.landing = landing;
    }

    /** Takes this catch, as far as the limit on F allows. */
    public void demandCatch(double weight) {
        solved = true;
        demand = weight;
    }

    /** Fishes at this F, as far as the limit allows. */
    public void giveF(double rate) {
        solved = false;
        demand = rate;
        demandAdjoint = 0;
    }

    public double f() {
        return f;
    }

    public double catchPerF() {
        return catchPerF;
    }

    public void addFAdjoint(double adjoint) {
        fAdjoint += adjoint;
    }

    public void addCatchPerFAdjoint(double adjoint) {
        catchPerFAdjoint += adjoint;
    }

    /** After the reverse sweep: the derivative by the logarithm of an F that was given. */
    public double logFAdjoint() {
        return demandAdjoint * demand;
    }

    /** Finds the F that is needed, and returns it. */
    double findNeed(StockYear year) {
        catchPerF = year.loops.dot(landing.value, year.vulnerable.value);
        needed = solved ? demand / available() : demand;
        return needed;
    }

    double available() {
        return FishingRate.available(catchPerF, demand);
    }

    void reverseNeed(StockYear year) {
        double adjoint = catchPerFAdjoint;
        if (solved) {
            adjoint -= neededAdjoint * (needed / available());
        } else {
            demandAdjoint += neededAdjoint;
        }
        catchPerFAdjoint = 0;
        neededAdjoint = 0;
        year.loops.reverseDot(adjoint, year.vulnerable, landing);
    }

    /** The adjoint of F = needed × allowed, where {@code byLimit} is that of the limit on F. */
    void reverseF(double allowed, double byLimit) {
        neededAdjoint += (fAdjoint - byLimit) * allowed;
        fAdjoint = 0;
    }
}
