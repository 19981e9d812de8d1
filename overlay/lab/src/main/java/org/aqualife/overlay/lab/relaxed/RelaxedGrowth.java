package org.aqualife.overlay.lab.relaxed;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.rival.RingDesign.Found;
import org.aqualife.overlay.ring.Arc;
import org.aqualife.overlay.ring.FeedTopic;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.ring.RingMessage.Bulletin;
import org.aqualife.overlay.ring.RingMessage.Heartbeat;
import org.aqualife.overlay.routing.RoutingMessage;
import org.aqualife.overlay.routing.RoutingMessage.Lookup;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.jspecify.annotations.Nullable;

/**
 * Aqualife's ring, growing by a hundredth every 100 ms. Joins overlap equally at every size, and heartbeats, which
 * cost by the second, stay in proportion to the peers.
 */
final class RelaxedGrowth extends Growth {
    private static final long TICK = 100;
    private static final int PEERS_PER_JOIN = 100;

    /** Time for a lookup's last try to end, and for every broken link between neighbours to be judged. */
    private static final long REST = 10_000;

    private record Question(String asker, long id) {}

    private final Hops hops = new Hops();
    private final Map<Question, Purpose> questions = new HashMap<>();
    private final SortedMap<String, Long> maintenance = new TreeMap<>();

    RelaxedGrowth(long seed, double connectivity) {
        super(seed, connectivity);
        simulation.tap(hops);
    }

    @Override
    Stage growTo(int peers) {
        while (started() < peers) {
            int joins = Math.min(1 + members().size() / PEERS_PER_JOIN, peers - started());
            for (int join = 0; join < joins; join++) {
                addPeer();
            }
            simulation.run(TICK);
        }
        simulation.run(REST);
        return stage(ranges.takePeak());
    }

    Branches branches() {
        Map<Contact, Contact> successors = new LinkedHashMap<>();
        for (Machine member : members()) {
            Contact successor = member.stateAs(BarePeer.class).near().successor();
            successors.put(member.contact(), Objects.requireNonNullElse(successor, member.contact()));
        }
        return Branches.of(successors);
    }

    /** The maintenance messages so far, by the names of their types. */
    SortedMap<String, Long> maintenance() {
        return new TreeMap<>(maintenance);
    }

    @Override
    void start(Machine machine, @Nullable Contact guide) {
        Consumer<BarePeer> observer = peer -> report(
                machine,
                !peer.near().isJoining(),
                peer.near().range().map(Arc::after).orElse(null));
        machine.speaking((settings, network, random) -> new BarePeer(settings, network, random, guide, observer))
                .start();
    }

    @Override
    void lookUp(Machine asker, long key, Consumer<Found> answer) {
        Key sought = new Key(0, key);
        asker.execute(
                () -> asker.stateAs(BarePeer.class).lookUp(sought, hops.counting(asker.contact(), sought, answer)));
    }

    @Override
    Purpose purposeOf(Sent sent) {
        Message message = sent.message();
        if (message instanceof Heartbeat) {
            return Purpose.HEARTBEATS;
        } else if (message instanceof Bulletin bulletin) {
            return bulletin.topic() == FeedTopic.SUCCESSORS.number ? Purpose.SUCCESSOR_LISTS : Purpose.OTHER_LISTS;
        } else if (message instanceof RingMessage) {
            maintenance.merge(message.getClass().getSimpleName(), 1L, Long::sum);
            return Purpose.MAINTENANCE;
        } else if (message instanceof Lookup lookup) {
            return lookup.forFinger() ? Purpose.FINGERS : note(lookup);
        } else if (message instanceof RoutingMessage.Found found) {
            String asker = found.trail().isEmpty()
                    ? Objects.requireNonNull(sent.to()).name()
                    : found.trail().get(0).name();
            return questions.getOrDefault(new Question(asker, found.id()), Purpose.FINGERS);
        }
        return Purpose.FAILURE_DETECTION;
    }

    /** An answer does not say what it was asked for. */
    private Purpose note(Lookup lookup) {
        return questions.computeIfAbsent(
                new Question(lookup.trail().get(0).name(), lookup.id()),
                unused -> hops.carries(lookup) ? Purpose.LOOKUPS : Purpose.JOIN_LOOKUPS);
    }
}
