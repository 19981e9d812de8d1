package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.Creation;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.aquarium.saving.NewerFormatException;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people do to an aquarium: make fish, call them, feed them and scare them. */
class PlayTest {
    private static final Bytes PICTURE = Bytes.ofText("stripes ".repeat(4_000));

    private CheckedWorld world = CheckedWorld.settled(1, 1, 7);
    private final List<Machine> ring = PerfectRing.inRingOrder(world.simulation.running());
    private final Machine maker = ring.get(0);

    private Creation create(String name, Bytes picture) {
        return world.ask(maker, (aquarium, answer) -> aquarium.create(name, Species.TANG, picture, answer));
    }

    private Fish make() {
        return ((Creation.Born) create(" Zoë 🐟 ", PICTURE)).fish();
    }

    private Optional<Bytes> pictureAt(Machine tank, Fish fish) {
        return world.ask(
                tank,
                (aquarium, answer) -> aquarium.picture(fish.look().picture().orElseThrow(), answer));
    }

    private long filesOf(Fish fish) {
        String hash = fish.look().picture().orElseThrow().toString();
        return ring.stream()
                .flatMap(tank -> world.diskOf(tank).files().keySet().stream())
                .filter(name -> name.contains(hash))
                .count();
    }

    @Test
    void aMadeFishIsSavedWithItsPictureSwimsAtOnceAndLooksTheSameEverywhere() throws NewerFormatException {
        Fish fish = make();
        SavedState saved = SavedState.load(world.diskOf(maker));
        assertThat(saved.own()).contains(fish);
        assertThat(saved.pictures())
                .map(Hash::of)
                .containsExactly(fish.look().picture().orElseThrow());
        assertThat(fish.name()).isEqualTo("Zoë 🐟");

        world.simulation.run(500);

        assertThat(world.of(maker).aquarium.snapshot().fish())
                .anyMatch(seen -> seen.fish().id().equals(fish.id()));
        ring.forEach(tank -> assertThat(pictureAt(tank, fish)).contains(PICTURE));
    }

    @Test
    void aRefusalNamesItsCause() {
        assertThat(create(" ", PICTURE)).isEqualTo(Creation.Refused.NAME_EMPTY);
        assertThat(create("x".repeat(65), PICTURE)).isEqualTo(Creation.Refused.NAME_TOO_LONG);
        assertThat(create("x", Bytes.EMPTY)).isEqualTo(Creation.Refused.PICTURE_EMPTY);
        assertThat(create("x", Bytes.of(new byte[Aquarium.MAX_PICTURE_BYTES + 1])))
                .isEqualTo(Creation.Refused.PICTURE_TOO_LARGE);
        assertThat(create("🐟".repeat(64), Bytes.of(new byte[Aquarium.MAX_PICTURE_BYTES])))
                .isInstanceOf(Creation.Born.class);

        List<Creation> results = new ArrayList<>();
        maker.execute(() -> IntStream.range(0, Aquarium.MAX_MADE)
                .forEach(i -> world.of(maker).aquarium.create("x", Species.TETRA, Bytes.ofText("dot"), results::add)));
        world.simulation.runUntil(5_000, "all are answered", () -> results.size() == Aquarium.MAX_MADE);
        assertThat(results).containsOnlyOnce(Creation.Refused.TOO_MANY_OWN_FISH);
    }

    @Test
    void aFullTankMakesNoFish() {
        world = new CheckedWorld(1, 1);
        world.hatch = Aquarium.MAX_FISH;
        Machine full = world.start(1, "a").get(0);

        Creation result = world.ask(full, (aquarium, answer) -> aquarium.create("x", Species.TANG, PICTURE, answer));

        assertThat(result).isEqualTo(Creation.Refused.TANK_FULL);
    }

    @Test
    void removalDeletesAPictureButNotThatOfATwinOrOfALaterFish() {
        Fish removed = make();
        Fish twin = make();
        world.simulation.run(2_000);
        assertThat(filesOf(removed)).isEqualTo(4);

        world.remove(ring.get(3), removed.id());
        world.simulation.runUntil(90_000, "no file of it is left", () -> filesOf(removed) == 0);
        Fish later = make();
        world.simulation.run(1_000);

        for (Machine tank : ring) {
            assertThat(pictureAt(tank, removed)).isEmpty();
            assertThat(pictureAt(tank, twin)).contains(PICTURE);
            assertThat(pictureAt(tank, later)).contains(PICTURE);
        }
    }

    @Test
    void theMakerFetchesBackAPictureWhoseFileWasLost() throws NewerFormatException {
        Fish fish = make();
        world.simulation.run(2_000);
        maker.kill();
        world.diskOf(maker).files().keySet().removeIf(name -> name.startsWith("picture-"));

        maker.start();
        world.simulation.run(15_000);

        assertThat(SavedState.load(world.diskOf(maker)).pictures())
                .map(Hash::of)
                .containsExactly(fish.look().picture().orElseThrow());
    }

    @Test
    void theMakerPutsAPictureAgainThatTheWorldHasLost() {
        Fish fish = make();
        world.simulation.run(2_000);
        ring.forEach(Machine::kill);
        ring.forEach(tank -> world.diskOf(tank).files().keySet().removeIf(name -> name.startsWith("block-")));

        ring.forEach(Machine::start);
        world.simulation.run(15_000);

        ring.forEach(tank -> assertThat(pictureAt(tank, fish)).contains(PICTURE));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aCalledFishHurriesHomeByTheShorterWayAndStaysAWhile(int place) {
        List<FishId> own =
                world.of(maker).aquarium.ownFish().stream().map(Fish::id).toList();
        Set<FishId> there = world.of(ring.get(place)).fish;
        world.simulation.runUntil(
                3_000_000, "one is far away", () -> own.stream().anyMatch(there::contains));
        FishId fish = own.stream().filter(there::contains).findFirst().orElseThrow();
        Set<Machine> visited = new HashSet<>();

        maker.execute(() -> world.of(maker).aquarium.callHome(fish));
        // At leisure the two tanks in between alone take a minute.
        world.simulation.runUntil(25_000, "it is home", () -> {
            visited.addAll(world.tanksWith(fish));
            return visited.contains(maker);
        });

        assertThat(visited).hasSize(4);
        world.simulation.run(14_000);
        assertThat(world.tanksWith(fish)).containsExactly(maker);
    }

    @Test
    void aFishInALoneTankKeepsItsAgeOverARestart() {
        world = CheckedWorld.settled(1, 20, 1);
        Machine tank = world.anyTank();
        world.simulation.run(70_000);

        tank.kill();
        tank.start();
        world.simulation.run(2_000);

        assertThat(world.of(tank).aquarium.fish())
                .hasSize(4)
                .allMatch(fish -> fish.life().ageSeconds() >= 1_200);
    }
}
