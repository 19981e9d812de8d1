package org.aqualife.bootstrap;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.bootstrap.Reply;

/** The entries of one world: which to hand out, and which to give up. */
final class WorldEntries {
    static final int MAX_ENTRIES = 64;

    /** A chain's head and tail. */
    static final int MAX_PER_SUBNET = 2;

    /** Oldest first, which settles every tie. */
    private final Map<Address, Entry> entries = new LinkedHashMap<>();

    private final Map<Address, Long> lastHandedOut = new HashMap<>();
    private long handOuts;

    Optional<Entry> find(Address address) {
        return Optional.ofNullable(entries.get(address));
    }

    /** A peer that lists itself again keeps its place in the queue for being handed out. */
    void put(Entry entry) {
        entries.remove(entry.address());
        entries.put(entry.address(), entry);
    }

    void remove(Entry entry) {
        entries.remove(entry.address());
        lastHandedOut.remove(entry.address());
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The entry that must go now that this one has come, if any. */
    Optional<Entry> surplus(Entry newest) {
        List<Entry> sameSubnet = entries.values().stream()
                .filter(entry -> entry.subnet() == newest.subnet())
                .toList();
        if (sameSubnet.size() > MAX_PER_SUBNET) {
            return Optional.of(sameSubnet.get(0));
        }
        if (entries.size() <= MAX_ENTRIES) {
            return Optional.empty();
        }
        Map<Long, Long> rings = entries.values().stream().collect(groupingBy(Entry::ring, counting()));
        Map<Long, Long> subnets = entries.values().stream().collect(groupingBy(Entry::subnet, counting()));
        Comparator<Entry> crowding = Comparator.<Entry>comparingLong(entry -> rings.getOrDefault(entry.ring(), 0L))
                .thenComparingLong(entry -> subnets.getOrDefault(entry.subnet(), 0L));
        return Optional.of(Collections.max(entries.values(), crowding));
    }

    /** Peers of other rings: from as many rings and subnets as there are, and then whoever has waited longest. */
    List<Address> handOut(Address asker, long ring) {
        List<Entry> candidates = new ArrayList<>(entries.values());
        candidates.removeIf(entry -> entry.ring() == ring || entry.address().equals(asker));
        List<Entry> chosen = new ArrayList<>();
        Comparator<Entry> preference = Comparator.<Entry, Boolean>comparing(
                        entry -> chosen.stream().anyMatch(other -> other.ring() == entry.ring()))
                .thenComparing(entry -> chosen.stream().anyMatch(other -> other.subnet() == entry.subnet()))
                .thenComparingLong(entry -> lastHandedOut.getOrDefault(entry.address(), 0L));
        while (chosen.size() < Reply.MAX_CONTACTS && !candidates.isEmpty()) {
            Entry next = Collections.min(candidates, preference);
            candidates.remove(next);
            chosen.add(next);
            lastHandedOut.put(next.address(), ++handOuts);
        }
        return chosen.stream().map(Entry::address).toList();
    }
}
