package org.aqualife.overlay.testkit.subnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.discovery.DiscoveryMessage;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.testkit.check.LookupConsistency;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sections 2 to 4 of "A Ring Infrastructure for Neighbor-Centric Peer-to-Peer Applications", and beyond. */
class SubnetRingPaperTest {
    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    @Test
    void section2AnInnerPeerHasSixSecondaryConnectionsAndAnEdgePeerFour() {
        List<List<Machine>> chains = JoinedSubnets.of(1, 6, 3).chains();

        assertThat(chains.get(2).get(1).view().secondaries().values())
                .containsExactly(
                        chains.get(0).get(2).contact(),
                        chains.get(1).get(0).contact(),
                        chains.get(1).get(2).contact(),
                        chains.get(3).get(0).contact(),
                        chains.get(3).get(2).contact(),
                        chains.get(4).get(0).contact());
        assertThat(chains.get(2).get(0).view().secondaries()).hasSize(4);
        assertThat(chains.get(2)).map(machine -> machine.view().edge()).containsExactly(true, false, true);
    }

    @Test
    void section2EveryConnectionOfALonePeerPointsToItself() {
        Machine alone = new JoinedSubnets(1, 1).chains().get(0).get(0);

        assertThat(alone.view().secondaries().values()).containsOnly(alone.contact());
    }

    @Test
    void section31ANewEdgePeerIsNewsInItsOwnAndTheFourNeighbouringSubnetsOnly() {
        JoinedSubnets world = JoinedSubnets.of(1, 9, 10);
        List<List<Machine>> chains = world.chains();
        List<Sent> trace = world.simulation.recordMessages();

        world.simulation.add("newcomer", chains.get(4).get(0).subnet()).seat(0).start();
        world.awaitChains(2_000);
        last(chains.get(4)).kill();
        world.awaitChains(2_000);
        world.simulation.run(5_000);

        Stream<String> told = trace.stream()
                .filter(sent -> sent.message() instanceof RingMessage.Bulletin bulletin && bulletin.topic() >= 3)
                .map(sent -> sent.to().subnet());
        assertThat(told.distinct())
                .containsExactlyInAnyOrderElementsOf(chains.subList(2, 7).stream()
                        .map(chain -> chain.get(0).subnet())
                        .toList());
    }

    @Test
    void section32ARemoteJoinThroughAnInnerPeerNeverSplitsAChain() {
        Seeds.each(10, seed -> {
            JoinedSubnets world = JoinedSubnets.of(seed, 3, 5);
            List<List<Machine>> chains = world.chains();
            world.simulation.afterEveryStep(unused -> chains.forEach(chain -> {
                for (int index = 0; index < 4; index++) {
                    assertThat(chain.get(index).view().neighbours().right())
                            .isEqualTo(chain.get(index + 1).contact());
                }
            }));
            LookupConsistency.demand(world.simulation);

            world.simulation
                    .add("newcomer", "far")
                    .joining(chains.get(1).get(2))
                    .start();

            world.awaitChains(2_000);
        });
    }

    @Test
    void section33EdgePeersThatLeaveAreReplaced() {
        JoinedSubnets world = JoinedSubnets.of(1, 5, 4);

        world.chains().get(1).get(0).leave();
        last(world.chains().get(3)).leave();
        world.simulation.run(1);

        world.awaitChains(1_000);
    }

    @Test
    void section41InnerPeersThatFailAreRepairedWithoutAMessageLeavingTheSubnet() {
        JoinedSubnets world = JoinedSubnets.of(1, 4, 24);
        List<Machine> chain = world.chains().get(1);
        List<Sent> trace = world.simulation.recordMessages();

        chain.subList(11, 14).forEach(Machine::powerOff);
        world.awaitChains(4_000);

        assertThat(trace)
                .filteredOn(sent -> sent.to() != null
                        && !sent.to().subnet().equals(sent.from().subnet()))
                .allMatch(sent -> sent.message() instanceof RingMessage.Heartbeat);
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, true", "true, true"})
    void section42OneOrBothEdgePeersMayFail(boolean lower, boolean upper) {
        JoinedSubnets world = JoinedSubnets.of(1, 5, 4);
        List<Machine> chain = world.chains().get(2);

        if (lower) {
            chain.get(0).powerOff();
        }
        if (upper) {
            last(chain).powerOff();
        }

        world.awaitChains(2_500);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 30})
    void section43AWholeSubnetMayFailHoweverLongItIs(int length) {
        JoinedSubnets world = JoinedSubnets.of(1, 5, length);
        world.simulation.weather().drop(sent -> sent.message() instanceof DiscoveryMessage);

        world.chains().get(2).forEach(Machine::powerOff);

        world.awaitChains(4_500);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7})
    void whenNeighbouringSubnetsVanishTheOpenEndsFindEachOtherAndNobodyRestarts(int vanishing) {
        Seeds.each(2, seed -> {
            JoinedSubnets world = JoinedSubnets.of(seed, 12, 10);
            world.simulation.weather().drop(sent -> sent.message() instanceof DiscoveryMessage);
            List<List<Machine>> chains = world.chains();
            int from = world.simulation.random().nextInt(12);

            IntStream.range(from, from + vanishing)
                    .forEach(index -> chains.get(index % 12).forEach(Machine::powerOff));
            List<Contact> survivors =
                    world.simulation.running().stream().map(Machine::contact).toList();

            world.awaitChains(8_000);
            assertThat(world.simulation.running()).map(Machine::contact).isEqualTo(survivors);
        });
    }

    @Test
    void stretchesOfTheRingThatAreCutOffOnBothSidesFindEachOtherToo() {
        Seeds.each(3, seed -> {
            JoinedSubnets world = JoinedSubnets.of(seed, 12, 9);
            List<List<Machine>> chains = world.chains();

            IntStream.of(1, 2, 3, 5, 6, 7, 9, 10, 11)
                    .forEach(index -> chains.get(index).forEach(Machine::powerOff));

            world.awaitChains(20_000);
        });
    }

    @Test
    void aSubnetThatWasCutOffMergesInAgain() {
        JoinedSubnets world = JoinedSubnets.of(1, 5, 10);
        List<Machine> chain = world.chains().get(3);
        world.simulation.weather().partition(chain);
        world.simulation.run(120_000);
        assertThat(PerfectChains.flaw(chain)).isEmpty();

        world.simulation.weather().clear();

        world.awaitChains(10_000);
    }
}
