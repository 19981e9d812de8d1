package org.aqualife.overlay.store;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Store;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.store.StoreMessage.Answer;
import org.aqualife.overlay.store.StoreMessage.Declined;
import org.aqualife.overlay.store.StoreMessage.Item;
import org.aqualife.overlay.store.StoreMessage.Kept;
import org.aqualife.overlay.store.StoreMessage.Read;
import org.aqualife.overlay.store.StoreMessage.Renew;
import org.aqualife.overlay.store.StoreMessage.Search;
import org.aqualife.overlay.store.StoreMessage.Write;
import org.jspecify.annotations.Nullable;

/** This peer as the root of the names that fall to it: decides which version stands, and who keeps it. */
final class StoreRoot {
    private static final long MAX_BYTES = 12L * HeapSize.MIB;

    /** A root that takes no new names still lets those that it has grow, by this much in all. */
    private static final long HEADROOM = 2L * HeapSize.MIB;

    private static final int MAX_SOURCES = 4;

    private final Loop loop;
    private final StoreTiming timing;
    private final StoreSender sender;
    private final RootLocator roots;
    private final ReplicaTable replicas;
    private final Application application;
    private final Supplier<ReplicaPlacement> placements;
    private final Map<Hash, RootRecord> index = new LinkedHashMap<>();
    private final ReplicaMaintenance maintenance;
    private final Alarm round;
    private final Alarm period;
    private @Nullable ReplicaPlacement placement;
    private int expendable;
    private long bytes;

    StoreRoot(
            Loop loop,
            StoreTiming timing,
            StoreSender sender,
            RootLocator roots,
            ReplicaTable replicas,
            Application application,
            Consumer<Contact> check,
            Supplier<ReplicaPlacement> placements) {
        this.loop = loop;
        this.timing = timing;
        this.sender = sender;
        this.roots = roots;
        this.replicas = replicas;
        this.application = application;
        this.placements = placements;
        this.maintenance = new ReplicaMaintenance(loop, timing, sender, check, index);
        this.round = new Alarm(loop, this::round);
        this.period = new Alarm(loop, this::beginPeriod);
    }

    Optional<Entry> entry(Hash name) {
        return Optional.ofNullable(index.get(name)).map(record -> record.entry);
    }

    List<Entry> entries() {
        return index.values().stream().map(record -> record.entry).toList();
    }

    void ringChanged() {
        placement = null;
        if (!index.isEmpty()) {
            round.ringWithin(Timing.STORE_BATCH);
        }
    }

    void rollCall() {
        period.ringWithin(Timing.ROLL_CALL_ANSWER);
    }

    void write(Contact from, Write write) {
        Hash name = write.entry().name();
        if (!roots.isSelf(name) || isFullFor(write.entry(), write.durable())) {
            sender.send(from, new Declined(write.request(), roots.isSelf(name)));
            return;
        }
        if (!index.containsKey(name)) {
            // A root that is new to a name may hold a later version as a replica. The writer would never hear of it.
            replicas.laterThan(write.entry()).ifPresent(later -> merge(null, later, List.of()));
        }
        RootRecord record = merge(from, write.entry(), List.of(from));
        long request = write.request();
        Runnable answer = () -> sender.send(
                from, new Answer(request, record.entry.equals(write.entry()) ? null : record.entry, List.of()));
        if (write.durable() && index.containsKey(name)) {
            record.whenReplicated(from, answer, () -> sender.send(from, new Declined(request, true)));
            round.ringWithin(0);
        } else {
            answer.run();
        }
        recount(record);
    }

    void renew(Contact from, Renew renew) {
        entry(renew.stamp().name())
                .filter(known -> known.version().equals(renew.stamp().version()))
                .ifPresentOrElse(
                        known -> write(from, new Write(renew.request(), known, false)),
                        () -> sender.send(from, new Declined(renew.request(), false)));
    }

    void read(Contact from, Read read) {
        if (roots.isSelf(read.name()) && !index.containsKey(read.name())) {
            // The root may have only just changed, and the replicas not have noticed yet.
            placement().everyone().forEach(peer -> sender.send(peer, new Search(read.name())));
            loop.after(timing.retry(), () -> answer(from, read));
        } else {
            answer(from, read);
        }
    }

    /** A holder, or the former root, tells of an entry and asks what is to become of its own copy. */
    void claim(Contact from, Item item) {
        Hash name = item.entry().name();
        if (!roots.isSelf(name) || isFullFor(item.entry(), true)) {
            return;
        }
        RootRecord record = merge(null, item.entry(), item.holders());
        round.ringWithin(Timing.STORE_BATCH);
        if (!index.containsKey(name)) {
            maintenance.release(from, item.entry());
            return;
        }
        item.holders().stream().limit(MAX_SOURCES).forEach(holder -> placement().adopt(record, holder));
        record.copyAt(from.id()).ifPresent(copy -> copy.confirmed = null);
        record.whenReplicated(
                from,
                () -> {
                    if (record.copies.size() == ReplicaPlacement.REPLICAS
                            && record.copyAt(from.id()).isEmpty()) {
                        maintenance.release(from, record.entry);
                    }
                },
                () -> {});
        recount(record);
    }

    void kept(Contact from, Kept kept) {
        maintenance.receive(from, kept);
        round.ringWithin(kept.held().isEmpty() ? timing.retry() : 0);
    }

    private void answer(Contact to, Read read) {
        RootRecord record = index.get(read.name());
        if (!roots.isSelf(read.name())) {
            sender.send(to, new Declined(read.request(), false));
        } else if (record == null) {
            sender.send(to, new Answer(read.request(), null, List.of()));
        } else {
            sender.send(to, new Answer(read.request(), record.entry, record.suppliers()));
        }
    }

    /** With no room at all, an entry can still be renewed, or give way to a far smaller one such as its deletion. */
    private boolean isFullFor(Entry offered, boolean waits) {
        RootRecord known = index.get(offered.name());
        if (known == null) {
            return bytes >= MAX_BYTES;
        }
        int size = offered.value().size();
        int before = known.entry.value().size();
        boolean shrinks = 2 * size < before || known.entry.isBlock();
        boolean harmless = !offered.isBlock() && size <= before && (shrinks || !waits);
        return bytes >= MAX_BYTES + HEADROOM && !harmless;
    }

    private void recount(RootRecord record) {
        bytes -= record.counted;
        record.counted = index.containsKey(record.entry.name()) ? record.heapSize() : 0;
        bytes += record.counted;
    }

    private RootRecord merge(@Nullable Contact writer, Entry offered, List<Contact> sources) {
        RootRecord known = index.get(offered.name());
        Entry before = known == null ? null : known.entry;
        RootRecord record = known == null ? new RootRecord(offered) : known;
        if (known == null) {
            long gather = writer == null ? timing.gather() : 0;
            record.placeAfter = loop.now() + gather;
            index.put(offered.name(), record);
            period.ringWithin(timing.period());
            round.ringWithin(Math.max(gather, Timing.STORE_BATCH));
        }
        if (before == null || offered.version().isAfter(before.version())) {
            record.entry = offered;
            expendable += (offered.rank() != 0 ? 1 : 0) - (before != null && before.rank() != 0 ? 1 : 0);
        }
        if (offered.isBlock()) {
            record.sources = Stream.concat(sources.stream(), record.sources.stream())
                    .distinct()
                    .limit(MAX_SOURCES)
                    .toList();
        }
        record.seenAt = loop.now();
        loop.after(0, () -> application.offered(writer, offered, before));
        if (expendable > Store.MAX_EXPENDABLE) {
            discard(index.values().stream()
                    .filter(each -> each.entry.rank() != 0)
                    .min(Comparator.comparingLong(each -> each.entry.rank()))
                    .orElseThrow());
        }
        return record;
    }

    private void discard(RootRecord record) {
        forget(record);
        record.holders().forEach(holder -> maintenance.release(holder, record.entry));
        round.ringWithin(Timing.STORE_BATCH);
    }

    private void forget(RootRecord record) {
        index.remove(record.entry.name());
        recount(record);
        expendable -= record.entry.rank() != 0 ? 1 : 0;
    }

    private void beginPeriod() {
        maintenance.renewAll();
        round();
        if (!index.isEmpty()) {
            period.set(timing.period());
        }
    }

    private void round() {
        for (RootRecord record : List.copyOf(index.values())) {
            if (!roots.isSelf(record.entry.name())) {
                // The paper leaves this to the replicas, which may be a period late. The old root knows at once.
                forget(record);
                replicas.handOn(new Item(record.entry, record.holders()));
            } else if (isLostBlock(record)) {
                forget(record);
            } else if (loop.now() < record.placeAfter) {
                round.ringWithin(record.placeAfter - loop.now());
            } else {
                placement().complete(record);
                if (record.answerWaiters()) {
                    recount(record);
                }
            }
        }
        if (maintenance.round()) {
            round.ringWithin(timing.retry());
        }
    }

    /** No replica has it, and none has been able to fetch it for a whole lease. */
    private boolean isLostBlock(RootRecord record) {
        if (!record.entry.isBlock() || record.hasConfirmedCopy()) {
            record.seenAt = loop.now();
        }
        return loop.now() - record.seenAt > timing.lease();
    }

    private ReplicaPlacement placement() {
        if (placement == null) {
            placement = placements.get();
        }
        return placement;
    }
}
