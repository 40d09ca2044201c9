package snoek.population;

/** The F that a catch needs, and what comes of it under the limit on F. */
final class FishingRate {
    /** Keeps the F that is needed finite when nothing is left to catch. */
    private static final double LEAST_BIOMASS_PER_CATCH = 1e-60;

    private FishingRate() {}

    /** What a catch is divided by, to give the F that it needs. */
    static double available(double catchPerF, double demand) {
        return catchPerF + (LEAST_BIOMASS_PER_CATCH * demand + Double.MIN_NORMAL);
    }

    /** The share of the needed F that the limit allows. */
    static double allowed(double needed, double limit) {
        return needed > limit ? limit / needed : 1;
    }

    static double held(double needed, double allowed, double limit) {
        return allowed < 1 ? limit : needed;
    }

    /** A demand that is met is caught to the last digit. */
    static double caught(double demand, double allowed, double f, double catchPerF) {
        return allowed == 1 ? demand : f * catchPerF;
    }

    /** The F, from zero up to the most, that removes a surplus where each unit of F removes so much. */
    static double removing(double surplus, double removedPerF, double most) {
        return Math.min(Math.max(0, surplus / (removedPerF + Double.MIN_NORMAL)), most);
    }
}
