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
        Stage stage = new Stage("a");
        Contact self = stage.at('a').contact();

        assertThat(stage.seenBy('a').neighbours).containsExactly(new Neighbours(self, self));
        assertThat(stage.lookUp('a', 'z')).contains("a");
    }

    @Test
    void aChainNeverChangesItsSubnetIdForANewcomer() {
        Stage stage = new Stage("ab");
        Contact before = stage.at('a').contact();

        stage.joinInTurn("cdefghijklmnop");

        stage.awaitPerfectRing(100);
        assertThat(stage.at('a').contact()).isEqualTo(before);
    }

    @Test
    void twoChainsFoundedApartInOneSubnetAgreeOnOneIdAndKeepTheirSeats() {
        Seeds.each(10, seed -> {
            Stage stage = new Stage(seed, "aceg");
            stage.weather.partition(List.of(stage.at('b'), stage.at('d'), stage.at('f')));
            stage.start("bdf");
            stage.simulation.run(5_000);
            assertThat(stage.at('a').contact().sharesSubnetWith(stage.at('b').contact()))
                    .isFalse();

            stage.weather.clear();

            stage.awaitPerfectRing(4_000);
            assertThat(Stage.names(stage.at('a').view().successors())).isEqualTo("bcdefg");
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
        Stage stage = new Stage("bdfh");
        stage.cut('a', "b");

        stage.start("a");

        stage.simulation.runUntil(
                20_000, "a has joined", () -> !stage.successorOf('a').isEmpty());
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
        Stage stage = new Stage("abcdefghijklmnopqrst");
        stage.at('k').kill();
        stage.at('p').leave();
        stage.simulation.run(20_000);
        List<Sent> trace = stage.simulation.recordMessages();

        stage.simulation.run(60_000);

        assertThat(trace.stream().filter(sent -> !(sent.message() instanceof Heartbeat)))
                .hasSize(60)
                .allMatch(sent -> sent.message() instanceof Beacon && sent.from() == stage.at('a'));
        assertThat(trace.stream().filter(sent -> sent.from() == stage.at('b')).count())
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
        Stage stage = new Stage("bcdef");
        assertThat(advertising(stage)).isEqualTo("bf");

        stage.start("a");
        stage.at('f').kill();
        stage.simulation.run(10_000);
        assertThat(advertising(stage)).isEqualTo("ae");

        stage.weather.setBroadcastFiltered(true);
        stage.simulation.run(35_000);
        assertThat(advertising(stage)).isEqualTo("abcde");
    }

    private static String advertising(Stage stage) {
        return Stage.names(PerfectRing.inRingOrder(stage.simulation.running()).stream()
                .filter(Machine::isAdvertising)
                .map(Machine::contact)
                .toList());
    }

    @Test
    void aPeerWithAnotherAddressBesideItsOldOneStaysInItsPlace() {
        Stage stage = new Stage("abc");
        List<Address> addresses = List.of(stage.at('b').address(), new Address("second", 1));
        Key key = stage.at('b').contact().key();

        stage.at('b').drive(peer -> peer.readdress(stage.simulation.now(), addresses));

        stage.awaitPerfectRing(500);
        assertThat(stage.at('a').view().neighbours().right().addresses()).isEqualTo(addresses);
        assertThat(stage.at('b').contact().key()).isEqualTo(key);
    }
}
