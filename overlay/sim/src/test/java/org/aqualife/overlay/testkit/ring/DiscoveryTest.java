package org.aqualife.overlay.testkit.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.discovery.DiscoveryMessage.Beacon;
import org.aqualife.overlay.ring.RingMessage.Heartbeat;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryTest {
    @Test
    void aPeerIsARingOfOneFromItsFirstInstant() {
        LetteredRing ring = new LetteredRing("a");
        Contact self = ring.at('a').contact();

        assertThat(ring.seenBy('a').neighbours).containsExactly(new Neighbours(self, self));
        assertThat(ring.lookUp('a', 'z')).contains("a");
    }

    @Test
    void aChainNeverChangesItsSubnetIdForANewcomer() {
        LetteredRing ring = new LetteredRing("ab");
        Contact before = ring.at('a').contact();

        ring.joinInTurn("cdefghijklmnop");

        ring.awaitPerfectRing(100);
        assertThat(ring.at('a').contact()).isEqualTo(before);
    }

    @Test
    void twoChainsFoundedApartInOneSubnetAgreeOnOneIdAndKeepTheirSeats() {
        Seeds.each(10, seed -> {
            LetteredRing ring = new LetteredRing(seed, "aceg");
            ring.weather.partition(List.of(ring.at('b'), ring.at('d'), ring.at('f')));
            ring.start("bdf");
            ring.simulation.run(5_000);
            assertThat(ring.at('a').contact().sharesSubnetWith(ring.at('b').contact()))
                    .isFalse();

            ring.weather.clear();

            ring.awaitPerfectRing(4_000);
            assertThat(LetteredRing.names(ring.at('a').view().successors())).isEqualTo("bcdefg");
        });
    }

    @Test
    void withoutBroadcastSightingsAloneFormOneChain() {
        Seeds.each(20, seed -> {
            Simulation simulation = new Simulation(seed);
            simulation.weather().setBroadcastFiltered(true);
            List<Machine> machines = simulation.add(12, "a");
            machines.forEach(Machine::start);

            for (Machine machine : machines) {
                machines.forEach(
                        other -> simulation.after(simulation.random().nextLong(4_000), () -> machine.sight(other)));
            }

            PerfectRing.await(simulation, 12_000);
        });
    }

    @Test
    void aNewcomerThatCannotReachTheHeadGetsInThroughAnother() {
        LetteredRing ring = new LetteredRing("bdfh");
        ring.cut('a', "b");

        ring.start("a");

        ring.simulation.runUntil(
                20_000, "a has joined", () -> !ring.successorOf('a').isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void aPeerThatNobodyCanDialTakesItsPlaceAllTheSame(int size) {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            List<Machine> machines = simulation.add(size, "a");
            simulation.weather().firewall(machines.get(0));

            machines.forEach(machine -> simulation.after(simulation.random().nextLong(3_000), machine::start));
            simulation.run(3_000);

            PerfectRing.await(simulation, 5_000);
        });
    }

    @Test
    void aQuietRingSendsOnlyHeartbeatsAndOneBeaconASecond() {
        LetteredRing ring = new LetteredRing("abcdefghijklmnopqrst");
        ring.at('k').kill();
        ring.at('p').leave();
        ring.simulation.run(20_000);
        List<Sent> trace = ring.simulation.recordMessages();

        ring.simulation.run(60_000);

        assertThat(trace.stream().filter(sent -> !(sent.message() instanceof Heartbeat)))
                .hasSize(60)
                .allMatch(sent -> sent.message() instanceof Beacon && sent.from() == ring.at('a'));
        assertThat(trace.stream().filter(sent -> sent.from() == ring.at('b')).count())
                .isBetween(240L, 242L);
    }

    @Test
    void aRoomThatIsSwitchedOnAtOnceSendsFewBeaconsEach() {
        Seeds.each(5, seed -> {
            Simulation simulation = new Simulation(seed);
            List<Sent> trace = simulation.recordMessages();

            simulation.add(50, "a").forEach(Machine::start);
            PerfectRing.await(simulation, 5_000);

            assertThat(trace)
                    .filteredOn(sent -> sent.message() instanceof Beacon)
                    .hasSizeBetween(50, 120);
        });
    }

    @Test
    void mdnsIsLeftToTheEndsOfAChainWhileBroadcastWorks() {
        LetteredRing ring = new LetteredRing("bcdef");
        assertThat(advertising(ring)).isEqualTo("bf");

        ring.start("a");
        ring.at('f').kill();
        ring.simulation.run(10_000);
        assertThat(advertising(ring)).isEqualTo("ae");

        ring.weather.setBroadcastFiltered(true);
        ring.simulation.run(35_000);
        assertThat(advertising(ring)).isEqualTo("abcde");
    }

    private static String advertising(LetteredRing ring) {
        return LetteredRing.names(PerfectRing.inRingOrder(ring.simulation.running()).stream()
                .filter(Machine::isAdvertising)
                .map(Machine::contact)
                .toList());
    }

    @Test
    void aPeerWithAnotherAddressBesideItsOldOneStaysInItsPlace() {
        LetteredRing ring = new LetteredRing("abc");
        List<Address> addresses = List.of(ring.at('b').address(), new Address("second", 1));
        Key key = ring.at('b').contact().key();

        ring.at('b').drive(peer -> peer.readdress(ring.simulation.now(), addresses));

        ring.awaitPerfectRing(500);
        assertThat(ring.at('a').view().neighbours().right().addresses()).isEqualTo(addresses);
        assertThat(ring.at('b').contact().key()).isEqualTo(key);
    }
}
