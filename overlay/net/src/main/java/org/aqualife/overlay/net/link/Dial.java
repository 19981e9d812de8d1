package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.jspecify.annotations.Nullable;

/** A race of addresses for one link, the messages that wait for it, and the verdict if nobody wins. It does no I/O. */
final class Dial {
    enum Verdict {
        PENDING,
        /** This run of the peer is gone. */
        REFUSED,
        UNANSWERED
    }

    /** What was greeted, or null if this is a dial to a known peer. */
    final @Nullable Address greeted;

    final List<DialAttempt> attempts = new ArrayList<>();
    final List<OutgoingMessage> queued = new ArrayList<>();

    /** A direct dial beside a relayed link. It holds no messages, and its failure is not reported. */
    final boolean upgrade;

    private final long started;
    private long triedSince;
    private int slowdown = 1;

    /** Set while a stall is still to be reported. */
    private @Nullable Contact seeking;

    private boolean stallReported;
    private boolean remote;
    private boolean relayed;
    private @Nullable PeerId peer;
    private int queuedBytes;
    private boolean overflowed;

    private Dial(long now, @Nullable PeerId peer, @Nullable Address greeted, boolean upgrade) {
        this.upgrade = upgrade;
        started = now;
        this.peer = peer;
        this.greeted = greeted;
        triedSince = now;
    }

    static Dial to(long now, PeerId peer) {
        return new Dial(now, peer, null, false);
    }

    static Dial upgrade(long now, PeerId peer) {
        return new Dial(now, peer, null, true);
    }

    static Dial greeting(long now, Address address) {
        return new Dial(now, null, address, false);
    }

    /** For a greeting, null until somebody has answered. */
    @Nullable
    PeerId peer() {
        return peer;
    }

    /** Whether this is who was wanted. A greeting takes whoever answers first. */
    boolean accept(PeerId answering) {
        if (peer == null) {
            peer = answering;
        }
        return peer.equals(answering);
    }

    /** The peer is in another subnet, where its addresses may mean other hosts than they do here. */
    void beyondSubnet() {
        remote = true;
    }

    /** Gives it that many times as long, since this host is overloaded. Time that was given is not taken back. */
    void allow(int factor) {
        slowdown = Math.max(slowdown, factor);
    }

    void seekDetour(Contact contact) {
        if (!stallReported) {
            seeking = contact;
        }
    }

    /** The peer to find another way to: once, when the time has come and nobody is answering. */
    @Nullable
    Contact takeStalled(long now) {
        Contact stalled = seeking;
        if (stalled == null || now < started + slowdown * Timing.STALLED_DIAL || hasAnswer()) {
            return null;
        }
        seeking = null;
        stallReported = true;
        return stalled;
    }

    /** An attempt through a relay. It has time of its own, and its failure says nothing of the peer. */
    DialAttempt through(long now, InetAddress relay) {
        triedSince = now;
        relayed = true;
        return new DialAttempt(this, new InetSocketAddress(relay, 0));
    }

    int queuedBytes() {
        return queuedBytes;
    }

    /** @param room what the dials together may still hold */
    void enqueue(OutgoingMessage outgoing, int room) {
        int wanted = queuedBytes + outgoing.weight();
        overflowed |=
                wanted > LinkLimits.QUEUE_BYTES || (wanted > LinkLimits.FAIR_QUEUE_BYTES && outgoing.weight() > room);
        if (!overflowed) {
            queuedBytes += outgoing.weight();
            queued.add(outgoing);
        }
    }

    /** Adds a contact's addresses. Its loopback addresses count only if it could be on this host. */
    void race(Contact contact, Adapters adapters) {
        List<InetSocketAddress> targets = new ArrayList<>();
        for (Address address : contact.addresses()) {
            IpLiteral.parse(address.host()).ifPresent(host -> targets.add(new InetSocketAddress(host, address.port())));
        }
        boolean local = targets.stream().allMatch(target -> adapters.isOwn(target.getAddress()));
        targets.stream()
                .filter(target -> local || !target.getAddress().isLoopbackAddress())
                .forEach(this::race);
    }

    void race(InetSocketAddress target) {
        InetAddress host = target.getAddress();
        if (attempts.size() < Contact.MAX_ADDRESSES
                && !host.isAnyLocalAddress()
                && !host.isMulticastAddress()
                && attempts.stream().noneMatch(attempt -> attempt.target.equals(target))) {
            attempts.add(new DialAttempt(this, target));
        }
    }

    /** Short of a refusal that can be believed, a dial to a peer lasts its time: the peer may yet dial in, or a relay help. */
    Verdict verdict(long now, Adapters adapters, DialHistory.PeerHistory history) {
        boolean over = attempts.stream().allMatch(DialAttempt::isOver);
        // With nothing under way there is nothing to be slow, and a fresh dial would try again.
        long deadline = triedSince + (over && !relayed ? 1 : slowdown) * LinkLimits.DIAL_TIME;
        if (overflowed || (attempts.isEmpty() && !remote && !relayed)) {
            return Verdict.UNANSWERED;
        }
        if ((relayed || history.firewalled()) && now < deadline) {
            return Verdict.PENDING;
        }
        // Docker gives every host the same address. Unless the peer has no other, what this host says there says
        // nothing about the peer.
        List<DialAttempt> elsewhere = attempts.stream()
                .filter(attempt -> !adapters.isOwn(attempt.target.getAddress()))
                .toList();
        List<DialAttempt> relevant = elsewhere.isEmpty() ? attempts : elsewhere;

        boolean allAbsent = relevant.stream().allMatch(attempt -> attempt.state() == DialAttempt.State.ABSENT);
        if (over && allAbsent && !relevant.isEmpty() && (!remote || now >= deadline)) {
            return Verdict.REFUSED;
        }
        // An address that never worked from here, such as a VPN's, must not delay the refusal from one that did.
        boolean refusedAtLastGood = relevant.stream()
                .anyMatch(attempt -> attempt.state() == DialAttempt.State.ABSENT
                        && attempt.target.getAddress().equals(history.lastGood())
                        && (over || now - attempt.endedAt() >= LinkLimits.OTHER_ADDRESS_GRACE));
        if (refusedAtLastGood && !hasAnswer()) {
            return Verdict.REFUSED;
        }
        return now >= deadline || (over && (greeted != null || upgrade)) ? Verdict.UNANSWERED : Verdict.PENDING;
    }

    private boolean hasAnswer() {
        return attempts.stream().anyMatch(attempt -> attempt.state() == DialAttempt.State.ANSWERED);
    }
}
