package org.aqualife.overlay.net;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.discovery.ServerState;
import org.aqualife.overlay.host.CheckupMessage;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.bootstrap.BootstrapClient;
import org.aqualife.overlay.net.bootstrap.Outcome;
import org.aqualife.overlay.net.checkup.AddressProber;
import org.aqualife.overlay.net.checkup.AddressSurvey;
import org.aqualife.overlay.net.checkup.Checkup;
import org.aqualife.overlay.net.checkup.MtuSurvey;
import org.aqualife.overlay.net.checkup.PortCheck;
import org.aqualife.overlay.net.checkup.Sighting;
import org.aqualife.overlay.net.checkup.Sighting.Source;
import org.aqualife.overlay.net.discovery.Broadcast;
import org.aqualife.overlay.net.discovery.Datagrams;
import org.aqualife.overlay.net.discovery.Mdns;
import org.aqualife.overlay.net.link.Knock;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.peer.PeerView;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what a node can see of its network. It listens, calls by broadcast and mDNS, asks the bootstrap servers, and
 * knocks at the addresses that are announced or configured, and at no other. It has sockets of its own, and joins no ring.
 */
public final class Examination {
    /** Three beacons of every chain, and time for mDNS to start and be answered. */
    public static final Duration USUAL_TIME = Duration.ofSeconds(4);

    private static final long CALL_MILLIS = 1_000;
    private static final long LOOP_MILLIS = 2_000;
    private static final int MAX_HOSTS = 64;
    private static final int MAX_REMEMBERED = 16;

    private final NodeSettings settings;
    private final World world;
    private final Adapters adapters;
    private final @Nullable Node node;
    private final @Nullable PeerView view;
    private final AddressProber prober;
    private final AddressSurvey addressSurvey;
    private final MtuSurvey mtuSurvey;
    private final Contact caller;
    private final Map<String, String> refusedSends = new TreeMap<>();
    private final Set<InetAddress> broadcasters = new LinkedHashSet<>();
    private final Set<Checkup.Stranger> strangers = new LinkedHashSet<>();

    private Examination(NodeSettings settings, @Nullable Node node) {
        this.settings = settings;
        this.node = node;
        view = node == null ? null : inTime(node.view());
        world = settings.world();
        Adapters scanned = scan(settings.adapter().orElse(null));
        adapters = scanned;
        prober = new AddressProber(world.linkKey(), world.tag(), () -> scanned);
        addressSurvey = new AddressSurvey(adapters, prober::knock);
        mtuSurvey = new MtuSurvey(prober::losesLargePackets);
        SecureRandom random = new SecureRandom();
        Key key = view == null ? new Key(random.nextLong(), 0) : view.self().key();
        caller = new Contact(new PeerId(random.nextLong(), random.nextLong()), key, "", List.of());
    }

    /** For a node that does not run. It blocks for the time of listening, and for up to fourteen seconds more. */
    public static Checkup of(NodeSettings settings, Duration listening) throws InterruptedException {
        Examination examination = new Examination(settings, null);
        int port = PortCheck.firstFreeTcp(examination.adapters, settings.firstPort(), settings.lastPort());
        return examination.run(port, listening);
    }

    /**
     * For a running node, whose links are looked at too. It blocks likewise.
     *
     * @throws CompletionException if the node is closed, or too busy to answer
     */
    public static Checkup of(Node node, Duration listening) throws InterruptedException {
        return new Examination(node.settings(), node).run(node.port(), listening);
    }

    private static <T> T inTime(CompletableFuture<T> answer) {
        return answer.orTimeout(LOOP_MILLIS, TimeUnit.MILLISECONDS).join();
    }

    private static Adapters scan(@Nullable String chosen) {
        try {
            return Adapters.scan(chosen);
        } catch (SocketException noneAtAll) {
            return new Adapters(List.of(), chosen);
        }
    }

    private Checkup run(int port, Duration listening) throws InterruptedException {
        settings.contacts().forEach(address -> addressSurvey.add(address, Source.CONFIGURED));
        addLinks();
        if (view != null) {
            // Links that lose large packets keep breaking, and there may be none at this moment.
            view.remembered().stream().limit(MAX_REMEMBERED).forEach(mtuSurvey::add);
        }
        CompletableFuture<Checkup.TcpPort> tcp = tcpPort(port);
        List<CompletableFuture<Checkup.Server>> asked = askServers(port == 0 ? settings.firstPort() : port);
        Datagrams format = new Datagrams(world.tag(), world.datagramKey(), Codec.standard());
        Checkup.UdpPort udp;
        boolean mdnsRan;
        try (Broadcast broadcast =
                        new Broadcast(caller.id(), NodeSettings.USUAL_PORT, format, new BroadcastListener());
                Mdns mdns = Mdns.browser(
                        caller.id(),
                        world.tag(),
                        adapters.external(),
                        address -> addressSurvey.add(address, Source.MDNS))) {
            mdns.start();
            broadcast.use(adapters);
            udp = broadcast.isComplete() ? Checkup.UdpPort.OPEN : PortCheck.udpFault(adapters, NodeSettings.USUAL_PORT);
            for (long left = listening.toMillis(); left > 0; left -= CALL_MILLIS) {
                refusedSends.clear();
                broadcast.send(caller, new CheckupMessage.Call());
                Thread.sleep(Math.min(left, CALL_MILLIS));
            }
            mdnsRan = mdns.hasRun();
        }
        List<Checkup.Server> servers =
                asked.stream().map(CompletableFuture::join).toList();
        // The node may have met the others meanwhile.
        addLinks();
        PeerView latest = node == null ? null : inTime(node.view());
        Contact self = latest == null ? null : latest.self();
        List<Sighting> sightings = addressSurvey.finish(self);
        // The paths to other subnets come first, since they are the ones with tunnels in them.
        sightings.stream()
                .filter(sighting -> sighting.outcome() == Knock.Outcome.ANSWERED)
                .map(Sighting::address)
                .sorted(Comparator.comparing(
                        address -> !adapters.sharedWith(List.of(address)).isEmpty()))
                .forEach(mtuSurvey::add);
        List<Address> smallPacketsOnly = mtuSurvey.finish();
        Map<Address, String> routes = routes(sightings);
        boolean alone = latest == null || latest.self().is(latest.neighbours().right());
        Checkup.TcpPort tcpPort = tcp.join();
        synchronized (this) {
            return new Checkup(
                    self,
                    alone,
                    adapters,
                    tcpPort,
                    udp,
                    List.copyOf(broadcasters),
                    mdnsRan,
                    sightings,
                    List.copyOf(strangers),
                    servers,
                    Collections.unmodifiableMap(refusedSends),
                    routes,
                    smallPacketsOnly);
        }
    }

    private Map<Address, String> routes(List<Sighting> sightings) {
        Map<Address, String> routes = new HashMap<>();
        for (Sighting sighting : sightings) {
            Address address = sighting.address();
            IpLiteral.parse(address.host())
                    .filter(host -> sighting.outcome() != Knock.Outcome.OTHER_ADAPTER)
                    .flatMap(host -> adapters.routeTo(new InetSocketAddress(host, address.port())))
                    .ifPresent(adapter -> routes.put(address, adapter.name()));
        }
        return Map.copyOf(routes);
    }

    private void addLinks() {
        if (node != null) {
            inTime(node.links()).forEach(addressSurvey::addLink);
        }
    }

    private CompletableFuture<Checkup.TcpPort> tcpPort(int actual) {
        int wanted = settings.firstPort();
        if (actual == wanted || adapters.addresses().isEmpty()) {
            return CompletableFuture.completedFuture(new Checkup.TcpPort(wanted, actual, null));
        }
        return prober.knock(new InetSocketAddress(adapters.addresses().get(0), wanted))
                .thenApply(holder -> new Checkup.TcpPort(wanted, actual, holder.outcome()));
    }

    private List<CompletableFuture<Checkup.Server>> askServers(int port) {
        BootstrapClient client = new BootstrapClient(world.serverToken(), port, () -> adapters);
        // As a ring of its own, so that the server names the peers of every ring.
        Listing listing = new Listing(caller.key().subnet(), caller.id().incarnation(), true);
        List<Address> servers = view == null
                ? settings.servers()
                : view.servers().stream().map(ServerState::server).toList();
        return servers.stream()
                .distinct()
                .map(server -> client.ask(server, listing).thenApply(outcome -> heardFrom(server, outcome)))
                .toList();
    }

    private Checkup.Server heardFrom(Address server, Outcome outcome) {
        if (outcome instanceof Outcome.Answer answer) {
            answer.contacts().forEach(address -> addressSurvey.add(address, Source.LISTED));
        }
        return new Checkup.Server(
                server,
                settings.servers().contains(server),
                outcome instanceof Outcome.Failure failure ? failure : null);
    }

    private synchronized <T> void keep(Set<T> set, T item) {
        if (set.size() < MAX_HOSTS) {
            set.add(item);
        }
    }

    private final class BroadcastListener implements Broadcast.Listener {
        @Override
        public void heard(InetAddress source, Contact from, Message message) {
            if (view == null || !from.id().equals(view.self().id())) {
                keep(broadcasters, source);
                // Another examination calls too, and has no address to dial.
                addressSurvey.addBroadcaster(from);
            }
        }

        @Override
        public void refused(String adapter, IOException cause) {
            refusedSends.put(adapter, String.valueOf(cause.getMessage()));
        }

        @Override
        public void rejected(InetAddress source, Datagrams.Fault fault) {
            keep(strangers, new Checkup.Stranger(source, fault));
            if (fault != Datagrams.Fault.FOREIGN) {
                keep(broadcasters, source);
            }
        }
    }
}
