package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.census.Census;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.peer.Payload;
import org.aqualife.overlay.testkit.sim.Machine;
import org.junit.jupiter.api.Test;

/** Finding a fish, and counting the world. */
class QuestionsTest {
    @Test
    void anyTankFindsAFishAndWhereItHasBeen() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 4, 4);
        FishId fish = world.born.iterator().next();
        List<String> seen = new ArrayList<>();
        world.simulation.afterEveryStep(tank -> {
            if (world.of(tank).fish.contains(fish)
                    && (seen.isEmpty() || !seen.get(seen.size() - 1).equals(tank.name()))) {
                seen.add(tank.name());
            }
        });
        world.simulation.runUntil(900_000, "it has been to four tanks", () -> seen.size() == 4);
        world.simulation.run(300);

        Whereabouts found = world.ask(world.anyTank(), (aquarium, answer) -> aquarium.find(fish, answer));

        assertThat(found).isInstanceOfSatisfying(Whereabouts.Swimming.class, swimming -> {
            assertThat(swimming.tank()).isEqualTo(seen.get(3));
            assertThat(swimming.fish().journey()).endsWith(seen.toArray(String[]::new));
        });
    }

    @Test
    void aRemovedFishIsToldApartFromOneThatNeverWas() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 4);
        FishId fish = world.born.iterator().next();
        world.remove(world.anyTank(), fish);

        assertThat(world.<Whereabouts>ask(world.anyTank(), (aquarium, answer) -> aquarium.find(fish, answer)))
                .isEqualTo(new Whereabouts.Gone(true));
        assertThat(world.<Whereabouts>ask(world.anyTank(), (aquarium, answer) -> aquarium.find(new FishId(1), answer)))
                .isEqualTo(new Whereabouts.Unknown());
    }

    @Test
    void aCensusCountsEachTankSubnetAndFishOnceHoweverFastTheyCross() {
        CheckedWorld world = CheckedWorld.settled(1, 100, 5, 1, 7);
        world.remove(world.anyTank(), world.born.iterator().next());

        for (Machine tank : world.simulation.running()) {
            assertThat(world.<Optional<Census>>ask(tank, Aquarium::census)).contains(new Census(13, 3, 51));
        }
    }

    @Test
    void aTankThatIsAloneCountsItself() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 1);

        assertThat(world.<Optional<Census>>ask(world.anyTank(), Aquarium::census))
                .contains(new Census(1, 1, 4));
    }

    @Test
    void aCensusThatCannotGetRoundSaysSo() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 3);
        world.simulation.weather().drop(sent -> sent.message() instanceof Payload);

        assertThat(world.<Optional<Census>>ask(world.anyTank(), Aquarium::census))
                .isEmpty();
    }
}
