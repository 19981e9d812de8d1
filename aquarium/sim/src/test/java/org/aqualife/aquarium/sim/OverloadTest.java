package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.overlay.peer.Peer;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Processor;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.api.Test;

/** Computers that are short of processor time. */
class OverloadTest {
    private static final int CROWD = 30;

    /** With time-outs of a fixed length, retries and false suspicions keep the core full and no ring ever forms. */
    @Test
    void aCrowdOnOneCoreFormsARingAndOutlivesTheKillingOfSome() {
        Seeds.each(3, seed -> {
            Reef reef = new Reef(seed, 1);
            reef.hatch = 12;
            Processor core = new Processor(reef.simulation, 4);
            List<Machine> tanks = reef.add(CROWD, "a");
            tanks.forEach(
                    tank -> reef.simulation.after(reef.simulation.random().nextLong(3_000), tank.sharing(core)::start));
            reef.simulation.run(30_000);
            // The JIT compiler has done its work.
            core.setMillisPerEvent(1);

            awaitCalmRing(reef);
            tanks.subList(0, 2).forEach(Machine::kill);

            awaitCalmRing(reef);
            assertThat(reef.born).hasSize(12 * CROWD);
            reef.awaitEveryFishOnce(60_000);
        });
    }

    @Test
    void anOverloadedTankKeepsItsPlaceAmongOthersThatHaveTime() {
        Seeds.each(5, seed -> {
            Reef reef = Reef.settled(seed, 1, 5);
            List<Integer> before = reef.neighbourChanges();

            Processor core = overload(reef, reef.anyTank());
            reef.simulation.run(120_000);

            assertThat(reef.neighbourChanges()).isEqualTo(before);
            core.setMillisPerEvent(1);
            reef.awaitEveryFishOnce(30_000);
        });
    }

    @Test
    void fishThatSomebodyIsWatchingKeepTheirSpeed() {
        Reef reef = Reef.settled(1, 1, 2);
        Machine tank = reef.anyTank();
        Aquarium aquarium = reef.of(tank).aquarium;
        overload(reef, tank);
        watch(reef, aquarium, 20_000);
        long before = aquarium.snapshot().takenAtMillis();

        watch(reef, aquarium, 60_000);

        assertThat(slowdownOf(tank)).isGreaterThan(10);
        assertThat(aquarium.snapshot().takenAtMillis() - before).isBetween(54_000L, 66_000L);
    }

    @Test
    void anOverloadedTankIsClosedAsQuicklyAsAnyAndHandsItsFishOver() {
        Reef reef = Reef.settled(1, 1, 3);
        Machine tank = reef.anyTank();
        Processor core = overload(reef, tank);
        core.setMillisPerEvent(1);

        reef.close(tank);

        reef.awaitEveryFishOnce(200);
    }

    private static Processor overload(Reef reef, Machine tank) {
        Processor core = new Processor(reef.simulation, 50);
        tank.sharing(core);
        reef.simulation.runUntil(60_000, "its clock has slowed down", () -> slowdownOf(tank) > 10);
        return core;
    }

    private static void watch(Reef reef, Aquarium aquarium, long millis) {
        for (long waited = 0; waited < millis; waited += 20) {
            aquarium.snapshot();
            reef.simulation.run(20);
        }
    }

    private static void awaitCalmRing(Reef reef) {
        reef.simulation.runUntilFlawless(
                600_000,
                500,
                () -> PerfectRing.flaw(reef.simulation.running())
                        .or(() -> reef.simulation.running().stream()
                                .filter(tank -> slowdownOf(tank) > 1)
                                .findAny()
                                .map(tank -> tank + " is still overloaded")));
    }

    private static int slowdownOf(Machine tank) {
        return tank.stateAs(Peer.class).slowdown();
    }
}
