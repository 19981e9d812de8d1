package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.sim.Machine;
import org.junit.jupiter.api.Test;

/** What a tank costs the network while nothing happens but swimming. The figures are in docs/fish.md. */
class TrafficTest {
    private static final long MEASURED = Timing.UPKEEP;

    /** Messages per tank and second, in subnets of ten. */
    private static double messageRate(int tanks) {
        CheckedWorld world = new CheckedWorld(1, 1);
        for (int subnet = 0; subnet < tanks / 10; subnet++) {
            world.add(10, "s" + subnet + "-").forEach(Machine::start);
        }
        PerfectChains.await(world.simulation, 30_000);
        // Until the leases from the time when the ring was forming have run out.
        world.simulation.run(Timing.LEASE + 2 * Timing.UPKEEP);
        long[] messages = new long[2];
        world.simulation.tap(sent -> messages[sent.message() instanceof RingMessage.Heartbeat ? 0 : 1]++);

        world.simulation.run(MEASURED);

        double perMessage = 1_000.0 / MEASURED / tanks;
        System.out.printf(
                Locale.ROOT,
                "%5d tanks: %.2f heartbeats and %.2f other messages per tank and second%n",
                tanks,
                messages[0] * perMessage,
                messages[1] * perMessage);
        world.awaitEveryFishOnce(200);
        return (messages[0] + messages[1]) * perMessage;
    }

    @Test
    void aQuietTanksTrafficDoesNotGrowWithTheWorld() {
        double small = messageRate(10);

        // A thousand tanks take minutes, so they are left to -Dtanks=1000.
        for (int tanks = 100; tanks <= Integer.getInteger("tanks", 100); tanks *= 10) {
            assertThat(messageRate(tanks)).isLessThan(1.1 * small);
        }
    }
}
