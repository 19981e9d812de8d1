package org.aqualife.overlay.routing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;

/**
 * Short cuts at doubling distances: 64 slots over the seats of this peer's subnet, and 64 over the subnets. Plain
 * 128-bit distances would put a whole chain into one slot.
 *
 * <p>Fingers are known addresses, not open links, and nothing maintains them: they are learnt from lookups and dropped
 * when they fail.
 */
final class Fingers {
    private static final int SEAT_SLOTS = Long.SIZE;

    private final Loop loop;
    private final NavigableMap<Integer, Contact> slots = new TreeMap<>();
    private final Map<Integer, Long> soughtAt = new HashMap<>();

    Fingers(Loop loop) {
        this.loop = loop;
    }

    Collection<Contact> all() {
        return slots.values();
    }

    void learn(Contact peer) {
        int slot = slotOf(peer.key());
        if (slot >= 0 && !loop.isSelf(peer)) {
            slots.merge(slot, peer, (old, fresh) -> isNearer(old.key(), fresh.key()) ? old : fresh);
        }
    }

    void forget(Predicate<Contact> which) {
        slots.values().removeIf(which);
    }

    /** The keys to look up so that the next lookup of {@code key} at least halves its distance here. */
    List<Key> gapsOnTheWayTo(Key key) {
        List<Key> gaps = new ArrayList<>();
        int target = slotOf(key);
        for (int slot = Math.max(0, target - 1); slot <= target; slot++) {
            Long last = soughtAt.get(slot);
            if (!slots.containsKey(slot) && (last == null || loop.now() - last >= Timing.FINGER_RETRY)) {
                soughtAt.put(slot, loop.now());
                gaps.add(startOf(slot));
            }
        }
        return gaps;
    }

    private boolean isNearer(Key one, Key other) {
        return Long.compareUnsigned(distanceTo(one), distanceTo(other)) < 0;
    }

    /** In seats within this subnet, wrapping round inside it; else in subnet ids. */
    private long distanceTo(Key key) {
        Key own = loop.self().key();
        return key.subnet() == own.subnet() ? key.seat() - own.seat() : key.subnet() - own.subnet();
    }

    /** -1 for this peer's own key. */
    private int slotOf(Key key) {
        int magnitude = Long.SIZE - 1 - Long.numberOfLeadingZeros(distanceTo(key));
        return key.subnet() == loop.self().key().subnet() ? magnitude : SEAT_SLOTS + magnitude;
    }

    private Key startOf(int slot) {
        Key own = loop.self().key();
        return slot < SEAT_SLOTS
                ? new Key(own.subnet(), own.seat() + (1L << slot))
                : new Key(own.subnet() + (1L << (slot - SEAT_SLOTS)), own.seat());
    }
}
