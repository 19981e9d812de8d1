package org.aqualife.overlay.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Replica;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.store.StoreMessage.Item;
import org.aqualife.overlay.store.StoreMessage.Keep;
import org.aqualife.overlay.store.StoreMessage.Kept;
import org.aqualife.overlay.store.StoreMessage.NewRoot;
import org.aqualife.overlay.store.StoreMessage.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * The replicas that this peer holds. Each is on lease from a root. One whose lease ends is never just deleted: it is
 * offered to whoever is the root now, until that peer renews or releases it.
 */
final class ReplicaTable {
    /** Blocks have room of their own, so that they never crowd out the small entries. */
    private static final long MAX_BLOCK_BYTES = 24L * HeapSize.MIB;

    private static final long MAX_ENTRY_BYTES = 8L * HeapSize.MIB;

    /** More room for what this peer knew as a root, since nobody else may have it yet. */
    private static final long HAND_ON_BYTES = 2L * HeapSize.MIB;

    private static final int MAX_LEASES = 4_096;

    private static final class HeldReplica {
        private final Entry entry;

        /** Empty for an entry that is no block, and for a block of which this peer was only the root. */
        private final Bytes content;

        private @Nullable PeerId root;
        private List<Contact> otherHolders = List.of();

        HeldReplica(Entry entry, Bytes content) {
            this.entry = entry;
            this.content = content;
        }

        boolean isWhole() {
            return content.size() == entry.blockSize();
        }

        int entryBytes() {
            return HeapSize.of(entry) + HeapSize.ofHolders(otherHolders);
        }

        int blockBytes() {
            return content.size() == 0 ? 0 : HeapSize.ofBlock(content.size());
        }
    }

    private final Loop loop;
    private final StoreTiming timing;
    private final StoreSender sender;
    private final BlockTransfers transfers;
    private final OrphanedReplicas orphans;
    private final Alarm expiry;
    private final Map<Hash, HeldReplica> held = new LinkedHashMap<>();
    private final Map<PeerId, Long> leases = new LinkedHashMap<>();

    /** The blocks on their way, and the root that last asked for each. */
    private final Map<Hash, Contact> fetching = new HashMap<>();

    /** The blocks on their way from peers that are leaving. */
    private final Set<Hash> takingOver = new HashSet<>();

    private long entryBytes;
    private long blockBytes;
    private long revision;

    ReplicaTable(Loop loop, StoreTiming timing, StoreSender sender, RootLocator roots, BlockTransfers transfers) {
        this.loop = loop;
        this.timing = timing;
        this.sender = sender;
        this.transfers = transfers;
        this.orphans = new OrphanedReplicas(loop, timing, sender, roots, this::item);
        this.expiry = new Alarm(loop, this::expire);
    }

    long revision() {
        return revision;
    }

    List<Replica> replicas() {
        return held.values().stream()
                .filter(HeldReplica::isWhole)
                .map(each -> new Replica(each.entry, each.content))
                .toList();
    }

    Optional<Bytes> block(Hash name) {
        return Optional.ofNullable(held.get(name)).map(each -> each.content).filter(content -> content.size() > 0);
    }

    Optional<Entry> laterThan(Entry entry) {
        return Optional.ofNullable(held.get(entry.name()))
                .map(copy -> copy.entry)
                .filter(known -> known.version().isAfter(entry.version()));
    }

    void restore(Replica saved) {
        Entry entry = saved.entry();
        boolean sound = entry.isBlock()
                ? saved.content().size() == entry.blockSize()
                        && Hash.of(saved.content()).equals(entry.name())
                : saved.content().size() == 0;
        if (sound && isNews(entry, saved.content()) && hasRoomFor(entry)) {
            orphan(store(entry, saved.content()));
        }
    }

    /** Keeps what this peer knew as a root until the new root has it safe. */
    void handOn(Item item) {
        if (entryBytes >= MAX_ENTRY_BYTES + HAND_ON_BYTES) {
            // Its replicas offer it to the new root when their leases end.
            return;
        }
        HeldReplica copy = store(item.entry(), Bytes.EMPTY);
        setOtherHolders(copy, item.holders());
        orphan(copy);
        if (!copy.isWhole()) {
            // No root would ever release the entry of a block whose content nobody has.
            loop.after(timing.lease(), () -> {
                if (held.remove(item.entry().name(), copy)) {
                    orphans.remove(item.entry().name());
                    count(copy, -1);
                }
            });
        }
    }

    /** All that is held, with this peer named as the supplier of the blocks that it has. */
    List<Item> itemsToHandOff() {
        return held.values().stream()
                .filter(HeldReplica::isWhole)
                .map(copy -> new Item(copy.entry, copy.entry.isBlock() ? List.of(loop.self()) : List.of()))
                .toList();
    }

    /** Takes what a leaving peer held, and offers it to its root. */
    void takeOver(Item item) {
        Entry entry = item.entry();
        HeldReplica known = held.get(entry.name());
        if (!entry.isBlock()) {
            // Records of deletion must not take the room of entries that are still to come.
            if (entry.rank() == 0 || known != null || entryBytes < MAX_ENTRY_BYTES / 2) {
                restore(new Replica(entry, Bytes.EMPTY));
            }
        } else if (takingOver.contains(entry.name())) {
            transfers.addSuppliers(entry.name(), item.holders());
        } else if ((known == null || !known.isWhole()) && hasRoomFor(entry) && takingOver.add(entry.name())) {
            transfers.fetch(entry, item.holders(), content -> {
                takingOver.remove(entry.name());
                content.ifPresent(whole -> restore(new Replica(entry, whole)));
            });
        }
    }

    boolean isTakingOver() {
        return !takingOver.isEmpty();
    }

    /** All leases end soon, unless their roots are still there to renew them. */
    void rollCall() {
        leases.replaceAll((root, until) -> Math.min(until, loop.now() + timing.rollCallLimit()));
        expiry.ringWithin(timing.rollCallLimit());
    }

    void ringChanged() {
        orphans.ringChanged();
    }

    void search(Contact root, Hash name) {
        item(name).ifPresent(item -> sender.send(root, new NewRoot(List.of(item))));
    }

    void keep(Contact root, Keep keep) {
        if (keep.afresh()) {
            // Those that the root still wants are in this message or the next, before any is offered to it.
            heldFor(root.id()).forEach(this::orphan);
        }
        keep.released().forEach(stamp -> release(root, stamp));
        List<Stamp> confirmed = new ArrayList<>();
        List<Hash> refused = new ArrayList<>();
        for (Item item : keep.items()) {
            Entry entry = item.entry();
            HeldReplica known = held.get(entry.name());
            if (known != null && known.entry.version().isAfter(entry.version())) {
                search(root, entry.name());
            } else if (known != null && known.entry.version().equals(entry.version()) && known.isWhole()) {
                confirmed.add(lease(known, root));
            } else if (!hasRoomFor(entry)) {
                refused.add(entry.name());
            } else if (entry.isBlock()) {
                fetch(root, entry, item.holders());
            } else {
                confirmed.add(lease(store(entry, Bytes.EMPTY), root));
            }
        }
        renew(root);
        sender.send(root, new Kept(keep.afresh(), confirmed, refused, digest(root.id())));
    }

    private void fetch(Contact root, Entry entry, List<Contact> suppliers) {
        if (fetching.put(entry.name(), root) == null) {
            transfers.fetch(entry, suppliers, content -> {
                Contact latest = Objects.requireNonNull(fetching.remove(entry.name()));
                content.ifPresent(whole -> fetched(latest, entry, whole));
            });
        }
    }

    private void fetched(Contact root, Entry entry, Bytes content) {
        HeldReplica known = held.get(entry.name());
        if ((known == null || !known.isWhole()) && hasRoomFor(entry)) {
            Stamp stamp = lease(store(entry, content), root);
            renew(root);
            sender.send(root, new Kept(false, List.of(stamp), List.of(), digest(root.id())));
        }
    }

    private void release(Contact root, Stamp stamp) {
        HeldReplica copy = held.get(stamp.name());
        if (copy != null
                && !copy.entry.version().isAfter(stamp.version())
                && (copy.root == null || copy.root.equals(root.id()))) {
            held.remove(stamp.name());
            orphans.remove(stamp.name());
            count(copy, -1);
            revision++;
        }
    }

    /** Stores an entry, unless the one that is held is at least as good. */
    private HeldReplica store(Entry entry, Bytes content) {
        HeldReplica old = held.get(entry.name());
        if (old != null && !isNews(entry, content)) {
            return old;
        }
        HeldReplica fresh = new HeldReplica(entry, content);
        held.put(entry.name(), fresh);
        count(fresh, 1);
        if (old != null) {
            count(old, -1);
        }
        if (old == null || old.entry.rank() != entry.rank() || old.content.size() != content.size()) {
            revision++;
        }
        return fresh;
    }

    /** Whether it is later than the entry that is held, or brings the content that a held block lacks. */
    private boolean isNews(Entry entry, Bytes content) {
        HeldReplica known = held.get(entry.name());
        return known == null
                || entry.version().isAfter(known.entry.version())
                || (!known.isWhole() && content.size() > 0);
    }

    private boolean hasRoomFor(Entry entry) {

        HeldReplica replaced = held.get(entry.name());
        int moreEntry = HeapSize.of(entry) - (replaced == null ? 0 : replaced.entryBytes());
        int moreBlock = (entry.isBlock() ? HeapSize.ofBlock(entry.blockSize()) : 0)
                - (replaced == null ? 0 : replaced.blockBytes());
        return (moreEntry <= 0 || entryBytes + moreEntry <= MAX_ENTRY_BYTES)
                && (moreBlock <= 0 || blockBytes + moreBlock <= MAX_BLOCK_BYTES);
    }

    private void count(HeldReplica copy, int sign) {
        entryBytes += (long) sign * copy.entryBytes();
        blockBytes += (long) sign * copy.blockBytes();
    }

    private void setOtherHolders(HeldReplica copy, List<Contact> holders) {
        count(copy, -1);
        copy.otherHolders = holders;
        count(copy, 1);
    }

    private Stamp lease(HeldReplica copy, Contact root) {
        copy.root = root.id();
        setOtherHolders(copy, List.of());
        orphans.remove(copy.entry.name());
        return Stamp.of(copy.entry);
    }

    private void renew(Contact root) {
        leases.put(root.id(), loop.now() + timing.lease());
        expiry.ringWithin(timing.lease());
        if (leases.size() > MAX_LEASES) {
            endLease(leases.keySet().iterator().next());
        }
    }

    private void endLease(PeerId root) {
        leases.remove(root);
        heldFor(root).forEach(this::orphan);
    }

    private void expire() {
        for (PeerId root : List.copyOf(leases.keySet())) {
            if (leases.getOrDefault(root, 0L) <= loop.now()) {
                endLease(root);
            }
        }
        leases.values().forEach(until -> expiry.ringWithin(until - loop.now()));
    }

    private void orphan(HeldReplica copy) {
        copy.root = null;
        orphans.add(copy.entry.name());
    }

    private Optional<Item> item(Hash name) {
        return Optional.ofNullable(held.get(name)).map(copy -> new Item(copy.entry, holdersOf(copy)));
    }

    /** The others were only chosen to hold a block, and may never have got it. This copy can be the last. */
    private List<Contact> holdersOf(HeldReplica copy) {
        boolean needed = copy.isWhole() && (copy.entry.isBlock() || copy.otherHolders.isEmpty());
        return needed
                ? Stream.concat(Stream.of(loop.self()), copy.otherHolders.stream())
                        .distinct()
                        .toList()
                : copy.otherHolders;
    }

    private List<HeldReplica> heldFor(PeerId root) {
        return held.values().stream().filter(copy -> root.equals(copy.root)).toList();
    }

    private long digest(PeerId root) {
        return heldFor(root).stream()
                .mapToLong(copy -> copy.entry.name().third())
                .reduce(0, (one, other) -> one ^ other);
    }
}
