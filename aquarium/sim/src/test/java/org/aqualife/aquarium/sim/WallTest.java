package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.aqualife.aquarium.wall.Happening.Kind;
import org.aqualife.aquarium.wall.Member;
import org.aqualife.aquarium.wall.Survey;
import org.aqualife.aquarium.wall.Wall;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallTest {
    private static Survey survey(CheckedWorld world, Machine tank) {
        return world.ask(tank, (aquarium, answer) -> aquarium.wall().survey(answer));
    }

    private static List<Machine> order(CheckedWorld world) {
        return PerfectRing.inRingOrder(world.simulation.running());
    }

    private static void move(CheckedWorld world, Machine by, Machine tank, int position) {
        PeerId id = tank.contact().id();
        assertThat(world.<Boolean>ask(by, (aquarium, answer) -> aquarium.wall().move(id, position, answer)))
                .isTrue();
        world.simulation.run(300);
        PerfectRing.await(world.simulation, 3_000);
    }

    @Test
    void aSurveyOfAHundredTanksListsThemInRingOrderWithTheirEdgesAndFish() {
        CheckedWorld world = CheckedWorld.settled(1, 0.01, 40, 30, 29, 1);

        Survey survey = survey(world, world.anyTank());

        assertThat(survey.complete()).isTrue();
        assertThat(survey.members())
                .map(Member::name)
                .isEqualTo(order(world).stream().map(Machine::name).toList());
        assertThat(survey.members())
                .map(survey::isEdge)
                .isEqualTo(order(world).stream().map(tank -> tank.view().edge()).toList());
        assertThat(survey.members().stream().mapToInt(Member::fish).sum()).isEqualTo(400);
    }

    @Test
    void aSurveyFromAnyTankFindsThoseOnABranch() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 6);
        List<Machine> ring = order(world);
        world.simulation.setRelaying(false);
        world.simulation.weather().cut(ring.get(1), ring.get(2));
        world.simulation.weather().cut(ring.get(1), ring.get(3));
        world.simulation.run(15_000);

        for (Machine tank : ring) {
            assertThat(survey(world, tank).members()).as("from %s", tank).hasSize(6);
        }
        assertThat(survey(world, ring.get(0)).members())
                .map(Member::onBranch)
                .containsExactly(false, false, true, true, false, false);
    }

    @Test
    void aSurveyTellsOfATankThatWentOffTheNetworkAndCameBack() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 4);
        List<Machine> ring = order(world);
        world.simulation.run(30_000);

        ring.get(2).drive(peer -> peer.setOffline(world.simulation.now(), true));
        world.simulation.run(6_000);
        assertThat(PerfectRing.flaw(List.of(ring.get(2)))).isEmpty();
        ring.get(2).drive(peer -> peer.setOffline(world.simulation.now(), false));
        PerfectRing.await(world.simulation, 1_000);

        assertThat(survey(world, ring.get(0)).members().get(1).recent())
                .map(happening -> happening.kind() + " " + happening.subject())
                .containsExactly(
                        Kind.CRASHED + " " + ring.get(2),
                        Kind.NEW_RIGHT + " " + ring.get(3),
                        Kind.BACK + " " + ring.get(2),
                        Kind.NEW_RIGHT + " " + ring.get(2));
        world.awaitLastingOrder(5_000);
    }

    @Test
    void identifyShowsEachTanksPositionInItsChainForAWhile() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 3, 3);
        Machine asker = order(world).get(1);

        asker.execute(() -> world.of(asker).aquarium.wall().identify());
        world.simulation.run(500);

        assertThat(order(world))
                .map(tank -> world.of(tank).aquarium.shownNumber())
                .containsExactly(1, 2, 3, 1, 2, 3);
        world.simulation.run(Wall.IDENTIFY_MILLIS);
        assertThat(order(world)).allMatch(tank -> world.of(tank).aquarium.shownNumber() == 0);
    }

    @Test
    void anyTankCanPutAnyOtherInAnyPlaceAndNoFishIsLostOrDoubled() {
        Seeds.each(5, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 20, 2 + (int) (seed % 5));
            world.forbidDoubles();
            List<Machine> expected = new ArrayList<>(order(world));

            for (int move = 0; move < 10; move++) {
                Machine tank = world.anyTank();
                int position = 1 + world.simulation.random().nextInt(expected.size());
                move(world, world.anyTank(), tank, position);
                expected.remove(tank);
                expected.add(position - 1, tank);
                assertThat(order(world)).isEqualTo(expected);
            }

            world.awaitLastingOrder(3_000);
        });
    }

    @Test
    void theOrderSurvivesAPowerCutAndAHundredMovesIntoTheSameGap() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 4);
        List<Machine> expected = new ArrayList<>(order(world));
        for (int move = 0; move < 100; move++) {
            Machine third = expected.get(2);
            assertThat(world.<Boolean>ask(
                            third, (aquarium, answer) -> aquarium.wall().shift(-1, answer)))
                    .isTrue();
            world.simulation.run(300);
            PerfectRing.await(world.simulation, 8_000);
            Collections.swap(expected, 1, 2);
            assertThat(order(world)).isEqualTo(expected);
        }

        expected.forEach(Machine::powerOff);
        expected.forEach(Machine::start);
        PerfectRing.await(world.simulation, 3_000);

        assertThat(order(world)).isEqualTo(expected);
    }

    @Test
    void tanksThatAreStartedWithPositionsTakeThemInWhateverOrderTheyComeUp() {
        Seeds.each(10, seed -> {
            CheckedWorld world = new CheckedWorld(seed, 1);
            List<Machine> desks = world.add(8, "a");
            for (Machine desk : desks) {
                world.positions.put(desk, desks.indexOf(desk) + 1);
                world.simulation.after(world.simulation.random().nextLong(seed % 2 == 0 ? 100 : 30_000), desk::start);
            }

            world.simulation.run(45_000);

            assertThat(order(world)).isEqualTo(desks);
            assertThat(PerfectRing.flaw(desks)).isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "6, 6", "40, 6"})
    void aTankWithAPositionTakesItAmongTanksThatHaveNone(int wanted, int taken) {
        CheckedWorld world = CheckedWorld.settled(1, 1, 5);
        Machine pinned = world.add(1, "a").get(0);
        world.positions.put(pinned, wanted);

        pinned.start();
        world.simulation.run(5_000);

        assertThat(order(world).indexOf(pinned) + 1).isEqualTo(taken);
    }
}
