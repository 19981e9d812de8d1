package org.aqualife.overlay.ring;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Backoff;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.RingMessage.Fix;
import org.aqualife.overlay.ring.RingMessage.JoinAck;
import org.aqualife.overlay.ring.RingMessage.Merge;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Decides who this peer's successor is: any closer peer that answers, and the next in line when it fails.
 *
 * <p>The same rule closes a join, shortens a branch and merges two rings. Each peer that is displaced as a predecessor
 * gets a hint and takes its turn, so a merge runs counter-clockwise from wherever it began.
 */
final class SuccessorSelection {
    private final Loop loop;
    private final Neighbourhood near;
    private final Suspicions suspicions;
    private final RingContext context;
    private final Alarm slowRepair;
    private final Alarm slowerRepair;
    private final Backoff branchRetry = new Backoff(Timing.RETRIES);
    private long nextBranchRetry;

    /** A successor that was taken from the list in place of a failed one, and has not answered yet. */
    private @Nullable Contact awaited;

    /** The peers that the successor named as lying in between, closest to it first. */
    private List<Contact> between = List.of();

    SuccessorSelection(Loop loop, Neighbourhood near, Suspicions suspicions, RingContext context) {
        this.loop = loop;
        this.near = near;
        this.suspicions = suspicions;
        this.context = context;
        this.slowerRepair = new Alarm(loop, this::checkAllCandidates);
        this.slowRepair = new Alarm(loop, this::checkSuccessors);
    }

    /** The successor, once it has answered and there is no closer one left to try. */
    @Nullable
    Contact right() {
        Contact successor = near.successor();
        return successor == null || successor.is(awaited) || closestInBetween().isPresent() ? null : successor;
    }

    void reset() {
        awaited = null;
        between = List.of();
    }

    /** Asks a peer to be the successor if it is closer. Nothing changes until it answers. */
    void consider(Contact peer) {
        if (near.isCloserSuccessor(peer)) {
            loop.send(peer, new Fix());
        }
    }

    /** A peer other than the successor has this one as its predecessor. One of the two is wrong. */
    void claimedBy(Contact peer) {
        Contact successor = near.successor();
        if (successor == null || near.isCloserSuccessor(peer)) {
            consider(peer);
        } else {
            loop.send(peer, new RingMessage.Hint(successor));
        }
    }

    /** A peer will have this one as its predecessor, or, if there are peers in between, as a follower. */
    void offered(Contact peer, List<Contact> inBetween, List<Contact> itsSuccessors) {
        if (!peer.is(near.successor())) {
            if (!near.isCloserSuccessor(peer)) {
                loop.send(peer, new JoinAck());
                return;
            }
            release(peer, itsSuccessors);
        }
        near.setSuccessors(peer, itsSuccessors);
        awaited = null;
        between = inBetween.stream().limit(Neighbourhood.REACH).toList();
        approachClosest();
        // The successor still counts them in. If one answers, its alive event brings it back.
        between.stream().filter(suspicions::isSuspected).forEach(context::check);
    }

    /** A heartbeat from the successor says whether this peer is its predecessor. */
    void heardFromSuccessor(Contact successor, boolean accepted) {
        if (accepted) {
            if (awaited != null || !between.isEmpty()) {
                reset();
                near.touch();
            }
        } else if (loop.now() >= nextBranchRetry) {
            nextBranchRetry = loop.now() + branchRetry.next();
            loop.send(successor, new Fix());
        }
    }

    /** Passes a peer of another ring along the successor lists. Fingers are no use: a stale one leads out of the ring. */
    void merge(Contact stranger) {
        if (near.isCloserSuccessor(stranger)) {
            consider(stranger);
        } else if (!loop.isSelf(stranger) && near.successors().stream().noneMatch(stranger::is)) {
            near.successors().stream()
                    .filter(peer -> peer.isBetween(loop.self(), stranger) && !suspicions.isSuspected(peer))
                    .max(Arc.clockwiseFrom(loop.self()))
                    .ifPresent(peer -> {
                        loop.send(peer, new Merge(stranger));
                        context.check(peer);
                    });
        }
    }

    void suspected(Contact peer) {
        if (peer.is(near.successor())) {
            recover();
        } else if (between.stream().anyMatch(peer::is)) {
            approachClosest();
        }
    }

    void alive(Contact peer) {
        if (between.stream().anyMatch(peer::is)) {
            approachClosest();
        }
    }

    /** Takes a successor without waiting for its answer, when there is no other. */
    void fallBackOn(Contact peer, List<Contact> beyond) {
        near.setSuccessors(peer, beyond);
        reset();
        awaited = peer;
        restartBranchRetry();
        loop.send(peer, new Fix());
    }

    /**
     * The paper sets the successor to nil and joins again, and peers that all do so at once wait for each other for
     * ever. Here the next candidate is the successor at once. With the list used up, the candidate may be far too
     * far, even this peer's own predecessor; redirects then lead back round the ring to the open end.
     */
    private void recover() {
        Optional<Contact> next = candidates().min(Arc.clockwiseFrom(loop.self()));
        if (next.isPresent()) {
            fallBackOn(next.get(), near.successors());
            slowRepair.ringWithin(Timing.SLOW_REPAIR);
        } else {
            near.reset(false);
            reset();
        }
    }

    private Stream<Contact> candidates() {
        return Stream.of(near.successors(), context.distantPeers(), near.predecessors(), near.followers())
                .flatMap(List::stream)
                .filter(peer -> !loop.isSelf(peer) && !suspicions.isSuspected(peer));
    }

    /** Waiting for each silent candidate in turn would cost a time-out apiece. */
    private void checkSuccessors() {
        if (awaited != null) {
            near.successors().forEach(context::check);
            slowerRepair.ringWithin(Timing.SLOW_REPAIR);
        }
    }

    /** Peers of other subnets are checked only if the gap may be longer than the successor list. */
    private void checkAllCandidates() {
        if (awaited != null
                && near.successors().stream()
                        .allMatch(peer -> context.isBeingChecked(peer) || suspicions.isSuspected(peer))) {
            candidates().toList().forEach(context::check);
        }
    }

    private void release(Contact closer, List<Contact> itsSuccessors) {
        Contact former = near.successor();
        if (former != null) {
            loop.send(former, new JoinAck());
            if (!former.is(awaited) && itsSuccessors.stream().noneMatch(former::is)) {
                context.strayed(former);
            }
        }
        Logger.debug("{} follows {}", loop.self(), closer);
        restartBranchRetry();
    }

    private void restartBranchRetry() {
        branchRetry.reset();
        nextBranchRetry = loop.now() + Timing.HEARTBEAT;
    }

    private void approachClosest() {
        closestInBetween().ifPresent(peer -> {
            consider(peer);
            context.check(peer);
        });
    }

    private Optional<Contact> closestInBetween() {
        return between.stream()
                .filter(peer -> near.isCloserSuccessor(peer) && !suspicions.isSuspected(peer))
                .min(Arc.clockwiseFrom(loop.self()));
    }
}
