package org.aqualife.overlay.lab.relaxed;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.discovery.DiscoveryMessage.Beacon;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.lab.rival.RingDesign.Found;
import org.aqualife.overlay.peer.PeerView;
import org.aqualife.overlay.ring.RingMessage.Heartbeat;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** The whole of Aqualife's peer. Its machines must share one subnet, whose seats are then the keys. */
public final class RelaxedRingDesign implements RingDesign {
    private static final long FOUNDING_LIMIT = 60_000;

    private final Map<Machine, Overlay> overlays = new HashMap<>();
    private final Hops hops = new Hops();

    @Override
    public String name() {
        return "Relaxed ring (Aqualife)";
    }

    @Override
    public void found(Simulation simulation, List<Machine> machines) {
        simulation.tap(hops);
        start(machines.get(0));
        machines.stream().skip(1).forEach(newcomer -> join(newcomer, machines.get(0)));
        simulation.runUntilFlawless(FOUNDING_LIMIT, () -> PerfectRing.flaw(machines));
    }

    /** The newcomer learns of the member as from mDNS. Unless broadcast is filtered, it hears beacons too. */
    @Override
    public void join(Machine newcomer, Machine member) {
        start(newcomer);
        newcomer.sight(member);
    }

    /** Every peer starts as a ring of one, which counts only if there is nobody to join. */
    @Override
    public boolean isMember(Machine machine) {
        return !machine.view().successors().isEmpty()
                || overlays.keySet().stream().filter(Machine::isRunning).count() == 1;
    }

    @Override
    public boolean isBusy(Machine machine) {
        return !isMember(machine);
    }

    @Override
    public boolean isPeriodic(Message message) {
        return message instanceof Heartbeat || message instanceof Beacon;
    }

    @Override
    public boolean isLookup(Message message) {
        return hops.carries(message);
    }

    @Override
    public void lookUp(Machine asker, long key, Consumer<Found> answer) {
        Overlay overlay = Objects.requireNonNull(overlays.get(asker));
        asker.execute(() -> {
            Key sought = new Key(overlay.self().key().subnet(), key);
            overlay.lookUp(sought, hops.counting(overlay.self(), sought, answer));
        });
    }

    @Override
    public Optional<Machine> rightfulOwner(List<Machine> members, long key) {
        return members.stream()
                .min(Comparator.comparing(member -> member.contact().key().seat() - key, Long::compareUnsigned));
    }

    /** A branch is no flaw: a peer may hang on a later one that knows of it. */
    @Override
    public Optional<String> flaw(List<Machine> members) {
        List<PeerView> ring =
                PerfectRing.inRingOrder(members).stream().map(Machine::view).toList();
        for (int place = 0; ring.size() > 1 && place < ring.size(); place++) {
            PeerView peer = ring.get(place);
            PeerView next = ring.get((place + 1) % ring.size());
            if (!startsWith(next.predecessors(), peer.self())) {
                return Optional.of("the range of " + next.self() + " does not begin at " + peer.self());
            }
            if (!startsWith(peer.successors(), next.self())
                    && ring.stream()
                            .noneMatch(root -> startsWith(peer.successors(), root.self())
                                    && root.followers().contains(peer.self()))) {
                return Optional.of(peer.self() + " has no successor that knows of it");
            }
        }
        return Optional.empty();
    }

    private static boolean startsWith(List<Contact> peers, Contact first) {
        return !peers.isEmpty() && first.is(peers.get(0));
    }

    private void start(Machine machine) {
        machine.running(() -> overlay -> overlays.put(machine, overlay)).start();
    }
}
