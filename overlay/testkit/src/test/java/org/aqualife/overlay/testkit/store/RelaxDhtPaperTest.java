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
        Depot depot = new Depot(1, 30);
        List<Machine> ring = PerfectRing.inRingOrder(depot.simulation.running());

        List<Hash> names = depot.putBlocks(40);

        for (Hash name : names) {
            int root = ring.indexOf(depot.rootsOf(name).get(0));
            assertThat(depot.holdersOf(name))
                    .hasSize(3)
                    .allMatch(holder -> Math.floorMod(ring.indexOf(holder) - root + 4, 30) <= 8);
        }
        assertThat(names).anyMatch(name -> !depot.holdersOf(name).containsAll(depot.rootsOf(name)));
    }

    @Test
    void joinsChangeRootsButMoveNoBlock() {
        Depot depot = new Depot(1, 20);
        List<Hash> names = depot.putBlocks(100);
        Map<Hash, List<Machine>> before = depot.holders();
        List<Sent> trace = depot.simulation.recordMessages();

        List<Machine> newcomers = depot.add(3, "s0-");
        newcomers.forEach(Machine::start);
        depot.simulation.run(150_000);

        assertThat(names).anyMatch(name -> newcomers.containsAll(depot.rootsOf(name)));
        assertThat(trace).noneMatch(sent -> sent.message() instanceof Piece);
        assertThat(depot.holders()).isEqualTo(before);
    }

    @Test
    void aQuietPeriodCostsOneEmptyMessageToEachReplicaHoweverManyBlocksThereAre() {
        Depot depot = new Depot(1, 12);
        depot.putBlocks(200);
        depot.simulation.run(20_000);
        List<Sent> trace = depot.simulation.recordMessages();

        depot.simulation.run(Timing.UPKEEP);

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
        Depot depot = new Depot(1, 12);
        List<Hash> names = depot.putBlocks(200);
        Machine victim = depot.rootsOf(names.get(0)).get(0);
        Map<Hash, List<Machine>> before = depot.holders();
        List<Sent> trace = depot.simulation.recordMessages();

        victim.kill();
        depot.awaitReplicas(names, 3_000);

        assertThat(trace.stream()
                        .filter(sent -> sent.message() instanceof NewRoot)
                        .map(sent -> sent.from() + " " + sent.to()))
                .isNotEmpty()
                .doesNotHaveDuplicates();
        depot.holders()
                .forEach((name, holders) -> assertThat(holders)
                        .containsAll(before.get(name).stream()
                                .filter(Machine::isRunning)
                                .toList()));
    }

    @Test
    void aReplicaThatJoinsPushOutOfTheLeafsetIsDeletedOnlyWithTheRootsLeave() {
        Depot depot = new Depot(1, 4);
        List<Hash> names = depot.putBlocks(20);
        Runnable mend = depot.simulation
                .weather()
                .drop(sent -> sent.message() instanceof Keep keep
                        && !keep.released().isEmpty()
                        && keep.items().isEmpty());
        depot.add(60, "s0-").forEach(Machine::start);
        depot.simulation.run(3 * Timing.LEASE);
        assertThat(names).anyMatch(name -> depot.holdersOf(name).size() > 3);

        mend.run();
        depot.simulation.run(Timing.LEASE);

        assertThat(names).allMatch(name -> depot.holdersOf(name).size() == 3);
    }

    @Test
    void aBlockThatTheWorldHasLostIsPutAgainByAReplicaThatComesBack() {
        Depot depot = new Depot(1, 12);
        Bytes content = depot.randomBytes(20_000);
        Hash name = depot.put(content);
        List<Machine> holders = depot.holdersOf(name);
        Machine sleeper = holders.stream()
                .filter(holder -> !depot.rootsOf(name).contains(holder))
                .findFirst()
                .orElseThrow();

        depot.simulation.weather().unplug(sleeper);
        sleeper.pause(200_000);
        holders.stream().filter(holder -> holder != sleeper).forEach(Machine::powerOff);
        depot.simulation.run(200_000);
        assertThat(depot.rootsOf(name)).isEmpty();
        depot.simulation.weather().clear();

        depot.awaitReplicas(List.of(name), 8_000);
        assertThat(depot.get(depot.stranger(name), name)).contains(content);
    }

    @Test
    void aRootThatHasJustChangedFindsABlockByAskingItsLeafset() {
        Depot depot = new Depot(1, 12);
        Bytes content = depot.randomBytes(100);
        Hash name = depot.put(content);
        depot.rootsOf(name).get(0).kill();
        PerfectRing.await(depot.simulation, 200);
        assertThat(depot.rootsOf(name)).isEmpty();
        List<Sent> trace = depot.simulation.recordMessages();

        assertThat(depot.get(depot.stranger(name), name)).contains(content);

        assertThat(trace).anyMatch(sent -> sent.message() instanceof Search);
    }
}
