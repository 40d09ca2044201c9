package snoek.simulation;

import snoek.assessment.Draw;

/**
 * One future to project.
 *
 * @param key fixes its chances
 * @param example the number that its own trajectories are kept under, or -1 for none
 */
public record Replicate(Draw draw, long key, int example) {}
