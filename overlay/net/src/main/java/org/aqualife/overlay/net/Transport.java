package org.aqualife.overlay.net;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.CheckupMessage;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.host.NetworkListener;
import org.aqualife.overlay.net.ListenException.Reason;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.bootstrap.BootstrapClient;
import org.aqualife.overlay.net.bootstrap.Outcome;
import org.aqualife.overlay.net.checkup.AddressProber;
import org.aqualife.overlay.net.checkup.OtherPassphrases;
import org.aqualife.overlay.net.discovery.Broadcast;
import org.aqualife.overlay.net.discovery.Datagrams;
import org.aqualife.overlay.net.discovery.Mdns;
import org.aqualife.overlay.net.link.Links;
import org.aqualife.overlay.net.link.TagQueries;
import org.aqualife.overlay.net.log.ThrottledWarning;
import org.aqualife.overlay.net.wire.Codec;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The real network behind a peer: links, broadcast and mDNS, kept in step with the adapters. */
final class Transport implements Network {
    /** Scans until sockets that failed to open are tried again. */
    private static final int SCANS_PER_RETRY = 3;

    /** However many {@code Call} broadcasts come, a peer answers {@code Present} only this often. */
    private static final long PRESENT_MILLIS = 500;

    private final EventLoop loop;
    private final Links links;
    private final Broadcast broadcast;
    private final Mdns mdns;
    private final BootstrapClient servers;
    private final OtherPassphrases otherPassphrases;
    private final int port;
    private final ThrottledWarning unsent = new ThrottledWarning();
    private final AdapterWatcher adapters;
    private volatile boolean advertising;
    private boolean mdnsStarted;
    private @Nullable NetworkListener listener;
    private @Nullable Contact self;
    private long nextPresent;

    /** Listens at once. What comes in waits for the loop to run, and so for {@link #start}. */
    Transport(NodeSettings settings, PeerId id, Codec codec, EventLoop loop) throws ListenException {
        this.loop = loop;
        World world = settings.world();
        adapters = new AdapterWatcher(firstScan(settings.adapter().orElse(null)));
        AddressProber prober = new AddressProber(world.linkKey(), world.tag(), adapters::latest);
        otherPassphrases = new OtherPassphrases(loop::now, prober::knock);
        TagQueries tagQueries = new TagQueries(world.tag(), otherPassphrases::suspect);
        links = new Links(
                id, world.linkKey(), tagQueries, codec, adapters::latest, loop::feed, loop::now, this::listener);
        port = listen(settings);
        servers = new BootstrapClient(world.serverToken(), port, adapters::latest);
        broadcast = new Broadcast(
                id,
                NodeSettings.USUAL_PORT,
                new Datagrams(world.tag(), world.datagramKey(), codec),
                new BroadcastListener());
        mdns = new Mdns(
                id,
                world.tag(),
                port,
                () -> advertising ? adapters.latest().external() : List.of(),
                address -> loop.feed(() -> listener().sighted(loop.now(), address)));
        broadcast.use(adapters.latest());
    }

    private static Adapters firstScan(@Nullable String chosen) throws ListenException {
        Adapters found;
        try {
            found = Adapters.scan(chosen);
        } catch (SocketException e) {
            throw new ListenException(Reason.NO_NETWORK, "cannot list the network adapters: " + e.getMessage(), e);
        }
        if (found.confined() && !found.choiceExists()) {
            String names =
                    String.join(", ", found.all().stream().map(Adapter::name).toList());
            throw new ListenException(
                    Reason.UNKNOWN_ADAPTER, "no network adapter is named '" + chosen + "'; there are: " + names, null);
        }
        return found;
    }

    private int listen(NodeSettings settings) throws ListenException {
        int first = settings.firstPort();
        int last = settings.lastPort();
        for (int candidate = first; ; candidate++) {
            try {
                links.port().listen(adapters.latest().listening(candidate));
                return candidate;
            } catch (IOException e) {
                boolean unavailable = e instanceof BindException;
                if (!unavailable || candidate == last) {
                    links.port().close();
                    String ports = first == candidate ? "port " + first : "ports " + first + " to " + candidate;
                    throw new ListenException(
                            unavailable ? Reason.PORT_UNAVAILABLE : Reason.NO_NETWORK,
                            "cannot listen on TCP " + ports + ": " + e.getMessage(),
                            e);
                }
            }
        }
    }

    int port() {
        return port;
    }

    List<Address> addresses() {
        return adapters.latest().advertised(port);
    }

    /** Call it on the loop's thread, before the loop runs. */
    void start(NetworkListener listener) {
        this.listener = listener;
        adapters.start(new Rebinder());
    }

    private NetworkListener listener() {
        return Objects.requireNonNull(listener);
    }

    @Override
    public void announce(Contact self) {
        this.self = self;
    }

    @Override
    public void send(Contact to, Message message) {
        asSelf(from -> links.send(from, to, message, true));
    }

    @Override
    public void sendWithoutDetour(Contact to, Message message) {
        asSelf(from -> links.send(from, to, message, false));
    }

    @Override
    public void relay(Contact to, PeerId via) {
        asSelf(from -> links.relay(from, to, via));
    }

    @Override
    public Optional<Contact> relayOf(PeerId peer) {
        return Optional.ofNullable(links.relayOf(peer));
    }

    @Override
    public List<Contact> directLinks() {
        return links.direct();
    }

    @Override
    public Set<String> localNetworks(List<Address> addresses) {
        return adapters.latest().sharedWith(addresses);
    }

    @Override
    public void greet(Address to, Message message) {
        IpLiteral.parse(to.host()).ifPresent(adapters::peerAt);
        asSelf(from -> links.greet(from, to, message));
    }

    @Override
    public void broadcast(Message message) {
        asSelf(from -> broadcast.send(from, message));
    }

    @Override
    public void advertise(boolean on) {
        advertising = on;
        if (on && !mdnsStarted) {
            mdnsStarted = true;
            mdns.start();
        }
    }

    @Override
    public void askServer(Address server, Listing listing) {
        var unused = servers.ask(server, listing)
                .thenAccept(outcome -> loop.post(() -> report(server, outcome)))
                .exceptionally(failure -> {
                    unsent.log("The bootstrap server " + server + " could not be asked", failure);
                    return null;
                });
    }

    private void report(Address server, Outcome outcome) {
        if (outcome instanceof Outcome.Answer answer) {
            listener().serverAnswered(loop.now(), server, answer.contacts());
        } else if (outcome instanceof Outcome.Failure failure) {
            listener().serverFailed(loop.now(), server, failure.phrase());
        }
    }

    /** The peer is in the middle of a step, which a message that cannot be encoded must not cut short. */
    private void asSelf(Consumer<Contact> sending) {
        try {
            sending.accept(Objects.requireNonNull(self, "nothing is sent before announce"));
        } catch (RuntimeException e) {
            unsent.log("A message could not be sent", e);
        }
    }

    @Override
    public void disconnect(PeerId peer) {
        links.disconnect(peer);
    }

    List<String> otherPassphrases() {
        return otherPassphrases.hosts();
    }

    Links links() {
        return links;
    }

    /** Ends what other threads can end: everything but the links that this peer dialled. */
    void stopListening() {
        adapters.close();
        mdns.close();
        broadcast.close();
        links.port().close();
    }

    /** Call it on the loop's thread. */
    void close() {
        stopListening();
        links.close();
    }

    private void answerCall() {
        if (loop.now() >= nextPresent) {
            nextPresent = loop.now() + PRESENT_MILLIS;
            broadcast(new CheckupMessage.Present());
        }
    }

    /** Keeps the sockets in step with the adapters. */
    private final class Rebinder implements AdapterWatcher.Listener {
        private long scans;

        @Override
        public void changed(Adapters now) {
            broadcast.use(now);
            List<Address> addresses = now.advertised(port);
            Logger.info("The addresses are now {}", addresses);
            loop.feed(() -> listener().readdress(loop.now(), addresses));
        }

        @Override
        public void scanned(Adapters now) throws IOException {
            if (++scans % SCANS_PER_RETRY == 0 && !broadcast.isComplete()) {
                broadcast.use(now);
            }
            links.port().listen(now.listening(port));
        }
    }

    private final class BroadcastListener implements Broadcast.Listener {
        @Override
        public void heard(InetAddress source, Contact from, Message message) {
            adapters.peerAt(source);
            if (message instanceof CheckupMessage.Call) {
                loop.feed(Transport.this::answerCall);
            } else if (!(message instanceof CheckupMessage)) {
                loop.feed(() -> listener().overhear(loop.now(), from, message));
            }
        }

        @Override
        public void rejected(InetAddress source, Datagrams.Fault fault) {
            if (fault == Datagrams.Fault.OTHER_PASSPHRASE) {
                otherPassphrases.seen(source);
            }
        }
    }
}
