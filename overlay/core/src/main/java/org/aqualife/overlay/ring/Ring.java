package org.aqualife.overlay.ring;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.liveness.Verdict;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.ring.RingMessage.Bulletin;
import org.aqualife.overlay.ring.RingMessage.Fix;
import org.aqualife.overlay.ring.RingMessage.Goto;
import org.aqualife.overlay.ring.RingMessage.Heartbeat;
import org.aqualife.overlay.ring.RingMessage.Hint;
import org.aqualife.overlay.ring.RingMessage.Join;
import org.aqualife.overlay.ring.RingMessage.JoinAck;
import org.aqualife.overlay.ring.RingMessage.JoinOk;
import org.aqualife.overlay.ring.RingMessage.Merge;
import org.aqualife.overlay.ring.RingMessage.NewSuccessor;
import org.aqualife.overlay.ring.RingMessage.Redirect;
import org.aqualife.overlay.ring.RingMessage.TryLater;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** One peer's membership of the ring: hands each message and event to the part that decides on it. */
public final class Ring {
    private static final int MAX_EARLY_MESSAGES = 64;

    private record EarlyMessage(Contact from, RingMessage message) {}

    private final Loop loop;
    private final Neighbourhood near;
    private final RingContext context;
    private final PredecessorSelection predecessorSelection;
    private final SuccessorSelection successorSelection;
    private final Heartbeats heartbeats;
    private final RingName ringName;
    private final RollCall rollCall;
    private @Nullable Joiner joiner;

    /** Others can learn of a joiner before its own {@code JoinOk} arrives. What they send waits here. */
    private final Deque<EarlyMessage> early = new ArrayDeque<>();

    public Ring(Loop loop, Neighbourhood near, Suspicions suspicions, RingContext context, List<PeerListFeed> feeds) {
        this.loop = loop;
        this.near = near;
        this.context = context;
        predecessorSelection = new PredecessorSelection(loop, near, suspicions, context);
        successorSelection = new SuccessorSelection(loop, near, suspicions, context);
        rollCall = new RollCall(loop);
        heartbeats = new Heartbeats(loop, near, rollCall);
        ringName = new RingName(loop, near, successorSelection::merge);
        heartbeats.add(PeerListFeed.of(FeedTopic.SUCCESSORS, near::setSuccessors, near::successors));
        heartbeats.add(PeerListFeed.of(
                FeedTopic.PREDECESSORS, near::setPredecessors, predecessorSelection::predecessorsToPassOn));
        heartbeats.add(ringName);
        feeds.forEach(heartbeats::add);
    }

    public void start() {
        heartbeats.beat();
    }

    public Neighbours neighbours() {
        return near.isAlone()
                ? new Neighbours(loop.self(), loop.self())
                : new Neighbours(predecessorSelection.left(), successorSelection.right());
    }

    /** The same for all peers of a ring that is at rest, and different from any other ring's. */
    public PeerId name() {
        return first().id();
    }

    /** Grows, on every peer of the ring, when one has gone or come back. */
    public long rollCall() {
        return rollCall.count();
    }

    /** The peer after which the ring is named. */
    public Contact first() {
        return ringName.first();
    }

    /** Peers that can testify about a silent one, those with a link open first. */
    public List<Contact> witnesses() {
        if (joiner != null) {
            return List.of(joiner.guide());
        }
        return Stream.of(near.neighbours(), near.successors().stream().limit(2).toList(), near.predecessors())
                .flatMap(List::stream)
                .toList();
    }

    /** Gives up this peer's range, and asks for one in the guide's ring. */
    public void join(Contact guide) {
        reset(true);
        joiner = new Joiner(loop, context, guide, this::standAlone);
        joiner.start();
    }

    /** Becomes a ring of one. */
    public void standAlone() {
        reset(false);
        replayEarlyMessages();
    }

    /** Takes a peer as successor if it is closer than the present one, and answers. */
    public void consider(Contact peer) {
        successorSelection.consider(peer);
    }

    /** Merges the ring of another peer with this one. */
    public void merge(Contact stranger) {
        successorSelection.merge(stranger);
    }

    public void suspected(Contact peer, Verdict verdict) {
        if (joiner != null) {
            joiner.suspected(peer, verdict);
        } else {
            boolean neighbour = peer.is(near.successor()) || peer.is(near.livePredecessor());
            if (neighbour && (verdict == Verdict.CRASHED || verdict == Verdict.LEFT)) {
                rollCall.neighbourGone(peer);
            }
            successorSelection.suspected(peer);
            predecessorSelection.suspected(peer, verdict);
            near.touch();
        }
    }

    public void alive(Contact peer) {
        successorSelection.alive(peer);
        rollCall.heardAgain(peer);
        near.touch();
    }

    /** Ends the handling of an event: passes on what it changed, and says whether there was anything. */
    public boolean settle() {
        boolean changed = near.takeChanged();
        if (changed) {
            heartbeats.publish();
        }
        return changed;
    }

    public void receive(Contact from, RingMessage message) {
        if (joiner != null) {
            receiveWhileJoining(joiner, from, message);
            return;
        }
        near.refresh(from);
        if (message instanceof Heartbeat heartbeat) {
            compareViews(from, heartbeat);
        } else if (message instanceof Bulletin bulletin) {
            heartbeats.receive(from, bulletin);
        } else if (message instanceof Join) {
            predecessorSelection.join(from);
        } else if (message instanceof Fix) {
            ensureSuccessor(from);
            predecessorSelection.fix(from);
        } else if (message instanceof NewSuccessor offer) {
            successorSelection.offered(from, List.of(), offer.successors());
        } else if (message instanceof Redirect redirect) {
            successorSelection.offered(from, redirect.closer(), redirect.successors());
        } else if (message instanceof JoinOk late) {
            successorSelection.offered(from, List.of(), late.successors());
        } else if (message instanceof JoinAck) {
            near.removeFollower(from);
        } else if (message instanceof Hint hint) {
            successorSelection.consider(hint.peer());
            predecessorSelection.hinted(from, hint.peer());
        } else if (message instanceof Merge merge) {
            successorSelection.merge(merge.stranger());
        }
    }

    private void receiveWhileJoining(Joiner attempt, Contact from, RingMessage message) {
        if (message instanceof JoinOk ok && fitsOwnKey(from, ok)) {
            enter(from, ok);
        } else if (message instanceof Goto referral) {
            attempt.redirected(from, referral.peer());
        } else if (message instanceof TryLater) {
            attempt.postponed(from);
        } else if (message instanceof Join) {
            loop.send(from, new TryLater());
        } else if (early.size() < MAX_EARLY_MESSAGES) {
            early.add(new EarlyMessage(from, message));
        }
    }

    /** A {@code JoinOk} may answer a {@code Join} that was sent under an earlier key. */
    private boolean fitsOwnKey(Contact successor, JoinOk ok) {
        return ok.predecessors().isEmpty()
                || loop.self().isBetween(ok.predecessors().get(0), successor);
    }

    private void enter(Contact successor, JoinOk ok) {
        reset(false);
        near.setSuccessors(successor, ok.successors());
        ok.predecessors().stream()
                .findFirst()
                .filter(peer -> !loop.isSelf(peer))
                .ifPresent(predecessor -> {
                    near.setPredecessors(predecessor, ok.predecessors());
                    loop.send(predecessor, new NewSuccessor(near.successors()));
                });
        Logger.info("Joined the ring at {}, before {}", loop.self().key(), successor);
        replayEarlyMessages();
    }

    /** On a quiet ring both ends agree, and nothing follows. Where they differ, a message was lost or is under way. */
    private void compareViews(Contact from, Heartbeat heartbeat) {
        if (heartbeat.toSuccessor()) {
            ensureSuccessor(from);
            predecessorSelection.followedBy(from);
        } else {
            near.removeFollower(from);
        }
        if (from.is(near.successor())) {
            successorSelection.heardFromSuccessor(from, heartbeat.toPredecessor());
        } else if (heartbeat.toPredecessor()) {
            successorSelection.claimedBy(from);
        } else if (!heartbeat.toSuccessor()) {
            loop.send(from, new JoinAck());
        }

        heartbeats.receive(from, heartbeat);
    }

    /** A peer with a predecessor always has a successor. */
    private void ensureSuccessor(Contact follower) {
        if (near.isAlone()) {
            successorSelection.fallBackOn(follower, List.of());
        }
    }

    private void reset(boolean toJoin) {
        if (joiner != null) {
            joiner.stop();
            joiner = null;
        }
        near.reset(toJoin);
        successorSelection.reset();
    }

    private void replayEarlyMessages() {
        while (!early.isEmpty()) {
            EarlyMessage held = early.remove();
            receive(held.from(), held.message());
        }
    }
}
