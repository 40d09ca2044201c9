package snoek.estimation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers that are fixed by a key, which names what they are for. Nothing that is drawn under one key moves
 * what is drawn under another. The generator is SplitMix64, whose whole state is a counter, so a new key costs nothing.
 */
public final class KeyedRandom implements UniformRandomProvider {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(this);
    private long counter;

    public static long key(long parent, long part) {
        return mix(parent + GOLDEN_GAMMA * mix(part + GOLDEN_GAMMA));
    }

    public static long key(long parent, String part) {
        long key = key(parent, part.length());
        for (int i = 0; i < part.length(); i++) {
            key = key(key, part.charAt(i));
        }
        return key;
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Starts the numbers of a key. */
    public KeyedRandom at(long key) {
        counter = key;
        return this;
    }

    /** Starts the numbers of one year under a key: each year has a stretch of the counter to itself. */
    public KeyedRandom at(long key, int year) {
        return at(key + GOLDEN_GAMMA * ((long) year << 40));
    }

    @Override
    public long nextLong() {
        counter += GOLDEN_GAMMA;
        return mix(counter);
    }

    public double normal() {
        return gaussian.sample();
    }
}
