package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.jspecify.annotations.Nullable;

/** A race of addresses for one link, the letters that wait for it, and the verdict if nobody wins. It does no I/O. */
final class Dial {
    enum Verdict {
        PENDING,
        /** This run of the peer is gone. */
        REFUSED,
        UNANSWERED
    }

    /** What was greeted, or null if this is a dial to a known peer. */
    final @Nullable Address greeted;

    final List<Attempt> attempts = new ArrayList<>();
    final List<Letter> letters = new ArrayList<>();

    private final long deadline;
    private @Nullable PeerId peer;
    private int queuedBytes;
    private boolean overflowed;

    private Dial(long now, @Nullable PeerId peer, @Nullable Address greeted) {
        this.peer = peer;
        this.greeted = greeted;
        deadline = now + LinkLimits.DIAL_TIME;
    }

    static Dial to(long now, PeerId peer) {
        return new Dial(now, peer, null);
    }

    static Dial greeting(long now, Address address) {
        return new Dial(now, null, address);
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

    void enqueue(Letter letter) {
        overflowed |= queuedBytes + letter.weight() > LinkLimits.QUEUE_BYTES;
        if (!overflowed) {
            queuedBytes += letter.weight();
            letters.add(letter);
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
            attempts.add(new Attempt(this, target));
        }
    }

    /** @param lastGood the host at which this run of the peer last had a link */
    Verdict verdict(long now, Adapters adapters, @Nullable InetAddress lastGood) {
        // Docker gives every host the same address. Unless the peer has no other, what this host says there
        // is no news of it.
        List<Attempt> elsewhere = attempts.stream()
                .filter(attempt -> !adapters.isOwn(attempt.target.getAddress()))
                .toList();
        List<Attempt> witnesses = elsewhere.isEmpty() ? attempts : elsewhere;
        boolean hopeful = attempts.stream().anyMatch(attempt -> attempt.state() == Attempt.State.ANSWERED);
        boolean over = attempts.stream().allMatch(Attempt::isOver);
        boolean allAbsent = witnesses.stream().allMatch(attempt -> attempt.state() == Attempt.State.ABSENT);
        if (over && allAbsent && !witnesses.isEmpty()) {
            return Verdict.REFUSED;
        }
        // An address that never worked from here, such as a VPN's, must not hold up the news from one that did.
        boolean goneFromHome = witnesses.stream()
                .anyMatch(attempt -> attempt.state() == Attempt.State.ABSENT
                        && attempt.target.getAddress().equals(lastGood)
                        && (over || now - attempt.endedAt() >= LinkLimits.OTHER_ADDRESS_GRACE));
        if (goneFromHome && !hopeful) {
            return Verdict.REFUSED;
        }
        return over || overflowed || now >= deadline ? Verdict.UNANSWERED : Verdict.PENDING;
    }
}
