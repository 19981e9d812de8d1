package org.aqualife.aquarium.water;

import org.aqualife.aquarium.fish.Fish;

/** A fish that has left the water by {@code side}, and the pose that it had here at that moment. */
public record Crossing(Fish fish, Side side, Pose pose) {}
