package org.aqualife.aquarium.fish;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.Bytes;

/**
 * One fish, apart from where it is.
 *
 * @param maker the identity of the tank that made it
 * @param makerName what that tank was called at the time
 * @param generation grows with each hand-over or revival, so that of two copies the later one is known
 * @param journey the names of the last few tanks that it has been in, the latest last
 * @param appended the fields that a later release has added, which this one only carries along
 */
public record Fish(
        FishId id,
        Look look,
        String name,
        long maker,
        String makerName,
        long generation,
        List<String> journey,
        Life life,
        Bytes appended) {
    public static final int MAX_JOURNEY = 6;

    /** Far beyond any life of crossings, and far short of overflow. */
    private static final long MAX_GENERATION = 1L << 60;

    public Fish {
        journey = List.copyOf(journey.subList(Math.max(0, journey.size() - MAX_JOURNEY), journey.size()));
        generation = Math.max(0, Math.min(generation, MAX_GENERATION));
    }

    /** A grown fish of age 0. */
    public Fish(
            FishId id, Look look, String name, long maker, String makerName, long generation, List<String> journey) {
        this(id, look, name, maker, makerName, generation, journey, Life.GROWN, Bytes.EMPTY);
    }

    /** A new fish of generation 0, with a random look and a friendly name. */
    public static Fish hatch(RandomGenerator random, long maker, String makerName) {
        return hatch(FishId.random(random), Look.random(random), random, maker, makerName);
    }

    public static Fish hatch(FishId id, Look look, RandomGenerator random, long maker, String makerName) {
        return new Fish(id, look, FishNames.pick(random), maker, makerName, 0, List.of(makerName));
    }

    /** Whether a person made it. Such a fish is never eaten and never dies. */
    public boolean isMade() {
        return look.picture().isPresent();
    }

    public boolean isPredator() {
        return look.species() == Species.REEF_SHARK && !isMade();
    }

    /** From nose to tail tip at the front glass as it is now, as a fraction of the tank's width. */
    public double length() {
        return look.length() * life.size();
    }

    public Fish withLife(Life newLife) {
        return new Fish(id, look, name, maker, makerName, generation, journey, newLife, appended);
    }

    public Fish withGeneration(long newGeneration) {
        return new Fish(id, look, name, maker, makerName, newGeneration, journey, life, appended);
    }

    /** The next generation, in the tank of that name. */
    public Fish movedTo(String tank) {
        boolean stays = !journey.isEmpty() && journey.get(journey.size() - 1).equals(tank);
        List<String> longer = stays
                ? journey
                : Stream.concat(journey.stream(), Stream.of(tank)).toList();
        return new Fish(id, look, name, maker, makerName, generation + 1, longer, life, appended);
    }

    /** The next generation, after the latest move came to nothing. */
    public Fish turnedBack() {
        return new Fish(
                id,
                look,
                name,
                maker,
                makerName,
                generation + 1,
                journey.subList(0, Math.max(0, journey.size() - 1)),
                life,
                appended);
    }
}
