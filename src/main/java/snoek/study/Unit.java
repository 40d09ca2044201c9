package snoek.study;

import java.io.Serializable;

/** A unit of work: one block of one model's replicates in one trial, under every rule. */
public record Unit(int trial, int model, int firstReplicate, int replicates) implements Serializable {}
