package org.aqualife.overlay.discovery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.discovery.DiscoveryMessage.Hello;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Backoff;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;

/**
 * Peers and addresses that may belong to another ring. Each is greeted, with back-off and without end, until it turns
 * out to be in this one: that is how a partition heals, however long it lasted.
 */
final class MergeCandidates {
    private static final int MAX_CANDIDATES = 64;
    private static final int FEW_TRIES = 3;

    /** Just after a partition both sides still go by the old ring's name, so one answer is not enough. */
    private static final int CONFIRMATIONS = 2;

    /** Where a candidate came from. */
    enum Source {
        /** From mDNS. Every peer of a subnet gets the same ones, so only the head of a chain greets them. */
        SIGHTED,
        /** From a bootstrap server, which names it again for as long as it is of use. So it gets a few tries only. */
        LISTED,
        /** From the address book. The peers of a chain remember much the same, so only its head keeps trying. */
        REMEMBERED,
        /** A peer of this subnet. */
        NEARBY,
        /** A peer of another subnet. */
        REMOTE,
        /** From the user. Once found it is kept, and tried again whenever the ring may have split. */
        CONFIGURED
    }

    private final class Candidate {
        private final int number = ++numbered;
        private final Source source;
        private final @Nullable Contact peer;
        private final List<Address> addresses;
        private final Backoff backoff = new Backoff(Timing.RETRIES);
        private final Alarm alarm = new Alarm(loop, this::greet);
        private int confirmations;
        private int tries;

        Candidate(Source source, @Nullable Contact peer, List<Address> addresses) {
            this.source = source;
            this.peer = peer;
            this.addresses = addresses;
        }

        void wake(long delay) {
            confirmations = 0;
            backoff.reset();
            alarm.ringWithin(delay);
        }

        private void greet() {
            boolean early = tries++ < FEW_TRIES;
            if (source == Source.LISTED ? !early : source == Source.SIGHTED && position.hasInSight(addresses.get(0))) {
                drop(this);
                return;
            }
            boolean leftToHead = source == Source.SIGHTED || (source == Source.REMEMBERED && !early);
            if (!leftToHead || position.isHead()) {
                boolean nearby = (source == Source.SIGHTED || source == Source.NEARBY) && position.isNearby(addresses);
                Hello hello = new Hello(number, nearby, position.standing());
                if (peer != null) {
                    loop.sendWithoutDetour(peer, hello);
                } else {
                    addresses.forEach(address -> loop.greet(address, hello));
                }
            }
            alarm.set(backoff.next());
        }
    }

    private final Loop loop;
    private final RingPosition position;

    /** Oldest first. */
    private final List<Candidate> candidates = new ArrayList<>();

    private int numbered;

    MergeCandidates(Loop loop, RingPosition position) {
        this.loop = loop;
        this.position = position;
    }

    void add(Contact peer, boolean nearby, long delay) {
        if (!loop.isSelf(peer) && candidateFor(peer.id()).isEmpty()) {
            add(new Candidate(nearby ? Source.NEARBY : Source.REMOTE, peer, peer.addresses()), delay);
        }
    }

    void add(Source source, List<Address> addresses, long delay) {
        // A candidate of another source may give up sooner than this one would.
        if (candidates.stream()
                .noneMatch(candidate -> candidate.source == source
                        && candidate.peer == null
                        && candidate.addresses.equals(addresses))) {
            add(new Candidate(source, null, addresses), delay);
        }
    }

    /** The address at which a candidate was greeted, unless it was found in this subnet or under several. */
    Optional<Address> gatewayAddress(int number) {
        return candidates.stream()
                .filter(candidate -> candidate.number == number && candidate.peer == null)
                .filter(candidate -> candidate.source != Source.SIGHTED && candidate.addresses.size() == 1)
                .map(candidate -> candidate.addresses.get(0))
                .findFirst();
    }

    void answered(int number, boolean sameRing) {
        candidates.stream()
                .filter(candidate -> candidate.number == number)
                .findFirst()
                .ifPresent(candidate -> {
                    if (!sameRing && candidate.confirmations > 0) {
                        candidate.wake(Timing.FIRST_RETRY);
                    } else if (sameRing && ++candidate.confirmations >= CONFIRMATIONS) {
                        candidate.alarm.cancel();
                        if (candidate.source != Source.CONFIGURED) {
                            drop(candidate);
                        }
                    }
                });
    }

    /** That run of the peer is over. A remote one may come back at its address, where no broadcast would find it. */
    void refused(PeerId peer) {
        candidateFor(peer).ifPresent(candidate -> {
            drop(candidate);
            if (candidate.source == Source.REMOTE) {
                add(Source.REMOTE, candidate.addresses, Timing.FIRST_RETRY);
            }
        });
    }

    void ringMayHaveSplit() {
        candidates.stream()
                .filter(candidate -> candidate.source == Source.CONFIGURED && candidate.confirmations > 0)
                .forEach(candidate -> candidate.wake(Timing.FIRST_RETRY));
    }

    private void add(Candidate candidate, long delay) {
        candidates.add(candidate);
        candidate.wake(delay);
        if (candidates.size() > MAX_CANDIDATES) {
            // The oldest goes. A remote peer may be the only way to its subnet, so it outlasts local candidates.
            drop(Collections.min(
                    candidates,
                    Comparator.<Candidate, Boolean>comparing(each -> each.source == Source.CONFIGURED)
                            .thenComparing(each -> each.source == Source.REMOTE || each == candidate)));
        }
    }

    private void drop(Candidate candidate) {
        candidate.alarm.cancel();
        candidates.remove(candidate);
    }

    private Optional<Candidate> candidateFor(PeerId peer) {
        return candidates.stream()
                .filter(candidate ->
                        candidate.peer != null && candidate.peer.id().equals(peer))
                .findFirst();
    }
}
