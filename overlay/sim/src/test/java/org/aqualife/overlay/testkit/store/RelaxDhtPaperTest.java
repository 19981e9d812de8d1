package org.aqualife.overlay.testkit.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.store.StoreMessage.Keep;
import org.aqualife.overlay.store.StoreMessage.NewRoot;
import org.aqualife.overlay.store.StoreMessage.Piece;
import org.aqualife.overlay.store.StoreMessage.Search;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.api.Test;

/** Section 3 of "Churn-resilient replication strategy for peer-to-peer distributed hash-tables", claim by claim. */
class RelaxDhtPaperTest {
    @Test
    void threeReplicasAreChosenAroundTheCentreOfTheRootsLeafsetAndTheRootNeedNotBeOne() {
        StoreCluster cluster = new StoreCluster(1, 30);
        List<Machine> ring = PerfectRing.inRingOrder(cluster.simulation.running());

        List<Hash> names = cluster.putBlocks(40);

        for (Hash name : names) {
            int root = ring.indexOf(cluster.rootsOf(name).get(0));
            assertThat(cluster.holdersOf(name))
                    .hasSize(3)
                    .allMatch(holder -> Math.floorMod(ring.indexOf(holder) - root + 4, 30) <= 8);
        }
        assertThat(names).anyMatch(name -> !cluster.holdersOf(name).containsAll(cluster.rootsOf(name)));
    }

    @Test
    void joinsChangeRootsButMoveNoBlock() {
        StoreCluster cluster = new StoreCluster(1, 20);
        List<Hash> names = cluster.putBlocks(100);
        Map<Hash, List<Machine>> before = cluster.holders();
        List<Sent> trace = cluster.simulation.recordMessages();

        List<Machine> newcomers = cluster.add(3, "s0-");
        newcomers.forEach(Machine::start);
        cluster.simulation.run(150_000);

        assertThat(names).anyMatch(name -> newcomers.containsAll(cluster.rootsOf(name)));
        assertThat(trace).noneMatch(sent -> sent.message() instanceof Piece);
        assertThat(cluster.holders()).isEqualTo(before);
    }

    @Test
    void aQuietPeriodCostsOneEmptyMessageToEachReplicaHoweverManyBlocksThereAre() {
        StoreCluster cluster = new StoreCluster(1, 12);
        cluster.putBlocks(200);
        cluster.simulation.run(20_000);
        List<Sent> trace = cluster.simulation.recordMessages();

        cluster.simulation.run(Timing.UPKEEP);

        List<Sent> upkeep = trace.stream()
                .filter(sent -> sent.message() instanceof Keep || sent.message() instanceof NewRoot)
                .toList();
        assertThat(upkeep)
                .hasSizeGreaterThan(50)
                .allMatch(sent ->
                        sent.message() instanceof Keep keep && keep.items().isEmpty());
        assertThat(upkeep).map(sent -> sent.from() + " " + sent.to()).doesNotHaveDuplicates();
    }

    @Test
    void whenARootFailsEachReplicaTellsTheNewRootInOneMessageAndNoOtherReplicaMoves() {
        StoreCluster cluster = new StoreCluster(1, 12);
        List<Hash> names = cluster.putBlocks(200);
        Machine victim = cluster.rootsOf(names.get(0)).get(0);
        Map<Hash, List<Machine>> before = cluster.holders();
        List<Sent> trace = cluster.simulation.recordMessages();

        victim.kill();
        cluster.awaitReplicas(names, 3_000);

        assertThat(trace.stream()
                        .filter(sent -> sent.message() instanceof NewRoot)
                        .map(sent -> sent.from() + " " + sent.to()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
        cluster.holders()
                .forEach((name, holders) -> assertThat(holders)
                        .containsAll(before.get(name).stream()
                                .filter(Machine::isRunning)
                                .toList()));
    }

    @Test
    void aReplicaThatJoinsPushOutOfTheLeafsetIsDeletedOnlyWithTheRootsLeave() {
        StoreCluster cluster = new StoreCluster(1, 4);
        List<Hash> names = cluster.putBlocks(20);
        Runnable mend = cluster.simulation
                .weather()
                .drop(sent -> sent.message() instanceof Keep keep
                        && !keep.released().isEmpty()
                        && keep.items().isEmpty());
        cluster.add(60, "s0-").forEach(Machine::start);
        cluster.simulation.run(3 * Timing.LEASE);
        assertThat(names).anyMatch(name -> cluster.holdersOf(name).size() > 3);

        mend.run();
        cluster.simulation.run(Timing.LEASE);

        assertThat(names).allMatch(name -> cluster.holdersOf(name).size() == 3);
    }

    @Test
    void aBlockThatTheWorldHasLostIsPutAgainByAReplicaThatComesBack() {
        StoreCluster cluster = new StoreCluster(1, 12);
        Bytes content = cluster.randomBytes(20_000);
        Hash name = cluster.put(content);
        List<Machine> holders = cluster.holdersOf(name);
        Machine sleeper = holders.stream()
                .filter(holder -> !cluster.rootsOf(name).contains(holder))
                .findFirst()
                .orElseThrow();

        cluster.simulation.weather().unplug(sleeper);
        sleeper.pause(200_000);
        holders.stream().filter(holder -> holder != sleeper).forEach(Machine::powerOff);
        cluster.simulation.run(200_000);
        assertThat(cluster.rootsOf(name)).isEmpty();
        cluster.simulation.weather().clear();

        cluster.awaitReplicas(List.of(name), 8_000);
        assertThat(cluster.get(cluster.stranger(name), name)).contains(content);
    }

    @Test
    void aRootThatHasJustChangedFindsABlockByAskingItsLeafset() {
        StoreCluster cluster = new StoreCluster(1, 12);
        Bytes content = cluster.randomBytes(100);
        Hash name = cluster.put(content);
        cluster.rootsOf(name).get(0).kill();
        PerfectRing.await(cluster.simulation, 200);
        assertThat(cluster.rootsOf(name)).isEmpty();
        List<Sent> trace = cluster.simulation.recordMessages();

        assertThat(cluster.get(cluster.stranger(name), name)).contains(content);

        assertThat(trace).anyMatch(sent -> sent.message() instanceof Search);
    }
}
