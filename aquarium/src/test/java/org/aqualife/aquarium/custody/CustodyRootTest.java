package org.aqualife.aquarium.custody;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.aqualife.aquarium.custody.Custody.Held;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two peers with a CustodyRoot and no CustodyHolder, so the test answers for the tanks. */
class CustodyRootTest {
    private final class Peer implements Application {
        private final Machine machine;
        private final List<Entry> askedAbout = new ArrayList<>();
        private Overlay overlay;
        private CustodyRoot custodyRoot;

        Peer(String name) {
            machine = simulation.add(name, "a").running(() -> this).start();
        }

        @Override
        public void start(Overlay started) {
            overlay = started;
            custodyRoot = new CustodyRoot(started, revived::add);
        }

        @Override
        public void offered(Contact writer, Entry offered, Entry before) {
            custodyRoot.offered(writer, offered, before);
        }

        @Override
        public void received(Contact from, Bytes payload) {
            if (TankMessage.decode(payload).orElseThrow() instanceof TankMessage.CustodyQuery ask) {
                askedAbout.add(ask.record());
            }
        }
    }

    private final Simulation simulation = new Simulation(1);
    private final Fish fish = Fish.hatch(simulation.random(), 1, "Reef");
    private final List<Fish> revived = new ArrayList<>();
    private Peer root;
    private Peer holder;
    private Entry record;

    @BeforeEach
    void aFishIsOnRecordWithATankThatHasNotClaimedIt() {
        List<Peer> peers = List.of(new Peer("a1"), new Peer("a2"));
        PerfectRing.await(simulation, 5_000);
        Entry probe = new Held(fish.withGeneration(0), peers.get(0).machine.contact(), true).toEntry();
        write(peers.get(0), probe);
        boolean firstIsRoot = peers.get(0).overlay.store().rooted(probe.name()).isPresent();
        root = peers.get(firstIsRoot ? 0 : 1);
        holder = peers.get(firstIsRoot ? 1 : 0);
        record = new Held(fish.withGeneration(1), holder.machine.contact(), false).toEntry();
        write(root, record);
    }

    private void write(Peer writer, Entry entry) {
        writer.machine.execute(() -> writer.overlay.store().update(entry, unused -> {}));
        simulation.run(100);
    }

    private void tellRoot(Peer from, Entry known) {
        root.machine.execute(() ->
                root.custodyRoot.receive(from.machine.contact(), new TankMessage.CustodyAnswer(fish.id(), known)));
    }

    @Test
    void aLateAnswerThatTheFishNeverCameRevivesItAtOnce() {
        simulation.run(10_000);
        assertThat(holder.askedAbout).contains(record);
        assertThat(revived).isEmpty();

        tellRoot(holder, null);
        simulation.run(300);

        assertThat(revived).containsExactly(fish.withGeneration(1));
    }

    @Test
    void anAnswerThatTheFishWentToTheRootIsFollowedButNeverWrittenAsItsClaim() {
        Entry reported = new Held(fish.withGeneration(2), root.machine.contact(), false).toEntry();

        tellRoot(holder, reported);
        simulation.run(100);

        assertThat(root.askedAbout).contains(reported);
        assertThat(root.overlay.store().rooted(record.name())).contains(record);

        tellRoot(root, null);
        simulation.run(2_000);

        assertThat(revived).containsExactly(fish.withGeneration(2));
    }
}
