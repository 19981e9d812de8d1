package org.aqualife.aquarium.water;

/**
 * One flake to draw, at a place as in {@link Pose}.
 *
 * @param id the same in every snapshot, until the flake is eaten or has dissolved
 * @param natural whether it is plankton, rather than given by a person
 */
public record Food(long id, float x, float y, boolean natural) {}
