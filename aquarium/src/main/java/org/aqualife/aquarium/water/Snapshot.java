package org.aqualife.aquarium.water;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One moment of a tank, for a window on another thread to read.
 *
 * @param takenAtMillis the time that all steps so far have covered; only differences mean anything
 * @param speed seconds of aquarium time per second
 * @param scenerySeed decides the tank's rocks, plants and light
 * @param left the name of the tank on the left, or null while that side is being repaired; likewise {@code right}
 * @param alone whether no other tank is known, in which case the neighbours' names are not shown
 */
public record Snapshot(
        List<Sighting> fish,
        long takenAtMillis,
        double speed,
        String name,
        long scenerySeed,
        @Nullable String left,
        @Nullable String right,
        boolean alone,
        List<Food> food) {
    public Snapshot {
        fish = List.copyOf(fish);
        food = List.copyOf(food);
    }

    /** With no food in the water. */
    public Snapshot(
            List<Sighting> fish,
            long takenAtMillis,
            double speed,
            String name,
            long scenerySeed,
            @Nullable String left,
            @Nullable String right,
            boolean alone) {
        this(fish, takenAtMillis, speed, name, scenerySeed, left, right, alone, List.of());
    }
}
