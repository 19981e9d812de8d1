package org.aqualife.overlay.routing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Timer;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.loop.LateAnswers;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.RetrySchedule;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.Arc;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.routing.RoutingMessage.Found;
import org.aqualife.overlay.routing.RoutingMessage.Lookup;

/** Asks, forwards and answers lookups. A lookup that meets a range under repair is dropped, and its asker retries. */
public final class Router {
    private static final int MAX_HOPS = 200;
    private static final int MAX_TRAIL = 32;
    private static final int MAX_PENDING = 4_096;
    private static final int TRIES = 5;

    /** A repeated lookup checks each hop, so the next one waits for those verdicts. */
    private static final RetrySchedule REPEATS = RetrySchedule.fixed(Timing.MIN_SILENCE + Timing.HEARTBEAT);

    private record PendingLookup(Consumer<Optional<Contact>> answer, Timer timeout) {}

    private final Loop loop;
    private final Neighbourhood near;
    private final Suspicions suspicions;
    private final Consumer<Contact> check;
    private final Fingers fingers;
    private final Map<Long, PendingLookup> pending = new HashMap<>();
    private final LateAnswers lateAnswers = new LateAnswers();
    private long asked;

    public Router(Loop loop, Neighbourhood near, Suspicions suspicions, Consumer<Contact> check) {
        this.loop = loop;
        this.near = near;
        this.suspicions = suspicions;
        this.check = check;
        this.fingers = new Fingers(loop);
    }

    public List<Contact> fingers() {
        return List.copyOf(fingers.all());
    }

    /** The answer never comes before this returns. */
    public void lookUp(Key key, Consumer<Optional<Contact>> answer) {
        if (pending.size() < MAX_PENDING) {
            ask(asked++, key, 1, false, answer);
        } else {
            loop.after(0, () -> answer.accept(Optional.empty()));
        }
    }

    public void rollCall() {
        lateAnswers.end();
    }

    public void forget(PeerId peer) {
        fingers.forget(finger -> finger.id().equals(peer));
    }

    /** Fingers are relative to this peer's key, and belong to its ring. */
    public void forgetAll() {
        fingers.forget(finger -> true);
    }

    public void receive(RoutingMessage message) {
        if (message instanceof Lookup lookup && !lookup.trail().isEmpty()) {
            fingers.learn(lookup.trail().get(0));
            route(lookup);
        } else if (message instanceof Found found) {
            handBack(found.id(), found.owner(), found.trail());
        }
    }

    private void ask(long id, Key key, int attempt, boolean forFinger, Consumer<Optional<Contact>> answer) {
        // The first repeat is always prompt, since a late Found may have come from any peer.
        RetrySchedule schedule = lateAnswers.adjust(REPEATS, loop.now()).precededBy(1, Timing.FIRST_RETRY);
        Timer timeout = loop.after(schedule.waitAfter(attempt - 1), () -> {
            pending.remove(id);
            if (attempt < TRIES && !forFinger) {
                ask(id, key, attempt + 1, false, answer);
            } else {
                answer.accept(Optional.empty());
            }
        });
        pending.put(id, new PendingLookup(answer, timeout));
        loop.after(0, () -> route(new Lookup(id, key, List.of(loop.self()), 0, false, attempt > 1, forFinger)));
    }

    private void route(Lookup lookup) {
        Key key = lookup.key();
        if (near.isResponsibleFor(key)) {
            handBack(lookup.id(), loop.self(), lookup.trail());
            return;
        }
        if (lookup.hops() >= MAX_HOPS) {
            return;
        }
        if (lookup.last()) {
            behind(key).ifPresent(peer -> forward(lookup, peer, true));
            return;
        }
        Optional<Contact> owner = near.ownerInSight(key).filter(peer -> !suspicions.isSuspected(peer));
        Optional<Contact> before = closestBefore(key);
        if (owner.isPresent() || before.isEmpty()) {
            owner.or(() -> usable(near.successors()).findFirst()).ifPresent(peer -> forward(lookup, peer, true));
        } else {
            forward(lookup, before.get(), false);
            if (!lookup.forFinger()) {
                fingers.gapsOnTheWayTo(key).forEach(gap -> ask(asked++, gap, 1, true, found -> {}));
            }
        }
    }

    /** The farthest usable predecessor that is still at or after the key: the way into a branch. */
    private Optional<Contact> behind(Key key) {
        return usable(near.predecessors())
                .filter(peer -> !new Arc(peer, loop.self()).contains(key))
                .min(Arc.clockwiseFrom(loop.self()));
    }

    private Optional<Contact> closestBefore(Key key) {
        return Stream.concat(usable(near.successors()), usable(fingers.all()))
                .filter(peer -> !new Arc(loop.self(), peer).contains(key))
                .max(Arc.clockwiseFrom(loop.self()));
    }

    private Stream<Contact> usable(Collection<Contact> peers) {
        return peers.stream().filter(peer -> !suspicions.isSuspected(peer));
    }

    private void forward(Lookup lookup, Contact next, boolean last) {
        List<Contact> trail = lookup.trail();
        if (lookup.careful()) {
            check.accept(next);
            if (lookup.hops() > 0 && trail.size() < MAX_TRAIL) {
                trail = Stream.concat(trail.stream(), Stream.of(loop.self())).toList();
            }
        }
        loop.send(
                next,
                new Lookup(
                        lookup.id(),
                        lookup.key(),
                        trail,
                        lookup.hops() + 1,
                        last,
                        lookup.careful(),
                        lookup.forFinger()));
    }

    private void handBack(long id, Contact owner, List<Contact> trail) {
        int remaining = trail.size();
        while (remaining > 0 && loop.isSelf(trail.get(remaining - 1))) {
            remaining--;
        }
        if (remaining > 0) {
            loop.send(trail.get(remaining - 1), new Found(id, owner, trail.subList(0, remaining - 1)));
            return;
        }
        PendingLookup lookup = pending.remove(id);
        if (lookup != null) {
            lookup.timeout().cancel();
            fingers.learn(owner);
            lookup.answer().accept(Optional.of(owner));
        } else {
            lateAnswers.answeredLate(loop.now());
        }
    }
}
