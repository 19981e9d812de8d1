package org.aqualife.aquarium.water;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Life;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StirringTest {
    private final Random random = new Random(3);
    private final Water water = new Water(random);

    private void add(Species species, Life life) {
        water.add(new Fish(FishId.random(random), Look.random(species, random), "Fin", 1, "Reef", 0, List.of())
                .withLife(life));
    }

    @Test
    void foodSinksIsBoundedAndDissolves() {
        for (int i = 0; i < 100; i++) {
            water.feed(i % 2 == 0 ? Double.NaN : Double.POSITIVE_INFINITY, -3);
        }
        Food before = water.food().get(0);
        water.advance(5);

        assertThat(water.food())
                .hasSize(FoodFlakes.MAX_FLAKES)
                .allMatch(flake -> flake.x() < 1 && flake.y() > before.y());
        water.advance(60);
        assertThat(water.food()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.1", "0, 0.5", "1, 1", "0.3, 0.7"})
    void fishComeForFoodAndGrowByIt(double x, double y) {
        for (Species species :
                List.of(Species.TETRA, Species.TANG, Species.PUFFERFISH, Species.VEILTAIL, Species.ANGELFISH)) {
            add(species, Life.FRY);
        }
        double before = water.sightings().stream()
                .mapToDouble(seen -> seen.fish().length())
                .sum();

        water.feed(x, y);
        int flakes = water.food().size();
        water.advance(30);

        assertThat(water.food()).isEmpty();
        assertThat(water.sightings().stream()
                        .mapToInt(seen -> seen.fish().life().meals())
                        .sum())
                .isEqualTo(flakes);
        assertThat(water.sightings().stream()
                        .mapToDouble(seen -> seen.fish().length())
                        .sum())
                .isGreaterThan(before);
    }

    @Test
    void aFishDartsAwayFromAScare() {
        for (Species species : Species.values()) {
            water.drain();
            add(species, Life.GROWN);
            Pose before = water.sightings().get(0).pose();
            int inwards = before.x() < 0.5 ? 1 : -1;

            water.scare(before.x() - 0.03 * inwards, before.y());
            water.advance(2);

            assertThat((water.sightings().get(0).pose().x() - before.x()) * inwards)
                    .as("%s", species)
                    .isGreaterThan(0.11f);
        }
    }
}
