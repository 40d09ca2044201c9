package snoek.estimation.mcmc;

import java.util.Arrays;
import java.util.List;
import snoek.estimation.Finding;

/** The kept draws of every chain, and what went wrong after warm-up. */
public final class Chains {
    private final List<Chain.Result> chains;
    private final List<double[]> draws;

    Chains(List<Chain.Result> chains) {
        this.chains = List.copyOf(chains);
        this.draws = chains.stream().flatMap(chain -> chain.draws().stream()).toList();
    }

    /** In the objective's coordinates, chain after chain. */
    public List<double[]> draws() {
        return draws;
    }

    /** Parts one value for each of {@link #draws()} into its chains, which may differ in length by one. */
    public double[][] byChain(double[] valuePerDraw) {
        if (valuePerDraw.length != draws.size()) {
            throw new IllegalArgumentException(valuePerDraw.length + " values for " + draws.size() + " draws");
        }
        double[][] parted = new double[chains.size()][];
        int from = 0;
        for (int c = 0; c < parted.length; c++) {
            parted[c] = Arrays.copyOfRange(
                    valuePerDraw, from, from + chains.get(c).draws().size());
            from += parted[c].length;
        }
        return parted;
    }

    /** Transitions whose path lost its accuracy, or left the region where the objective is finite. */
    public int divergences() {
        return chains.stream().mapToInt(Chain.Result::divergences).sum();
    }

    /** Transitions that were cut short by the limit on tree depth. */
    public int depthLimitHits() {
        return chains.stream().mapToInt(Chain.Result::depthLimitHits).sum();
    }

    /** Transitions after warm-up, those thinned away included. */
    public long transitions() {
        return chains.stream().mapToLong(Chain.Result::transitions).sum();
    }

    /** The rows that concern the sampler, not any one quantity. */
    public List<Finding> findings(String subject) {
        String ofAll = " of " + transitions() + " transitions ";
        String diverged = divergences() == 0
                ? "None" + ofAll + "diverged."
                : divergences() + ofAll
                        + "diverged, so the draws may under-represent a sharply curved part of the posterior.";
        String cut = depthLimitHits() == 0
                ? "None" + ofAll + "reached the limit on tree depth."
                : depthLimitHits() + ofAll + "reached the limit on tree depth, which slows mixing but adds no bias.";
        return List.of(
                new Finding("divergences", subject, divergences(), diverged),
                new Finding("tree_depth", subject, depthLimitHits(), cut));
    }
}
