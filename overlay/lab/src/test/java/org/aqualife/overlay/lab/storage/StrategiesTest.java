package org.aqualife.overlay.lab.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.lab.storage.StorageRing.Census;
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
        StorageRing storageRing = new StorageRing(strategy, Setting.SMALL, 1);
        storageRing.simulation.run(Setting.HOUR);
        assertThat(storageRing.moved()).isZero();

        Machine victim = storageRing.anyone();
        int held = StorageRing.blocksOf(victim).size();
        storageRing.fail(victim);
        assertThat(storageRing.census()).isEqualTo(new Census(0, held));
        double seconds = storageRing.recover();
        storageRing.settle();

        assertThat(storageRing.census()).isEqualTo(new Census(0, 0));
        assertThat(storageRing.moved()).isPositive().isEqualTo(held);
        assertThat(seconds).as("80 s of an uplink for each block").isGreaterThan(80.0 * held / Setting.SMALL.peers());
    }

    @ParameterizedTest
    @EnumSource
    void aRepairGoesOnWhenItsSupplierFails(Strategy strategy) {
        StorageRing storageRing = new StorageRing(strategy, Setting.SMALL, 2);
        List<Sent> trace = storageRing.simulation.recordMessages();
        storageRing.fail(storageRing.anyone());
        storageRing.simulation.run(Setting.MINUTE);
        storageRing.fail(trace.stream()
                .filter(sent -> sent.message() instanceof StoreMessage.Piece)
                .findFirst()
                .orElseThrow()
                .from());

        assertThat(storageRing.recover()).isLessThan(7_200);
        assertThat(storageRing.census()).isEqualTo(new Census(0, 0));
    }

    @ParameterizedTest
    @EnumSource
    void aBlockIsLostOnlyWhenItsLastHolderFails(Strategy strategy) {
        StorageRing storageRing = new StorageRing(strategy, Setting.SMALL, 5);
        for (int round = 0; round < 20; round++) {
            storageRing.join();
            storageRing.fail(storageRing.anyone());
            int lost = storageRing.census().lost();
            storageRing.simulation.run(2 * Setting.MINUTE);
            assertThat(storageRing.census().lost()).isEqualTo(lost);
        }
        int lost = storageRing.census().lost();
        storageRing.settle();

        assertThat(lost).isPositive();
        assertThat(storageRing.census()).isEqualTo(new Census(lost, 0));
    }

    @Test
    void relaxDhtMovesNothingForANewcomer() {
        StorageRing storageRing = new StorageRing(Strategy.RELAX_DHT, Setting.SMALL, 3);
        storageRing.join();
        storageRing.simulation.run(Setting.HOUR);

        assertThat(storageRing.moved()).isZero();
        assertThat(storageRing.census()).isEqualTo(new Census(0, 0));
    }

    @Test
    void pastMovesBlocksToNewcomersAndDeletesNoCopyTooSoon() {
        StorageRing storageRing = new StorageRing(Strategy.PAST, Setting.SMALL, 3);
        IntStream.range(0, 6).forEach(unused -> storageRing.join());
        for (int minute = 0; minute < 120; minute++) {
            storageRing.simulation.run(Setting.MINUTE);
            assertThat(storageRing.census()).isEqualTo(new Census(0, 0));
        }
        storageRing.settle();

        assertThat(storageRing.moved()).isPositive();
        assertEachBlockIsOnItsThreeClosestPeersOnly(storageRing);
    }

    @Test
    void afterChurnPastPutsEachBlockBackOnItsThreeClosestPeers() {
        StorageRing storageRing = new StorageRing(Strategy.PAST, Setting.SMALL, 4);
        storageRing.churn(2 * Setting.MINUTE, Setting.HOUR);
        storageRing.settle();

        assertEachBlockIsOnItsThreeClosestPeersOnly(storageRing);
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

    private static void assertEachBlockIsOnItsThreeClosestPeersOnly(StorageRing storageRing) {
        List<Machine> running = storageRing.simulation.running();
        List<Contact> everyone = running.stream().map(Machine::contact).toList();
        assertThat(storageRing.census().missing()).isZero();
        for (Machine machine : running) {
            assertThat(StorageRing.blocksOf(machine))
                    .allMatch(block ->
                            PastPeer.closest(block.entry().name(), everyone).contains(machine.contact()));
        }
    }
}
