package org.aqualife.overlay.discovery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.discovery.DiscoveryMessage.Servers;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Backoff;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.ChainGossip;
import org.aqualife.overlay.ring.Neighbourhood;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Keeps a chain listed with its bootstrap servers, and asks them for peers of other rings.
 *
 * <p>A peer that was given a server asks until it answers, and then tells its chain. From then on only the chain's two
 * ends speak to it, so the server's load grows with subnets and not with peers.
 */
final class BootstrapServers {
    /** Beyond those that the user named. */
    private static final int MAX_LEARNT = 4;

    private final class Server {
        private final Address address;
        private final boolean configured;
        private final Backoff backoff = new Backoff(Timing.RETRIES);
        /** Punctual, because a listing expires at the server in real time. */
        private final Alarm alarm = Alarm.punctual(loop, this::ask);

        private boolean answered;
        private @Nullable String problem;

        Server(Address address, boolean configured) {
            this.address = address;
            this.configured = configured;
            this.answered = !configured;
        }

        /** "localhost" would mean another computer to each peer of the chain. */
        boolean isShared() {
            return answered && !address.isLoopback();
        }

        private void ask() {
            boolean wantsContacts = position.isHead() || (configured && !isShared());
            if (wantsContacts || position.isTail()) {
                long ring = position.standing().ring().incarnation();
                loop.askServer(address, new Listing(loop.self().key().subnet(), ring, wantsContacts));
            }
            alarm.set(Timing.LISTING);
        }
    }

    private final Loop loop;
    private final RingPosition position;
    private final Consumer<Address> onContact;
    private final Map<Address, Server> servers = new LinkedHashMap<>();
    private final ChainGossip gossip;

    BootstrapServers(Loop loop, Neighbourhood near, RingPosition position, Consumer<Address> onContact) {
        this.loop = loop;
        this.position = position;
        this.onContact = onContact;
        this.gossip = new ChainGossip(loop, near, this::shared);
    }

    void configure(Address address) {
        servers.computeIfAbsent(address, unused -> new Server(address, true))
                .alarm
                .set(Timing.LOCAL_FIRST);
    }

    List<ServerState> states() {
        return servers.values().stream()
                .map(server -> new ServerState(server.address, server.configured, server.answered, server.problem))
                .toList();
    }

    void answered(Address address, List<Address> contacts) {
        Server server = servers.get(address);
        if (server == null) {
            return;
        }
        boolean fresh = !server.answered;
        server.answered = true;
        server.problem = null;
        server.backoff.reset();
        contacts.forEach(onContact);
        if (fresh) {
            Logger.info("The bootstrap server {} answers", address);
            gossip.tellAgain();
        }
    }

    void failed(Address address, String problem) {
        Server server = servers.get(address);
        if (server == null) {
            return;
        }
        if (!problem.equals(server.problem)) {
            Logger.warn("The bootstrap server {}: {}", address, problem);
        }
        server.answered = false;
        server.problem = problem;
        server.alarm.set(server.backoff.next());
    }

    void learn(Contact from, List<Address> addresses) {
        if (!from.sharesSubnetWith(loop.self())) {
            return;
        }
        boolean fresh = false;
        for (Address address : addresses) {
            if (!servers.containsKey(address) && makeRoom()) {
                Server server = new Server(address, false);
                servers.put(address, server);
                server.alarm.set(0);
                fresh = true;
            }
        }
        if (fresh) {
            gossip.tellAgain();
        }
    }

    /** Tells those neighbours in the chain that have not been told. */
    void tellChain() {
        if (!servers.isEmpty()) {
            gossip.tellNewNeighbours();
        }
    }

    private Optional<Message> shared() {
        List<Address> shared = servers.values().stream()
                .filter(Server::isShared)
                .map(server -> server.address)
                .limit(MAX_LEARNT)
                .toList();
        return shared.isEmpty() ? Optional.empty() : Optional.of(new Servers(shared));
    }

    private boolean makeRoom() {
        List<Server> learnt =
                servers.values().stream().filter(server -> !server.configured).toList();
        if (learnt.size() < MAX_LEARNT) {
            return true;
        }
        Optional<Server> failing =
                learnt.stream().filter(server -> !server.answered).findFirst();
        failing.ifPresent(server -> {
            server.alarm.cancel();
            servers.remove(server.address);
        });
        return failing.isPresent();
    }
}
