package org.aqualife.overlay.testkit.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.routing.RoutingMessage.Lookup;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookupTest {
    private final Simulation simulation = new Simulation(1);
    private final Map<Machine, Overlay> overlays = new HashMap<>();

    private void grow(int subnets, int peersEach) {
        Machine founder = null;
        for (int subnet = 0; subnet < subnets; subnet++) {
            for (Machine machine : simulation.add(peersEach, "s" + subnet + "-")) {
                founder = founder == null ? machine : founder;
                machine.joining(founder)
                        .running(() -> overlay -> overlays.put(machine, overlay))
                        .start();
                simulation.run(20);
            }
        }
        PerfectRing.await(simulation, 10_000);
    }

    /** Looks up keys just before random peers' from random peers, and checks each answer. */
    private void lookUpAtRandom(int count, long limit) {
        List<Machine> running = simulation.running();
        List<Contact> expected = new ArrayList<>();
        Map<Integer, Contact> found = new TreeMap<>();
        for (int index = 0; index < count; index++) {
            Machine asker = running.get(simulation.random().nextInt(running.size()));
            Contact owner =
                    running.get(simulation.random().nextInt(running.size())).contact();
            int number = index;
            expected.add(owner);
            Key key = new Key(owner.key().subnet(), owner.key().seat() - 1);
            asker.execute(() -> overlays.get(asker).lookUp(key, answer -> found.put(number, answer.orElse(null))));
        }
        simulation.runUntil(limit, "all lookups have ended", () -> found.size() == count);
        assertThat(found.values()).containsExactlyElementsOf(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, 256", "16, 16", "256, 1"})
    void lookupsTakeFewerThanLogNHopsHoweverThePeersAreSpreadOverSubnets(int subnets, int peersEach) {
        grow(subnets, peersEach);
        lookUpAtRandom(1_000, 5_000);
        simulation.run(3_000);
        List<Sent> trace = simulation.recordMessages();

        lookUpAtRandom(500, 2_000);

        long hops = trace.stream()
                .filter(sent -> sent.message() instanceof Lookup lookup && !lookup.forFinger())
                .count();
        // Successor lists alone would take 256 / 8 / 2 = 16.
        assertThat(hops / 500.0).isLessThan(6);
    }

    @Test
    void lookupsGetRoundFingersThatHaveDiedSilently() {
        grow(1, 80);
        lookUpAtRandom(500, 5_000);
        List<Machine> ring = PerfectRing.inRingOrder(simulation.running());
        IntStream.range(0, 8).forEach(index -> ring.get(10 * index).powerOff());
        PerfectRing.await(simulation, 3_000);

        lookUpAtRandom(200, 9_000);
    }
}
