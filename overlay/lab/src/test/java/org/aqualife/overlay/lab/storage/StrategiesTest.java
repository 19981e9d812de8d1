package org.aqualife.overlay.lab.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.lab.storage.Swarm.Census;
import org.aqualife.overlay.store.StoreMessage;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StrategiesTest {
    @ParameterizedTest
    @EnumSource
    void aQuietRingMovesNothingAndAFailureMovesJustTheLostCopies(Strategy strategy) {
        Swarm swarm = new Swarm(strategy, Setting.SMALL, 1);
        swarm.simulation.run(Setting.HOUR);
        assertThat(swarm.moved()).isZero();

        Machine victim = swarm.anyone();
        int held = Swarm.blocksOf(victim).size();
        swarm.fail(victim);
        assertThat(swarm.census()).isEqualTo(new Census(0, held));
        double seconds = swarm.recover();
        swarm.settle();

        assertThat(swarm.census()).isEqualTo(new Census(0, 0));
        assertThat(swarm.moved()).isPositive().isEqualTo(held);
        assertThat(seconds).as("80 s of an uplink for each block").isGreaterThan(80.0 * held / Setting.SMALL.peers());
    }

    @ParameterizedTest
    @EnumSource
    void aRepairGoesOnWhenItsSupplierFails(Strategy strategy) {
        Swarm swarm = new Swarm(strategy, Setting.SMALL, 2);
        List<Sent> trace = swarm.simulation.recordMessages();
        swarm.fail(swarm.anyone());
        swarm.simulation.run(Setting.MINUTE);
        swarm.fail(trace.stream()
                .filter(sent -> sent.message() instanceof StoreMessage.Piece)
                .findFirst()
                .orElseThrow()
                .from());

        assertThat(swarm.recover()).isLessThan(7_200);
        assertThat(swarm.census()).isEqualTo(new Census(0, 0));
    }

    @ParameterizedTest
    @EnumSource
    void aBlockIsLostOnlyWhenItsLastHolderFails(Strategy strategy) {
        Swarm swarm = new Swarm(strategy, Setting.SMALL, 5);
        for (int round = 0; round < 20; round++) {
            swarm.join();
            swarm.fail(swarm.anyone());
            int lost = swarm.census().lost();
            swarm.simulation.run(2 * Setting.MINUTE);
            assertThat(swarm.census().lost()).isEqualTo(lost);
        }
        int lost = swarm.census().lost();
        swarm.settle();

        assertThat(lost).isPositive();
        assertThat(swarm.census()).isEqualTo(new Census(lost, 0));
    }

    @Test
    void relaxDhtMovesNothingForANewcomer() {
        Swarm swarm = new Swarm(Strategy.RELAX_DHT, Setting.SMALL, 3);
        swarm.join();
        swarm.simulation.run(Setting.HOUR);

        assertThat(swarm.moved()).isZero();
        assertThat(swarm.census()).isEqualTo(new Census(0, 0));
    }

    @Test
    void pastMovesBlocksToNewcomersAndDeletesNoCopyTooSoon() {
        Swarm swarm = new Swarm(Strategy.PAST, Setting.SMALL, 3);
        IntStream.range(0, 6).forEach(unused -> swarm.join());
        for (int minute = 0; minute < 120; minute++) {
            swarm.simulation.run(Setting.MINUTE);
            assertThat(swarm.census()).isEqualTo(new Census(0, 0));
        }
        swarm.settle();

        assertThat(swarm.moved()).isPositive();
        assertEachBlockIsOnItsThreeClosestPeersOnly(swarm);
    }

    @Test
    void afterChurnPastPutsEachBlockBackOnItsThreeClosestPeers() {
        Swarm swarm = new Swarm(Strategy.PAST, Setting.SMALL, 4);
        swarm.churn(2 * Setting.MINUTE, Setting.HOUR);
        swarm.settle();

        assertEachBlockIsOnItsThreeClosestPeersOnly(swarm);
    }

    @Test
    void aBloomFilterHasAllItsNamesAndErrsAboutFewOthersAndNotTheSameTwice() {
        List<Hash> names = IntStream.range(0, 5_300)
                .mapToObj(number -> Hash.of(Bytes.ofText("block " + number)))
                .toList();
        List<Hash> held = names.subList(0, 300);
        BloomFilter one = BloomFilter.of(held, names.get(0).first());
        BloomFilter next = BloomFilter.of(held, names.get(1).first());
        List<Hash> errors = names.stream().skip(300).filter(one::mayContain).toList();

        assertThat(held).allMatch(one::mayContain);
        assertThat(errors).hasSizeBetween(20, 80);
        assertThat(errors.stream().filter(next::mayContain)).hasSizeLessThan(4);
    }

    private static void assertEachBlockIsOnItsThreeClosestPeersOnly(Swarm swarm) {
        List<Machine> running = swarm.simulation.running();
        List<Contact> everyone = running.stream().map(Machine::contact).toList();
        assertThat(swarm.census().missing()).isZero();
        for (Machine machine : running) {
            assertThat(Swarm.blocksOf(machine))
                    .allMatch(block ->
                            PastPeer.closest(block.entry().name(), everyone).contains(machine.contact()));
        }
    }
}
