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
    private static Survey survey(Reef reef, Machine tank) {
        return reef.ask(tank, (aquarium, answer) -> aquarium.wall().survey(answer));
    }

    private static List<Machine> order(Reef reef) {
        return PerfectRing.inRingOrder(reef.simulation.running());
    }

    private static void move(Reef reef, Machine by, Machine tank, int position) {
        PeerId id = tank.contact().id();
        assertThat(reef.<Boolean>ask(by, (aquarium, answer) -> aquarium.wall().move(id, position, answer)))
                .isTrue();
        reef.simulation.run(300);
        PerfectRing.await(reef.simulation, 3_000);
    }

    @Test
    void aSurveyOfAHundredTanksListsThemInRingOrderWithTheirEdgesAndFish() {
        Reef reef = Reef.settled(1, 0.01, 40, 30, 29, 1);

        Survey survey = survey(reef, reef.anyTank());

        assertThat(survey.complete()).isTrue();
        assertThat(survey.members())
                .map(Member::name)
                .isEqualTo(order(reef).stream().map(Machine::name).toList());
        assertThat(survey.members())
                .map(survey::isEdge)
                .isEqualTo(order(reef).stream().map(tank -> tank.view().edge()).toList());
        assertThat(survey.members().stream().mapToInt(Member::fish).sum()).isEqualTo(400);
    }

    @Test
    void aSurveyFromAnyTankFindsThoseOnABranch() {
        Reef reef = Reef.settled(1, 1, 6);
        List<Machine> ring = order(reef);
        reef.simulation.setRelaying(false);
        reef.simulation.weather().cut(ring.get(1), ring.get(2));
        reef.simulation.weather().cut(ring.get(1), ring.get(3));
        reef.simulation.run(15_000);

        for (Machine tank : ring) {
            assertThat(survey(reef, tank).members()).as("from %s", tank).hasSize(6);
        }
        assertThat(survey(reef, ring.get(0)).members())
                .map(Member::onBranch)
                .containsExactly(false, false, true, true, false, false);
    }

    @Test
    void aSurveyTellsOfATankThatWentOffTheNetworkAndCameBack() {
        Reef reef = Reef.settled(1, 1, 4);
        List<Machine> ring = order(reef);
        reef.simulation.run(30_000);

        ring.get(2).drive(peer -> peer.setOffline(reef.simulation.now(), true));
        reef.simulation.run(6_000);
        assertThat(PerfectRing.flaw(List.of(ring.get(2)))).isEmpty();
        ring.get(2).drive(peer -> peer.setOffline(reef.simulation.now(), false));
        PerfectRing.await(reef.simulation, 1_000);

        assertThat(survey(reef, ring.get(0)).members().get(1).recent())
                .map(happening -> happening.kind() + " " + happening.subject())
                .containsExactly(
                        Kind.CRASHED + " " + ring.get(2),
                        Kind.NEW_RIGHT + " " + ring.get(3),
                        Kind.BACK + " " + ring.get(2),
                        Kind.NEW_RIGHT + " " + ring.get(2));
        reef.awaitLastingOrder(5_000);
    }

    @Test
    void identifyShowsEachTanksPositionInItsChainForAWhile() {
        Reef reef = Reef.settled(1, 1, 3, 3);
        Machine asker = order(reef).get(1);

        asker.execute(() -> reef.of(asker).aquarium.wall().identify());
        reef.simulation.run(500);

        assertThat(order(reef))
                .map(tank -> reef.of(tank).aquarium.shownNumber())
                .containsExactly(1, 2, 3, 1, 2, 3);
        reef.simulation.run(Wall.IDENTIFY_MILLIS);
        assertThat(order(reef)).allMatch(tank -> reef.of(tank).aquarium.shownNumber() == 0);
    }

    @Test
    void anyTankCanPutAnyOtherInAnyPlaceAndNoFishIsLostOrDoubled() {
        Seeds.each(5, seed -> {
            Reef reef = Reef.settled(seed, 20, 2 + (int) (seed % 5));
            reef.forbidDoubles();
            List<Machine> expected = new ArrayList<>(order(reef));

            for (int move = 0; move < 10; move++) {
                Machine tank = reef.anyTank();
                int position = 1 + reef.simulation.random().nextInt(expected.size());
                move(reef, reef.anyTank(), tank, position);
                expected.remove(tank);
                expected.add(position - 1, tank);
                assertThat(order(reef)).isEqualTo(expected);
            }

            reef.awaitLastingOrder(3_000);
        });
    }

    @Test
    void theOrderSurvivesAPowerCutAndAHundredMovesIntoTheSameGap() {
        Reef reef = Reef.settled(1, 1, 4);
        List<Machine> expected = new ArrayList<>(order(reef));
        for (int move = 0; move < 100; move++) {
            Machine third = expected.get(2);
            assertThat(reef.<Boolean>ask(
                            third, (aquarium, answer) -> aquarium.wall().shift(-1, answer)))
                    .isTrue();
            reef.simulation.run(300);
            PerfectRing.await(reef.simulation, 8_000);
            Collections.swap(expected, 1, 2);
            assertThat(order(reef)).isEqualTo(expected);
        }

        expected.forEach(Machine::powerOff);
        expected.forEach(Machine::start);
        PerfectRing.await(reef.simulation, 3_000);

        assertThat(order(reef)).isEqualTo(expected);
    }

    @Test
    void tanksThatAreStartedWithPositionsTakeThemInWhateverOrderTheyComeUp() {
        Seeds.each(10, seed -> {
            Reef reef = new Reef(seed, 1);
            List<Machine> desks = reef.add(8, "a");
            for (Machine desk : desks) {
                reef.positions.put(desk, desks.indexOf(desk) + 1);
                reef.simulation.after(reef.simulation.random().nextLong(seed % 2 == 0 ? 100 : 30_000), desk::start);
            }

            reef.simulation.run(45_000);

            assertThat(order(reef)).isEqualTo(desks);
            assertThat(PerfectRing.flaw(desks)).isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 3", "6, 6", "40, 6"})
    void aTankWithAPositionTakesItAmongTanksThatHaveNone(int wanted, int taken) {
        Reef reef = Reef.settled(1, 1, 5);
        Machine pinned = reef.add(1, "a").get(0);
        reef.positions.put(pinned, wanted);

        pinned.start();
        reef.simulation.run(5_000);

        assertThat(order(reef).indexOf(pinned) + 1).isEqualTo(taken);
    }
}
