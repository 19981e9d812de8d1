package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.log.ThrottledWarning;
import org.jspecify.annotations.Nullable;

/**
 * Turns connections into links. Of two peers, the one with the lower id alone decides which connection is their link,
 * and no message travels before it has: so when both dial at once, the loser has carried nothing.
 */
final class Handshakes {
    /** In place of a hello: "Whoever you want, it is not here." It proves no more than a TCP reset does. */
    private static final byte[] REFUSAL = {0};

    /** Each hello answers a fresh one, so a recorded hello fails before it has cost a key exchange. */
    static final int CHALLENGE_BYTES = 16;

    /** A tunnel runs inside links, where nothing can be replayed. */
    private static final byte[] NO_CHALLENGE = {};

    private final class Handshake {
        final Pipe pipe;
        /** Null if the other end dialled. */
        final @Nullable DialAttempt attempt;

        long since;

        @Nullable
        PeerId peer;
        /** The link that this end had when it answered the hello. */
        @Nullable
        Link earlier;

        boolean offered;

        /** Null until the challenge is known. */
        @Nullable
        NoiseSession session;

        Handshake(long now, Pipe pipe, @Nullable DialAttempt attempt) {
            this.pipe = pipe;
            this.attempt = attempt;
            since = now;
        }

        void begin(byte[] challenge) {
            session = new NoiseSession(key, attempt != null, challenge);
            if (attempt != null) {
                pipe.send(session.writeHello(self));
            }
        }

        NoiseSession noise() {
            return Objects.requireNonNull(session);
        }
    }

    private final PeerId self;
    private final Bytes key;
    private final TagQueries tagQueries;
    private final Function<PeerId, @Nullable Link> links;
    private final Consumer<Link> established;
    private final Map<Pipe, Handshake> open = new LinkedHashMap<>();
    private final ThrottledWarning strangers = new ThrottledWarning();
    private final SecureRandom random = new SecureRandom();
    private boolean refusing;

    Handshakes(
            PeerId self,
            Bytes key,
            TagQueries tagQueries,
            Function<PeerId, @Nullable Link> links,
            Consumer<Link> established) {
        this.self = self;
        this.key = key;
        this.tagQueries = tagQueries;
        this.links = links;
        this.established = established;
    }

    void dialled(long now, Pipe pipe, DialAttempt attempt) {
        open.put(pipe, new Handshake(now, pipe, attempt));
    }

    void opened(long now, Pipe pipe) {
        Handshake dialled = open.get(pipe);
        if (dialled != null && dialled.attempt != null) {
            dialled.attempt.answered();
            if (pipe instanceof Tunnel) {
                dialled.begin(NO_CHALLENGE);
            }
        } else if (pipe.isInbound()) {
            makeRoom();
            Handshake handshake = new Handshake(now, pipe, null);
            open.put(pipe, handshake);
            handshake.begin(pipe instanceof Tunnel ? NO_CHALLENGE : challenge(pipe));
        }
    }

    /** The host with the most connections gives one up, so that its flood ends nobody else's handshake. */
    private void makeRoom() {
        List<Handshake> accepted =
                open.values().stream().filter(each -> each.attempt == null).toList();
        if (accepted.size() >= LinkLimits.HANDSHAKES) {
            Map<InetAddress, Long> counts =
                    accepted.stream().collect(Collectors.groupingBy(each -> each.pipe.remote(), Collectors.counting()));
            Comparator<Handshake> expendable = Comparator.<Handshake, Boolean>comparing(each -> each.peer == null)
                    .thenComparing(each -> counts.getOrDefault(each.pipe.remote(), 0L));
            // Of equals this takes the first, which is the oldest.
            accepted.stream().max(expendable).ifPresent(this::drop);
        }
    }

    private byte[] challenge(Pipe pipe) {
        byte[] challenge = new byte[CHALLENGE_BYTES];
        random.nextBytes(challenge);
        pipe.send(challenge);
        return challenge;
    }

    void received(long now, Pipe pipe, byte[] bytes) {
        Handshake handshake = open.get(pipe);
        if (handshake == null) {
            return;
        }
        try {
            if (handshake.session == null) {
                handshake.begin(bytes);
            } else if (handshake.peer != null) {
                negotiate(now, handshake, handshake.peer, handshake.noise().open(bytes));
            } else if (handshake.attempt == null) {
                answer(handshake, bytes);
            } else {
                answered(now, handshake, handshake.attempt, bytes);
            }
        } catch (GeneralSecurityException e) {
            warnOfStranger(pipe);
            if (handshake.attempt != null) {
                handshake.attempt.ended(now, Pipe.End.UNREACHABLE);
            } else if (handshake.peer == null) {
                pipe.send(REFUSAL);
            }
            drop(handshake);
        }
    }

    private void answer(Handshake handshake, byte[] hello) throws GeneralSecurityException {
        if (hello.length == TagQueries.BYTES && !refusing) {
            handshake.pipe.send(tagQueries.answer(hello));
            drop(handshake);
            return;
        }
        PeerId peer = handshake.noise().readHello(hello);
        if (refusing || peer.equals(self)) {
            handshake.pipe.send(REFUSAL);
            drop(handshake);
            return;
        }
        handshake.peer = peer;
        handshake.earlier = links.apply(peer);
        handshake.pipe.authenticated();
        // An answer as long as the hello lets a probe for the MTU try both directions.
        int padding = Math.min(hello.length - NoiseSession.HELLO_BYTES, MtuProbe.PADDING_BYTES);
        handshake.pipe.send(handshake.noise().writeHello(self, padding));
    }

    private void answered(long now, Handshake handshake, DialAttempt attempt, byte[] hello)
            throws GeneralSecurityException {
        PeerId peer = hello.length == REFUSAL.length ? null : handshake.noise().readHello(hello);
        if (peer == null && attempt.dial.greeted != null) {
            tagQueries.turnedAway().accept(attempt.target);
        }
        if (peer == null || !attempt.dial.accept(peer)) {
            attempt.ended(now, Pipe.End.REFUSED);
            drop(handshake);
            return;
        }
        handshake.peer = peer;
        handshake.since = now;
        handshake.pipe.authenticated();
        propose(now, handshake, peer);
    }

    private void propose(long now, Handshake handshake, PeerId peer) {
        Link known = links.apply(peer);
        if (known != null && (!known.isRelayed() || handshake.pipe instanceof Tunnel)) {
            // A greeting has found a peer that has a link already.
            established.accept(known);
        } else if (decidesFor(peer)) {
            adopt(now, handshake, peer);
        } else if (!adoptionMayBeUnderWay(peer) || now - handshake.since >= LinkLimits.OFFER_DELAY) {
            handshake.offered = true;
            handshake.pipe.send(handshake.noise().seal(Frame.signal(Frame.OFFER)));
        }
    }

    /** No OFFER is sent in this case, so that an OFFER proves that any earlier link is dead at this end. */
    private boolean adoptionMayBeUnderWay(PeerId peer) {
        return open.values().stream()
                .anyMatch(each -> peer.equals(each.peer) && (each.offered || each.attempt == null));
    }

    private void negotiate(long now, Handshake handshake, PeerId peer, Frame frame) {
        Link current = links.apply(peer);
        boolean crossed = current != null && !current.equals(handshake.earlier);
        if (frame.kind() == Frame.ADOPT && !decidesFor(peer)) {
            if (current != null && crossed && !current.isRelayed() && handshake.pipe instanceof Tunnel) {
                // The adoption of the direct link that replaces this tunnel has overtaken it.
                drop(handshake);
            } else {
                establish(now, handshake, peer);
            }
        } else if (frame.kind() == Frame.OFFER && decidesFor(peer)) {
            if (!crossed) {
                adopt(now, handshake, peer);
            } else {
                // The offer has crossed with the adoption of another connection.
                drop(handshake);
            }
        }
    }

    private boolean decidesFor(PeerId peer) {
        return self.compareTo(peer) < 0;
    }

    private void adopt(long now, Handshake handshake, PeerId peer) {
        handshake.pipe.send(handshake.noise().seal(Frame.signal(Frame.ADOPT)));
        establish(now, handshake, peer);
    }

    private void establish(long now, Handshake handshake, PeerId peer) {
        open.remove(handshake.pipe);
        established.accept(new Link(now, peer, handshake.pipe, handshake.noise()));
    }

    void closed(long now, Pipe pipe, Pipe.End end) {
        Handshake handshake = open.remove(pipe);
        if (handshake != null && handshake.attempt != null) {
            handshake.attempt.ended(now, end);
        } else if (end == Pipe.End.GARBLED) {
            warnOfStranger(pipe);
        }
    }

    private void warnOfStranger(Pipe pipe) {
        strangers.log("Ignored a connection with " + pipe.remote().getHostAddress()
                + ": it is another program, or has another world or passphrase");
    }

    /** Makes the offers that were held back, and ends the accepted connections that have led to nothing. */
    void advance(long now, int slowdown) {
        for (Handshake handshake : List.copyOf(open.values())) {
            if (handshake.attempt == null) {
                if (now - handshake.since >= slowdown * LinkLimits.HANDSHAKE_TIME) {
                    drop(handshake);
                }
            } else if (handshake.peer != null && !handshake.offered && open.containsKey(handshake.pipe)) {
                propose(now, handshake, handshake.peer);
            }
        }
    }

    void abandon(Dial dial) {
        List.copyOf(open.values()).stream()
                .filter(each -> each.attempt != null && each.attempt.dial.equals(dial))
                .forEach(this::drop);
    }

    /** From now on, whoever dials is told that this run is over. */
    void refuseAll() {
        refusing = true;
    }

    void close() {
        List.copyOf(open.values()).forEach(this::drop);
    }

    private void drop(Handshake handshake) {
        open.remove(handshake.pipe);
        handshake.pipe.close();
    }
}
