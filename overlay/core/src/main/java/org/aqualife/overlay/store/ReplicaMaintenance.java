package org.aqualife.overlay.store;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.store.RootRecord.Copy;
import org.aqualife.overlay.store.StoreMessage.Item;
import org.aqualife.overlay.store.StoreMessage.Keep;
import org.aqualife.overlay.store.StoreMessage.Kept;
import org.aqualife.overlay.store.StoreMessage.Stamp;

/** A root's dealings with its replicas: one message to each per period, and one sooner for what cannot wait. */
final class ReplicaMaintenance {
    private static final int MAX_RELEASES = 64;

    /** Over all holders. One that is not told offers its copy again. */
    private static final int MAX_UNSENT_RELEASES = 16_384;

    /** A peer that holds replicas for this root, or is owed a word about some. */
    private static final class Holder {
        private Contact peer;
        private final List<Stamp> released = new ArrayList<>();
        private final List<Item> news = new ArrayList<>();
        private int load;
        private boolean holdsAny;
        private boolean hasNews;
        private boolean renewalDue;
        private boolean moreToCome;
        private boolean outOfStep;
        private boolean unanswered;
        private long nextRetry;

        Holder(Contact peer) {
            this.peer = peer;
        }
    }

    private final Loop loop;
    private final StoreTiming timing;
    private final StoreSender post;
    private final Consumer<Contact> check;
    private final Map<Hash, RootRecord> index;
    private final Map<PeerId, Holder> keepers = new LinkedHashMap<>();
    private int unsentReleases;

    ReplicaMaintenance(
            Loop loop, StoreTiming timing, StoreSender post, Consumer<Contact> check, Map<Hash, RootRecord> index) {
        this.loop = loop;
        this.timing = timing;
        this.post = post;
        this.check = check;
        this.index = index;
    }

    void release(Contact holder, Entry entry) {
        if (unsentReleases < MAX_UNSENT_RELEASES) {
            unsentReleases++;
            keeperOf(holder).released.add(Stamp.of(entry));
        }
    }

    /** Begins a period: the next round writes to every replica. */
    void renewAll() {
        keepers.values().forEach(keeper -> keeper.renewalDue = true);
    }

    /** Sends what is due, and says whether an answer is awaited. */
    boolean round() {
        for (RootRecord rooted : index.values()) {
            for (Copy copy : rooted.copies) {
                Holder keeper = keeperOf(copy.holder);
                keeper.holdsAny = true;
                boolean behind = !rooted.entry.version().equals(copy.confirmed);
                boolean due = behind && (copy.confirmed == null || rooted.urgent || keeper.renewalDue);
                keeper.hasNews |= due;
                if (due && loop.now() >= keeper.nextRetry && keeper.load < StoreSender.LOAD) {
                    Item item = new Item(rooted.entry, rooted.suppliers());
                    keeper.news.add(item);
                    keeper.load += StoreSender.weight(item);
                }
            }
        }
        boolean awaited = false;
        for (Iterator<Holder> each = keepers.values().iterator(); each.hasNext(); ) {
            Holder keeper = each.next();
            awaited |= write(keeper);
            if (!keeper.holdsAny && keeper.released.isEmpty()) {
                each.remove();
            }
            keeper.holdsAny = false;
            keeper.hasNews = false;
            keeper.news.clear();
            keeper.load = 0;
        }
        return awaited;
    }

    void receive(Contact from, Kept kept) {
        Holder keeper = keepers.get(from.id());
        if (keeper == null) {
            return;
        }
        for (Stamp stamp : kept.held()) {
            RootRecord rooted = index.get(stamp.name());
            if (rooted != null) {
                rooted.copyAt(from.id()).ifPresent(copy -> copy.confirmed = stamp.version());
                rooted.seenAt = loop.now();
            }
        }
        for (Hash name : kept.refused()) {
            RootRecord rooted = index.get(name);
            if (rooted != null
                    && rooted.copies.removeIf(copy -> copy.holder.id().equals(from.id()))) {
                rooted.refusedBy(from.id(), loop.now());
            }
        }
        keeper.unanswered = false;
        keeper.renewalDue &= keeper.moreToCome;
        keeper.outOfStep &= !kept.afresh();

        if (!kept.held().isEmpty()) {
            // Otherwise it is still fetching a block, and is left in peace until the retry.
            keeper.nextRetry = loop.now();
        }
        compareDigests(from, keeper, kept.digest());
    }

    private void compareDigests(Contact from, Holder keeper, long theirs) {
        long digest = 0;
        List<Copy> confirmed = new ArrayList<>();
        for (RootRecord rooted : index.values()) {
            Copy copy = rooted.copyAt(from.id()).orElse(null);
            if (copy != null) {
                copy.holder = from;
                if (copy.confirmed != null) {
                    digest ^= rooted.entry.name().third();
                    confirmed.add(copy);
                }
            }
        }
        if (digest != theirs && keeper.released.isEmpty()) {
            confirmed.forEach(copy -> copy.confirmed = null);
            keeper.outOfStep = true;
            keeper.nextRetry = loop.now() + timing.retry();
        }
    }

    private boolean write(Holder keeper) {
        boolean needsAnswer = keeper.holdsAny && (keeper.renewalDue || keeper.outOfStep || keeper.hasNews);
        if (!needsAnswer && keeper.released.isEmpty()) {
            return false;
        }
        if (loop.now() >= keeper.nextRetry) {
            if (keeper.unanswered) {
                check.accept(keeper.peer);
            }
            List<Stamp> released = keeper.released.subList(0, Math.min(MAX_RELEASES, keeper.released.size()));
            post.send(keeper.peer, new Keep(keeper.outOfStep, List.copyOf(keeper.news), List.copyOf(released)));
            unsentReleases -= released.size();
            // A release that is lost is asked for again.
            released.clear();
            keeper.moreToCome = keeper.load >= StoreSender.LOAD;
            keeper.unanswered = true;
            keeper.nextRetry = loop.now() + timing.retry();
        }
        return true;
    }

    private Holder keeperOf(Contact peer) {
        Holder keeper = keepers.computeIfAbsent(peer.id(), unused -> new Holder(peer));
        keeper.peer = peer;
        return keeper;
    }
}
