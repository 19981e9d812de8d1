package org.aqualife.overlay.lab.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

class BandwidthTest {
    private final Simulation simulation = new Simulation(1);
    private final List<Machine> peers = simulation.add(21, "a");
    private final Bandwidth bandwidth = new Bandwidth(simulation, 1e6, 10e6);
    private final List<String> ends = new ArrayList<>();

    @Test
    void flowsShareAnUplinkAndSpeedUpAsOthersEnd() {
        carry(0, 1, 1e6);
        carry(0, 2, 3e6);
        carry(3, 1, 1e6);
        simulation.run(10_000);

        assertThat(ends).containsExactly("3>1 at 1000", "0>1 at 2000", "0>2 at 4000");
        assertThat(bandwidth.idle()).isEqualTo(6_000);
    }

    @Test
    void twentySendersFillADownlink() {
        IntStream.rangeClosed(1, 20).forEach(from -> carry(from, 0, 1e6));
        simulation.run(10_000);

        assertThat(ends).hasSize(20).allMatch(end -> end.endsWith(" at 2000"));
    }

    @Test
    void aFailureBreaksItsFlowsOffAndFreesTheirShare() {
        carry(0, 1, 2e6);
        carry(0, 2, 2e6);
        carry(1, 3, 2e6);
        simulation.run(1_000);
        bandwidth.cut(peers.get(1));
        simulation.run(10_000);

        assertThat(ends).containsExactly("1>3 broken at 1000", "0>1 broken at 1000", "0>2 at 2500");
        assertThat(bandwidth.completed()).isEqualTo(1);
    }

    private void carry(int from, int to, double bits) {
        bandwidth.carry(
                peers.get(from),
                peers.get(to),
                bits,
                whole -> ends.add(from + ">" + to + (whole ? "" : " broken") + " at " + simulation.now()));
    }
}
