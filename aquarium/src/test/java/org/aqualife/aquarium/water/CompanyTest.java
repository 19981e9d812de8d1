package org.aqualife.aquarium.water;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Life;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.junit.jupiter.api.Test;

class CompanyTest {
    private static final double STEP = 0.05;

    private final Random random = new Random(5);

    private Fish fish(Look look) {
        return Fish.hatch(FishId.random(random), look, random, 1, "Reef");
    }

    private Water water(int tetras) {
        Water water = new Water(random);
        for (int i = 0; i < tetras; i++) {
            water.add(fish(Look.random(Species.TETRA, random)));
        }
        return water;
    }

    private static void run(Water water, double seconds) {
        for (double time = 0; time < seconds; time += 1) {
            water.advance(1);
        }
    }

    private static void open(Water water) {
        Stream.of(Side.values()).forEach(side -> water.setOpen(side, true));
    }

    @Test
    void scatteredFishFormASchoolThatCrossesTankAfterTankTogether() {
        for (int trial = 0; trial < 10; trial++) {
            Water here = water(8);
            run(here, 120);
            for (int tank = 0; tank < 5; tank++) {
                Water there = water(0);
                open(here);
                List<Crossing> crossings = new ArrayList<>();
                double sinceFirst = 0;
                for (int i = 0; i < 20_000 && here.size() > 0; i++) {
                    there.advance(STEP);
                    for (Crossing crossing : here.advance(STEP)) {
                        crossings.add(crossing);
                        there.enter(crossing);
                    }
                    sinceFirst += crossings.isEmpty() ? 0 : STEP;
                }
                assertThat(crossings)
                        .hasSize(8)
                        .map(Crossing::side)
                        .containsOnly(crossings.get(0).side());
                assertThat(sinceFirst).isLessThan(8);
                here = there;
            }
        }
    }

    private List<FishId> eatenInAnHour(Water water, long secondsSinceMeal, boolean mayKill) {
        Life life = new Life(secondsSinceMeal, Life.MEALS_TO_GROW, 0);
        water.add(fish(Look.random(Species.REEF_SHARK, random)).withLife(life));
        for (int minute = 0; minute < 60; minute++) {
            water.letHunt(mayKill);
            water.advance(60);
        }
        return water.takeEaten();
    }

    @Test
    void onlyAHungryPredatorKillsAndOnlyWhereFishCanBeSpared() {
        assertThat(eatenInAnHour(water(8), 10_000, true)).hasSize(1);
        assertThat(eatenInAnHour(water(8), 0, true)).isEmpty();
        assertThat(eatenInAnHour(water(8), 10_000, false)).isEmpty();
    }

    @Test
    void aFishThatAPersonMadeIsNeitherPreyNorPredator() {
        Hash picture = Hash.of(Bytes.ofText("picture"));
        Water prey = water(0);
        prey.add(fish(Look.drawn(Species.TETRA, picture, random)));
        assertThat(eatenInAnHour(prey, 10_000, true)).isEmpty();

        Water hunted = water(8);
        hunted.add(fish(Look.drawn(Species.REEF_SHARK, picture, random))
                .withLife(new Life(10_000, Life.MEALS_TO_GROW, 0)));
        assertThat(eatenInAnHour(hunted, 0, true)).isEmpty();
    }
}
