package org.aqualife.aquarium.water;

import org.aqualife.aquarium.fish.Fish;

/** A fish to draw. It may belong to a neighbour already, with only its tail still here. */
public record Sighting(Fish fish, Pose pose) {
    /** From nose to tail tip as it looks at its depth, as a fraction of the tank's width. */
    public double length() {
        return fish.length() * Pose.perspective(pose.depth());
    }
}
