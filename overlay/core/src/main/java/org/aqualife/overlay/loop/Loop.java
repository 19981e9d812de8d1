package org.aqualife.overlay.loop;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Timer;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;

/** The protocols' only access to the clock, the timers, randomness and the network. */
public final class Loop {
    private final Network network;
    private final Timers timers;
    private final RandomGenerator random;
    private Contact self;
    private boolean offline;
    private Consumer<Contact> sent = to -> {};

    public Loop(Contact self, Network network, Timers timers, RandomGenerator random) {
        this.self = self;
        this.network = network;
        this.timers = timers;
        this.random = random;
    }

    public Contact self() {
        return self;
    }

    /** True also for this peer under a key that it has given up. */
    public boolean isSelf(Contact peer) {
        return peer.id().equals(self.id());
    }

    public void become(Contact changed) {
        self = changed;
        network.announce(changed);
    }

    public boolean isOffline() {
        return offline;
    }

    /** While it is offline, nothing that the peer sends goes out. */
    public void setOffline(boolean offline) {
        this.offline = offline;
    }

    public long now() {
        return timers.now();
    }

    public long realNow() {
        return timers.realNow();
    }

    public Timer after(long millis, Runnable task) {
        return timers.after(millis, task);
    }

    /** This wait does not grow when the peer is overloaded. */
    public Timer punctuallyAfter(long millis, Runnable task) {
        return timers.punctuallyAfter(millis, task);
    }

    public int slowdown() {
        return timers.slowdown();
    }

    public RandomGenerator random() {
        return random;
    }

    /** The listener is told of each message that is sent over a link. */
    public void onSend(Consumer<Contact> listener) {
        sent = listener;
    }

    /** Others may name this peer in what they send; a message that would go back to it is dropped. */
    public void send(Contact to, Message message) {
        if (!isSelf(to) && !offline) {
            network.send(to, message);
            sent.accept(to);
        }
    }

    /** For messages that are not worth a search for a relay, or are part of one. */
    public void sendWithoutDetour(Contact to, Message message) {
        if (!isSelf(to) && !offline) {
            network.sendWithoutDetour(to, message);
            sent.accept(to);
        }
    }

    public void relay(Contact to, PeerId via) {
        network.relay(to, via);
    }

    public Optional<Contact> relayOf(PeerId peer) {
        return network.relayOf(peer);
    }

    public List<Contact> directLinks() {
        return network.directLinks();
    }

    public Set<String> localNetworks(List<Address> addresses) {
        return network.localNetworks(addresses);
    }

    public void greet(Address to, Message message) {
        if (!offline) {
            network.greet(to, message);
        }
    }

    public void broadcast(Message message) {
        if (!offline) {
            network.broadcast(message);
        }
    }

    public void advertise(boolean on) {
        network.advertise(on);
    }

    public void askServer(Address server, Listing listing) {
        if (!offline) {
            network.askServer(server, listing);
        }
    }

    public void disconnect(PeerId peer) {
        network.disconnect(peer);
    }
}
