package org.aqualife.aquarium.wild;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.water.Water;

/** What happens in a wild tank by itself: plankton, hunting, births and old age. Its time is aquarium time. */
public final class WildEcosystem {
    /** Nothing dies in a tank with no more wild fish than this, predators aside, so a world cannot die out. */
    private static final int MIN_POPULATION = 6;

    private static final double PLANKTON_SECONDS = 16;
    private static final double MINUTE = 60;
    private static final long SHORTEST_LIFE = 12 * 3_600;

    /** Per minute, so that overaged fish, as in a world that was calm until now, do not all die at once. */
    private static final double DEATH_CHANCE = 0.1;

    private final Water water;
    private final RandomGenerator random;
    private final Breeding breeding;
    private final Consumer<List<Birth>> born;
    private final Consumer<FishId> died;
    private double sincePlankton;
    private double sinceMinute;

    /** {@code died} is told of each fish that has been taken out of the water. */
    public WildEcosystem(Water water, RandomGenerator random, Consumer<List<Birth>> born, Consumer<FishId> died) {
        this.water = water;
        this.random = random;
        this.breeding = new Breeding(random);
        this.born = born;
        this.died = died;
    }

    /** To be called before each step of the water, when the fish that left in the last one are in their next tank. */
    public void advance(double seconds) {
        sincePlankton += Math.min(seconds, MINUTE);
        for (; sincePlankton >= PLANKTON_SECONDS; sincePlankton -= PLANKTON_SECONDS) {
            water.addPlankton();
        }
        sinceMinute += Math.min(seconds, MINUTE);
        if (sinceMinute >= MINUTE) {
            sinceMinute -= MINUTE;
            minutePassed();
        }
    }

    /** To be called after each step of the water. */
    public void reportEaten() {
        water.takeEaten().forEach(died);
    }

    private void minutePassed() {
        List<Fish> wild = water.fish().stream().filter(fish -> !fish.isMade()).toList();
        boolean plenty = wild.stream().filter(fish -> !fish.isPredator()).count() > MIN_POPULATION;
        Optional<Fish> dying = wild.stream()
                .filter(fish -> plenty && fish.life().ageSeconds() > lifespanOf(fish.id()))
                .findFirst()
                .filter(unused -> random.nextDouble() < DEATH_CHANCE);
        dying.ifPresent(fish -> {
            water.retire(fish.id());
            died.accept(fish.id());
        });
        water.letHunt(plenty && dying.isEmpty());
        List<Birth> births = breeding.minutePassed(wild);
        if (!births.isEmpty()) {
            born.accept(births);
        }
    }

    /** From 12 to 24 hours, and the same in every tank. */
    private static long lifespanOf(FishId id) {
        return SHORTEST_LIFE + Math.floorMod(id.value(), SHORTEST_LIFE);
    }
}
