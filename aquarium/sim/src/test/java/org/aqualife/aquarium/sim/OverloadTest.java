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
            CheckedWorld world = new CheckedWorld(seed, 1);
            world.hatch = 12;
            Processor core = new Processor(world.simulation, 4);
            List<Machine> tanks = world.add(CROWD, "a");
            tanks.forEach(tank ->
                    world.simulation.after(world.simulation.random().nextLong(3_000), tank.sharing(core)::start));
            world.simulation.run(30_000);
            // The JIT compiler has done its work.
            core.setMillisPerEvent(1);

            awaitCalmRing(world);
            tanks.subList(0, 2).forEach(Machine::kill);

            awaitCalmRing(world);
            assertThat(world.born).hasSize(12 * CROWD);
            world.awaitEveryFishOnce(60_000);
        });
    }

    @Test
    void anOverloadedTankKeepsItsPlaceAmongOthersThatHaveTime() {
        Seeds.each(5, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 1, 5);
            List<Integer> before = world.neighbourChanges();

            Processor core = overload(world, world.anyTank());
            world.simulation.run(120_000);

            assertThat(world.neighbourChanges()).isEqualTo(before);
            core.setMillisPerEvent(1);
            world.awaitEveryFishOnce(30_000);
        });
    }

    @Test
    void fishThatSomebodyIsWatchingKeepTheirSpeed() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 2);
        Machine tank = world.anyTank();
        Aquarium aquarium = world.of(tank).aquarium;
        overload(world, tank);
        watch(world, aquarium, 20_000);
        long before = aquarium.snapshot().takenAtMillis();

        watch(world, aquarium, 60_000);

        assertThat(slowdownOf(tank)).isGreaterThan(10);
        assertThat(aquarium.snapshot().takenAtMillis() - before).isBetween(54_000L, 66_000L);
    }

    @Test
    void anOverloadedTankIsClosedAsQuicklyAsAnyAndHandsItsFishOver() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 3);
        Machine tank = world.anyTank();
        Processor core = overload(world, tank);
        core.setMillisPerEvent(1);

        world.close(tank);

        world.awaitEveryFishOnce(200);
    }

    private static Processor overload(CheckedWorld world, Machine tank) {
        Processor core = new Processor(world.simulation, 50);
        tank.sharing(core);
        world.simulation.runUntil(60_000, "its clock has slowed down", () -> slowdownOf(tank) > 10);
        return core;
    }

    private static void watch(CheckedWorld world, Aquarium aquarium, long millis) {
        for (long waited = 0; waited < millis; waited += 20) {
            aquarium.snapshot();
            world.simulation.run(20);
        }
    }

    private static void awaitCalmRing(CheckedWorld world) {
        world.simulation.runUntilFlawless(
                600_000,
                500,
                () -> PerfectRing.flaw(world.simulation.running())
                        .or(() -> world.simulation.running().stream()
                                .filter(tank -> slowdownOf(tank) > 1)
                                .findAny()
                                .map(tank -> tank + " is still overloaded")));
    }

    private static int slowdownOf(Machine tank) {
        return tank.stateAs(Peer.class).slowdown();
    }
}
