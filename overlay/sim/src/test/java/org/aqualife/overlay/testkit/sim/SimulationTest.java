package org.aqualife.overlay.testkit.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static List<String> traceOf(long seed) {
        Simulation simulation = new Simulation(seed);
        List<Sent> trace = simulation.recordMessages();
        simulation.add(12, "a").forEach(Machine::start);
        new Chaos(simulation, Chaos.Fault.values()).rage(20);
        return trace.stream().map(Sent::toString).toList();
    }

    @Test
    void oneSeedAlwaysGivesTheSameRunAndAnotherSeedAnother() {
        assertThat(traceOf(7)).isEqualTo(traceOf(7)).isNotEqualTo(traceOf(8));
    }

    @Test
    void broadcastsStayInTheirDomain() {
        Simulation simulation = new Simulation(1);
        simulation.add(2, "a").forEach(Machine::start);
        simulation.add(2, "b").forEach(Machine::start);

        simulation.run(5_000);

        assertThat(PerfectRing.flaw(simulation.machinesIn("a"))).isEmpty();
        assertThat(PerfectRing.flaw(simulation.machinesIn("b"))).isEmpty();
        assertThat(PerfectRing.flaw(simulation.running())).isPresent();
    }

    @Test
    void aFailingSeedIsNamedWithTheCommandThatReplaysIt() {
        assertThatThrownBy(() -> Seeds.each(3, seed -> assertThat(seed).isNegative()))
                .hasMessageMatching(
                        "(?s)seed \\d+: .*replay: mvn test .*-Dtest='SimulationTest#aFailingSeedIsNamed\\w+' -Dseed=\\d+.*");
    }
}
