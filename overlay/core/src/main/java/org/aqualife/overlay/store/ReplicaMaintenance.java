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

/** Sends a root's {@code Keep} messages: one to each holder per period, and one sooner for an urgent change. */
final class ReplicaMaintenance {
    private static final int MAX_RELEASES = 64;

    /** Over all holders. One that is not told offers its copy again. */
    private static final int MAX_UNSENT_RELEASES = 16_384;

    /** A peer that holds replicas for this root, or has yet to be told to release some. */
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
    private final StoreSender sender;
    private final Consumer<Contact> check;
    private final Map<Hash, RootRecord> index;
    private final Map<PeerId, Holder> holders = new LinkedHashMap<>();
    private int unsentReleases;

    ReplicaMaintenance(
            Loop loop, StoreTiming timing, StoreSender sender, Consumer<Contact> check, Map<Hash, RootRecord> index) {
        this.loop = loop;
        this.timing = timing;
        this.sender = sender;
        this.check = check;
        this.index = index;
    }

    void release(Contact peer, Entry entry) {
        if (unsentReleases < MAX_UNSENT_RELEASES) {
            unsentReleases++;
            holderFor(peer).released.add(Stamp.of(entry));
        }
    }

    /** Begins a period: the next round writes to every replica. */
    void renewAll() {
        holders.values().forEach(holder -> holder.renewalDue = true);
    }

    /** Sends what is due, and says whether an answer is awaited. */
    boolean round() {
        for (RootRecord record : index.values()) {
            for (Copy copy : record.copies) {
                Holder holder = holderFor(copy.holder);
                holder.holdsAny = true;
                boolean behind = !record.entry.version().equals(copy.confirmed);
                boolean due = behind && (copy.confirmed == null || record.urgent || holder.renewalDue);
                holder.hasNews |= due;
                if (due && loop.now() >= holder.nextRetry && holder.load < StoreSender.LOAD) {
                    Item item = new Item(record.entry, record.suppliers());
                    holder.news.add(item);
                    holder.load += StoreSender.weight(item);
                }
            }
        }
        boolean awaited = false;
        for (Iterator<Holder> each = holders.values().iterator(); each.hasNext(); ) {
            Holder holder = each.next();
            awaited |= write(holder);
            if (!holder.holdsAny && holder.released.isEmpty()) {
                each.remove();
            }
            holder.holdsAny = false;
            holder.hasNews = false;
            holder.news.clear();
            holder.load = 0;
        }
        return awaited;
    }

    void receive(Contact from, Kept kept) {
        Holder holder = holders.get(from.id());
        if (holder == null) {
            return;
        }
        for (Stamp stamp : kept.held()) {
            RootRecord record = index.get(stamp.name());
            if (record != null) {
                record.copyAt(from.id()).ifPresent(copy -> copy.confirmed = stamp.version());
                record.seenAt = loop.now();
            }
        }
        for (Hash name : kept.refused()) {
            RootRecord record = index.get(name);
            if (record != null
                    && record.copies.removeIf(copy -> copy.holder.id().equals(from.id()))) {
                record.refusedBy(from.id(), loop.now());
            }
        }
        holder.unanswered = false;
        holder.renewalDue &= holder.moreToCome;
        holder.outOfStep &= !kept.afresh();

        if (!kept.held().isEmpty()) {
            // Otherwise it is still fetching a block, and gets no Keep until the retry.
            holder.nextRetry = loop.now();
        }
        compareDigests(from, holder, kept.digest());
    }

    private void compareDigests(Contact from, Holder holder, long theirs) {
        long digest = 0;
        List<Copy> confirmed = new ArrayList<>();
        for (RootRecord record : index.values()) {
            Copy copy = record.copyAt(from.id()).orElse(null);
            if (copy != null) {
                copy.holder = from;
                if (copy.confirmed != null) {
                    digest ^= record.entry.name().third();
                    confirmed.add(copy);
                }
            }
        }
        if (digest != theirs && holder.released.isEmpty()) {
            confirmed.forEach(copy -> copy.confirmed = null);
            holder.outOfStep = true;
            holder.nextRetry = loop.now() + timing.retry();
        }
    }

    private boolean write(Holder holder) {
        boolean needsAnswer = holder.holdsAny && (holder.renewalDue || holder.outOfStep || holder.hasNews);
        if (!needsAnswer && holder.released.isEmpty()) {
            return false;
        }
        if (loop.now() >= holder.nextRetry) {
            if (holder.unanswered) {
                check.accept(holder.peer);
            }
            List<Stamp> released = holder.released.subList(0, Math.min(MAX_RELEASES, holder.released.size()));
            sender.send(holder.peer, new Keep(holder.outOfStep, List.copyOf(holder.news), List.copyOf(released)));
            unsentReleases -= released.size();
            // A release that is lost is asked for again.
            released.clear();
            holder.moreToCome = holder.load >= StoreSender.LOAD;
            holder.unanswered = true;
            holder.nextRetry = loop.now() + timing.retry();
        }
        return true;
    }

    private Holder holderFor(Contact peer) {
        Holder holder = holders.computeIfAbsent(peer.id(), unused -> new Holder(peer));
        holder.peer = peer;
        return holder;
    }
}
