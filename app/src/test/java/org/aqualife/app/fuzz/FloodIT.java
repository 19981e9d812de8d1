package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.aqualife.aquarium.sim.SimulatedTank;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.wire.MessageTarget;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Catches a queue or a map that was added without a limit. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FloodIT {
    /** Messages of each type. */
    private static final int FLOOD = 400;

    private static final int SMALL = 256;

    /** Their limits are above this flood. Timers are bounded by the rate of messages. */
    private static final Set<String> LARGE = Set.of(
            "StoreRoot.index",
            "ReplicaTable.held",
            "ReplicaTable.leases",
            "ReplicaTable.fetching",
            "OrphanedReplicas.orphans",
            "StoreRequests.hints",
            "StoreRequests.pending",
            "BlockTransfers.wanted",
            "CustodyRoot.inquiries",
            "CustodyHolder.elsewhere",
            "CustodyHolder.denied",
            "RollCall.heard",
            "Router.pending",
            "Timers.waiting");

    @Test
    void aFloodOfSenselessMessagesFillsNothingButWhatHasAStatedLimit() {
        Simulation simulation = new Simulation(1);
        SimulatedTank tank = FuzzedTanks.start(simulation, 1, 3).get(0);
        Nonsense values =
                new Nonsense(simulation.random(), List.of(tank.machine().contact()), List.of());
        Contact member = new Contact(new PeerId(1, 1), new Key(1, 1), "member", List.of());
        for (int round = 0; round < FLOOD; round++) {
            Stream.concat(
                            MessageTarget.TYPES.stream().map(values::of),
                            Stream.generate(() -> SenselessMemberTest.note(values))
                                    .limit(20))
                    .forEach(message -> {
                        Contact from = values.random().nextBoolean() ? member : values.of(Contact.class);
                        tank.machine().drive(peer -> peer.receive(simulation.now(), from, message));
                    });
            simulation.run(1);
        }

        Map<String, Integer> sizes = new TreeMap<>();
        tank.machine().drive(peer -> sizes.putAll(Inventory.of(peer)));
        assertThat(sizes).containsKeys(LARGE.toArray(String[]::new));
        sizes.keySet().removeAll(LARGE);
        assertThat(sizes).allSatisfy((field, size) -> assertThat(size).as(field).isLessThanOrEqualTo(SMALL));
    }
}
