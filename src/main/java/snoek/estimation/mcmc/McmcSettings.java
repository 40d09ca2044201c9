package snoek.estimation.mcmc;

/**
 * How chains are run.
 *
 * @param warmup the transitions that each chain spends adapting, and discards
 * @param thin the transitions for each draw that is kept
 */
public record McmcSettings(int chains, int warmup, int thin) {
    /** Thinned, because barely determined selectivities move slowly: unthinned, 1,000 draws often fail to mix. */
    public static final McmcSettings DEFAULT = new McmcSettings(4, 1000, 5);

    public McmcSettings {
        if (chains < 1 || warmup < 0 || thin < 1) {
            throw new IllegalArgumentException("chains and thin must be at least 1, and warmup at least 0");
        }
    }
}
