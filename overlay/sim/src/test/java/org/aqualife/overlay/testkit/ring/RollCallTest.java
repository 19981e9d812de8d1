package org.aqualife.overlay.testkit.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.overlay.ring.RingMessage.Heartbeat;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

class RollCallTest {
    private static final int PEERS = 100;

    /** Every peer that is heard again makes a call. If each went round at once, they would outnumber any memory. */
    @Test
    void theHealingOfManyPartitionsAtOnceMakesNoStormOfHeartbeats() {
        Simulation simulation = new Simulation(1);
        List<Machine> peers = simulation.add(PEERS, "a");
        peers.forEach(Machine::start);
        PerfectRing.await(simulation, 10_000);
        simulation.weather().blockWhere((one, other) -> peers.indexOf(one) % 5 != peers.indexOf(other) % 5);
        simulation.run(8_000);
        long[] heartbeats = {0};
        simulation.tap(sent -> {
            if (sent.message() instanceof Heartbeat && ++heartbeats[0] % 1_000 == 0) {
                assertThat(heartbeats[0]).as("heartbeats").isLessThan(300 * PEERS);
            }
        });

        simulation.weather().clear();
        simulation.run(10_000);

        PerfectRing.await(simulation, 10_000);
        assertThat(heartbeats[0]).isPositive();
    }
}
