package org.aqualife.overlay.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.store.StoreMessage.Item;
import org.aqualife.overlay.store.StoreMessage.NewRoot;

/** Offers replicas that have no root to whoever is their root now, in one message per root, until it answers. */
final class OrphanedReplicas {
    /** The most that one round offers, which also bounds the lookups under way. */
    private static final int PER_ROUND = 256;

    private static final class Orphan {
        private long due;
        private int tries;
        private boolean lookingUp;
    }

    private final Loop loop;
    private final StoreTiming timing;
    private final StoreSender sender;
    private final RootLocator roots;
    private final Function<Hash, Optional<Item>> replicas;
    private final Alarm round;
    private final Alarm dispatch;
    private final Map<Hash, Orphan> orphans = new LinkedHashMap<>();
    private final Map<Contact, Set<Hash>> addressed = new LinkedHashMap<>();

    OrphanedReplicas(
            Loop loop,
            StoreTiming timing,
            StoreSender sender,
            RootLocator roots,
            Function<Hash, Optional<Item>> replicas) {
        this.loop = loop;
        this.timing = timing;
        this.sender = sender;
        this.roots = roots;
        this.replicas = replicas;
        this.round = new Alarm(loop, this::round);
        this.dispatch = new Alarm(loop, this::dispatch);
    }

    void add(Hash name) {
        orphans.put(name, new Orphan());
        round.ringWithin(Timing.STORE_BATCH);
    }

    void remove(Hash name) {
        orphans.remove(name);
    }

    /** The change may have given the orphans a root, so their next try comes sooner. */
    void ringChanged() {
        if (!orphans.isEmpty()) {
            orphans.values().forEach(orphan -> orphan.due = Math.min(orphan.due, loop.now() + timing.retry()));
            round.ringWithin(timing.retry());
        }
    }

    private void round() {
        int offered = 0;
        long next = Long.MAX_VALUE;
        for (Map.Entry<Hash, Orphan> each : orphans.entrySet()) {
            Orphan orphan = each.getValue();
            if (orphan.due <= loop.now() && offered++ < PER_ROUND) {
                offer(each.getKey(), orphan);
            }
            next = Math.min(next, orphan.due);
        }
        dispatch();
        if (!orphans.isEmpty()) {
            round.ringWithin(Math.max(Timing.STORE_BATCH, next - loop.now()));
        }
    }

    private void offer(Hash name, Orphan orphan) {
        Optional<Contact> inSight = roots.inSight(name);
        inSight.ifPresent(root -> address(root, name));
        if ((inSight.isEmpty() || orphan.tries > 1) && !orphan.lookingUp) {
            orphan.lookingUp = true;
            roots.lookUp(name, found -> {
                orphan.lookingUp = false;
                found.ifPresent(root -> address(root, name));
                dispatch.ringWithin(Timing.STORE_BATCH);
            });
        }
        orphan.due = loop.now() + timing.retryAfter(orphan.tries++);
    }

    private void address(Contact root, Hash name) {
        addressed.computeIfAbsent(root, unused -> new LinkedHashSet<>()).add(name);
    }

    private void dispatch() {
        addressed.forEach((root, names) -> {
            List<Item> batch = new ArrayList<>();
            int load = 0;
            for (Item item : names.stream()
                    .filter(orphans::containsKey)
                    .flatMap(name -> replicas.apply(name).stream())
                    .toList()) {
                batch.add(item);
                load += StoreSender.weight(item);
                if (load >= StoreSender.LOAD) {
                    sender.send(root, new NewRoot(List.copyOf(batch)));
                    batch.clear();
                    load = 0;
                }
            }
            if (!batch.isEmpty()) {
                sender.send(root, new NewRoot(batch));
            }
        });
        addressed.clear();
    }
}
