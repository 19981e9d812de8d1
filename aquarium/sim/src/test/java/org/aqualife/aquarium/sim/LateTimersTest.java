package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A computer that has processor time to spare, and wakes late. */
class LateTimersTest {
    private static final long AWAKE = 40;

    @ParameterizedTest
    @ValueSource(longs = {35, 100, 600})
    void itsFishKeepRealTimeThoughNobodyWatches(long late) {
        CheckedWorld world = CheckedWorld.settled(1, 5, 4);
        Machine tank = world.anyTank();
        Aquarium aquarium = world.of(tank).aquarium;
        List<Integer> changes = world.neighbourChanges();
        long before = aquarium.snapshot().takenAtMillis();

        tank.nap(late, AWAKE, 70_000);
        world.simulation.run(60_000);

        assertThat(aquarium.snapshot().takenAtMillis() - before).isBetween(59_000L, 61_000L);
        assertThat(world.neighbourChanges()).isEqualTo(changes);
    }

    @ParameterizedTest
    @ValueSource(longs = {35, 100, 600})
    void itsVerdictsAndRevivalsAreOnlySecondsLate(long late) {
        Seeds.each(3, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 5, 4);
            List<Machine> ring = PerfectRing.inRingOrder(world.simulation.running());
            ring.get(0).nap(late, AWAKE, 90_000);
            world.simulation.run(40_000);

            ring.get(1).powerOff();

            PerfectRing.await(world.simulation, 3_000 + 8 * late);
            world.awaitEveryFishOnce(5_000 + 10 * late);
        });
    }
}
