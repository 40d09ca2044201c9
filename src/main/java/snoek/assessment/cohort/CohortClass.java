package snoek.assessment.cohort;

/**
 * One length class of the stock in its steady state.
 *
 * @param to linf for the last class
 * @param caught the numbers caught in a year
 * @param numbers N, the numbers that grow into the class in a year
 * @param meanNumbers the numbers in the class at any one time: its deaths over Z
 * @param meanWeight the mean of the weights at its two ends
 */
public record CohortClass(
        double from, double to, double caught, double numbers, double f, double meanNumbers, double meanWeight) {

    public double meanBiomass() {
        return meanNumbers * meanWeight;
    }

    public double catchWeight() {
        return caught * meanWeight;
    }
}
