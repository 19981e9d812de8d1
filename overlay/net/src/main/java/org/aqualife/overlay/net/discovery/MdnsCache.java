package org.aqualife.overlay.net.discovery;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.aqualife.overlay.Address;

/** The other peers of one world that have lately answered by mDNS, and which of them to try next. It does no I/O. */
final class MdnsCache {
    /** Three queries. Whatever time to live a record claims, a peer that is there answers them. */
    static final long MEMORY_MILLIS = 3 * MdnsSchedule.QUERY_PERIOD + 5_000;

    /** After this long for each known peer, one is sighted again, in case it was out of reach the last time. */
    static final long REMINDER_MILLIS = 5_000;

    static final int MAX_SERVICES = 256;

    /** So that one device cannot crowd the others out. */
    static final int MAX_PER_SOURCE = 16;

    private record Entry(InetAddress source, long heardAt) {}

    private final String ownName;
    private final String world;
    private final Map<MdnsService, Entry> entries = new HashMap<>();
    private final Set<MdnsService> unreported = new HashSet<>();
    private long reportedAt;

    /** @param ownName what the names of this peer's own services begin with */
    MdnsCache(String ownName, String world) {
        this.ownName = ownName;
        this.world = world;
    }

    void add(long now, InetAddress source, MdnsService service) {
        if (!service.world().equals(world) || service.name().startsWith(ownName)) {
            return;
        }
        if (entries.computeIfPresent(service, (same, old) -> new Entry(old.source(), now)) == null
                && hasRoomFor(source)) {
            entries.put(service, new Entry(source, now));
            unreported.add(service);
        }
    }

    private boolean hasRoomFor(InetAddress source) {
        long fromThere = entries.values().stream()
                .filter(entry -> entry.source().equals(source))
                .count();
        return entries.size() < MAX_SERVICES && fromThere < MAX_PER_SOURCE;
    }

    void remove(MdnsService service) {
        entries.remove(service);
    }

    /** One that is new, or else now and then one that is known. */
    Optional<Address> takeSighting(long now) {
        entries.values().removeIf(entry -> now - entry.heardAt() >= MEMORY_MILLIS);
        unreported.retainAll(entries.keySet());
        boolean reminderDue = now - reportedAt >= REMINDER_MILLIS * entries.size();
        List<MdnsService> choice = new ArrayList<>(unreported.isEmpty() && reminderDue ? entries.keySet() : unreported);
        if (choice.isEmpty()) {
            return Optional.empty();
        }
        MdnsService service = choice.get(ThreadLocalRandom.current().nextInt(choice.size()));
        unreported.remove(service);
        reportedAt = now;
        return Optional.of(service.address());
    }
}
