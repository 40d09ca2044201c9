package snoek.observation;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** The random numbers that simulated data are made with. */
public record Noise(UniformRandomProvider uniform, DoubleSupplier normal) {}
