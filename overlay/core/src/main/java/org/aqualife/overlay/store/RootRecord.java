package org.aqualife.overlay.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Version;
import org.jspecify.annotations.Nullable;

/** What a root knows of one name: the entry and where its replicas are, but never a block's content. */
final class RootRecord {
    private static final int MAX_WAITING = 32;
    private static final int MAX_REFUSALS = 32;

    /** This object, its lists, and what an application keeps for each name that falls to it. */
    private static final int OVERHEAD = 500;

    private record Waiter(Contact peer, Runnable task, Runnable noRoom) {}

    /** One replica, and the version that it has confirmed. */
    static final class Copy {
        Contact holder;

        @Nullable
        Version confirmed;

        Copy(Contact holder) {
            this.holder = holder;
        }
    }

    Entry entry;
    final List<Copy> copies = new ArrayList<>();

    /** Where a new replica can fetch a block that no other has confirmed yet. */
    List<Contact> sources = List.of();

    /** Peers that had no room for it. They are asked again after a lease. */
    final List<PeerId> refusals = new ArrayList<>(0);

    long refusedAt;

    /** Replicas are not chosen before then, so that those that exist can report first. */
    long placeAfter;

    /** When a replica last confirmed it, or it was last offered. */
    long seenAt;

    /** Whether the replicas are to get the present version at once, rather than with the next upkeep. */
    boolean urgent;

    /** Its heap size as it was last added to the root's total. */
    int counted;

    private final Deque<Waiter> waiting = new ArrayDeque<>(1);

    RootRecord(Entry entry) {
        this.entry = entry;
    }

    Optional<Copy> copyAt(PeerId peer) {
        for (Copy copy : copies) {
            if (copy.holder.id().equals(peer)) {
                return Optional.of(copy);
            }
        }
        return Optional.empty();
    }

    boolean hasConfirmedCopy() {
        for (Copy copy : copies) {
            if (copy.confirmed != null) {
                return true;
            }
        }
        return false;
    }

    /** The value counts twice, for the application's decoded copy. */
    int heapSize() {
        int waiters =
                waiting.stream().mapToInt(waiter -> HeapSize.of(waiter.peer())).sum();
        return OVERHEAD
                + HeapSize.of(entry)
                + entry.value().size()
                + HeapSize.of(sources)
                + HeapSize.ofHolders(holders())
                + waiters;
    }

    void refusedBy(PeerId peer, long now) {
        if (refusals.size() == MAX_REFUSALS) {
            refusals.remove(0);
        }
        refusals.add(peer);
        refusedAt = now;
    }

    List<Contact> holders() {
        return copies.stream().map(copy -> copy.holder).toList();
    }

    /** Those that have a block's content, the surest first. */
    List<Contact> suppliers() {
        Stream<Contact> sure =
                copies.stream().filter(copy -> copy.confirmed != null).map(copy -> copy.holder);
        return entry.isBlock()
                ? Stream.concat(sure, sources.stream()).distinct().toList()
                : List.of();
    }

    /** Runs a task once every replica has the present version. A waiter that is dropped asks again. */
    void whenReplicated(Contact peer, Runnable task, Runnable noRoom) {
        if (waiting.size() == MAX_WAITING) {
            waiting.remove();
        }
        waiting.add(new Waiter(peer, task, noRoom));
        urgent = true;
    }

    /** Says whether anybody's wait may have ended. Call it when every peer that could be a replica has been tried. */
    boolean answerWaiters() {
        boolean refused = copies.isEmpty() && !refusals.isEmpty();
        if (urgent
                && (refused || !copies.isEmpty())
                && copies.stream().allMatch(copy -> entry.version().equals(copy.confirmed))) {
            urgent = false;
            while (!waiting.isEmpty()) {
                Waiter waiter = waiting.remove();
                (refused ? waiter.noRoom() : waiter.task()).run();
            }
            return true;
        }
        return false;
    }
}
