package org.aqualife.aquarium.fish;

import java.util.random.RandomGenerator;

/**
 * One fish, apart from where it is.
 *
 * @param maker the identity of the tank that made it
 * @param makerName what that tank was called at the time
 * @param generation grows with each hand-over or revival, so that of two copies the later one is known
 */
public record Fish(FishId id, Look look, String name, long maker, String makerName, long generation) {
    /** A new fish of generation 0, with a random look and a friendly name. */
    public static Fish hatch(RandomGenerator random, long maker, String makerName) {
        return new Fish(FishId.random(random), Look.random(random), FishNames.pick(random), maker, makerName, 0);
    }

    public Fish withGeneration(long newGeneration) {
        return new Fish(id, look, name, maker, makerName, newGeneration);
    }
}
