package org.aqualife.aquarium.water;

import org.aqualife.aquarium.fish.Fish;

/**
 * A fish that has left the water by {@code side}, and the pose that it had here at that moment.
 *
 * @param hurry 0, or for a fish that has been called home the number of tanks that it will still hurry through
 */
public record Crossing(Fish fish, Side side, Pose pose, int hurry) {
    public Crossing(Fish fish, Side side, Pose pose) {
        this(fish, side, pose, 0);
    }

    public Crossing of(Fish asNow) {
        return new Crossing(asNow, side, pose, hurry);
    }
}
