package org.aqualife.overlay.net.link;

import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.NetworkListener;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.log.ThrottledWarning;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.net.wire.MalformedException;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** All the links of one peer. It belongs to the event loop, which must call {@link #advance} after each turn. */
public final class Links {
    private static final long SWEEP_MILLIS = 1_000;

    private final PeerId self;
    private final Codec codec;
    private final LongSupplier clock;
    private final Supplier<NetworkListener> listener;
    private final Handshakes handshakes;
    private final Dials dials;
    private final Resolver resolver;
    private final ListeningPort port;
    private final Tunnels tunnels;
    private final Relay relay;
    private final LinkUpgrades upgrades;
    private final RttProbes rttProbes = new RttProbes();
    private final Map<PeerId, Link> byPeer = new HashMap<>();
    private final Map<Pipe, Link> byPipe = new HashMap<>();
    /** Events for the listener, which may not be called while it is sending. Emptied on every turn. */
    private final Queue<Runnable> news = new ArrayDeque<>();

    private final ThrottledWarning malformed = new ThrottledWarning();
    private final ThrottledWarning stalled = new ThrottledWarning();
    private long nextSweep;
    private boolean finishing;

    /** The executor runs tasks on the event loop, and holds up the calling thread while the loop is behind */
    public Links(
            PeerId self,
            Bytes key,
            TagQueries tagQueries,
            Codec codec,
            Supplier<Adapters> adapters,
            Executor loop,
            LongSupplier clock,
            Supplier<NetworkListener> listener) {
        this.self = self;
        this.codec = codec;
        this.clock = clock;
        this.listener = listener;
        Pipe.Events events = new Arrivals(loop);
        tunnels = new Tunnels(self, clock, new Arrivals(Runnable::run));
        relay = new Relay(clock.getAsLong(), this::direct);
        upgrades = new LinkUpgrades(this::replaced, (link, frame) -> read(clock.getAsLong(), link, frame));
        handshakes = new Handshakes(self, key, tagQueries, byPeer::get, this::established);
        dials = new Dials(handshakes, adapters, events, new Outcomes());
        resolver = new Resolver(loop);
        port = new ListeningPort(events);
    }

    public ListeningPort port() {
        return port;
    }

    /** With {@code detour}, a dial that stalls is reported. */
    public void send(Contact from, Contact to, Message message, boolean detour) {
        if (to.id().equals(self)) {
            news.add(() -> listener.get().receive(clock.getAsLong(), from, message));
            return;
        }
        OutgoingMessage outgoing = new OutgoingMessage(from, Bytes.of(codec.encode(message)));
        Link link = byPeer.get(to.id());
        if (link == null) {
            dials.send(clock.getAsLong(), to, outgoing, detour);
        } else {
            link.addressedAs(to);
            post(link, outgoing);
        }
    }

    public void greet(Contact from, Address to, Message message) {
        OutgoingMessage outgoing = new OutgoingMessage(from, Bytes.of(codec.encode(message)));
        Link link = byPeer.values().stream()
                .filter(each -> each.leadsTo(to))
                .findAny()
                .orElse(null);
        if (link == null) {
            resolver.resolve(to.host(), hosts -> dials.greet(clock.getAsLong(), to, hosts, outgoing));
        } else {
            post(link, outgoing);
        }
    }

    public void relay(Contact from, Contact to, PeerId via) {
        Link carrier = direct(via);
        if (carrier != null && !byPeer.containsKey(to.id())) {
            dials.through(clock.getAsLong(), from, to, tunnels.open(carrier, to.id()));
        }
    }

    public @Nullable Contact relayOf(PeerId peer) {
        Link link = byPeer.get(peer);
        return link == null ? null : link.relay();
    }

    public List<Contact> direct() {
        return byPeer.values().stream()
                .filter(link -> !link.isRelayed() && !link.isRetiring())
                .flatMap(link -> Stream.ofNullable(link.contact()))
                .toList();
    }

    private @Nullable Link direct(PeerId peer) {
        Link link = byPeer.get(peer);
        return link == null || link.isRelayed() ? null : link;
    }

    public void disconnect(PeerId peer) {
        dials.end(peer);
        Link link = byPeer.get(peer);
        if (link != null) {
            drop(link);
        }
    }

    /** Pings every link, and reports from {@link #advance} within half a second. */
    public void measure(Consumer<List<LinkView>> report) {
        rttProbes.start(clock.getAsLong(), byPeer.values(), report);
    }

    private void post(Link link, OutgoingMessage outgoing) {
        if (!link.pipe.isClosing() && !link.send(clock.getAsLong(), outgoing)) {
            loseStalled(link);
        } else {
            boundQueues(link);
        }
    }

    private void boundQueues(Link grown) {
        if (grown.pipe.queuedBytes() > LinkLimits.FAIR_QUEUE_BYTES) {
            List<Link> sockets =
                    byPeer.values().stream().filter(link -> !link.isRelayed()).toList();
            if (sockets.stream().mapToInt(link -> link.pipe.queuedBytes()).sum() > LinkLimits.ALL_QUEUES_BYTES) {
                loseStalled(Collections.max(sockets, Comparator.comparingInt(link -> link.pipe.queuedBytes())));
            }
        }
    }

    private void loseStalled(Link link) {
        stalled.log("Closed the link to " + link.peer + ", which has stopped reading");
        lose(link);
    }

    private void established(Link link) {
        if (!byPipe.containsKey(link.pipe)) {
            Link stale = byPeer.get(link.peer);
            if (stale != null && stale.isRelayed() && !link.isRelayed()) {
                upgrades.begin(clock.getAsLong(), stale, link);
            } else if (stale != null) {
                drop(stale);
            } else if (byPeer.size() >= LinkLimits.LINKS) {
                lose(Collections.min(byPeer.values(), Comparator.comparingLong(Link::lastUsed)));
            }
            byPeer.put(link.peer, link);
            byPipe.put(link.pipe, link);
            dials.remember(link);
            port.addMember(link.pipe.remote());
            if (link.pipe instanceof Tunnel tunnel) {
                Logger.info("The link to {} runs through {}", link.peer, tunnel.carrier.peer);
            }
        }
        dials.end(link.peer).forEach(outgoing -> post(link, outgoing));
        if (finishing) {
            link.write(Frame.signal(Frame.FINISH));
        }
    }

    private void read(long now, Link link, byte[] sealed) {
        if (link.pipe.isClosing()) {
            return;
        }
        if (!link.admitFrame(now)) {
            malformed.log("Closed the link to " + link.peer + ", which sends more messages than the limit allows");
            lose(link);
            return;
        }
        try {
            Frame frame = link.open(sealed);
            switch (frame.kind()) {
                case Frame.CONTACT -> link.introduce(frame.body());
                case Frame.MESSAGE -> deliver(now, link, frame.body());
                case Frame.PING -> link.writeIfRoom(new Frame(Frame.PONG, frame.body()));
                case Frame.PONG -> rttProbes.pong(link, frame.body());
                case Frame.RELAY, Frame.RELAYED -> readTunnelPacket(now, link, frame);
                case Frame.SWITCH -> link.drained();
                case Frame.FINISH -> lose(link);
                case Frame.RETIRE -> {
                    if (now - link.lastUsed() >= LinkLimits.IDLE_TIME - LinkLimits.RETIRE_TIME) {
                        drop(link);
                    }
                }
                default -> Logger.debug("Skipped a frame of kind {} from {}", frame.kind(), link.peer);
            }
        } catch (GeneralSecurityException | MalformedException e) {
            malformed.log("Closed the link to " + link.peer + ": " + e.getMessage());
            lose(link);
        }
    }

    private void readTunnelPacket(long now, Link link, Frame frame) {
        // Tunnels do not nest.
        TunnelPacket packet = link.isRelayed() ? null : TunnelPacket.in(frame).orElse(null);
        if (packet == null) {
            return;
        }
        if (frame.kind() == Frame.RELAYED) {
            tunnels.receive(link, packet);
        } else {
            relay.pass(now, link, packet);
            Optional.ofNullable(direct(packet.far())).ifPresent(this::boundQueues);
        }
    }

    private void deliver(long now, Link link, Bytes encoded) throws GeneralSecurityException {
        Contact from = link.sender();
        link.used(now);
        try {
            codec.decode(encoded.toArray()).ifPresent(message -> listener.get().receive(now, from, message));
        } catch (MalformedException e) {
            malformed.log("Skipped a malformed message from " + from + ": " + e.getMessage());
        }
    }

    /**
     * Runs what is due, and returns when to come back at the latest.
     *
     * @param slowdown how many times their usual time dials and handshakes get, because this host is overloaded
     */
    public long advance(long now, int slowdown) {
        if (now >= nextSweep) {
            nextSweep = now + SWEEP_MILLIS;
            handshakes.advance(now, slowdown);
            sweep(now);
        }
        if (!dials.isEmpty()) {
            handshakes.advance(now, slowdown);
            dials.advance(now, slowdown);
        }
        upgrades.advance(now);
        boolean eventful = !news.isEmpty();
        for (int left = news.size(); left > 0; left--) {
            news.remove().run();
        }
        long due = Math.min(
                rttProbes.advance(now),
                dials.isEmpty() && upgrades.isEmpty() ? nextSweep : now + slowdown * LinkLimits.RETRY_PAUSE);
        // The listener may have answered the events with more work.
        return eventful ? now : due;
    }

    private void sweep(long now) {
        for (Link link : List.copyOf(byPeer.values())) {
            long idle = now - link.lastUsed();
            if (link.isRetiring() && idle >= LinkLimits.IDLE_TIME + LinkLimits.RETIRE_TIME) {
                drop(link);
            } else if (idle >= LinkLimits.IDLE_TIME) {
                link.retire();
            } else if (!finishing && link.isUpgradeDue(now)) {
                Optional.ofNullable(link.contact()).ifPresent(contact -> dials.upgrade(now, contact));
            }
        }
    }

    /** Begins to stop. What has been sent is still delivered, and each link closes when its other end has read it. */
    public void finish() {
        finishing = true;
        handshakes.refuseAll();
        byPeer.values().forEach(link -> link.write(Frame.signal(Frame.FINISH)));
    }

    public boolean isFinished() {
        return finishing && byPeer.isEmpty() && dials.isEmpty();
    }

    /** Stops at once. The port goes first, so that whoever sees its link close and dials again is refused. */
    public void close() {
        port.close();
        handshakes.close();
        List.copyOf(byPeer.values()).forEach(this::drop);
    }

    /** A tunnel whose {@link Frame#SWITCH} has not come may have lost messages, as any link that closes may. */
    private void replaced(Link relayed) {
        drop(relayed);
        if (!relayed.isDrained()) {
            news.add(() -> listener.get().linkClosed(clock.getAsLong(), relayed.peer));
        }
    }

    private void lose(Link link) {
        if (link.equals(byPeer.get(link.peer))) {
            Logger.debug("The link to {} has closed", link.peer);
            news.add(() -> listener.get().linkClosed(clock.getAsLong(), link.peer));
        }
        drop(link);
    }

    private void drop(Link link) {
        byPeer.remove(link.peer, link);
        byPipe.remove(link.pipe);
        tunnels.carrierClosed(link);
        link.pipe.close();
    }

    private final class Outcomes implements Dials.Outcomes {
        @Override
        public void stalled(Contact peer) {
            news.add(() -> listener.get().dialStalled(clock.getAsLong(), peer));
        }

        @Override
        public void failed(PeerId peer, boolean refused) {
            Logger.debug("The dial to {} was {}", peer, refused ? "refused" : "not answered");
            news.add(() -> listener.get().dialFailed(clock.getAsLong(), peer, refused));
        }
    }

    /** Carries what the pipes report over to the event loop. */
    private final class Arrivals implements Pipe.Events {
        private final Executor loop;

        Arrivals(Executor loop) {
            this.loop = loop;
        }

        @Override
        public void opened(Pipe pipe) {
            loop.execute(() -> handshakes.opened(clock.getAsLong(), pipe));
        }

        @Override
        public void received(Pipe pipe, byte[] frame) {
            loop.execute(() -> {
                Link link = byPipe.get(pipe);
                if (link == null) {
                    handshakes.received(clock.getAsLong(), pipe, frame);
                } else if (!upgrades.hold(link, frame)) {
                    read(clock.getAsLong(), link, frame);
                }
            });
        }

        @Override
        public void closed(Pipe pipe, Pipe.End end) {
            loop.execute(() -> {
                Link link = byPipe.get(pipe);
                if (link == null) {
                    handshakes.closed(clock.getAsLong(), pipe, end);
                } else if (link.isRetiring()) {
                    drop(link);
                } else {
                    lose(link);
                }
            });
        }
    }

    /** In bytes. */
    int longestQueue() {
        return byPeer.values().stream()
                .mapToInt(link -> link.pipe.queuedBytes())
                .max()
                .orElse(0);
    }
}
