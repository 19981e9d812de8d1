package org.aqualife.overlay.discovery;

import java.util.List;
import java.util.function.Consumer;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.discovery.DiscoveryMessage.Beacon;
import org.aqualife.overlay.discovery.DiscoveryMessage.Hello;
import org.aqualife.overlay.discovery.DiscoveryMessage.Welcome;
import org.aqualife.overlay.discovery.MergeCandidates.Source;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.relay.DetourSearch;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.Ring;
import org.aqualife.overlay.routing.Router;

/**
 * Decides whether to join or merge with a peer that is met. Both ends of a {@code Hello} apply the same rule, so at
 * most one of them moves.
 */
public final class Discovery {
    public final KeyChanges keyChanges;

    private final Loop loop;
    private final Neighbourhood near;
    private final Ring ring;

    private final DetourSearch detours;
    private final RingPosition position;
    private final Beacons beacons;
    private final MergeCandidates candidates;
    private final BootstrapServers servers;
    private final AddressBook addressBook = new AddressBook();
    private final Alarm search;
    private PeerId ringName;
    private List<List<Contact>> noted = List.of();

    public Discovery(
            Loop loop,
            Neighbourhood near,
            Ring ring,
            Router router,
            Suspicions suspicions,
            Consumer<Contact> check,
            DetourSearch detours) {
        this.detours = detours;
        this.loop = loop;
        this.near = near;
        this.ring = ring;

        this.position = new RingPosition(loop, near, ring);
        this.beacons = new Beacons(loop, position, ring, suspicions, check);
        this.candidates = new MergeCandidates(loop, position);
        this.keyChanges = new KeyChanges(loop, near, ring, router, position, candidates);
        this.servers = new BootstrapServers(
                loop, near, position, address -> candidates.add(Source.LISTED, List.of(address), 0));
        this.search = new Alarm(loop, () -> {
            if (position.isHead()) {
                followAddressBook(0);
            }
        });
        this.ringName = loop.self().id();
    }

    public void start(List<Address> contacts, List<Address> bootstrap, List<Address> remembered) {
        beacons.start();
        contacts.forEach(address -> candidates.add(Source.CONFIGURED, List.of(address), Timing.LOCAL_FIRST));
        bootstrap.forEach(servers::configure);
        remembered.forEach(addressBook::note);
        followAddressBook(Timing.LOCAL_FIRST);
    }

    public List<ServerState> servers() {
        return servers.states();
    }

    public List<Address> remembered() {
        return addressBook.all();
    }

    public void serverAnswered(Address server, List<Address> contacts) {
        servers.answered(server, contacts);
    }

    public void serverFailed(Address server, String problem) {
        servers.failed(server, problem);
    }

    public void overhear(Contact from, DiscoveryMessage message) {
        if (!(message instanceof Beacon beacon)) {
            return;
        }
        if (position.isNearby(from.addresses()) && !beacons.isOnOtherAdapter(from)) {
            beacons.overhear(from, beacon.standing());
        } else if (!beacon.standing().ring().equals(ring.name())) {
            candidates.add(from, false, 0);
        }
    }

    public void receive(Contact from, DiscoveryMessage message) {
        if (message instanceof Hello hello) {
            boolean nearby = hello.nearby() && position.isNearby(from.addresses());
            loop.send(from, new Welcome(hello.lead(), nearby, position.standing()));
            meet(from, hello.standing(), nearby);
        } else if (message instanceof Welcome welcome) {
            boolean nearby = welcome.nearby() && position.isNearby(from.addresses());
            if (welcome.lead() == Beacons.NO_CANDIDATE && !nearby) {
                beacons.markOnOtherAdapter(from);
            }
            candidates.gatewayAddress(welcome.lead()).ifPresent(address -> detours.reached(address, from));
            candidates.answered(welcome.lead(), isSettledWith(from, welcome.standing(), nearby));
            meet(from, welcome.standing(), nearby);
        } else if (message instanceof DiscoveryMessage.Servers known) {
            servers.learn(from, known.addresses());
        }
    }

    /** For when the network may just have come back. */
    public void lookAround() {
        beacons.start();
    }

    public void sighted(Address address) {
        candidates.add(Source.SIGHTED, List.of(address), 0);
    }

    /** Keeps trying a peer that has dropped out of this peer's sight, but may be alive in another ring. */
    public void lost(Contact peer) {
        candidates.add(peer, peer.sharesSubnetWith(loop.self()), Timing.FIRST_RETRY);
        candidates.ringMayHaveSplit();
    }

    public void refused(PeerId peer) {
        candidates.refused(peer);
    }

    /** When a ring splits, all parts but one get a new name. Their chains then look for the rest. */
    public void ringChanged(List<Contact> edgePeers) {
        servers.tellChain();
        if (!ring.name().equals(ringName)) {
            ringName = ring.name();
            candidates.ringMayHaveSplit();
            search.set(Timing.FIRST_RETRY);
        }
        List<List<Contact>> inSight = List.of(near.neighbours(), edgePeers, List.of(ring.first()));
        if (!inSight.equals(noted)) {
            noted = inSight;
            noteInAddressBook(inSight);
        }
    }

    private void noteInAddressBook(List<List<Contact>> inSight) {
        inSight.stream()
                .flatMap(List::stream)
                .filter(peer -> !peer.sharesSubnetWith(loop.self()) && !loop.isSelf(peer))
                .forEach(peer -> peer.addresses().forEach(addressBook::note));
        detours.gateways().forEach(addressBook::note);
    }

    private void followAddressBook(long delay) {
        addressBook.all().forEach(address -> candidates.add(Source.REMEMBERED, List.of(address), delay));
    }

    private void meet(Contact other, Standing theirs, boolean nearby) {
        Contact self = loop.self();
        Standing own = position.standing();
        if (nearby && !self.sharesSubnetWith(other)) {
            if (own.yieldsTo(self, other, theirs)) {
                keyChanges.adoptSubnetOf(other);
            }
        } else if (own.joins(self, other, theirs)) {
            ring.join(other);
        } else if (isEstablished(own) && isEstablished(theirs) && !own.ring().equals(theirs.ring())) {
            ring.merge(other);
        }
    }

    private boolean isSettledWith(Contact other, Standing theirs, boolean nearby) {
        Standing own = position.standing();
        return isEstablished(own)
                && isEstablished(theirs)
                && own.ring().equals(theirs.ring())
                && (!nearby || other.sharesSubnetWith(loop.self()));
    }

    private static boolean isEstablished(Standing standing) {
        return !standing.alone() && !standing.joining();
    }
}
