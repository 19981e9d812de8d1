package org.aqualife.aquarium.wild;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;

/** Decides, once a minute, who is born. It favours what is rare, which is what keeps several species alive. */
final class Breeding {
    /** The wild fish, predators aside, that one tank feeds. */
    private static final double CAPACITY = 16;

    private static final int MIN_SPECIES = 6;

    /** How far beyond its capacity a tank goes to get a species back. */
    private static final double ROOM_FOR_STRAYS = 2;

    private static final double MEMORY_MINUTES = 30;

    /** The abundance of a species an hour and a half after its last fish has gone. */
    private static final double TRACE = 0.05;

    private static final double BIRTH_CHANCE = 1.0 / 10;

    /** Low, since every tank without a predator draws with this chance each minute. */
    private static final double PREDATOR_CHANCE = 1.0 / 240;

    private static final long WELL_FED_SECONDS = 3_600;
    private static final List<Species> PREY = Stream.of(Species.values())
            .filter(species -> species != Species.REEF_SHARK)
            .toList();

    private final RandomGenerator random;

    /** The mean number of each species in this tank lately. */
    private final Map<Species, Double> abundance = new EnumMap<>(Species.class);

    private int minutes;

    Breeding(RandomGenerator random) {
        this.random = random;
    }

    List<Birth> minutePassed(List<Fish> wild) {
        minutes = (int) Math.min(minutes + 1, MEMORY_MINUTES);
        for (Species species : Species.values()) {
            long count = wild.stream()
                    .filter(fish -> fish.look().species() == species)
                    .count();
            abundance.put(species, abundanceOf(species) + (count - abundanceOf(species)) / minutes);
        }
        double density = PREY.stream().mapToDouble(this::abundanceOf).sum();
        if (wild.isEmpty()) {
            // A world that was started empty, or was emptied, is left to the fish that people make.
            return List.of();
        }
        if (density > CAPACITY / 2
                && abundanceOf(Species.REEF_SHARK) < TRACE
                && random.nextDouble() < PREDATOR_CHANCE) {
            return strays(Species.REEF_SHARK, 1);
        }
        if (density >= CAPACITY + ROOM_FOR_STRAYS || random.nextDouble() >= BIRTH_CHANCE) {
            return List.of();
        }
        List<Species> rarestFirst = new ArrayList<>(PREY);
        Collections.shuffle(rarestFirst, new Random(random.nextLong()));
        rarestFirst.sort(Comparator.comparingDouble(species -> abundanceOf(species) / shareOf(species)));
        if (PREY.stream().filter(species -> abundanceOf(species) >= TRACE).count() < MIN_SPECIES) {
            return strays(rarestFirst.get(0), 2);
        }
        if (density >= CAPACITY) {
            return List.of();
        }
        for (Species species : rarestFirst) {
            List<Fish> fertile = wild.stream()
                    .filter(fish -> fish.look().species() == species && isFertile(fish))
                    .toList();
            if (fertile.size() >= 2 && abundanceOf(species) < shareOf(species)) {
                return clutch(fertile);
            }
        }
        return density < CAPACITY * 2 / 3 ? strays(rarestFirst.get(0), 2) : List.of();
    }

    private List<Birth> clutch(List<Fish> fertile) {
        int first = random.nextInt(fertile.size());
        Fish mother = fertile.get(first);
        Fish father = fertile.get((first + random.nextInt(1, fertile.size())) % fertile.size());
        return Stream.generate(() -> new Birth(mother.look().crossedWith(father.look(), random), mother.id()))
                .limit(mother.look().species() == Species.TETRA ? 3 : 1)
                .toList();
    }

    private List<Birth> strays(Species species, int count) {
        return Stream.generate(() -> new Birth(Look.random(species, random), null))
                .limit(count)
                .toList();
    }

    private double abundanceOf(Species species) {
        return abundance.getOrDefault(species, 0.0);
    }

    private static boolean isFertile(Fish fish) {
        return fish.life().isGrown() && fish.life().secondsSinceMeal() < WELL_FED_SECONDS;
    }

    /** A species stops breeding at this abundance. The shares add up to more than the capacity, so that the mix varies. */
    private static double shareOf(Species species) {
        return switch (species) {
            case TETRA -> 7;
            case TANG -> 3.5;
            default -> 2.5;
        };
    }
}
