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

    private static void updateMany(StoreCluster cluster, Machine writer, int first, int count, long version) {
        writer.execute(() -> IntStream.range(first, first + count)
                .forEach(number -> cluster.store(writer)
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
        StoreCluster cluster = new StoreCluster(1, size);
        Bytes content = cluster.randomBytes(30_000);

        Hash name = cluster.put(content);

        assertThat(cluster.holdersOf(name)).hasSize(Math.min(3, size));
        cluster.simulation
                .running()
                .forEach(asker -> assertThat(cluster.get(asker, name)).contains(content));
        assertThat(cluster.get(cluster.anyone(), NAME)).isEmpty();
    }

    @Test
    void aRenewalCarriesTheValueOnlyIfTheRootHasAnotherVersion() {
        StoreCluster cluster = new StoreCluster(1, 6);
        cluster.write(cluster.anyone(), entry(2, "second"));
        Machine writer = cluster.simulation.running().stream()
                .filter(machine -> !cluster.rootsOf(NAME).contains(machine))
                .findFirst()
                .orElseThrow();
        List<Sent> trace = cluster.simulation.recordMessages();

        assertThat(cluster.renew(writer, entry(2, "second")).entry()).isEqualTo(entry(2, "second"));
        assertThat(trace).noneMatch(sent -> sent.message() instanceof StoreMessage.Write);

        assertThat(cluster.renew(writer, entry(1, "first")).entry()).isEqualTo(entry(2, "second"));
        assertThat(cluster.renew(writer, entry(3, "third")).entry()).isEqualTo(entry(3, "third"));
        assertThat(cluster.read(NAME).entry()).isEqualTo(entry(3, "third"));
    }

    @Test
    void aRootThatHasAnsweredLateIsNotPressedUntilItIsPromptAgain() {
        StoreCluster cluster = new StoreCluster(1, 3);
        cluster.write(cluster.anyone(), entry(1, "first"));
        Machine root = cluster.rootsOf(NAME).get(0);
        Machine writer = cluster.simulation.running().stream()
                .filter(machine -> machine != root)
                .findFirst()
                .orElseThrow();

        assertThat(sendingsOfAWrite(cluster, writer, root, 900)).isGreaterThan(3);
        assertThat(sendingsOfAWrite(cluster, writer, root, 900)).isOne();
        assertThat(sendingsOfAWrite(cluster, writer, root, 0)).isOne();
        assertThat(sendingsOfAWrite(cluster, writer, root, 900)).isGreaterThan(3);
    }

    private static long sendingsOfAWrite(StoreCluster cluster, Machine writer, Machine root, long pause) {
        List<Sent> trace = cluster.simulation.recordMessages();
        root.pause(pause);
        cluster.write(writer, entry(cluster.simulation.now(), "later"));
        cluster.simulation.run(2_000);
        return trace.stream()
                .filter(sent -> sent.message() instanceof StoreMessage.Write)
                .count();
    }

    @Test
    void aRenewalPutsBackAnEntryThatTheWorldHasLost() {
        StoreCluster cluster = new StoreCluster(1, 6);

        cluster.renew(cluster.anyone(), entry(1, "first"));

        assertThat(cluster.read(NAME).entry()).isEqualTo(entry(1, "first"));
    }

    @Test
    void theHigherVersionStandsWhateverTheOrder() {
        StoreCluster cluster = new StoreCluster(1, 6);
        assertThat(cluster.read(NAME)).isEqualTo(new Reading(true, null));

        assertThat(cluster.write(cluster.anyone(), entry(2, "second")).entry()).isEqualTo(entry(2, "second"));
        assertThat(cluster.write(cluster.anyone(), entry(1, "first")).entry()).isEqualTo(entry(2, "second"));
        cluster.write(cluster.anyone(), entry(3, "third"));
        cluster.rootsOf(NAME).get(0).kill();

        assertThat(cluster.read(NAME).entry()).isEqualTo(entry(3, "third"));
    }

    @ParameterizedTest
    @CsvSource({"1, 30", "6, 5"})
    void twoLevelKeysSpreadTheRootsOverEveryChainAndAlongIt(int subnets, int peersEach) {
        StoreCluster cluster = new StoreCluster(
                1, IntStream.generate(() -> peersEach).limit(subnets).toArray());

        List<List<Machine>> chains = PerfectChains.chainsOf(cluster.simulation.running());

        List<Hash> names = cluster.putBlocks(300);

        for (Hash name : names) {
            List<Machine> chain =
                    nextOrFirst(chains, each -> each.get(0).contact().key().subnet(), name.first());
            assertThat(cluster.rootsOf(name))
                    .containsExactly(
                            nextOrFirst(chain, peer -> peer.contact().key().seat(), name.second()));
        }
        assertThat(names.stream().map(cluster::rootsOf).distinct()).hasSizeGreaterThan(15);
    }

    @Test
    void nothingIsLostWithAnyTwoPeersOrAWholeSubnet() {
        Seeds.each(10, seed -> {
            RandomGenerator random = new SplittableRandom(seed);
            StoreCluster cluster = new StoreCluster(
                    seed,
                    random.ints(random.nextInt(2, 8), 1, 25)
                            .map(size -> size < 8 ? 1 + size / 4 : size)
                            .toArray());
            List<Hash> names = cluster.putBlocks(30);

            cluster.simulation.machinesIn(cluster.anyone().subnet()).forEach(Machine::powerOff);
            cluster.awaitReplicas(names, 20_000);
            if (cluster.simulation.running().size() > 2) {
                cluster.holdersOf(names.get(0)).stream().limit(2).forEach(Machine::powerOff);
                cluster.awaitReplicas(names, 20_000);
            }

            names.forEach(
                    name -> assertThat(cluster.get(cluster.anyone(), name)).isPresent());
        });
    }

    @Test
    void whatBothSidesOfAPartitionStoredIsThereAfterTheMergeAndTheHigherVersionWins() {
        StoreCluster cluster = new StoreCluster(1, 5, 5);
        List<Machine> island = cluster.simulation.machinesIn("s1-");
        cluster.simulation.weather().partition(island);
        cluster.simulation.run(10_000);
        List<Hash> names = new ArrayList<>(cluster.putBlocks(20));
        cluster.write(island.get(0), entry(7, "island"));
        cluster.write(cluster.simulation.machinesIn("s0-").get(0), entry(5, "mainland"));

        cluster.simulation.weather().clear();
        PerfectChains.await(cluster.simulation, 12_000);

        names.add(NAME);
        cluster.awaitReplicas(names, 2_000);
        assertThat(cluster.read(NAME).entry()).isEqualTo(entry(7, "island"));
    }

    @Test
    void afterFaultsOfTheNetworkEachBlockIsBackToExactlyThreeReplicasAndTheStoreFallsQuiet() {
        Seeds.each(5, seed -> {
            RandomGenerator random = new SplittableRandom(seed);
            StoreCluster cluster = new StoreCluster(
                    seed, random.ints(random.nextInt(1, 5), 3, 12).toArray());
            List<Hash> names = cluster.putBlocks(30);

            new Chaos(
                            cluster.simulation,
                            Fault.PARTITION,
                            Fault.PAUSE,
                            Fault.UNPLUG,
                            Fault.BROKEN_LINK,
                            Fault.MESSAGE_LOSS,
                            Fault.RECONNECT)
                    .rage(15);
            cluster.simulation.run(2 * Timing.LEASE);
            List<Sent> trace = cluster.simulation.recordMessages();
            cluster.simulation.run(Timing.UPKEEP);

            cluster.awaitReplicas(names, 0);
            assertThat(cluster.holders().values()).allMatch(holders -> holders.size() == 3);
            assertThat(trace.stream()
                            .filter(sent -> sent.message() instanceof StoreMessage.Keep)
                            .map(sent -> sent.from() + " " + sent.to()))
                    .doesNotHaveDuplicates();
        });
    }

    @Test
    void theLargestBlockTravelsInSmallPiecesOneAtATime() {
        StoreCluster cluster = new StoreCluster(1, 6);
        Bytes content = cluster.randomBytes(Store.MAX_BLOCK);
        Hash name = cluster.put(content);
        List<Sent> trace = cluster.simulation.recordMessages();

        assertThat(cluster.get(cluster.stranger(name), name)).contains(content);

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
        StoreCluster cluster = new StoreCluster(1, 6);
        Bytes content = cluster.randomBytes(100);
        Hash name = cluster.put(content);
        List<Machine> asked = new ArrayList<>();
        cluster.simulation.tap(sent -> {
            if (sent.message() instanceof Fetch && asked.add(sent.to()) && asked.size() == 1) {
                Piece forged = new Piece(name, 0, cluster.randomBytes(100));
                cluster.simulation.after(
                        0,
                        () -> sent.from()
                                .drive(peer -> peer.receive(
                                        cluster.simulation.now(), sent.to().contact(), forged)));
            }
        });

        assertThat(cluster.get(cluster.stranger(name), name)).contains(content);

        assertThat(asked).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void aBlockThatIsTooLargeOrEmptyIsRefusedWithItsCause() {
        StoreCluster cluster = new StoreCluster(1, 1);

        assertThatThrownBy(() -> cluster.put(cluster.randomBytes(Store.MAX_BLOCK + 1)))
                .hasMessageContaining("1048576 bytes");
        assertThatThrownBy(() -> cluster.put(Bytes.EMPTY)).hasMessageContaining("empty");
    }

    @Test
    void aFullStoreRefusesBlocksKeepsWhatItHasAndStillTakesEntries() {
        StoreCluster cluster = new StoreCluster(1, 1);
        List<Hash> names = Stream.generate(() -> cluster.put(cluster.randomBytes(Store.MAX_BLOCK)))
                .limit(12)
                .toList();

        long asked = cluster.simulation.now();

        assertThat(cluster.tryPut(cluster.randomBytes(Store.MAX_BLOCK))).isFalse();

        assertThat(cluster.simulation.now() - asked).isLessThan(2_000);

        assertThat(cluster.holders().keySet()).containsExactlyInAnyOrderElementsOf(names);
        assertThat(cluster.write(cluster.anyone(), entry(1, "small")).entry()).isEqualTo(entry(1, "small"));
    }

    @Test
    void recordsOfDeletionDoNotCrowdOtherEntriesOutOfAHandOff() {
        StoreCluster cluster = new StoreCluster(1, 10);
        Machine stayer = cluster.anyone();
        for (int batch = 0; batch < 4; batch++) {
            int first = 2_000 * batch;
            stayer.execute(() -> IntStream.range(first, first + 2_000)
                    .mapToObj(number -> new Entry(
                            Hash.of(Bytes.ofText("gone" + number)), new Version(1, 0), Bytes.of(new byte[1_500]), 0, 1))
                    .forEach(deletion -> cluster.store(stayer).update(deletion, unused -> {})));
            cluster.simulation.run(500);
        }
        updateMany(cluster, stayer, 0, 100, 1);
        cluster.simulation.run(2_000);

        cluster.simulation.running().stream().filter(peer -> peer != stayer).forEach(Machine::leave);
        cluster.simulation.run(1_100);

        assertThat(IntStream.range(0, 100).mapToObj(number -> Hash.of(Bytes.ofText("n" + number))))
                .allMatch(name -> cluster.read(name).entry() != null);
    }

    @Test
    void aRootThatIsFullSaysSoWithoutLettingACallerSpin() {
        StoreCluster cluster = new StoreCluster(1, 1);
        Machine only = cluster.anyone();
        for (int batch = 0; batch < 5; batch++) {
            updateMany(cluster, only, 4_000 * batch, 4_000, 1);
            cluster.simulation.run(1);
        }
        long asked = cluster.simulation.now();

        assertThat(cluster.write(only, entry(1, "one too many"))).isEqualTo(Reading.NO_ANSWER);

        assertThat(cluster.simulation.now() - asked).isBetween(500L, 2_000L);
    }

    @Test
    void aRootCountsBytesSoNeitherLargeNorGrowingValuesOutgrowItAndDeletionsStillWork() {
        StoreCluster cluster = new StoreCluster(1, 1);
        Machine only = cluster.anyone();
        updateMany(cluster, only, 0, 4_000, 1);
        cluster.simulation.run(1);
        Bytes large = cluster.randomBytes(Store.MAX_VALUE);
        List<Hash> grown = new ArrayList<>();
        cluster.simulation.run(1_000);

        for (Replica small : cluster.store(only).replicas().subList(0, 2_000)) {
            Entry entry = Entry.of(small.entry().name(), new Version(2, 0), large);
            only.execute(() -> cluster.store(only).update(entry, reading -> {
                if (reading.answered()) {
                    grown.add(entry.name());
                }
            }));
        }
        cluster.simulation.run(1);

        assertThat(grown).hasSizeBetween(1_000, 1_500);
        Entry deletion = Entry.of(grown.get(0), new Version(3, 0), Bytes.EMPTY);
        assertThat(cluster.write(only, deletion).entry()).isEqualTo(deletion);
    }

    @Test
    void updatesReachTheReplicasInOnePeriodEvenIfTheyFillManyMessages() {
        StoreCluster cluster = new StoreCluster(1, 3);
        updateMany(cluster, cluster.anyone(), 0, 1_500, 1);
        cluster.simulation.run(2_000);

        updateMany(cluster, cluster.anyone(), 0, 1_500, 2);
        cluster.simulation.run(Timing.UPKEEP);

        assertThat(cluster.simulation.running())
                .flatMap(peer -> cluster.store(peer).replicas())
                .hasSize(4_500)
                .allMatch(replica -> replica.entry().version().major() == 2);
    }

    @Test
    void aBlockWhosePutterDiedBeforeAnybodyHadItIsForgottenEvenAfterItsRootHasChanged() {
        StoreCluster cluster = new StoreCluster(1, 4);
        Bytes content = cluster.randomBytes(50_000);
        Hash name = Hash.of(content);
        cluster.simulation.weather().drop(sent -> sent.message() instanceof Piece);
        Machine putter = cluster.add(1, "s0-").get(0).seat(name.second() - 1).start();
        PerfectRing.await(cluster.simulation, 1_000);
        putter.execute(() -> cluster.store(putter).put(content, unused -> {}));
        cluster.simulation.run(500);
        assertThat(cluster.rootsOf(name)).hasSize(1);

        putter.kill();
        cluster.add(1, "s0-").get(0).seat(name.second()).start();
        cluster.simulation.run(4 * Timing.LEASE);

        List<Sent> trace = cluster.simulation.recordMessages();
        cluster.simulation.run(Timing.LEASE);
        assertThat(trace).noneMatch(sent -> sent.message() instanceof StoreMessage);
    }

    @Test
    void anEntryUnderABlocksHashDeletesTheBlock() {
        StoreCluster cluster = new StoreCluster(1, 5);
        Hash name = cluster.put(cluster.randomBytes(100));

        cluster.write(cluster.anyone(), new Entry(name, new Version(1, 0), Bytes.EMPTY, 0, 1));

        cluster.simulation
                .running()
                .forEach(asker -> assertThat(cluster.get(asker, name)).isEmpty());
    }

    @Test
    void onlyTheExpendableEntriesOfTheHighestRankAreKept() {
        StoreCluster cluster = new StoreCluster(1, 1);
        Machine only = cluster.anyone();
        cluster.write(only, entry(1, "for good"));

        for (long rank = 1; rank <= Store.MAX_EXPENDABLE + 500; rank++) {
            Entry expendable = new Entry(Hash.of(Bytes.ofText("n" + rank)), new Version(1, 0), Bytes.EMPTY, 0, rank);
            only.execute(() -> cluster.store(only).update(expendable, unused -> {}));
            cluster.simulation.run(rank % 100 == 0 ? 300 : 0);
        }
        cluster.simulation.run(10_000);

        assertThat(cluster.store(only).replicas())
                .hasSize(Store.MAX_EXPENDABLE + 1)
                .allMatch(replica ->
                        replica.entry().rank() > 500 || replica.entry().name().equals(NAME));
    }

    @Test
    void savedReplicasBringTheStoreBackAfterEveryPeerHasDiedButNotADamagedBlock() {
        StoreCluster cluster = new StoreCluster(1, 8);
        List<Hash> names = cluster.putBlocks(20);
        Map<Machine, List<Replica>> disks = new LinkedHashMap<>();
        cluster.simulation
                .running()
                .forEach(machine -> disks.put(
                        machine, new ArrayList<>(cluster.store(machine).replicas())));
        Entry damaged = Entry.forBlock(Bytes.ofText("sound"));
        disks.get(cluster.anyone()).add(new Replica(damaged, Bytes.ofText("s0und")));

        disks.keySet().forEach(Machine::powerOff);
        disks.forEach((machine, saved) ->
                machine.start().execute(() -> cluster.store(machine).restore(saved)));

        PerfectRing.await(cluster.simulation, 2_000);
        cluster.awaitReplicas(names, 2_000);
        assertThat(cluster.holders()).doesNotContainKey(damaged.name());
    }

    @Test
    void aRequestThatGetsNoAnswerEndsAtItsLimit() {
        StoreCluster cluster = new StoreCluster(1, 3);
        Machine asker = cluster.simulation.running().get(0);
        cluster.simulation.weather().drop(sent -> sent.message() instanceof StoreMessage.Write);
        Hash remote = IntStream.range(0, 100)
                .mapToObj(number -> Hash.of(Bytes.ofText("n" + number)))
                .filter(name -> !nextOrFirst(
                                PerfectChains.chainsOf(cluster.simulation.running())
                                        .get(0),
                                peer -> peer.contact().key().seat(),
                                name.second())
                        .equals(asker))
                .findFirst()
                .orElseThrow();
        long start = cluster.simulation.now();

        assertThat(cluster.write(asker, Entry.of(remote, new Version(1, 0), Bytes.EMPTY)))
                .isEqualTo(Reading.NO_ANSWER);
        assertThat(cluster.simulation.now() - start).isBetween(Timing.REQUEST_LIMIT, Timing.REQUEST_LIMIT + 100);
    }
}
