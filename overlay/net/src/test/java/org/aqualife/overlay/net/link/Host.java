package org.aqualife.overlay.net.link;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.NetworkListener;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.peer.Payload;

/** Real links on loopback, with a listener that writes down what it is told. */
final class Host implements NetworkListener {
    final Queue<String> events = new ConcurrentLinkedQueue<>();
    final Links links;
    final Address address;
    Contact contact;

    Host(Bench bench, String name, PeerId id, Bytes key) throws IOException {
        Adapters adapters = Adapters.scan(Adapters.LOOPBACK);
        links = new Links(
                id,
                key,
                new TagQueries(0, address -> {}),
                Codec.standard(),
                () -> adapters,
                bench::post,
                bench::now,
                () -> this);
        address = new Address(InetAddress.getLoopbackAddress().getHostAddress(), listen(links.port()));
        contact = new Contact(id, new Key(0, 0), name, List.of(address));
    }

    /** KryoNet cannot be asked which port it was given, so a free one is found first, and may be lost to another. */
    private static int listen(ListeningPort port) throws IOException {
        while (true) {
            InetSocketAddress free;
            try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                free = new InetSocketAddress(probe.getInetAddress(), probe.getLocalPort());
            }
            try {
                port.listen(List.of(free));
                return free.getPort();
            } catch (BindException takenMeanwhile) {
                // Try another.
            }
        }
    }

    static Payload text(String text) {
        return new Payload(Bytes.ofText(text));
    }

    void send(Contact to, String text) {
        links.send(contact, to, text(text), false);
    }

    Contact at(Address... addresses) {
        return new Contact(contact.id(), contact.key(), contact.name(), List.of(addresses));
    }

    @Override
    public void receive(long now, Contact from, Message message) {
        events.add(from + ": " + ((Payload) message).content().toText().strip());
    }

    @Override
    public void linkClosed(long now, PeerId peer) {
        events.add("closed " + peer.identity());
    }

    @Override
    public void dialStalled(long now, Contact peer) {
        events.add("stalled " + peer.id().identity());
    }

    @Override
    public void dialFailed(long now, PeerId peer, boolean refused) {
        events.add((refused ? "refused " : "unanswered ") + peer.identity());
    }

    @Override
    public void overhear(long now, Contact from, Message message) {
        events.add("overheard");
    }

    @Override
    public void sighted(long now, Address sighted) {
        events.add("sighted");
    }

    @Override
    public void serverAnswered(long now, Address server, List<Address> contacts) {
        events.add("server answered");
    }

    @Override
    public void serverFailed(long now, Address server, String problem) {
        events.add("server failed");
    }

    @Override
    public void readdress(long now, List<Address> addresses) {
        events.add("readdressed");
    }
}
