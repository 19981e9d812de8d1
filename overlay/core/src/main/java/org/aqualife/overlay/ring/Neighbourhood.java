package org.aqualife.overlay.ring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.loop.Loop;
import org.jspecify.annotations.Nullable;

/**
 * A peer's pointers into the ring. Only this package changes them.
 *
 * <p>Both lists lead away from the peer in ring order, without repeats and without the peer itself. They hold what the
 * neighbours said, suspects included: a suspicion is one peer's opinion, and is applied when a list is used.
 */
public final class Neighbourhood {
    /** How many successors and predecessors a peer knows. */
    public static final int REACH = 8;

    private static final int MAX_FOLLOWERS = 16;

    private final Loop loop;
    private List<Contact> successors = List.of();
    private List<Contact> predecessors = List.of();
    private List<Contact> followers = List.of();
    private boolean joining;
    private boolean predecessorGone;
    private boolean changed = true;

    public Neighbourhood(Loop loop) {
        this.loop = loop;
    }

    /** A ring of one, responsible for every key. */
    public boolean isAlone() {
        return successors.isEmpty() && !joining;
    }

    /** In no ring, and responsible for no key. */
    public boolean isJoining() {
        return joining;
    }

    public @Nullable Contact successor() {
        return successors.isEmpty() ? null : successors.get(0);
    }

    /** Where this peer's range begins. That may be at a peer that is gone; {@code null} if it has no range yet. */
    public @Nullable Contact predecessor() {
        return predecessors.isEmpty() ? null : predecessors.get(0);
    }

    /** The predecessor, unless it is gone. */
    public @Nullable Contact livePredecessor() {
        return predecessorGone ? null : predecessor();
    }

    public List<Contact> successors() {
        return successors;
    }

    public List<Contact> predecessors() {
        return predecessors;
    }

    /** The paper's {@code predlist}: those, besides the predecessor, that have this peer as their successor. */
    public List<Contact> followers() {
        return followers;
    }

    /** The keys that this peer answers for. */
    public Optional<Arc> range() {
        Contact start = isAlone() ? loop.self() : predecessor();
        return start == null ? Optional.empty() : Optional.of(new Arc(start, loop.self()));
    }

    public boolean isResponsibleFor(Key key) {
        return range().filter(range -> range.contains(key)).isPresent();
    }

    /** The owner of a key, if the two lists reach that far. There may be a branch before it that they do not show. */
    public Optional<Contact> ownerInSight(Key key) {
        for (Contact peer : successors) {
            if (new Arc(loop.self(), peer).contains(key)) {
                return Optional.of(peer);
            }
        }
        Contact next = loop.self();
        for (Contact peer : predecessors) {
            if (new Arc(peer, next).contains(key)) {
                return Optional.of(next);
            }
            next = peer;
        }
        return Optional.empty();
    }

    /** Whether a peer would be a closer successor than the present one. */
    public boolean isCloserSuccessor(Contact peer) {
        Contact successor = successor();
        return !joining && !loop.isSelf(peer) && (successor == null || peer.isBetween(loop.self(), successor));
    }

    /** The peers with which heartbeats are exchanged. */
    public List<Contact> neighbours() {
        List<Contact> all = new ArrayList<>(followers);
        Contact predecessor = livePredecessor();
        Contact successor = successor();
        if (predecessor != null && !hasFollower(predecessor)) {
            all.add(predecessor);
        }
        if (successor != null && !successor.is(predecessor) && !hasFollower(successor)) {
            all.add(successor);
        }
        return all;
    }

    public List<Contact> chainNeighbours() {
        return neighbours().stream().filter(loop.self()::sharesSubnetWith).toList();
    }

    /** Forgets the ring. */
    void reset(boolean joining) {
        this.joining = joining;
        successors = List.of();
        predecessors = List.of();
        followers = List.of();
        predecessorGone = false;
        changed = true;
    }

    void setSuccessors(Contact successor, List<Contact> beyond) {
        joining = false;
        successors = chain(successor, beyond, true);
        changed = true;
    }

    void setPredecessors(Contact predecessor, List<Contact> beyond) {
        predecessors = chain(predecessor, beyond, false);
        predecessorGone = false;
        removeFollower(predecessor);
        changed = true;
    }

    void markPredecessorGone() {
        predecessorGone = true;
        changed = true;
    }

    boolean hasFollower(Contact peer) {
        return !followers.isEmpty() && followers.stream().anyMatch(peer::is);
    }

    void addFollower(Contact peer) {
        if (!hasFollower(peer) && followers.size() < MAX_FOLLOWERS) {
            followers = Stream.concat(followers.stream(), Stream.of(peer)).toList();
            changed = true;
        }
    }

    void removeFollower(Contact peer) {
        if (hasFollower(peer)) {
            followers = followers.stream().filter(other -> !other.is(peer)).toList();
            changed = true;
        }
    }

    /** Takes over a neighbour's new name or addresses. */
    void refresh(Contact peer) {
        if (peer.is(successor()) && !peer.equals(successor())) {
            successors = chain(peer, successors, true);
            changed = true;
        }
        if (peer.is(predecessor()) && !peer.equals(predecessor())) {
            predecessors = chain(peer, predecessors, false);
            changed = true;
        }
    }

    /** Notes that something derived from the pointers may have changed. */
    void touch() {
        changed = true;
    }

    boolean takeChanged() {
        boolean was = changed;
        changed = false;
        return was;
    }

    /** {@code first}, and then those of {@code others} that lie ever further on, short of coming round again. */
    private List<Contact> chain(Contact first, List<Contact> others, boolean clockwise) {
        Contact self = loop.self();
        List<Contact> chain = new ArrayList<>(List.of(first));
        Contact last = first;
        for (Contact peer : others) {
            boolean further = clockwise ? peer.isBetween(last, self) : peer.isBetween(self, last);
            if (further && !loop.isSelf(peer) && chain.size() < REACH) {
                chain.add(peer);
                last = peer;
            }
        }
        return List.copyOf(chain);
    }
}
