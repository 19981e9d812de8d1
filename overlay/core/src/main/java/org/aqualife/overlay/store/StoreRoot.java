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
    private final StoreSender post;
    private final RootLocator roots;
    private final ReplicaTable shelf;
    private final Application application;
    private final Supplier<ReplicaPlacement> survey;
    private final Map<Hash, RootRecord> index = new LinkedHashMap<>();
    private final ReplicaMaintenance upkeep;
    private final Alarm round;
    private final Alarm period;
    private @Nullable ReplicaPlacement placement;
    private int expendable;
    private long bytes;

    StoreRoot(
            Loop loop,
            StoreTiming timing,
            StoreSender post,
            RootLocator roots,
            ReplicaTable shelf,
            Application application,
            Consumer<Contact> check,
            Supplier<ReplicaPlacement> survey) {
        this.loop = loop;
        this.timing = timing;
        this.post = post;
        this.roots = roots;
        this.shelf = shelf;
        this.application = application;
        this.survey = survey;
        this.upkeep = new ReplicaMaintenance(loop, timing, post, check, index);
        this.round = new Alarm(loop, this::round);
        this.period = new Alarm(loop, this::beginPeriod);
    }

    Optional<Entry> entry(Hash name) {
        return Optional.ofNullable(index.get(name)).map(rooted -> rooted.entry);
    }

    List<Entry> entries() {
        return index.values().stream().map(rooted -> rooted.entry).toList();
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
            post.send(from, new Declined(write.request(), roots.isSelf(name)));
            return;
        }
        if (!index.containsKey(name)) {
            // A root that is new to a name may hold a later version as a replica. The writer would never hear of it.
            shelf.laterThan(write.entry()).ifPresent(later -> merge(null, later, List.of()));
        }
        RootRecord rooted = merge(from, write.entry(), List.of(from));
        long request = write.request();
        Runnable answer = () -> post.send(
                from, new Answer(request, rooted.entry.equals(write.entry()) ? null : rooted.entry, List.of()));
        if (write.durable() && index.containsKey(name)) {
            rooted.whenReplicated(from, answer, () -> post.send(from, new Declined(request, true)));
            round.ringWithin(0);
        } else {
            answer.run();
        }
        reweigh(rooted);
    }

    void renew(Contact from, Renew renew) {
        entry(renew.stamp().name())
                .filter(known -> known.version().equals(renew.stamp().version()))
                .ifPresentOrElse(
                        known -> write(from, new Write(renew.request(), known, false)),
                        () -> post.send(from, new Declined(renew.request(), false)));
    }

    void read(Contact from, Read read) {
        if (roots.isSelf(read.name()) && !index.containsKey(read.name())) {
            // The root may have only just changed, and the replicas not have noticed yet.
            placement().everyone().forEach(peer -> post.send(peer, new Search(read.name())));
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
        RootRecord rooted = merge(null, item.entry(), item.holders());
        round.ringWithin(Timing.STORE_BATCH);
        if (!index.containsKey(name)) {
            upkeep.release(from, item.entry());
            return;
        }
        item.holders().stream().limit(MAX_SOURCES).forEach(holder -> placement().adopt(rooted, holder));
        rooted.copyAt(from.id()).ifPresent(copy -> copy.confirmed = null);
        rooted.whenReplicated(
                from,
                () -> {
                    if (rooted.copies.size() == ReplicaPlacement.REPLICAS
                            && rooted.copyAt(from.id()).isEmpty()) {
                        upkeep.release(from, rooted.entry);
                    }
                },
                () -> {});
        reweigh(rooted);
    }

    void kept(Contact from, Kept kept) {
        upkeep.receive(from, kept);
        round.ringWithin(kept.held().isEmpty() ? timing.retry() : 0);
    }

    private void answer(Contact to, Read read) {
        RootRecord rooted = index.get(read.name());
        if (!roots.isSelf(read.name())) {
            post.send(to, new Declined(read.request(), false));
        } else if (rooted == null) {
            post.send(to, new Answer(read.request(), null, List.of()));
        } else {
            post.send(to, new Answer(read.request(), rooted.entry, rooted.suppliers()));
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

    private void reweigh(RootRecord rooted) {
        bytes -= rooted.counted;
        rooted.counted = index.containsKey(rooted.entry.name()) ? rooted.footprint() : 0;
        bytes += rooted.counted;
    }

    private RootRecord merge(@Nullable Contact writer, Entry offered, List<Contact> sources) {
        RootRecord known = index.get(offered.name());
        Entry before = known == null ? null : known.entry;
        RootRecord rooted = known == null ? new RootRecord(offered) : known;
        if (known == null) {
            long gather = writer == null ? timing.gather() : 0;
            rooted.placeAfter = loop.now() + gather;
            index.put(offered.name(), rooted);
            period.ringWithin(timing.period());
            round.ringWithin(Math.max(gather, Timing.STORE_BATCH));
        }
        if (before == null || offered.version().isAfter(before.version())) {
            rooted.entry = offered;
            expendable += (offered.rank() != 0 ? 1 : 0) - (before != null && before.rank() != 0 ? 1 : 0);
        }
        if (offered.isBlock()) {
            rooted.sources = Stream.concat(sources.stream(), rooted.sources.stream())
                    .distinct()
                    .limit(MAX_SOURCES)
                    .toList();
        }
        rooted.seenAt = loop.now();
        loop.after(0, () -> application.offered(writer, offered, before));
        if (expendable > Store.MAX_EXPENDABLE) {
            discard(index.values().stream()
                    .filter(each -> each.entry.rank() != 0)
                    .min(Comparator.comparingLong(each -> each.entry.rank()))
                    .orElseThrow());
        }
        return rooted;
    }

    private void discard(RootRecord rooted) {
        forget(rooted);
        rooted.holders().forEach(holder -> upkeep.release(holder, rooted.entry));
        round.ringWithin(Timing.STORE_BATCH);
    }

    private void forget(RootRecord rooted) {
        index.remove(rooted.entry.name());
        reweigh(rooted);
        expendable -= rooted.entry.rank() != 0 ? 1 : 0;
    }

    private void beginPeriod() {
        upkeep.renewAll();
        round();
        if (!index.isEmpty()) {
            period.set(timing.period());
        }
    }

    private void round() {
        for (RootRecord rooted : List.copyOf(index.values())) {
            if (!roots.isSelf(rooted.entry.name())) {
                // The paper leaves this to the replicas, which may be a period late. The old root knows at once.
                forget(rooted);
                shelf.handOn(new Item(rooted.entry, rooted.holders()));
            } else if (isLostBlock(rooted)) {
                forget(rooted);
            } else if (loop.now() < rooted.placeAfter) {
                round.ringWithin(rooted.placeAfter - loop.now());
            } else {
                placement().complete(rooted);
                if (rooted.answerWaiters()) {
                    reweigh(rooted);
                }
            }
        }
        if (upkeep.round()) {
            round.ringWithin(timing.retry());
        }
    }

    /** No replica has it, and none has been able to fetch it for a whole lease. */
    private boolean isLostBlock(RootRecord rooted) {
        if (!rooted.entry.isBlock() || rooted.hasConfirmedCopy()) {
            rooted.seenAt = loop.now();
        }
        return loop.now() - rooted.seenAt > timing.lease();
    }

    private ReplicaPlacement placement() {
        if (placement == null) {
            placement = survey.get();
        }
        return placement;
    }
}
