package org.aqualife.overlay.testkit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Reading;
import org.aqualife.overlay.Replica;
import org.aqualife.overlay.Store;
import org.aqualife.overlay.Version;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.store.StoreMessage;
import org.aqualife.overlay.store.StoreMessage.Fetch;
import org.aqualife.overlay.store.StoreMessage.Piece;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Chaos;
import org.aqualife.overlay.testkit.sim.Chaos.Fault;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    private static final Hash NAME = Hash.of(Bytes.ofText("name"));

    private static <T> T nextOrFirst(List<T> sorted, ToLongFunction<T> id, long word) {
        return sorted.stream()
                .filter(each -> Long.compareUnsigned(id.applyAsLong(each), word) >= 0)
                .findFirst()
                .orElse(sorted.get(0));
    }

    private static void updateMany(Depot depot, Machine writer, int first, int count, long version) {
        writer.execute(() -> IntStream.range(first, first + count)
                .forEach(number -> depot.store(writer)
                        .update(
                                Entry.of(
                                        Hash.of(Bytes.ofText("n" + number)),
                                        new Version(version, 0),
                                        Bytes.ofText("value")),
                                unused -> {})));
    }

    private static Entry entry(long version, String value) {
        return Entry.of(NAME, new Version(version, 0), Bytes.ofText(value));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void itWorksOnTheSmallestRings(int size) {
        Depot depot = new Depot(1, size);
        Bytes content = depot.randomBytes(30_000);

        Hash name = depot.put(content);

        assertThat(depot.holdersOf(name)).hasSize(Math.min(3, size));
        depot.simulation
                .running()
                .forEach(asker -> assertThat(depot.get(asker, name)).contains(content));
        assertThat(depot.get(depot.anyone(), NAME)).isEmpty();
    }

    @Test
    void aRenewalCarriesTheValueOnlyIfTheRootHasAnotherVersion() {
        Depot depot = new Depot(1, 6);
        depot.write(depot.anyone(), entry(2, "second"));
        Machine writer = depot.simulation.running().stream()
                .filter(machine -> !depot.rootsOf(NAME).contains(machine))
                .findFirst()
                .orElseThrow();
        List<Sent> trace = depot.simulation.recordMessages();

        assertThat(depot.renew(writer, entry(2, "second")).entry()).isEqualTo(entry(2, "second"));
        assertThat(trace).noneMatch(sent -> sent.message() instanceof StoreMessage.Write);

        assertThat(depot.renew(writer, entry(1, "first")).entry()).isEqualTo(entry(2, "second"));
        assertThat(depot.renew(writer, entry(3, "third")).entry()).isEqualTo(entry(3, "third"));
        assertThat(depot.read(NAME).entry()).isEqualTo(entry(3, "third"));
    }

    @Test
    void aRootThatHasAnsweredLateIsNotPressedUntilItIsPromptAgain() {
        Depot depot = new Depot(1, 3);
        depot.write(depot.anyone(), entry(1, "first"));
        Machine root = depot.rootsOf(NAME).get(0);
        Machine writer = depot.simulation.running().stream()
                .filter(machine -> machine != root)
                .findFirst()
                .orElseThrow();

        assertThat(sendingsOfAWrite(depot, writer, root, 900)).isGreaterThan(3);
        assertThat(sendingsOfAWrite(depot, writer, root, 900)).isOne();
        assertThat(sendingsOfAWrite(depot, writer, root, 0)).isOne();
        assertThat(sendingsOfAWrite(depot, writer, root, 900)).isGreaterThan(3);
    }

    private static long sendingsOfAWrite(Depot depot, Machine writer, Machine root, long pause) {
        List<Sent> trace = depot.simulation.recordMessages();
        root.pause(pause);
        depot.write(writer, entry(depot.simulation.now(), "later"));
        depot.simulation.run(2_000);
        return trace.stream()
                .filter(sent -> sent.message() instanceof StoreMessage.Write)
                .count();
    }

    @Test
    void aRenewalPutsBackAnEntryThatTheWorldHasLost() {
        Depot depot = new Depot(1, 6);

        depot.renew(depot.anyone(), entry(1, "first"));

        assertThat(depot.read(NAME).entry()).isEqualTo(entry(1, "first"));
    }

    @Test
    void theHigherVersionStandsWhateverTheOrder() {
        Depot depot = new Depot(1, 6);
        assertThat(depot.read(NAME)).isEqualTo(new Reading(true, null));

        assertThat(depot.write(depot.anyone(), entry(2, "second")).entry()).isEqualTo(entry(2, "second"));
        assertThat(depot.write(depot.anyone(), entry(1, "first")).entry()).isEqualTo(entry(2, "second"));
        depot.write(depot.anyone(), entry(3, "third"));
        depot.rootsOf(NAME).get(0).kill();

        assertThat(depot.read(NAME).entry()).isEqualTo(entry(3, "third"));
    }

    @ParameterizedTest
    @CsvSource({"1, 30", "6, 5"})
    void twoLevelKeysSpreadTheRootsOverEveryChainAndAlongIt(int subnets, int peersEach) {
        Depot depot =
                new Depot(1, IntStream.generate(() -> peersEach).limit(subnets).toArray());

        List<List<Machine>> chains = PerfectChains.chainsOf(depot.simulation.running());

        List<Hash> names = depot.putBlocks(300);

        for (Hash name : names) {
            List<Machine> chain =
                    nextOrFirst(chains, each -> each.get(0).contact().key().subnet(), name.first());
            assertThat(depot.rootsOf(name))
                    .containsExactly(
                            nextOrFirst(chain, peer -> peer.contact().key().seat(), name.second()));
        }
        assertThat(names.stream().map(depot::rootsOf).distinct()).hasSizeGreaterThan(15);
    }

    @Test
    void nothingIsLostWithAnyTwoPeersOrAWholeSubnet() {
        Seeds.each(10, seed -> {
            RandomGenerator random = new SplittableRandom(seed);
            Depot depot = new Depot(
                    seed,
                    random.ints(random.nextInt(2, 8), 1, 25)
                            .map(size -> size < 8 ? 1 + size / 4 : size)
                            .toArray());
            List<Hash> names = depot.putBlocks(30);

            depot.simulation.machinesIn(depot.anyone().subnet()).forEach(Machine::powerOff);
            depot.awaitReplicas(names, 20_000);
            if (depot.simulation.running().size() > 2) {
                depot.holdersOf(names.get(0)).stream().limit(2).forEach(Machine::powerOff);
                depot.awaitReplicas(names, 20_000);
            }

            names.forEach(name -> assertThat(depot.get(depot.anyone(), name)).isPresent());
        });
    }

    @Test
    void whatBothSidesOfAPartitionStoredIsThereAfterTheMergeAndTheHigherVersionWins() {
        Depot depot = new Depot(1, 5, 5);
        List<Machine> island = depot.simulation.machinesIn("s1-");
        depot.simulation.weather().partition(island);
        depot.simulation.run(10_000);
        List<Hash> names = new ArrayList<>(depot.putBlocks(20));
        depot.write(island.get(0), entry(7, "island"));
        depot.write(depot.simulation.machinesIn("s0-").get(0), entry(5, "mainland"));

        depot.simulation.weather().clear();
        PerfectChains.await(depot.simulation, 12_000);

        names.add(NAME);
        depot.awaitReplicas(names, 2_000);
        assertThat(depot.read(NAME).entry()).isEqualTo(entry(7, "island"));
    }

    @Test
    void afterFaultsOfTheNetworkEachBlockIsBackToExactlyThreeReplicasAndTheStoreFallsQuiet() {
        Seeds.each(5, seed -> {
            RandomGenerator random = new SplittableRandom(seed);
            Depot depot =
                    new Depot(seed, random.ints(random.nextInt(1, 5), 3, 12).toArray());
            List<Hash> names = depot.putBlocks(30);

            new Chaos(
                            depot.simulation,
                            Fault.PARTITION,
                            Fault.PAUSE,
                            Fault.UNPLUG,
                            Fault.BROKEN_LINK,
                            Fault.MESSAGE_LOSS,
                            Fault.RECONNECT)
                    .rage(15);
            depot.simulation.run(2 * Timing.LEASE);
            List<Sent> trace = depot.simulation.recordMessages();
            depot.simulation.run(Timing.UPKEEP);

            depot.awaitReplicas(names, 0);
            assertThat(depot.holders().values()).allMatch(holders -> holders.size() == 3);
            assertThat(trace.stream()
                            .filter(sent -> sent.message() instanceof StoreMessage.Keep)
                            .map(sent -> sent.from() + " " + sent.to()))
                    .doesNotHaveDuplicates();
        });
    }

    @Test
    void theLargestBlockTravelsInSmallPiecesOneAtATime() {
        Depot depot = new Depot(1, 6);
        Bytes content = depot.randomBytes(Store.MAX_BLOCK);
        Hash name = depot.put(content);
        List<Sent> trace = depot.simulation.recordMessages();

        assertThat(depot.get(depot.stranger(name), name)).contains(content);

        List<Message> transfer = trace.stream()
                .map(Sent::message)
                .filter(message -> message instanceof Fetch || message instanceof Piece)
                .toList();
        assertThat(transfer).hasSize(256);
        for (int index = 1; index < transfer.size(); index += 2) {
            assertThat(((Piece) transfer.get(index)).content().size()).isEqualTo(8 * 1024);
        }
    }

    @Test
    void aCopyThatDoesNotMatchItsHashIsPassedOverForAnother() {
        Depot depot = new Depot(1, 6);
        Bytes content = depot.randomBytes(100);
        Hash name = depot.put(content);
        List<Machine> asked = new ArrayList<>();
        depot.simulation.tap(sent -> {
            if (sent.message() instanceof Fetch && asked.add(sent.to()) && asked.size() == 1) {
                Piece forged = new Piece(name, 0, depot.randomBytes(100));
                depot.simulation.after(
                        0,
                        () -> sent.from()
                                .drive(peer -> peer.receive(
                                        depot.simulation.now(), sent.to().contact(), forged)));
            }
        });

        assertThat(depot.get(depot.stranger(name), name)).contains(content);

        assertThat(asked).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void aBlockThatIsTooLargeOrEmptyIsRefusedWithItsCause() {
        Depot depot = new Depot(1, 1);

        assertThatThrownBy(() -> depot.put(depot.randomBytes(Store.MAX_BLOCK + 1)))
                .hasMessageContaining("1048576 bytes");
        assertThatThrownBy(() -> depot.put(Bytes.EMPTY)).hasMessageContaining("empty");
    }

    @Test
    void aFullStoreRefusesBlocksKeepsWhatItHasAndStillTakesEntries() {
        Depot depot = new Depot(1, 1);
        List<Hash> names = Stream.generate(() -> depot.put(depot.randomBytes(Store.MAX_BLOCK)))
                .limit(12)
                .toList();

        long asked = depot.simulation.now();

        assertThat(depot.tryPut(depot.randomBytes(Store.MAX_BLOCK))).isFalse();

        assertThat(depot.simulation.now() - asked).isLessThan(2_000);

        assertThat(depot.holders().keySet()).containsExactlyInAnyOrderElementsOf(names);
        assertThat(depot.write(depot.anyone(), entry(1, "small")).entry()).isEqualTo(entry(1, "small"));
    }

    @Test
    void recordsOfDeletionDoNotCrowdOtherEntriesOutOfAHandOff() {
        Depot depot = new Depot(1, 10);
        Machine stayer = depot.anyone();
        for (int batch = 0; batch < 4; batch++) {
            int first = 2_000 * batch;
            stayer.execute(() -> IntStream.range(first, first + 2_000)
                    .mapToObj(number -> new Entry(
                            Hash.of(Bytes.ofText("gone" + number)), new Version(1, 0), Bytes.of(new byte[1_500]), 0, 1))
                    .forEach(deletion -> depot.store(stayer).update(deletion, unused -> {})));
            depot.simulation.run(500);
        }
        updateMany(depot, stayer, 0, 100, 1);
        depot.simulation.run(2_000);

        depot.simulation.running().stream().filter(peer -> peer != stayer).forEach(Machine::leave);
        depot.simulation.run(1_100);

        assertThat(IntStream.range(0, 100).mapToObj(number -> Hash.of(Bytes.ofText("n" + number))))
                .allMatch(name -> depot.read(name).entry() != null);
    }

    @Test
    void aRootThatIsFullSaysSoWithoutLettingACallerSpin() {
        Depot depot = new Depot(1, 1);
        Machine only = depot.anyone();
        for (int batch = 0; batch < 5; batch++) {
            updateMany(depot, only, 4_000 * batch, 4_000, 1);
            depot.simulation.run(1);
        }
        long asked = depot.simulation.now();

        assertThat(depot.write(only, entry(1, "one too many"))).isEqualTo(Reading.NO_ANSWER);

        assertThat(depot.simulation.now() - asked).isBetween(500L, 2_000L);
    }

    @Test
    void aRootCountsBytesSoNeitherLargeNorGrowingValuesOutgrowItAndDeletionsStillWork() {
        Depot depot = new Depot(1, 1);
        Machine only = depot.anyone();
        updateMany(depot, only, 0, 4_000, 1);
        depot.simulation.run(1);
        Bytes large = depot.randomBytes(Store.MAX_VALUE);
        List<Hash> grown = new ArrayList<>();
        depot.simulation.run(1_000);

        for (Replica small : depot.store(only).replicas().subList(0, 2_000)) {
            Entry entry = Entry.of(small.entry().name(), new Version(2, 0), large);
            only.execute(() -> depot.store(only).update(entry, reading -> {
                if (reading.answered()) {
                    grown.add(entry.name());
                }
            }));
        }
        depot.simulation.run(1);

        assertThat(grown).hasSizeBetween(1_000, 1_500);
        Entry deletion = Entry.of(grown.get(0), new Version(3, 0), Bytes.EMPTY);
        assertThat(depot.write(only, deletion).entry()).isEqualTo(deletion);
    }

    @Test
    void updatesReachTheReplicasInOnePeriodEvenIfTheyFillManyMessages() {
        Depot depot = new Depot(1, 3);
        updateMany(depot, depot.anyone(), 0, 1_500, 1);
        depot.simulation.run(2_000);

        updateMany(depot, depot.anyone(), 0, 1_500, 2);
        depot.simulation.run(Timing.UPKEEP);

        assertThat(depot.simulation.running())
                .flatMap(peer -> depot.store(peer).replicas())
                .hasSize(4_500)
                .allMatch(replica -> replica.entry().version().major() == 2);
    }

    @Test
    void aBlockWhosePutterDiedBeforeAnybodyHadItIsForgottenEvenAfterItsRootHasChanged() {
        Depot depot = new Depot(1, 4);
        Bytes content = depot.randomBytes(50_000);
        Hash name = Hash.of(content);
        depot.simulation.weather().drop(sent -> sent.message() instanceof Piece);
        Machine putter = depot.add(1, "s0-").get(0).seat(name.second() - 1).start();
        PerfectRing.await(depot.simulation, 1_000);
        putter.execute(() -> depot.store(putter).put(content, unused -> {}));
        depot.simulation.run(500);
        assertThat(depot.rootsOf(name)).hasSize(1);

        putter.kill();
        depot.add(1, "s0-").get(0).seat(name.second()).start();
        depot.simulation.run(4 * Timing.LEASE);

        List<Sent> trace = depot.simulation.recordMessages();
        depot.simulation.run(Timing.LEASE);
        assertThat(trace).noneMatch(sent -> sent.message() instanceof StoreMessage);
    }

    @Test
    void anEntryUnderABlocksHashDeletesTheBlock() {
        Depot depot = new Depot(1, 5);
        Hash name = depot.put(depot.randomBytes(100));

        depot.write(depot.anyone(), new Entry(name, new Version(1, 0), Bytes.EMPTY, 0, 1));

        depot.simulation
                .running()
                .forEach(asker -> assertThat(depot.get(asker, name)).isEmpty());
    }

    @Test
    void onlyTheExpendableEntriesOfTheHighestRankAreKept() {
        Depot depot = new Depot(1, 1);
        Machine only = depot.anyone();
        depot.write(only, entry(1, "for good"));

        for (long rank = 1; rank <= Store.MAX_EXPENDABLE + 500; rank++) {
            Entry expendable = new Entry(Hash.of(Bytes.ofText("n" + rank)), new Version(1, 0), Bytes.EMPTY, 0, rank);
            only.execute(() -> depot.store(only).update(expendable, unused -> {}));
            depot.simulation.run(rank % 100 == 0 ? 300 : 0);
        }
        depot.simulation.run(10_000);

        assertThat(depot.store(only).replicas())
                .hasSize(Store.MAX_EXPENDABLE + 1)
                .allMatch(replica ->
                        replica.entry().rank() > 500 || replica.entry().name().equals(NAME));
    }

    @Test
    void savedReplicasBringTheStoreBackAfterEveryPeerHasDiedButNotADamagedBlock() {
        Depot depot = new Depot(1, 8);
        List<Hash> names = depot.putBlocks(20);
        Map<Machine, List<Replica>> disks = new LinkedHashMap<>();
        depot.simulation
                .running()
                .forEach(machine ->
                        disks.put(machine, new ArrayList<>(depot.store(machine).replicas())));
        Entry damaged = Entry.forBlock(Bytes.ofText("sound"));
        disks.get(depot.anyone()).add(new Replica(damaged, Bytes.ofText("s0und")));

        disks.keySet().forEach(Machine::powerOff);
        disks.forEach((machine, saved) ->
                machine.start().execute(() -> depot.store(machine).restore(saved)));

        PerfectRing.await(depot.simulation, 2_000);
        depot.awaitReplicas(names, 2_000);
        assertThat(depot.holders()).doesNotContainKey(damaged.name());
    }

    @Test
    void aRequestThatGetsNoAnswerEndsAtItsLimit() {
        Depot depot = new Depot(1, 3);
        Machine asker = depot.simulation.running().get(0);
        depot.simulation.weather().drop(sent -> sent.message() instanceof StoreMessage.Write);
        Hash remote = IntStream.range(0, 100)
                .mapToObj(number -> Hash.of(Bytes.ofText("n" + number)))
                .filter(name -> !nextOrFirst(
                                PerfectChains.chainsOf(depot.simulation.running())
                                        .get(0),
                                peer -> peer.contact().key().seat(),
                                name.second())
                        .equals(asker))
                .findFirst()
                .orElseThrow();
        long start = depot.simulation.now();

        assertThat(depot.write(asker, Entry.of(remote, new Version(1, 0), Bytes.EMPTY)))
                .isEqualTo(Reading.NO_ANSWER);
        assertThat(depot.simulation.now() - start).isBetween(Timing.REQUEST_LIMIT, Timing.REQUEST_LIMIT + 100);
    }
}
