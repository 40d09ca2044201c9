package snoek.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import snoek.assessment.spec.ModelSpec;
import snoek.assessment.spec.Quantity;
import snoek.estimation.Finding;
import snoek.estimation.KeyedRandom;
import snoek.estimation.Optimum;
import snoek.estimation.mcmc.ChainDiagnostics;
import snoek.estimation.mcmc.Chains;
import snoek.estimation.mcmc.McmcSettings;
import snoek.estimation.mcmc.Mixing;
import snoek.estimation.mcmc.Nuts;
import snoek.input.Text;

/** A fit's posterior by MCMC, and whether its chains can be believed. */
public final class PosteriorSample {
    private final Chains chains;
    /** Each stock's current biomass first, then the estimated numbers of the file. */
    private final Map<String, double[][]> watched = new LinkedHashMap<>();

    private final int stocks;

    public PosteriorSample(Fit fit, McmcSettings settings, int draws, long key, int threads) {
        ModelSpec spec = fit.spec();
        Optimum optimum = fit.optimum();
        this.chains = Nuts.sample(
                () -> new Model(spec),
                optimum.point(),
                optimum.inverseHessian(),
                settings,
                draws,
                KeyedRandom.key(key, "chains"),
                threads);
        Model model = new Model(spec);
        this.stocks = model.stockCount();
        double[][] biomass = new double[stocks][draws];
        List<double[]> points = chains.draws();
        for (int d = 0; d < draws; d++) {
            model.run(points.get(d));
            for (int s = 0; s < stocks; s++) {
                biomass[s][d] = model.stock(s).year(spec.currentYear()).spawningBiomass();
            }
        }
        for (int s = 0; s < stocks; s++) {
            watched.put(spec.stocks().get(s).prefix() + "spawning_biomass", chains.byChain(biomass[s]));
        }
        for (Quantity quantity : model.scalars().estimated) {
            watched.put(
                    quantity.owner(),
                    chains.byChain(points.stream()
                            .mapToDouble(x -> model.value(quantity, x))
                            .toArray()));
        }
    }

    /** Chain after chain. */
    public List<double[]> points() {
        return chains.draws();
    }

    /** For each point, its chain, numbered from 1. */
    public int[] chainOfEach() {
        double[][] byChain = chains.byChain(new double[points().size()]);
        return IntStream.range(0, byChain.length)
                .flatMap(c -> IntStream.range(0, byChain[c].length).map(draw -> c + 1))
                .toArray();
    }

    /** The effective number of draws of current biomass, for the stock with the fewest. */
    public double effectiveSize() {
        return watched.values().stream()
                .limit(stocks)
                .mapToDouble(ChainDiagnostics::effectiveSize)
                .filter(Double::isFinite)
                .min()
                .orElse(points().size());
    }

    /** Whether the chains are too short to say anything of their mixing or their effective size. */
    public boolean tooShort() {
        return watched.values().stream().anyMatch(values -> ChainDiagnostics.mixing(values) == Mixing.UNKNOWN);
    }

    /** Why the draws are not to be trusted, if they aren't. */
    public Optional<String> failure() {
        if (tooShort()) {
            return Optional.of("the chains are too short to show whether they mixed; each needs 100 draws");
        }
        List<String> unmixed = watched.entrySet().stream()
                .filter(entry -> ChainDiagnostics.mixing(entry.getValue()) == Mixing.NOT_MIXED)
                .map(entry ->
                        entry.getKey() + " (R-hat " + Text.rounded(ChainDiagnostics.rHat(entry.getValue()), 4) + ")")
                .toList();
        return unmixed.isEmpty()
                ? Optional.empty()
                : Optional.of("the chains didn't mix for " + String.join(", ", unmixed)
                        + "; more draws or more thinning may help");
    }

    /** A word on divergent transitions, which can hide part of the posterior, if there were any. */
    public Optional<String> remark() {
        return chains.divergences() == 0
                ? Optional.empty()
                : Optional.of(
                        chains.divergences() + " of the chains' " + chains.transitions() + " transitions diverged");
    }

    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(chains.findings("sampler"));
        watched.forEach((subject, values) -> findings.addAll(ChainDiagnostics.findings(subject, values)));
        return findings;
    }
}
