package org.aqualife.bootstrap;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Listing;

/**
 * The peer cache of the subnet-ring paper, for many worlds. It does no I/O; time is in milliseconds and never goes back.
 *
 * <p>The server may not dial, so it cannot probe for dead contacts or crawl for new ones. Instead each chain's ends
 * list themselves every 10 s, whether or not they want contacts, and whoever stops is forgotten.
 */
final class ContactCache {
    /** Outlasts one lost listing, and not two. */
    static final long LIFETIME = 25_000;

    /** One more is not listed until a world has died out, so that made-up worlds push out no real one. */
    static final int MAX_WORLDS = 1_024;

    /**
     * Over all worlds: enough for a room behind one address, and half of a world's entries. One more is only answered.
     */
    static final int MAX_PER_SOURCE = 32;

    private final Map<Long, WorldEntries> worlds = new HashMap<>();
    private final Map<Source, Integer> perSource = new HashMap<>();
    private final Set<Entry> oldestFirst = new LinkedHashSet<>();

    /** Lists the asker, and returns contacts for it. */
    List<Address> answer(long now, long world, Address asker, Listing listing) {
        expire(now);
        WorldEntries entries = worlds.get(world);
        List<Address> contacts =
                entries != null && listing.wantsContacts() ? entries.handOut(asker, listing.ring()) : List.of();
        list(new Entry(world, asker, Source.of(asker.host()), listing.subnet(), listing.ring(), now));
        return contacts;
    }

    int size() {
        return oldestFirst.size();
    }

    private void list(Entry entry) {
        Optional<Entry> earlier =
                Optional.ofNullable(worlds.get(entry.world())).flatMap(entries -> entries.find(entry.address()));
        if (earlier.isPresent()) {
            oldestFirst.remove(earlier.get());
        } else if (hasRoomFor(entry)) {
            perSource.merge(entry.source(), 1, Integer::sum);
        } else {
            return;
        }
        WorldEntries entries = worlds.computeIfAbsent(entry.world(), unused -> new WorldEntries());
        entries.put(entry);
        oldestFirst.add(entry);
        entries.surplus(entry).ifPresent(this::forget);
    }

    private boolean hasRoomFor(Entry entry) {
        return perSource.getOrDefault(entry.source(), 0) < MAX_PER_SOURCE
                && (worlds.size() < MAX_WORLDS || worlds.containsKey(entry.world()));
    }

    private void expire(long now) {
        while (!oldestFirst.isEmpty()) {
            Entry oldest = oldestFirst.iterator().next();
            if (now - oldest.listedAt() < LIFETIME) {
                return;
            }
            forget(oldest);
        }
    }

    private void forget(Entry entry) {
        oldestFirst.remove(entry);
        perSource.computeIfPresent(entry.source(), (source, count) -> count == 1 ? null : count - 1);
        WorldEntries entries = Objects.requireNonNull(worlds.get(entry.world()));
        entries.remove(entry);
        if (entries.isEmpty()) {
            worlds.remove(entry.world());
        }
    }
}
