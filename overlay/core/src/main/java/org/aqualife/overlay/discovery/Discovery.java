package org.aqualife.overlay.discovery;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.discovery.DiscoveryMessage.Beacon;
import org.aqualife.overlay.discovery.DiscoveryMessage.Hello;
import org.aqualife.overlay.discovery.DiscoveryMessage.Welcome;
import org.aqualife.overlay.discovery.MergeCandidates.Source;
import org.aqualife.overlay.liveness.LivenessMessage.Pong;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.relay.DetourSearch;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.Ring;
import org.aqualife.overlay.routing.Router;
import org.tinylog.Logger;

/** Decides what comes of meeting a peer. Both ends of a hello apply the same rule, and at most one gives way. */
public final class Discovery {
    private final Loop loop;
    private final Neighbourhood near;
    private final Ring ring;
    private final Router router;
    private final DetourSearch detours;
    private final RingPosition position;
    private final Beacons beacons;
    private final MergeCandidates leads;
    private final BootstrapServers servers;
    private final AddressBook book = new AddressBook();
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
        this.router = router;
        this.position = new RingPosition(loop, near, ring);
        this.beacons = new Beacons(loop, position, ring, suspicions, check);
        this.leads = new MergeCandidates(loop, position);
        this.servers =
                new BootstrapServers(loop, near, position, address -> leads.add(Source.LISTED, List.of(address), 0));
        this.search = new Alarm(loop, () -> {
            if (position.isHead()) {
                followAddressBook(0);
            }
        });
        this.ringName = loop.self().id();
    }

    public void start(List<Address> contacts, List<Address> bootstrap, List<Address> remembered) {
        beacons.start();
        contacts.forEach(address -> leads.add(Source.CONFIGURED, List.of(address), Timing.LOCAL_FIRST));
        bootstrap.forEach(servers::configure);
        remembered.forEach(book::note);
        followAddressBook(Timing.LOCAL_FIRST);
    }

    public List<ServerState> servers() {
        return servers.states();
    }

    public List<Address> remembered() {
        return book.all();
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
        if (position.isNearby(from.addresses()) && !beacons.isFromAfar(from)) {
            beacons.overhear(from, beacon.standing());
        } else if (!beacon.standing().ring().equals(ring.name())) {
            leads.add(from, false, 0);
        }
    }

    public void receive(Contact from, DiscoveryMessage message) {
        if (message instanceof Hello hello) {
            boolean nearby = hello.nearby() && position.isNearby(from.addresses());
            loop.send(from, new Welcome(hello.lead(), nearby, position.standing()));
            meet(from, hello.standing(), nearby);
        } else if (message instanceof Welcome welcome) {
            boolean nearby = welcome.nearby() && position.isNearby(from.addresses());
            if (welcome.lead() == Beacons.NO_LEAD && !nearby) {
                beacons.turnedOutAfar(from);
            }
            leads.wayOut(welcome.lead()).ifPresent(address -> detours.reached(address, from));
            leads.answered(welcome.lead(), isSettledWith(from, welcome.standing(), nearby));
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
        leads.add(Source.SIGHTED, List.of(address), 0);
    }

    /** Keeps trying a peer that has dropped out of this peer's sight, but may be alive in another ring. */
    public void lost(Contact peer) {
        leads.add(peer, peer.sharesSubnetWith(loop.self()), Timing.FIRST_RETRY);
        leads.ringMayHaveSplit();
    }

    public void refused(PeerId peer) {
        leads.refused(peer);
    }

    /** When a ring splits, all parts but one get a new name. Their chains then look for the rest. */
    public void ringChanged(List<Contact> edgePeers) {
        servers.tellChain();
        if (!ring.name().equals(ringName)) {
            ringName = ring.name();
            leads.ringMayHaveSplit();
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
                .forEach(peer -> peer.addresses().forEach(book::note));
        detours.gateways().forEach(book::note);
    }

    /** With none of its old addresses left, or none of its chain nearby, the peer may be in another subnet, and starts afresh. */
    public void readdress(List<Address> addresses) {
        Contact old = loop.self();
        loop.become(new Contact(old.id(), old.key(), old.name(), addresses));
        boolean carriedOff = near.chainNeighbours().isEmpty()
                ? near.isAlone()
                : position.homeNetworks().isEmpty();
        if (carriedOff || Collections.disjoint(old.addresses(), addresses)) {
            moveTo(new Key(loop.random().nextLong(), old.key().seat()), false);
            ring.standAlone();
        }
        beacons.start();
    }

    public void changeSeat(long seat) {
        Key key = loop.self().key();
        if (seat != key.seat()) {
            Contact guide = near.successor();
            moveTo(new Key(key.subnet(), seat), true);
            if (guide != null) {
                ring.join(guide);
            } else {
                ring.standAlone();
            }
        }
    }

    /** Tries another key: the seat just before the guide, who can be reached, or another gap between the chains of its ring. */
    public void joinElsewhere(Contact guide) {
        Key key = loop.self().key();
        boolean local = guide.sharesSubnetWith(loop.self());
        long besideGuide = guide.key().seat() - 1 - loop.random().nextInt(Integer.MAX_VALUE);
        moveTo(
                local
                        ? new Key(key.subnet(), besideGuide)
                        : new Key(loop.random().nextLong(), key.seat()),
                true);
        ring.join(guide);
    }

    private void followAddressBook(long delay) {
        book.all().forEach(address -> leads.add(Source.REMEMBERED, List.of(address), delay));
    }

    private void meet(Contact other, Standing theirs, boolean nearby) {
        Contact self = loop.self();
        Standing own = position.standing();
        if (nearby && !self.sharesSubnetWith(other)) {
            if (own.yieldsTo(self, other, theirs)) {
                moveTo(new Key(other.key().subnet(), self.key().seat()), true);
                ring.join(other);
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

    /**
     * Leaves the old key. The old neighbours learn it from any message under the new one, and stay leads: so the rest
     * of a chain follows even where broadcast is filtered, and a ring that only they knew is not lost.
     */
    private void moveTo(Key key, boolean sameNetwork) {
        Contact old = loop.self();
        Logger.info("Moving from {} to {}", old.key(), key);
        loop.become(new Contact(old.id(), key, old.name(), old.addresses()));
        router.forgetAll();
        for (Contact neighbour : near.neighbours()) {
            loop.send(neighbour, new Pong());
            leads.add(neighbour, sameNetwork && neighbour.sharesSubnetWith(old), Timing.LOCAL_FIRST);
        }
    }
}
