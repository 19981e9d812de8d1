package org.aqualife.overlay.ring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.liveness.Verdict;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.RingMessage.Goto;
import org.aqualife.overlay.ring.RingMessage.Hint;
import org.aqualife.overlay.ring.RingMessage.JoinOk;
import org.aqualife.overlay.ring.RingMessage.NewSuccessor;
import org.aqualife.overlay.ring.RingMessage.Redirect;
import org.aqualife.overlay.ring.RingMessage.TryLater;
import org.jspecify.annotations.Nullable;

/**
 * Decides who this peer's predecessor is, and with that its range.
 *
 * <p>The range shrinks for any closer peer. It grows only over peers that are all gone, which is what keeps lookups
 * consistent.
 */
final class PredecessorSelection {
    private final Loop loop;
    private final Neighbourhood near;
    private final Suspicions suspicions;
    private final RingContext context;
    private final Alarm slowRepair;
    private final Alarm orphanedRange;

    /** The latest predecessor known to have this peer as its successor. */
    private @Nullable Contact confirmed;

    PredecessorSelection(Loop loop, Neighbourhood near, Suspicions suspicions, RingContext context) {
        this.loop = loop;
        this.near = near;
        this.suspicions = suspicions;
        this.context = context;
        this.slowRepair = new Alarm(loop, this::checkPredecessors);
        this.orphanedRange = new Alarm(loop, this::takeOverOrphanedRange);
    }

    /** The predecessor, if it has confirmed this peer as its successor and is not suspected. */
    @Nullable
    Contact left() {
        Contact predecessor = near.livePredecessor();
        return predecessor != null && predecessor.is(confirmed) && !suspicions.isSuspected(predecessor)
                ? predecessor
                : null;
    }

    /** With the predecessor gone, the dead are left out, or a peer repairing the gap would wait for each in turn. */
    List<Contact> predecessorsToPassOn() {
        return near.livePredecessor() != null
                ? near.predecessors()
                : survivingPredecessors().toList();
    }

    void join(Contact joiner) {
        Contact predecessor = near.predecessor();
        if (near.isAlone()) {
            loop.send(joiner, new JoinOk(List.of(loop.self()), List.of()));
            near.setSuccessors(joiner, List.of());
            accept(joiner);
        } else if (predecessor != null && (joiner.is(predecessor) || joiner.isBetween(predecessor, loop.self()))) {
            // For a repeated join this is the answer that the first one got.
            List<Contact> before = near.predecessors().stream()
                    .filter(peer -> !peer.is(joiner))
                    .toList();
            loop.send(joiner, new JoinOk(before, near.successors()));
            // The joiner itself tells the old predecessor, so that one needs no hint.
            hintFollowers(joiner);
            accept(joiner);
        } else {
            refer(joiner);
        }
    }

    void fix(Contact asker) {
        List<Contact> closer = standingBetween(asker);
        if (!closer.isEmpty()) {
            near.addFollower(asker);
            loop.send(asker, new Redirect(closer, near.successors()));
            if (near.livePredecessor() == null) {
                closer.forEach(context::check);
            }
            return;
        }
        boolean displaces = !asker.is(near.predecessor());
        loop.send(asker, new NewSuccessor(near.successors()));
        accept(asker);
        if (displaces) {
            hintFollowers(asker);
        }
    }

    /** A heartbeat says that its sender has this peer as its successor. It stands in for a lost {@code Fix}. */
    void followedBy(Contact peer) {
        if (peer.is(near.livePredecessor())) {
            confirm(peer);
        } else if (!near.hasFollower(peer)) {
            fix(peer);
        }
    }

    /**
     * The predecessor may know of a peer in between that this one took for crashed. If it is only out of reach, it
     * cannot say so itself, and gets its range back when witnesses report it alive.
     */
    void hinted(Contact from, Contact peer) {
        if (from.is(near.livePredecessor()) && peer.isBetween(from, loop.self())) {
            context.check(peer);
        }
    }

    void suspected(Contact peer, Verdict verdict) {
        Contact start = near.predecessor();
        if (!verdict.isGone() && start != null && peer.isBetween(start, loop.self())) {
            near.setPredecessors(peer, near.predecessors());
        }
        near.removeFollower(peer);
        if (verdict.isGone() && peer.is(near.livePredecessor())) {
            near.markPredecessorGone();
            slowRepair.set(Timing.SLOW_REPAIR);
            orphanedRange.set(Timing.ORPHANED_RANGE);
        }
        if (near.livePredecessor() == null) {
            // A follower that noticed the crash first was redirected, and is waiting for this moment.
            near.followers().stream()
                    .max(Arc.clockwiseFrom(loop.self()))
                    .filter(follower -> standingBetween(follower).isEmpty())
                    .ifPresent(this::fix);
        }
    }

    private void accept(Contact peer) {
        Contact displaced = near.livePredecessor();
        near.setPredecessors(peer, near.predecessors());
        if (displaced != null && !displaced.is(peer) && !suspicions.isSuspected(displaced)) {
            near.addFollower(displaced);
        }
        confirm(peer);
    }

    private void confirm(Contact peer) {
        if (!peer.is(confirmed)) {
            confirmed = peer;
            near.touch();
        }
    }

    private void hintFollowers(Contact newcomer) {
        near.followers().forEach(follower -> loop.send(follower, new Hint(newcomer)));
    }

    /**
     * The peers that have a better claim than the asker. The paper looks at the predecessor alone, and so lets
     * whoever asks first take a crashed branch root's place (its Theorem 3).
     */
    private List<Contact> standingBetween(Contact asker) {
        return survivingPredecessors()
                .filter(peer -> peer.isBetween(asker, loop.self()) && !peer.id().equals(asker.id()))
                .toList();
    }

    private Stream<Contact> survivingPredecessors() {
        Contact live = near.livePredecessor();
        return near.predecessors().stream()
                .filter(peer -> peer.is(near.predecessor()) ? live != null : !suspicions.isGone(peer));
    }

    /** Sends a joiner on towards the owner of its key. */
    private void refer(Contact joiner) {
        // Just past its key, since the key itself may be held: by the joiner's former run, or by its own first try.
        Key key = new Key(joiner.key().subnet(), joiner.key().seat() + 1);
        Optional<Contact> owner = cloneAfter(joiner).or(() -> near.ownerInSight(key));
        if (owner.isPresent()) {
            refer(joiner, owner);
        } else {
            context.lookUp(key, found -> refer(joiner, found));
        }
    }

    /** Clones share a key, so no lookup tells them apart. One at the joiner's own addresses is only its former run. */
    private Optional<Contact> cloneAfter(Contact joiner) {
        return near.predecessors().stream()
                .filter(peer -> peer.key().equals(joiner.key()) && peer.compareTo(joiner) > 0)
                .filter(peer -> !peer.addresses().equals(joiner.addresses()) && !suspicions.isGone(peer))
                .min(Comparator.naturalOrder());
    }

    private void refer(Contact joiner, Optional<Contact> owner) {
        boolean usable = owner.isPresent() && !loop.isSelf(owner.get()) && !suspicions.isGone(owner.get());

        loop.send(joiner, usable ? new Goto(owner.get()) : new TryLater());
    }

    private void checkPredecessors() {
        if (near.livePredecessor() == null) {
            survivingPredecessors().forEach(context::check);
        }
    }

    /** Nobody has the tail of a branch as its successor, so nobody reports when it crashes. */
    private void takeOverOrphanedRange() {
        if (near.livePredecessor() == null) {
            survivingPredecessors().findFirst().ifPresent(peer -> {
                near.setPredecessors(peer, near.predecessors());
                loop.send(peer, new NewSuccessor(near.successors()));
                hintFollowers(peer);
            });
        }
    }
}
