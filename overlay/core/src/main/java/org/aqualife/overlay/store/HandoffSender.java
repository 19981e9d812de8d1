package org.aqualife.overlay.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Version;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.store.StoreMessage.Handoff;
import org.aqualife.overlay.store.StoreMessage.HandoffAck;
import org.aqualife.overlay.store.StoreMessage.Item;
import org.aqualife.overlay.store.StoreMessage.Keep;

/**
 * Gets a leaving peer's entries to a peer that stays. Three replicas are no help when a whole room closes.
 *
 * <p>The entries go to both neighbours. One that is leaving too passes them on, so they cross a row of leaving peers
 * over links that are open already.
 */
final class HandoffSender {
    private static final long MAX_BYTES = 12L * HeapSize.MIB;

    /** Of that, for records of deletion. An old world has far more of them than of entries that must be kept. */
    private static final long MAX_EXPENDABLE_BYTES = 2L * HeapSize.MIB;

    /** The messages that may be on their way to one peer: a fifth of what a link queues. */
    private static final int WINDOW = 16;

    /** The same, for a peer that may not be there. */
    private static final int FIRST_WINDOW = 2;

    /** A peer that is being sent the items. */
    private static final class Target {
        private final Contact peer;
        private final Map<Integer, Handoff> unconfirmed = new LinkedHashMap<>();
        private int sent;
        private boolean answered;
        private boolean answeredSinceRetry;
        private boolean leaving;
        private boolean fetching;
        private List<Contact> toldStayers = List.of();

        Target(Contact peer) {
            this.peer = peer;
        }
    }

    private final Loop loop;
    private final Supplier<Leafset> leafset;
    private final StayingPeers stayers;
    private final Runnable progressed;
    private final long startedAt;

    /** It only grows, so one number says how much of it a target has been sent. */
    private final List<Item> items = new ArrayList<>();

    private final Map<Hash, Version> latest = new HashMap<>();
    private final Map<PeerId, Target> targets = new LinkedHashMap<>();
    private long bytes;
    private long expendableBytes;
    private int messages;
    private boolean othersLeaving;

    /** {@code progressed} is run whenever {@link #isDone} may have become true. */
    HandoffSender(Loop loop, Supplier<Leafset> leafset, StayingPeers stayers, Runnable progressed) {
        this.loop = loop;
        this.leafset = leafset;
        this.stayers = stayers;
        this.progressed = progressed;
        this.startedAt = loop.now();
        loop.after(0, this::retry);
        loop.after(Timing.LEAVE_LIMIT * 2 / 3, this::leaseToSilentNeighbours);
    }

    void add(List<Item> more) {
        for (Item item : more) {
            Entry entry = item.entry();
            boolean fits = bytes < MAX_BYTES && (entry.rank() == 0 || expendableBytes < MAX_EXPENDABLE_BYTES);
            if (isNews(entry) && fits) {
                List<Contact> supplier =
                        item.holders().stream().limit(entry.isBlock() ? 1 : 0).toList();
                items.add(new Item(entry, supplier));
                latest.put(entry.name(), entry.version());
                bytes += HeapSize.of(entry) + HeapSize.of(supplier);
                expendableBytes += entry.rank() == 0 ? 0 : HeapSize.of(entry);
            }
        }
        loop.after(0, this::sendNews);
    }

    /** Never true once others are found leaving, since this peer may have to pass their entries on. */
    boolean isDone() {
        if (targets.isEmpty()) {
            return leafset.get().successors().isEmpty() && stayers.recent().isEmpty();
        }
        return !othersLeaving
                && (isLate() || targets.values().stream().allMatch(target -> target.answered))
                && (items.isEmpty() || targets.values().stream().anyMatch(this::hasAll));
    }

    void receive(Contact from, Handoff handoff) {
        noteLeaving(from);
        add(handoff.items());
        loop.send(from, new HandoffAck(handoff.number(), true, false));
    }

    void receive(Contact from, HandoffAck ack) {
        Target target = targets.get(from.id());
        if (target == null) {
            return;
        }
        target.unconfirmed.remove(ack.number());
        target.answered = true;
        target.answeredSinceRetry = true;
        target.fetching = ack.fetching();
        if (ack.leaving()) {
            noteLeaving(from);
        } else if (!target.leaving) {
            stayers.add(from);
        }
        sendNews();
        progressed.run();
    }

    private boolean isNews(Entry entry) {
        Version known = latest.get(entry.name());
        return known == null || entry.version().isAfter(known);
    }

    private void noteLeaving(Contact peer) {
        othersLeaving = true;
        stayers.remove(peer);
        Target target = targets.get(peer.id());
        if (target != null) {
            target.leaving = true;
        }
    }

    private boolean hasAll(Target target) {
        return target.answered
                && !target.leaving
                && !target.fetching
                && target.sent == items.size()
                && target.unconfirmed.isEmpty();
    }

    private boolean isLate() {
        return loop.now() - startedAt >= Timing.HANDOFF_FURTHER;
    }

    private void retry() {
        loop.after(Timing.HANDOFF_RETRY, this::retry);
        Leafset around = leafset.get();
        boolean goFurther = isLate() && targets.values().stream().noneMatch(this::hasAll);
        for (List<Contact> side : List.of(around.successors(), around.predecessors())) {
            // A computer that was switched off beside this one is not found out within the time that is left.
            boolean silent = goFurther && side.stream().noneMatch(this::hasAnswered);
            side.stream().limit(silent ? side.size() : 1).forEach(this::aimAt);
        }
        if (goFurther) {
            stayers.recent().forEach(this::aimAt);
        }
        if (goFurther && stayers.recent().isEmpty() && !othersLeaving) {
            around.edgePeers().forEach(this::aimAt);
        }
        targets.values().forEach(this::repeat);
        sendNews();
        progressed.run();
    }

    /**
     * A peer of the first release does not know {@link Handoff}. It does take the items as replicas, and offers them to
     * their roots when this peer's leaving has ended the lease.
     */
    private void leaseToSilentNeighbours() {
        Leafset around = leafset.get();
        Stream.concat(
                        around.successors().stream().limit(1),
                        around.predecessors().stream().limit(1))
                .distinct()
                .filter(neighbour -> !hasAnswered(neighbour))
                .forEach(neighbour -> {
                    int from = 0;
                    for (int batch = 0; batch < WINDOW && from < items.size(); batch++) {
                        List<Item> part = batchAt(from);
                        loop.send(neighbour, new Keep(false, part, List.of()));
                        from += part.size();
                    }
                });
    }

    private List<Item> batchAt(int from) {
        int to = from;
        // Half the usual load leaves room for the stayers, and for one more item of the largest size.
        for (int load = 0; to < items.size() && load < StoreSender.LOAD / 2; to++) {
            load += StoreSender.weight(items.get(to));
        }
        return List.copyOf(items.subList(from, to));
    }

    private boolean hasAnswered(Contact peer) {
        Target target = targets.get(peer.id());
        return target != null && target.answered;
    }

    private void aimAt(Contact peer) {
        if (!loop.isSelf(peer)) {
            targets.computeIfAbsent(peer.id(), unused -> new Target(peer));
        }
    }

    private void sendNews() {
        List<Contact> known = stayers.recent();
        for (Target target : targets.values()) {
            while (target.unconfirmed.size() < (target.answered ? WINDOW : FIRST_WINDOW)
                    && (target.sent < items.size() || !target.toldStayers.containsAll(known))) {
                sendNext(target);
            }
        }
    }

    private void sendNext(Target target) {
        target.toldStayers = stayers.recent();
        Handoff handoff = new Handoff(++messages, batchAt(target.sent), target.toldStayers);
        target.sent += handoff.items().size();
        target.unconfirmed.put(handoff.number(), handoff);
        loop.send(target.peer, handoff);
    }

    /** A target that is answering is only slow, and repeats would make it slower. */
    private void repeat(Target target) {
        if (!target.unconfirmed.isEmpty() && !target.answeredSinceRetry) {
            loop.send(target.peer, target.unconfirmed.values().iterator().next());
        } else if (target.unconfirmed.isEmpty() && (!target.answered || target.fetching)) {
            sendNext(target);
        }
        target.answeredSinceRetry = false;
    }
}
